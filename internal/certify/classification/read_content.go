package classification

import (
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
)

// readContent reads what a FEATURE_CONTENT or a group's template says of a
// feature. A statement that is at fault is read as the one that allows most.
func (r *reader) readContent(node *grammar.Node) content {
	var c content
	for child := range node.Children() {
		switch child.Name {
		case "FT_DATATYPE":
			if c.kind, c.shape = anyKind, set; !child.Faulty {
				c.kind, c.shape = parseDataType(child.Text)
			}
		case "FT_MANDATORY":
			c.mandatory = truthOf(child)
		case "FT_VALENCY":
			if c.multivalent = yes; child.Text == "univalent" {
				c.multivalent = no
			}
		case "FT_UNIT_IDREF":
			if c.unit = new(unit); child.Text != "" {
				c.unit = r.referUnit(child.Value())
			}
		case "FT_UNIT":
			c.unit = r.unitByText(child.Value())
		case "FT_FACETS":
			c.facets = r.readFacets(child)
		case "FT_ALLOWED_VALUES", "FT_VALUES":
			c.domain = r.readDomain(child)
		}
	}
	if isIncomplete(node) {
		c.multivalent = yes
	}
	return c
}

func truthOf(node *grammar.Node) answer {
	if strings.EqualFold(node.Value().Text, "true") {
		return yes
	}
	return no
}

// referUnit returns a unit that has no id, and so is not checked, for as long as it is not defined.
func (r *reader) referUnit(ref grammar.Value) *unit {
	if e := r.units.refer(ref); e != nil {
		return e.item
	}
	return new(unit)
}

// unitByText returns the unit of an FT_UNIT, which is free text or the id of a UNIT.
func (r *reader) unitByText(text grammar.Value) *unit {
	if !text.Usable() {
		return new(unit)
	}
	u := r.unitTexts[text.Text]
	if u == nil {
		u = &unit{term{id: strings.Clone(text.Text)}}
		r.unitTexts[u.id] = u
	}
	return u
}

func (r *reader) readDomain(list *grammar.Node) *domain {
	d := &domain{open: list.Incomplete}
	draft := listDraft{domain: d}
	for item := range list.Children() {
		if item.Name == "ALLOWED_VALUE_IDREF" {
			draft.refs = append(draft.refs, r.values.refer(item.Value()))
		} else if ref := item.Child("VALUE_IDREF"); ref != nil {
			draft.refs = append(draft.refs, r.values.refer(ref.Value()))
		} else if node := item.Child("VALUE_RANGE"); node != nil {
			span, sound := r.readRange(node)
			d.ranges, d.open = append(d.ranges, span), d.open || !sound
		} else if simple := item.Child("VALUE_SIMPLE").Value(); simple.Text != "" {
			d.values = append(d.values, &value{term{names: []name{{text: strings.Clone(simple.Text)}}}})
		} else {
			d.values = append(d.values, &value{term{names: r.names(item, "VALUE_TEXT")}})
		}
	}
	r.lists = append(r.lists, draft)
	return d
}

func (r *reader) readRange(node *grammar.Node) (span valueRange, sound bool) {
	start, end, step := node.Child("STARTVALUE"), node.Child("ENDVALUE"), node.Child("INTERVALVALUE")
	from, hasStart := amountOf(start)
	to, hasEnd := amountOf(end)
	by, hasStep := amountOf(step)
	span = valueRange{
		start: from, end: to, step: by,
		withoutStart: start.Attr("intervaltype").Text == "exclude", withoutEnd: end.Attr("intervaltype").Text == "exclude",
	}
	switch order := from.Cmp(to); {
	case !hasStart || !hasEnd || step != nil && !hasStep:
	case order > 0 || order == 0 && (span.withoutStart || span.withoutEnd):
		r.report(end.Value(), rule.ClassDefinition.Problem("The range from {0} to {1} holds no value.", start.Text, end.Text).
			Suggest("Let the range start below its end."))
	case hasStep && by.Sign() <= 0:
		r.report(step.Value(), rule.ClassDefinition.Problem("The step of a range must be greater than 0, but is {0}.", step.Text).
			Suggest("Give the distance between two values, or leave INTERVALVALUE out."))
	default:
		return span, true
	}
	return valueRange{}, false
}

func amountOf(node *grammar.Node) (number.Decimal, bool) {
	amount, ok := number.Parse(node.Value().Text)
	return amount.Clone(), ok && !node.Faulty
}

// settleContent completes the lists and units, now that all definitions are known.
func (r *reader) settleContent() {
	for _, list := range r.lists {
		for _, ref := range list.refs {
			if ref.isSound() {
				list.domain.values = append(list.domain.values, ref.item)
			} else {
				list.domain.open = true
			}
		}
		list.domain.sortIDs()
		list.domain.sortNames()
	}
	if r.units.lost > 0 {
		// Any of them may be the id of a unit that is lost.
		for _, byText := range r.unitTexts {
			*byText = unit{}
		}
	}
	for _, e := range r.units.defined {
		if e.disputed {
			*e.item = unit{}
		}
		if byText := r.unitTexts[e.id]; byText != nil {
			*byText = *e.item
		}
	}
}
