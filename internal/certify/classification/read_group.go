package classification

import (
	"strconv"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
)

// groupDraft is a group with what is needed only until the system is complete.
type groupDraft struct {
	*group
	place     rule.Place
	secondID  string
	parentRef *entry[groupDraft]
	// featureRefs goes with the group's uses.
	featureRefs []*entry[feature]
	// role and level are what the attributes say; level is -1 without one.
	role  role
	level int
	// adrift is set if the group may have a parent that cannot be told.
	adrift bool
}

type role uint8

const (
	leafRole role = iota + 1
	nodeRole
)

func (r *reader) readGroup(node *grammar.Node) {
	parent, list := node.Child("CLASSIFICATION_GROUP_PARENT_ID"), node.Child("CLASSIFICATION_GROUP_FEATURE_TEMPLATES")
	draft := groupDraft{
		group:     &group{unclear: node.Incomplete || isIncomplete(list)},
		place:     keep(node.Place()),
		secondID:  strings.Clone(node.Child("CLASSIFICATION_GROUP_ID2").Value().Text),
		parentRef: r.groups.refer(parent.Value()),
		level:     -1,
	}
	draft.adrift = draft.parentRef == nil && (parent != nil || node.Incomplete)
	switch node.Attr("type").Text {
	case "leaf":
		draft.role = leafRole
	case "node":
		draft.role = nodeRole
	}
	if attr := node.Attr("level"); attr.Usable() {
		if level, err := strconv.Atoi(attr.Text); err == nil {
			draft.level = level
		}
	}

	listed := map[*entry[feature]]int{}
	for template := range list.Children() {
		r.readDependencies(template)
		ref := template.Child("FT_IDREF").Value()
		r.addUse(&draft, listed, ref, r.features.refer(ref), r.readContent(template))
	}
	r.defineGroup(node.Child("CLASSIFICATION_GROUP_ID").Value(), r.names(node, "CLASSIFICATION_GROUP_NAME"), draft)
}

// addUse adds to a group's feature list. Listed tells where in it each feature stands.
func (r *reader) addUse(g *groupDraft, listed map[*entry[feature]]int, at grammar.Value, ref *entry[feature], stated content) {
	if ref == nil {
		g.unclear = true
		return
	}
	if first, repeated := listed[ref]; repeated {
		r.report(at, rule.ClassDefinition.Problem("The group lists the feature {0} twice.", at.Text).
			Suggest("Remove one of the two, or correct it."))
		g.uses[first].content, g.unclear = unjudged(), true
		return
	}
	listed[ref] = len(g.uses)
	g.uses, g.featureRefs = append(g.uses, &use{feature: ref.item, content: stated}), append(g.featureRefs, ref)
}

// unjudged is the content of a feature that the system describes in two ways.
func unjudged() content {
	return content{kind: anyKind, shape: set, mandatory: no, unit: new(unit), domain: &domain{open: true}}
}

func (r *reader) defineGroup(id grammar.Value, names []name, draft groupDraft) {
	if e := r.groups.define(id, r.log); e != nil {
		draft.term = term{id: e.id, names: names}
		*e.item = draft
	}
}

// settleGroups drops the uses of features that are not defined, and files the groups under their ids.
func (r *reader) settleGroups() {
	s := r.system
	s.groupByID = make(map[string]*group, len(r.groups.defined))
	for _, e := range r.groups.defined {
		g := e.item
		sound := g.uses[:0]
		for i, ref := range g.featureRefs {
			g.unclear = g.unclear || !ref.isSound()
			if ref.isDefined() {
				sound = append(sound, g.uses[i])
			}
		}
		g.uses, g.disputed = sound, e.disputed
		s.lostGroups = s.lostGroups || len(g.names) == 0
		s.groups, s.groupByID[g.id] = append(s.groups, g.group), g.group
	}
	hyphensAreFree := parseName(s.name).family == eclass
	for _, e := range r.groups.defined {
		g := e.item
		s.hasSecondIDs = s.hasSecondIDs || g.secondID != ""
		s.alias(g.secondID, g.group)
		if hyphensAreFree {
			s.alias(otherSpelling(g.id), g.group)
			s.alias(otherSpelling(g.secondID), g.group)
		}
	}
}

func (s *System) alias(id string, g *group) {
	if id != "" && s.groupByID[id] == nil {
		s.groupByID[id] = g
	}
}

// readFeatureSystem reads the older form of a system: groups without a tree,
// whose features have a name and a unit, and no more.
func (r *reader) readFeatureSystem(node *grammar.Node) *System {
	r.system.name, r.system.groupedOnly = strings.Clone(node.Child("FEATURE_SYSTEM_NAME").Value().Text), true
	if node.Incomplete {
		r.groups.lost = countless
	}
	for groupNode := range node.All("FEATURE_GROUP") {
		draft, listed := groupDraft{group: &group{unclear: groupNode.Incomplete}}, map[*entry[feature]]int{}
		for template := range groupNode.All("FEATURE_TEMPLATE") {
			stated := r.readContent(template)
			stated.kind, stated.shape = anyKind, set
			r.addUse(&draft, listed, template.Child("FT_NAME").Value(), r.featureByName(template), stated)
		}
		r.defineGroup(groupNode.Child("FEATURE_GROUP_ID").Value(), r.names(groupNode, "FEATURE_GROUP_NAME"), draft)
	}
	return r.finish()
}

// featureByName defines a feature of a FEATURE_SYSTEM where its name first appears.
func (r *reader) featureByName(template *grammar.Node) *entry[feature] {
	called := template.Child("FT_NAME").Value()
	if e := r.features.byID[called.Text]; e != nil {
		return e
	}
	e := r.features.define(called, r.log)
	if e != nil {
		e.item.term = term{id: e.id, names: r.names(template, "FT_NAME")}
		e.item.content = content{kind: anyKind, shape: set}
	}
	return e
}
