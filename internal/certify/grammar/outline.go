package grammar

import "slices"

// Outline is what a grammar allows in the elements of one name, in any of
// their shapes. Tests compare it with an official schema.
type Outline struct {
	// Parts are the local names of the children and the @attributes.
	Parts []string
	// Values are the listed ones by attribute, and under "" those of the element itself.
	Values map[string][]string
}

// Outlines describes every element that a document can reach, by local name.
func (g *Grammar) Outlines() map[string]Outline {
	outlines := map[string]Outline{}
	for _, e := range g.elements {
		o := outlines[e.local]
		if o.Values == nil {
			o.Values = map[string][]string{}
		}
		for _, child := range e.model.children() {
			o.Parts = append(o.Parts, child.local)
		}
		o.addValues("", e.value)
		for _, attr := range e.attributes {
			o.Parts = append(o.Parts, "@"+attr.local)
			o.addValues(attr.local, attr.value)
		}
		slices.Sort(o.Parts)
		o.Parts = slices.Compact(o.Parts)
		outlines[e.local] = o
	}
	return outlines
}

func (o Outline) addValues(attribute string, checks []valueCheck) {
	for _, check := range checks {
		o.Values[attribute] = append(o.Values[attribute], check.list...)
	}
}
