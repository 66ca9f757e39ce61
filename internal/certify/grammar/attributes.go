package grammar

import (
	"slices"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/suggest"
	"catseal/internal/certify/xmlscan"
)

const (
	xmlNamespace = "http://www.w3.org/XML/1998/namespace"
	xsiNamespace = "http://www.w3.org/2001/XMLSchema-instance"
)

func (a *attribute) matches(name *xmlscan.Name) bool {
	return a.local == name.Local && (a.space == "") == (name.Space == "")
}

func (e *element) attribute(name *xmlscan.Name) *attribute {
	for i := range e.attributes {
		if e.attributes[i].matches(name) {
			return &e.attributes[i]
		}
	}
	return nil
}

// absentAttributes names the attributes that an element could have and does not.
func (e *element) absentAttributes(attrs []xmlscan.Attr, mandatoryOnly bool) []string {
	var names []string
	for _, declared := range e.attributes {
		given := slices.ContainsFunc(attrs, func(attr xmlscan.Attr) bool { return declared.matches(attr.Name) })
		if !given && (declared.mandatory || !mandatoryOnly) {
			names = append(names, declared.String())
		}
	}
	return names
}

func (v *validator) checkAttributes(n *Node) {
	e, mandatory := n.element, 0
	var meant []string
	for i, attr := range n.attrs() {
		declared := e.attribute(attr.Name)
		if declared == nil {
			meant = append(meant, v.undeclaredAttribute(n, i))
			continue
		}
		if declared.mandatory {
			mandatory++
		}
		if attr.Value == "" && slices.Contains(e.tags, "may-be-empty:"+declared.local) {
			continue
		}
		if attr.Damaged {
			n.extra.faultyAttrs |= 1 << i
		} else if problem := v.judgeAttribute(declared, attr); problem != nil {
			if v.spoils(problem) {
				n.extra.faultyAttrs |= 1 << i
			}
			v.hold(n.attrValue(i), problem)
		}
	}
	if mandatory == e.mandatory {
		return
	}
	for _, name := range e.absentAttributes(n.attrs(), true) {
		if !slices.Contains(meant, name) {
			v.hold(n.Value(), e.missingAttribute(name))
		}
	}
}

func (j *valueJudge) judgeAttribute(declared *attribute, attr xmlscan.Attr) *rule.Problem {
	text := trim(attr.Value)
	if text == "" {
		return rule.SchemaEmpty.Problem("The attribute {0} is empty.", declared.local).Suggest("Fill in its value.")
	}
	return j.judge(declared.value, declared.local, text, attr.Value)
}

// undeclaredAttribute reports an attribute that the element does not have,
// and returns the one that was probably meant.
func (v *validator) undeclaredAttribute(n *Node, i int) (meant string) {
	name := n.attrs()[i].Name
	if name.Space == xsiNamespace || n.element.kind == holdsAnything {
		return ""
	}
	if name.Space == xmlNamespace {
		if v.reportsAdditions {
			v.hold(n.attrValue(i), rule.SchemaXSDExtension.Problem("The official XSD refuses the attribute {0}.", name.String()).Suggest("Remove it."))
		}
		return ""
	}
	n.extra.faultyAttrs |= 1 << i
	problem := rule.SchemaAttribute.Problem("{0} has no attribute {1}.", n.Name, name.String()).Suggest("Remove it.")
	meant, found := suggest.Nearest(name.Local, n.element.absentAttributes(n.attrs(), false))
	if found {
		problem.Suggest("Did you mean {0}?", meant)
	}
	v.hold(n.attrValue(i), problem)
	return meant
}

func (e *element) missingAttribute(name string) *rule.Problem {
	problem := rule.SchemaAttribute.Problem("{0} lacks its attribute {1}.", e.local, name).Suggest("Add it to the start tag.")
	i := slices.IndexFunc(e.attributes, func(a attribute) bool { return a.String() == name })
	for _, check := range e.attributes[i].value {
		switch check.kind {
		case checksList:
			problem.Suggest("Add it, with one of these values: {0}.", shortList(check.list))
		case checksPattern:
			problem.Suggest("Add it, for example as {0}.", name+`="`+check.pattern.example+`"`)
		}
	}
	return problem
}
