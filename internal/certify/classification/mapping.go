package classification

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// maxGroups bounds the groups whose feature lists one block is compared with.
const maxGroups = 100

// checkBlock judges the features only once it is clear which groups they belong to.
func (c *Checker) checkBlock(block *model.FeatureBlock, b *binding) {
	s := b.system
	c.groups = c.groups[:0]
	named := len(block.GroupIDs)+len(block.GroupNames) > 0
	switch {
	case named && len(s.groups) == 0 && !s.lostGroups:
		c.log.Skip(i18n.M("The classification system {0} defines no groups.", s.name), rule.ClassUnknownGroup, rule.ClassMapping)
	case len(block.GroupIDs) == 0 && named && s.codesOnly:
		c.log.Skip(i18n.M("{0} is checked by its codes, but a product gives the name of its class.", s.name), productRules...)
		return
	case !c.resolveGroups(block, b):
		return
	}
	switch {
	case len(block.Features) > 0 && s.size.Features == 0 && !s.dictionary.unclear:
		c.log.Skip(i18n.M("The classification system {0} defines no features.", s.name),
			rule.ClassUnknownFeature, rule.ClassValue, rule.ClassValency, rule.ClassUnit)
	case len(c.groups) > maxGroups:
		c.log.Skip(i18n.M("A product stands in more than {0:n} groups of {1}.", strconv.Itoa(maxGroups), s.name), productRules...)
	default:
		c.checkFeatures(block, s)
	}
}

// resolveGroups fills c.groups, and reports whether the product is rightly assigned to all of them.
func (c *Checker) resolveGroups(block *model.FeatureBlock, b *binding) bool {
	s, sound := b.system, true
	for _, id := range block.GroupIDs {
		sound = c.assign(s, id, c.groupWithID(b, id)) && sound
	}
	if len(block.GroupIDs) == 0 {
		sound = c.resolveNames(block.GroupNames, b)
	}
	if !sound || !s.hasSecondIDs {
		return sound
	}
	stated := len(c.groups) > 0
	for node := range block.Node.All("REFERENCE_FEATURE_GROUP_ID2") {
		// ECLASS puts further ids here, such as that of the application class.
		if stated && b.family == eclass && s.groupByID[node.Text] == nil {
			continue
		}
		switch g := c.groupWithID(b, node.Value()); {
		case !stated:
			sound = c.assign(s, node.Value(), g) && sound
		case g != nil && len(c.groups) <= maxGroups && !slices.Contains(c.groups, g):
			c.report(node.Value(), rule.ClassMapping.Problem("The second identifier {0} belongs to the group {1}, to which the product is not assigned.",
				node.Text, g.label()).Suggest("Let both identifiers name the same group."))
		}
	}
	return sound
}

// resolveNames passes over a name in a language that the system lacks, if another names the group.
func (c *Checker) resolveNames(names model.Texts, b *binding) bool {
	s, sound := b.system, true
	for _, text := range names {
		if len(s.groupByName[text.Text]) > 0 || !c.isUntranslated(s, text) {
			sound = c.assign(s, text.Value, c.groupWithName(b, text.Value)) && sound
		}
	}
	if sound && len(names) > 0 && len(c.groups) == 0 {
		c.skipLanguage(s, names[0].Lang, rule.ClassUnknownGroup)
		return false
	}
	return sound
}

// isUntranslated reports whether a group that an unknown name may mean has no name in its language.
func (c *Checker) isUntranslated(s *System, text model.Text) bool {
	lacksName := func(g *group) bool {
		_, named := g.nameIn(text.Lang)
		return !named
	}
	if len(c.groups) > 0 {
		return lacksName(c.groups[0])
	}
	return !s.speaks(text.Lang) || c.untranslated.recall(question[*System]{scope: s, text: text.Lang}, maxGroupSearches, func() bool {
		return slices.ContainsFunc(s.groups, func(g *group) bool { return lacksName(g) && (!g.inner || !s.leavesOnly) })
	}) && c.nearGroup(s, text.Text) == nil
}

// assign adds a group, which is nil if it is unknown, and reports whether the product may stand in it.
func (c *Checker) assign(s *System, at grammar.Value, g *group) bool {
	switch {
	case g == nil:
		return false
	case g.disputed:
		c.skipFaulty(s.name, productRules...)
		return false
	case slices.Contains(c.groups, g):
		return true
	case s.oneGroup && len(c.groups) > 0:
		c.report(at, rule.ClassMapping.Problem("{0} allows one group for each product, but this one is assigned to {1} and to {2}.",
			s.name, c.groups[0].label(), g.label()).Suggest("Keep the group that fits best."))
		if !c.log.Tolerates(rule.ClassMapping) {
			return false
		}
	case s.leavesOnly && g.inner:
		c.report(at, rule.ClassMapping.Problem("The group {0} has subgroups, and {1} allows products only in groups that have none.", g.label(), s.name).
			Suggest("Choose a group below it, such as {0}.", g.children[0].label()))
		if !c.log.Tolerates(rule.ClassMapping) {
			return false
		}
	}
	if len(c.groups) <= maxGroups {
		c.groups = append(c.groups, g)
	}
	return true
}

func (c *Checker) groupWithID(b *binding, id grammar.Value) *group {
	g := b.system.groupByID[id.Text]
	if g == nil {
		c.reportUnknownGroup(b, id, func(near *group) string { return near.id })
	}
	return g
}

// groupWithName lets a group that may hold products win over a namesake that may not.
func (c *Checker) groupWithName(b *binding, text grammar.Value) *group {
	named := b.system.groupByName[text.Text]
	if len(named) == 0 {
		c.reportUnknownGroup(b, text, func(near *group) string { return near.spelling(text.Text) })
		return nil
	}
	var found *group
	for _, g := range named[:min(len(named), maxCandidates)] {
		switch {
		case b.system.leavesOnly && g.inner:
		case found == nil:
			found = g
		default:
			c.report(text, rule.ClassUnknownGroup.Problem("Several groups of {0} are called “{1}”.", b.system.name, text.Text).
				Suggest("Give the group's identifier in REFERENCE_FEATURE_GROUP_ID instead, such as {0} or {1}.", found.id, g.id))
			return nil
		}
	}
	if found == nil {
		return named[0]
	}
	return found
}

func (c *Checker) reportUnknownGroup(b *binding, at grammar.Value, spell func(*group) string) {
	s := b.system
	if !at.Usable() {
		return
	}
	if s.lostGroups {
		c.skipFaulty(s.name, productRules...)
		return
	}
	problem := rule.ClassUnknownGroup.Problem("{0} has no group “{1}”.", s.name, at.Text)
	if near := c.nearGroup(s, at.Text); near != nil {
		problem.Suggest("If you mean the group {0}, write {1}.", near.label(), spell(near))
	} else if shape := groupCodeProblem(b.family, at.Text); shape != nil && at.Node.Name == "REFERENCE_FEATURE_GROUP_ID" {
		problem.Suggestion = shape.Suggestion
	} else {
		problem.Suggest("Look the group up in this version of the system.")
	}
	c.report(at, problem)
}

// nearGroup returns the group that an unknown id or name may mean, or nil.
func (c *Checker) nearGroup(s *System, text string) *group {
	if named := s.groupByName[text]; len(named) > 0 {
		return named[0]
	}
	for word := range strings.FieldsSeq(text) {
		if g := cmp.Or(s.groupByID[word], s.groupByID[strings.ToUpper(word)]); g != nil {
			return g
		}
	}
	return c.nearGroups.recall(question[*System]{scope: s, text: text}, maxGroupSearches, func() *group {
		return nearestByName(text, slices.Values(s.groups))
	})
}
