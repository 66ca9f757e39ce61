package grammar

import (
	"slices"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan"
)

// element adds the element that a Leaf or Start token begins.
func (v *validator) element(token *xmlscan.Token) {
	if len(v.open) == 0 {
		v.rootElement(token)
		return
	}
	parent := v.top()
	if parent.automaton == nil {
		v.freeElement(parent, token)
		return
	}
	slot, forgiven := parent.automaton.slotOf(v.names.symbol(token.Name)), parent.forgiven
	if slot == dead {
		if slot, forgiven = v.unexpected(parent, token); slot == dead {
			return
		}
	}
	parentState, before := parent.state, v.arena.usage
	index := parent.advance(slot)

	e := parent.automaton.children[slot]
	record := e != nil && v.isRecord[e.symbol]
	var outer *Grammar
	if e != nil && e.delegated {
		e, outer = v.delegate(e, parent.node)
	}
	node := v.newNode(token, e, parent.node, index)
	node.slot = int32(slot)
	if !record {
		parent.adopt(node)
	}
	if token.Kind == xmlscan.Leaf && !record && (e == nil || e.kind == holdsValue) {
		v.leaf(node, token, parentState)
		return
	}
	f := v.push(node, parentState)
	f.before, f.record, f.forgiven, f.outer = before, record, forgiven, outer
	if record {
		v.records++
	}
	v.closeIfLeaf(token)
}

// plainLeaves is the short way for the tokens that most of a document consists
// of: values that their parent may hold, with no attributes and nothing around
// them. It adds those that tokens starts with, as element would, and counts them.
func (v *validator) plainLeaves(tokens []xmlscan.Token) int {
	if len(v.open) == 0 || v.top().automaton == nil {
		return 0
	}
	parent, held := v.top(), len(v.held)
	for i := range tokens {
		token := &tokens[i]
		text := token.Text
		if token.Kind != xmlscan.Leaf || token.Damaged || len(token.Attrs) > 0 || text == "" || text[0] <= ' ' || text[len(text)-1] <= ' ' {
			return i
		}
		slot := parent.automaton.slotOf(v.names.symbol(token.Name))
		if slot == dead {
			return i
		}
		e := parent.automaton.children[slot]
		if e == nil || e.kind != holdsValue || e.mandatory > 0 || v.isRecord[e.symbol] {
			return i
		}
		parentState := parent.state
		n := v.arena.takeNode()
		n.fill(token, e, parent.node)
		n.Index, n.slot = parent.advance(slot), int32(slot)
		parent.adopt(n)
		v.arena.text += int64(len(text))
		if len(text) > e.freeLength {
			v.leaf(n, token, parentState)
		}
		if len(v.held) > held || !v.arena.within(v.limits) {
			return i + 1
		}
	}
	return len(tokens)
}

func (v *validator) rootElement(token *xmlscan.Token) {
	if v.finished { // The scanner has reported what follows the root.
		v.skip(token)
		return
	}
	v.push(v.newNode(token, v.grammar.root(token.Name.Local), nil, 1), dead)
	v.closeIfLeaf(token)
}

// freeElement adds an element that the grammar has nothing to say about.
func (v *validator) freeElement(parent *frame, token *xmlscan.Token) {
	switch e := parent.node.element; {
	case e == nil:
	case e.delegated:
		v.skip(token)
		return
	case e.kind != holdsAnything:
		v.childOfLeaf(parent, token)
		return
	}
	index := 1
	if parent.last != nil && parent.last.Name == token.Name.Local {
		index = parent.last.Index + 1
	}
	node := v.newNode(token, nil, parent.node, index)
	parent.adopt(node)
	if token.Kind == xmlscan.Start {
		v.push(node, dead)
	}
}

// fill overwrites a reused node field by field, since a composite literal would be built and then copied.
func (n *Node) fill(token *xmlscan.Token, e *element, parent *Node) {
	n.Name, n.Text, n.Parent, n.First, n.Next, n.element, n.extra = token.Name.Local, token.Text, parent, nil, nil, e, nil
	n.Faulty, n.Incomplete, n.Position, n.End, n.tags = token.Damaged, false, token.Position, token.End, token.Tags
}

func (v *validator) newNode(token *xmlscan.Token, e *element, parent *Node, index int) *Node {
	v.arena.text += int64(len(token.Text))
	n := v.arena.takeNode()
	n.fill(token, e, parent)
	n.Index, n.Text = index, trim(token.Text)
	if len(token.Attrs) > 0 || len(n.Text) < len(token.Text) {
		n.extra = v.arena.takeExtra()
		n.extra.raw, n.extra.attrs, n.extra.faultyAttrs = token.Text, token.Attrs, 0
	}
	if token.Damaged {
		v.claimFaults(n)
	}
	if e != nil && (len(token.Attrs) > 0 || e.mandatory > 0) {
		v.checkAttributes(n)
	}
	return n
}

// claimFaults gives the scanner's faults within a leaf, which came before it, the leaf's path.
func (v *validator) claimFaults(leaf *Node) {
	path := leaf.Path()
	for i := len(v.held) - 1; i >= 0 && v.held[i].place.Offset >= leaf.Offset; i-- {
		v.held[i].place.Path = path
	}
}

// closeIfLeaf closes the element that has just been opened, if the token was all of it.
func (v *validator) closeIfLeaf(token *xmlscan.Token) {
	if token.Kind == xmlscan.Leaf {
		v.childless(token)
		v.close(token.End)
	}
}

func (v *validator) close(end int64) {
	f := v.top()
	f.node.End = end
	if f.automaton != nil && !f.automaton.accepting(f.state) {
		v.diagnose(f)
	} else if e := f.node.element; f.automaton != nil && (e.xsd != nil || e.prose != nil) {
		v.items = f.items(v.items)
		v.checkStricter(f.node, v.items)
	}
	if len(v.held) > 0 && !f.record {
		v.offerToDropBlank(f)
	}
	if f.outer != nil {
		v.use(f.outer)
	}
	v.open = v.open[:len(v.open)-1]
	switch {
	case len(v.open) == 0:
		v.finished = true
		v.deliver(f.node)
	case f.record:
		v.records--
		v.deliver(f.node)
		v.top().noteRecord(f.node)
		v.arena.usage = f.before
	}
}

// leaf checks the value of an element. The parent is the open frame.
func (v *validator) leaf(n *Node, token *xmlscan.Token, parentState int) {
	e := n.element
	switch {
	case e == nil || token.Damaged:
		return
	case token.Text == "" && slices.Contains(e.tags, "may-be-empty"):
	case n.Text == "":
		n.Faulty = true
		problem := rule.SchemaEmpty.Problem("{0} is empty.", n.Name).Suggest("Fill in its value.")
		v.hold(n.Value(), v.offerToDrop(problem, n, parentState))
	default:
		if problem := v.judge(e.value, n.Name, n.Text, token.Text); problem != nil {
			n.Faulty = v.spoils(problem)
			v.hold(n.Value(), problem)
			return
		}
	}
	if !n.Faulty && (e.xsd != nil || e.prose != nil) {
		v.checkStricter(n, nil)
	}
}

// offerToDrop adds the advice and the mend for an empty element that its parent can do without.
func (v *validator) offerToDrop(problem *rule.Problem, n *Node, parentState int) *rule.Problem {
	if n.Parent != nil && !n.Tagged("never-drop") && n.Parent.element.automaton().optional(parentState, int(n.slot)) {
		problem.Suggest("Fill it in, or leave it out: it is optional.")
		problem.Mend = &rule.Mend{Kind: rule.MendEmpty, Span: rule.Span{Start: n.Offset, End: n.End}}
	}
	return problem
}

// childless checks the open element, which came as a Leaf token.
func (v *validator) childless(token *xmlscan.Token) {
	f := v.top()
	switch n := f.node; {
	case n.element.kind == holdsValue:
		v.leaf(n, token, f.parentState)
	case n.element.kind == holdsAnything || n.Text == "":
	case n.element.kind == holdsNothing:
		v.hold(n.Value(), rule.SchemaUnknownElement.Problem("{0} holds text, but must be empty.", n.Name).Suggest("Remove the text."))
	default:
		v.hold(n.Value(), rule.SchemaUnknownElement.Problem("{0} holds text, but must hold elements.", n.Name).
			Suggest("Put the text in one of these: {0}.", f.automaton.list()))
		n.Incomplete, f.automaton = true, nil // What is missing has just been said.
	}
}
