package bmecat

import (
	"slices"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/index"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// definitions are the ids that BMEcat 2005 lets other elements refer to. Those
// of parties are in the header, and those of a classification system are its own affair.
type definitions struct {
	// lines says where each id is defined.
	lines map[definedID]string
	// damaged names the elements of which one is faulty or incomplete.
	damaged []string
	// open are the references that had no definition yet.
	open   []openReference
	texts  index.Names
	places index.Places
}

// definedID is an id by the name of the element that defines it, and within
// the party, agreement or IPP that it belongs to.
type definedID struct{ element, within, id string }

type openReference struct {
	spot                         index.Spot
	element, within, id, product index.ID
}

// checkID notes an element that defines an id, and judges one that refers to an id.
func (c *checker) checkID(node *grammar.Node) {
	switch node.Name {
	case "AREA_ID", "FORMULA_ID", "IPP_ID":
		c.defineOnce(node, "")
	case "IPP_OPERATION_ID":
		c.defineOnce(node, leading(node.Parent.Parent, "IPP_ID").Text)
	case "AGREEMENT_ID", "IPP_PARAM_NAME", "STEP_ID":
		c.define(node, "")
	case "PARAMETER_SYMBOL":
		c.define(node, "")
		c.define(node, leading(node.Parent.Parent.Parent, "FORMULA_ID").Text) // above the definition and its list
	case "PARAMETER_SYMBOLREF":
		c.checkParameterRef(node)
	case "AGREEMENT_LINE_ID":
		c.define(node, leading(node.Parent, "AGREEMENT_ID").Text)
	case "CONTACT_ID":
		party := node.Parent.Parent.Parent // above CONTACT_DETAILS and ADDRESS
		if owner := c.header.Party(party.First.Value()); owner != nil {
			c.define(node, owner.IDs[0].Text)
		}
	case "AREA_IDREF", "AGREEMENT_IDREF", "FORMULA_IDREF", "IPP_IDREF", "IPP_PARAM_NAMEREF":
		c.refer(node, strings.TrimSuffix(node.Name, "REF"), "")
	case "AGREEMENT_LINE_IDREF":
		c.referWithin(node, "AGREEMENT_IDREF")
	case "IPP_OPERATION_IDREF":
		c.referWithin(node, "IPP_IDREF")
	case "PARAMETER_ORIGIN":
		c.checkOrigin(node)
	case "CONTACT_IDREF":
		if owner := c.header.Party(leading(node.Parent, "PARTY_IDREF")); owner != nil {
			c.refer(node, "CONTACT_ID", owner.IDs[0].Text)
		}
	case "SUPPLIER_IDREF", "BUYER_IDREF", "MANUFACTURER_IDREF", "DOCUMENT_CREATOR_IDREF", "PARTY_IDREF",
		"IPP_OPERATOR_IDREF", "CLASSIFICATION_SYSTEM_PARTY_IDREF":
		c.checkPartyRef(node)
	}
}

func (c *checker) checkOrigin(origin *grammar.Node) {
	switch kind := origin.Attr("type").Text; {
	case kind == "formula":
		c.refer(origin, "FORMULA_ID", "")
	case kind == "config" && !c.header.Format.IsUpdate(): // An update may mean the step of a published product.
		c.refer(origin, "STEP_ID", "")
	}
}

// define returns the line of an earlier definition, if there is one.
func (c *checker) define(node *grammar.Node, within string) (earlier string) {
	d := &c.definitions
	if d.lines == nil {
		d.lines = map[definedID]string{}
	}
	if !node.Value().Usable() {
		return ""
	}
	key := definedID{node.Name, strings.Clone(within), strings.Clone(node.Text)}
	if earlier = d.lines[key]; earlier == "" {
		d.lines[key] = lineOf(node)
	}
	return earlier
}

func (c *checker) defineOnce(node *grammar.Node, within string) {
	if earlier := c.define(node, within); earlier != "" {
		c.doc.Report(node.Value(), repeatedID(node, earlier))
	}
}

// leading returns the id that an element starts with, if it has that name.
func leading(parent *grammar.Node, name string) grammar.Value {
	if parent.First == nil || parent.First.Name != name {
		return grammar.Value{}
	}
	return parent.First.Value()
}

// referWithin judges a reference only if the one beside it, which names its owner, holds.
func (c *checker) referWithin(node *grammar.Node, ownerRef string) {
	owner := leading(node.Parent, ownerRef).Text
	if c.definitions.lines[definedID{element: strings.TrimSuffix(ownerRef, "REF"), id: owner}] != "" {
		c.refer(node, strings.TrimSuffix(node.Name, "REF"), owner)
	}
}

func (c *checker) refer(node *grammar.Node, element, within string) {
	d := &c.definitions
	if !node.Value().Usable() || d.lines[definedID{element, within, node.Text}] != "" {
		return
	}
	keep := func(text string) index.ID {
		id, _ := d.texts.Add(text)
		return id
	}
	d.open = append(d.open, openReference{d.places.Add(node), keep(element), keep(within), keep(node.Text), keep(c.product)})
}

func (c *checker) reportUndefined() {
	d, log := &c.definitions, c.doc.Log()
	for _, ref := range d.open {
		key := definedID{d.texts.Name(ref.element), d.texts.Name(ref.within), d.texts.Name(ref.id)}
		switch {
		case d.lines[key] != "" || c.mayBeLost(key.element):
		case c.header.Format.IsUpdate() && strings.HasPrefix(key.element, "IPP_"):
			// An update has no place for IPP definitions, so it means those of the published catalog.
			log.Skip(i18n.M("The IPP definitions that an update refers to are not in the file."), rule.ReferenceUnknownID)
		default:
			log.Report(d.places.Place(ref.spot, d.texts.Name(ref.product), key.id), undefinedID(key))
		}
	}
}

func undefinedID(key definedID) *rule.Problem {
	problem := rule.ReferenceUnknownID.Problem("The file defines no {0} “{1}”.", key.element, key.id)
	if key.within != "" {
		problem = rule.ReferenceUnknownID.Problem("The file defines no {0} “{1}” for “{2}”.", key.element, key.id, key.within)
	}
	return problem.Suggest("Correct the id, or add its definition.")
}

func (c *checker) checkPartyRef(node *grammar.Node) {
	ref := node.Value()
	if !ref.Usable() || c.header.Party(ref) != nil || c.mayBeLost("PARTY_ID") {
		return
	}
	c.doc.Report(ref, rule.ReferenceUnknownID.Problem("No party in the header has the id “{0}”.", ref.Text).
		Suggest("Correct the id, or add a PARTY with this PARTY_ID to PARTIES."))
}

func (d *definitions) noteDamage(record *grammar.Node) {
	record.Walk(func(node *grammar.Node) {
		if (node.Faulty || node.Incomplete) && !slices.Contains(d.damaged, node.Name) {
			d.damaged = append(d.damaged, node.Name)
		}
	})
}

// mayBeLost reports whether a fault that has been reported may hide a
// definition by this element. If so, it notes that the rule could not be run.
func (c *checker) mayBeLost(element string) bool {
	lost := c.header.Node == nil || c.doc.Log().MayHoldBack() && slices.ContainsFunc(c.definitions.damaged, func(name string) bool {
		return name == element || holds(name, element)
	})
	if lost {
		c.doc.Log().Hide(i18n.M(rule.HiddenByAnotherFault), rule.ReferenceUnknownID)
	}
	return lost
}

// holds reports whether an id element is defined somewhere within an element of that name.
func holds(name, element string) bool {
	switch name {
	case "HEADER":
		return !holds("T_NEW_CATALOG", element)
	case "T_NEW_CATALOG", "T_UPDATE_PRODUCTS", "T_UPDATE_PRICES":
		return holds("FORMULAS", element) || holds("IPP_DEFINITIONS", element) || element == "STEP_ID"
	case "PRODUCT_CONFIG_DETAILS", "CONFIG_STEP":
		return element == "STEP_ID"
	case "PARTIES", "PARTY", "PARTY_ID":
		return element == "PARTY_ID" || element == "CONTACT_ID"
	case "ADDRESS", "CONTACT_DETAILS":
		return element == "CONTACT_ID"
	case "AREAS", "AREA":
		return element == "AREA_ID"
	case "AGREEMENT":
		return strings.HasPrefix(element, "AGREEMENT_")
	case "FORMULAS", "FORMULA":
		return element == "FORMULA_ID" || element == "PARAMETER_SYMBOL"
	case "PARAMETER_DEFINITIONS", "PARAMETER_DEFINITION":
		return element == "PARAMETER_SYMBOL"
	default:
		return strings.HasPrefix(name, "IPP_") && strings.HasPrefix(element, "IPP_")
	}
}
