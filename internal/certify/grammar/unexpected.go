package grammar

import (
	"slices"
	"strings"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/suggest"
	"catseal/internal/certify/xmlscan"
)

func isExtension(name string) bool { return strings.HasPrefix(name, "UDX") }

// guess is what an element that its parent does not allow was meant to be.
type guess struct {
	problem *rule.Problem
	// slot is the child that was meant, or dead.
	slot int
}

type guessKey struct {
	parent *element
	name   string
}

// unexpected deals with a child that has no slot under its own name. It
// returns the slot to read it in, or dead if it is passed over, and the wrong
// namespace that its descendants need not be told about again.
func (v *validator) unexpected(parent *frame, token *xmlscan.Token) (slot int, forgiven *string) {
	a, name := parent.automaton, token.Name
	slot = slices.IndexFunc(a.children, func(child *element) bool { return child != nil && child.local == name.Local })
	switch {
	case slot != dead:
		if parent.forgiven == nil || *parent.forgiven != name.Space {
			v.holdAt(v.placeOf(token), v.wrongNamespace(name, a.children[slot]))
		}
		return slot, &name.Space
	case a.extension != dead && isExtension(name.Local) && !parent.node.element.reserves(name.Local):
		if v.reportsAdditions && parent.node.element.xsd == nil && parent.counts[a.extension] == 0 {
			v.holdAt(v.placeOf(token), rule.SchemaXSDExtension.Problem("The official XSD refuses your own elements in {0}.", parent.node.Name).
				Suggest("Leave them out, or ask the receiver to accept them."))
		}
		return a.extension, nil
	}
	meant := v.guess(parent.node.element, name.Local)
	// After a record without its end tag, all later ones seem to be inside it.
	symbol := v.names.symbol(name)
	if nested := v.records > 0 && symbol != dead && v.isRecord[symbol]; !nested || !parent.holdsRecord {
		parent.holdsRecord = parent.holdsRecord || nested
		v.holdStray(token, meant.problem)
	}
	parent.node.Incomplete, parent.streak = true, 0
	if meant.slot != dead && !v.log.Tolerates(meant.problem.Rule) {
		// Let the diagnosis decide whether it fills a gap, which is then no second fault.
		parent.state = dead
		parent.absent = append(parent.absent, item{slot: meant.slot, count: 1, misspelt: true, Position: token.Position, end: token.End})
	}
	v.skip(token)
	return dead, nil
}

// reserves reports whether a name is kept for the children that the element
// declares, so that a misspelt one does not pass as an extension.
func (e *element) reserves(name string) bool {
	return slices.ContainsFunc(e.tags, func(tag string) bool {
		prefix, found := strings.CutPrefix(tag, "reserves:")
		return found && strings.HasPrefix(name, prefix)
	})
}

func (v *validator) holdStray(token *xmlscan.Token, problem *rule.Problem) {
	v.held = append(v.held, heldFinding{place: v.placeOf(token), problem: problem, ifClosed: v.top().node})
}

// forgetStrays drops what was held against elements that never closed.
func (v *validator) forgetStrays() {
	v.held = slices.DeleteFunc(v.held, func(finding heldFinding) bool {
		return slices.ContainsFunc(v.open, func(f frame) bool { return f.node == finding.ifClosed })
	})
}

func (v *validator) wrongNamespace(name *xmlscan.Name, meant *element) *rule.Problem {
	problem := rule.SchemaUnknownElement.Problem("{0} is in the wrong namespace.", name.String())
	switch {
	case meant.space != "":
		return problem.Suggest("Write {0}, with the prefix bound to that standard's namespace.", meant.String())
	case v.namespace == "":
		return problem.Suggest("Put it in no namespace, like the root element.")
	default:
		return problem.Suggest("Put it in the namespace of the root element, {0}.", v.namespace)
	}
}

func (v *validator) guess(parent *element, name string) guess {
	meant, known := v.guesses[guessKey{parent, name}]
	if !known {
		meant = v.grammar.guess(parent, name)
		if len(v.guesses) < maxRemembered {
			v.guesses[guessKey{parent, strings.Clone(name)}] = meant
		}
	}
	return meant
}

// MisnamedExtension is the problem with an extension whose name does not start with UDX.
func MisnamedExtension(name string) *rule.Problem {
	return rule.SchemaExtensionName.Problem("The name of the extension {0} does not start with UDX.", name).
		Suggest("Name it like UDX.COMPANY.{0}.", name)
}

func (g *Grammar) guess(parent *element, name string) guess {
	a := parent.automaton()
	if a.extension != dead && !parent.reserves(name) {
		return guess{slot: dead, problem: MisnamedExtension(name)}
	}
	problem := rule.SchemaUnknownElement.Problem("{0} is not allowed in {1}.", name, parent.local)
	locals := make([]string, len(a.children))
	for slot, child := range a.children {
		if child != nil {
			locals[slot] = child.local
		}
	}
	near, found := suggest.Nearest(name, locals)
	var parents []string
	if g.knows(name) {
		// Another shape of this parent is no place to move it to.
		parents = slices.DeleteFunc(g.parentsOf(name), func(other string) bool { return other == parent.local })
	}
	switch {
	case found && (len(parents) == 0 || suggest.OneSlip(name, near) && !slices.Contains(parents, near)):
		slot := slices.Index(locals, near)
		return guess{slot: slot, problem: problem.Suggest("Did you mean {0}?", a.name(slot))}
	case len(parents) > 0:
		problem.Suggest("Move it to where it belongs: {0}.", shortList(parents))
	case isExtension(name) && !slices.ContainsFunc(locals, isExtension):
		problem.Suggest("Put your own elements inside the standard's extension element.")
	default:
		problem.Suggest("Remove it, or use one of these: {0}.", a.list())
	}
	return guess{slot: dead, problem: problem}
}

func (g *Grammar) knows(local string) bool {
	return slices.ContainsFunc(g.elements, func(e *element) bool { return e.local == local })
}

// list names the allowed children for a suggestion.
func (a *automaton) list() string {
	names := make([]string, len(a.children))
	for slot := range names {
		names[slot] = a.name(slot)
	}
	return shortList(names)
}

// maxListedBytes keeps a list of names within what a finding quotes.
const maxListedBytes = 240

func shortList(names []string) string {
	list := strings.Join(names, ", ")
	if len(list) <= maxListedBytes {
		return list
	}
	return list[:strings.LastIndex(list[:maxListedBytes], " ")+1] + "…"
}

// childOfLeaf reports, once, markup inside an element that holds a value or nothing.
func (v *validator) childOfLeaf(parent *frame, token *xmlscan.Token) {
	if n := parent.node; !n.Faulty {
		n.Faulty = true
		problem := rule.SchemaUnknownElement.Problem("{0} is not allowed in {1}.", token.Name.Local, n.Name).Suggest("Remove it.")
		if n.element.kind == holdsValue {
			problem.Suggest("{0} holds text only. If the markup is part of the text, write < as &lt; or wrap the text in <![CDATA[ and ]]>.", n.Name)
		}
		v.holdStray(token, problem)
	}
	v.skip(token)
}

func (v *validator) strayText(token *xmlscan.Token) {
	if len(v.open) == 0 || token.Damaged {
		return
	}
	if parent := v.top(); parent.automaton != nil {
		v.holdStray(token, rule.SchemaUnknownElement.Problem("Text stands between the elements of {0}.", parent.node.Name).
			Suggest("Remove it, or move it into the element that it belongs to."))
	}
}
