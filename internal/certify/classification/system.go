// Package classification checks classification systems, and products against them.
//
// A [System] is read from a catalog's CLASSIFICATION_SYSTEM or FEATURE_SYSTEM,
// or from a CSV release of ETIM. A [Checker] judges one catalog.
package classification

import (
	"slices"

	"catseal/internal/certify/model"
)

// System is a classification system. Once loaded it never changes, so checks may share it.
type System struct {
	name string
	size Size

	groups []*group
	// groupByID holds the second ids too.
	groupByID   map[string]*group
	groupByName map[string][]*group
	valueByID   map[string]*value
	// dictionary stands for no group at all: it lists every feature as the system defines it.
	dictionary *group
	features   featureIndex

	// languages are those in which the system names anything.
	languages []string
	// leavesOnly and oneGroup restrict where a product may stand.
	leavesOnly, oneGroup bool
	inherits             bool
	hasSecondIDs         bool
	// codesOnly is set where products must give ids, never names.
	codesOnly bool
	// dashIsNoValue is set for ETIM, where a feature without a value holds "-".
	dashIsNoValue bool
	// groupedOnly is set where features mean nothing outside a group, as in BMEcat 1.2.
	groupedOnly bool
	// lostGroups and lostValues are set if a definition is there, but its id is at fault.
	lostGroups, lostValues bool
}

// Size counts what a system defines.
type Size struct {
	Groups   int `json:"groups"`
	Features int `json:"features"`
	Values   int `json:"values"`
}

// Name is what products call the system, such as ETIM-10.0.
func (s *System) Name() string { return s.name }

// Size counts what the system defines.
func (s *System) Size() Size { return s.size }

func (s *System) speaks(lang string) bool {
	return lang == "" || slices.Contains(s.languages, lang) || slices.Contains(s.languages, "")
}

// term is what all definitions share: an id, and a name in each language.
type term struct {
	id    string
	names []name
}

type name struct{ text, lang string }

// nameIn returns the name in a language, if there is one.
func (t *term) nameIn(lang string) (string, bool) {
	for _, n := range t.names {
		if n.lang == lang || n.lang == "" || lang == "" {
			return n.text, true
		}
	}
	return "", false
}

func (t *term) isCalled(text string) bool {
	return text == t.id || slices.ContainsFunc(t.names, func(n name) bool { return n.text == text })
}

// isMisnamed reports whether a text contradicts the name that the system has in its language.
func (t *term) isMisnamed(text model.Text) bool {
	_, named := t.nameIn(text.Lang)
	return named && text.Usable() && !t.isCalled(text.Text)
}

// label is how messages refer to the definition.
func (t *term) label() string {
	switch {
	case len(t.names) == 0 || t.names[0].text == t.id:
		return t.id
	case t.id == "":
		return t.names[0].text
	default:
		return t.names[0].text + " (" + t.id + ")"
	}
}

// value is an allowed value. One that a feature spells out itself has no id.
type value struct{ term }

// unit is a unit of measure. Its names include short names and its code.
type unit struct{ term }

// feature is a feature apart from any group.
type feature struct {
	term
	content content
	// index counts the system's features from 0.
	index int
}

// use is a feature as one group lists it.
type use struct {
	feature *feature
	content content
}

// group is a class of products.
type group struct {
	term
	parent   *group
	children []*group
	// uses is the group's own feature list, without what it inherits.
	uses []*use
	// demands lists the mandatory features, inherited ones included.
	demands *demand
	// turn is the group's place in a walk of the tree from its roots; see [featureIndex].
	turn int32
	// inner is set if products may not stand here where only leaves are allowed.
	inner bool
	// unclear is set if a fault in the system may have cost the group a feature.
	unclear bool
	// disputed is set if the id is defined twice, so that nothing is known of the group.
	disputed bool
}

// demand is a link in a list that a group shares with its subgroups.
type demand struct {
	feature *feature
	next    *demand
}
