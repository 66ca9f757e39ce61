package classification

import (
	"slices"
	"strings"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// reader builds one system from a catalog's records, and reports where it contradicts itself.
type reader struct {
	log    *rule.Log
	header *model.Header
	system *System
	// report takes a nil problem for none.
	report func(grammar.Value, *rule.Problem)

	values   table[value]
	units    table[unit]
	headings table[heading]
	features table[feature]
	groups   table[groupDraft]

	// Lists and units are settled at the end, when every definition has been seen.
	lists     []listDraft
	unitTexts map[string]*unit
}

// listDraft is a list of allowed values with the references that it is made of.
type listDraft struct {
	domain *domain
	refs   []*entry[value]
}

func newReader(log *rule.Log, header *model.Header) *reader {
	return &reader{
		log: log, header: header, system: &System{dictionary: &group{}}, unitTexts: map[string]*unit{},
		report: func(at grammar.Value, problem *rule.Problem) {
			if problem != nil {
				log.Report(at.Place(), problem)
			}
		},
		values: table[value]{
			repeated:  "The allowed value {0} is already defined in line {1}.",
			undefined: "The allowed value {0} is not defined in this system.",
		},
		units: table[unit]{
			repeated:  "The unit {0} is already defined in line {1}.",
			undefined: "The unit {0} is not defined in this system.",
		},
		headings: table[heading]{
			repeated:  "The feature group {0} is already defined in line {1}.",
			undefined: "The feature group {0} is not defined in this system.",
		},
		features: table[feature]{
			repeated:  "The feature {0} is already defined in line {1}.",
			undefined: "The feature {0} is not defined in this system.",
		},
		groups: table[groupDraft]{
			repeated:  "The group {0} is already defined in line {1}.",
			undefined: "The parent group {0} is not defined in this system.",
		},
	}
}

// read takes one record. It returns the system once that is complete.
func (r *reader) read(node *grammar.Node) *System {
	switch node.Name {
	case "ALLOWED_VALUE":
		if e := r.values.define(node.Child("ALLOWED_VALUE_ID").Value(), r.log); e != nil {
			e.item.term = term{id: e.id, names: r.names(node, "ALLOWED_VALUE_NAME")}
			e.disputed = isDamaged(node)
		}
	case "UNIT":
		if e := r.units.define(node.Child("UNIT_ID").Value(), r.log); e != nil {
			e.item.term = term{id: e.id, names: r.names(node, "UNIT_CODE", "UNIT_SHORTNAME", "UNIT_NAME")}
			e.disputed = isDamaged(node)
		}
	case "FT_GROUP":
		r.readHeading(node)
	case "CLASSIFICATION_SYSTEM_FEATURE_TEMPLATE":
		r.readFeature(node)
	case "CLASSIFICATION_GROUP":
		r.readGroup(node)
	case "CLASSIFICATION_SYSTEM":
		return r.finishClassification(node)
	case "FEATURE_SYSTEM":
		return r.readFeatureSystem(node)
	}
	return nil
}

// names copies the texts of those children, in the order of the elements given.
func (r *reader) names(node *grammar.Node, elements ...string) []name {
	var names []name
	for _, element := range elements {
		for child := range node.All(element) {
			if child.Text != "" {
				names = append(names, name{text: strings.Clone(child.Text), lang: r.languageOf(child)})
			}
		}
	}
	return names
}

// maxLanguages keeps a file that makes up languages from slowing the look-up down.
const maxLanguages = 500

func (r *reader) languageOf(node *grammar.Node) string {
	lang, known := r.header.DefaultLanguage(), r.system.languages
	if own := node.Attr("lang"); own.Usable() {
		lang = codes.NormalLanguage(own.Text)
	}
	if i := slices.Index(known, lang); i >= 0 {
		return known[i]
	}
	if lang = strings.Clone(lang); len(known) < maxLanguages {
		r.system.languages = append(r.system.languages, lang)
	}
	return lang
}

func (r *reader) readFeature(node *grammar.Node) {
	r.headings.refer(node.Child("FT_GROUP_IDREF").Value())
	r.readDependencies(node)
	stated := r.readContent(node.Child("FEATURE_CONTENT"))
	if e := r.features.define(node.Child("FT_ID").Value(), r.log); e != nil {
		e.item.term, e.item.content = term{id: e.id, names: r.names(node, "FT_NAME")}, stated
		e.disputed = isDamaged(node)
	}
}

func (r *reader) readDependencies(node *grammar.Node) {
	for ref := range node.Child("FT_DEPENDENCIES").All("FT_IDREF") {
		r.features.refer(ref.Value())
	}
}

// finishClassification reads what is left of a CLASSIFICATION_SYSTEM once its parts have been handed over.
func (r *reader) finishClassification(node *grammar.Node) *System {
	s, traits := r.system, node.Child("CLASSIFICATION_SYSTEM_TYPE")
	s.name = strings.Clone(node.Child("CLASSIFICATION_SYSTEM_NAME").Value().Text)
	s.groupedOnly = !strings.HasPrefix(r.header.Format.Version, "2005")
	s.leavesOnly = s.groupedOnly || traits.Child("MAPPING_LEVEL").Value().Text == "leaf"
	s.oneGroup = traits.Child("MAPPING_TYPE").Value().Text == "single"
	inheritance := traits.Child("INHERITANCE")
	s.inherits = truthOf(inheritance) == yes
	inheritanceUnclear := inheritance != nil && !inheritance.Value().Usable() || lostIn(node, "CLASSIFICATION_SYSTEM_TYPE") > 0

	r.values.lost += lostIn(node, "ALLOWED_VALUES")
	r.units.lost += lostIn(node, "UNITS")
	r.headings.lost += lostIn(node, "FT_GROUPS")
	r.features.lost += lostIn(node, "CLASSIFICATION_SYSTEM_FEATURE_TEMPLATES")
	r.groups.lost += lostIn(node, "CLASSIFICATION_GROUPS")
	r.values.reportUndefined(r.log)
	r.units.reportUndefined(r.log)
	r.headings.reportUndefined(r.log)
	r.features.reportUndefined(r.log)
	r.groups.reportUndefined(r.log)

	for _, e := range r.headings.defined {
		r.checkAncestry(e.item)
	}
	r.checkTree(node)
	for _, e := range r.groups.defined {
		if g := e.item; s.inherits && g.adrift || inheritanceUnclear && (g.adrift || g.parent != nil) {
			g.unclear = true
		}
	}
	return r.finish()
}

// countless stands for a number of lost definitions that cannot be told.
const countless = 1 << 30

// lostIn tells whether the schema check has dropped some of a list, or perhaps the whole list.
func lostIn(system *grammar.Node, list string) int {
	if node := system.Child(list); isIncomplete(node) || node == nil && system.Incomplete {
		return countless
	}
	return 0
}

func isIncomplete(node *grammar.Node) bool { return node != nil && node.Incomplete }

// isDamaged reports whether the schema check has found a part of a definition missing, or a name of it empty.
func isDamaged(definition *grammar.Node) bool {
	for part := range definition.Children() {
		if part.Text == "" && (strings.HasSuffix(part.Name, "NAME") || part.Name == "UNIT_CODE") {
			return true
		}
	}
	return definition.Incomplete
}

// finish settles the references and indexes the system.
func (r *reader) finish() *System {
	s := r.system
	s.lostGroups, s.lostValues = r.groups.lost > 0, r.values.lost > 0
	s.valueByID = make(map[string]*value, len(r.values.defined))
	for _, e := range r.values.defined {
		s.valueByID[e.id] = e.item
	}
	r.settleContent()

	features := make([]*feature, len(r.features.defined))
	for i, e := range r.features.defined {
		if features[i] = e.item; e.disputed {
			e.item.content = content{kind: anyKind, shape: set}
		}
		s.dictionary.unclear = s.dictionary.unclear || e.disputed
	}
	s.dictionary.unclear = s.dictionary.unclear || r.features.lost > 0
	r.settleGroups()
	s.index(features)
	return s
}
