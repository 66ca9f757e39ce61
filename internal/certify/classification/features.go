package classification

import (
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/suggest"
	"catseal/internal/i18n"
)

// checkFeatures compares a block with the feature lists of c.groups.
func (c *Checker) checkFeatures(block *model.FeatureBlock, s *System) {
	c.block++
	// A feature that cannot be told may be the one that seems to be missing.
	allTold := !block.Node.Incomplete || !c.log.MayHoldBack()
	// An FPARENT_ID of -1 stands for none, and so does 0 unless it is an FID.
	zeroIsID := slices.ContainsFunc(block.Features, func(f model.Feature) bool { return f.ID.Text == "0" })
	for i := range block.Features {
		f := &block.Features[i]
		parent := f.ParentID
		nested := f.Node.Parent != block.Node || parent.Present() && parent.Text != "-1" && (parent.Text != "0" || zeroIsID)
		allTold = c.checkFeature(s, f, nested) && allTold
	}
	for _, g := range c.groups {
		if g.unclear {
			c.skipFaulty(s.name, rule.ClassUnknownFeature, rule.ClassMandatoryFeature, rule.ClassValue, rule.ClassValency, rule.ClassUnit)
		}
		if allTold {
			c.checkDemands(block, s, g)
		}
	}
}

// checkFeature reports whether it is clear which feature is meant, or that none is.
func (c *Checker) checkFeature(s *System, f *model.Feature, nested bool) (told bool) {
	var found change
	before := c.log.Counts()
	for _, g := range c.groups {
		// Of several groups, each may narrow the feature down, but one finding is enough.
		if listed := s.lookUp(g, f); listed.use != nil && c.log.Counts() == before {
			found = listed
			c.checkUse(s, f, found)
		}
	}
	// A nested feature belongs to the block or aspect above it, and not to the product's group.
	free := len(c.groups) == 0 || nested
	if found.use == nil && free {
		if found = s.lookUp(s.dictionary, f); found.use != nil {
			c.checkUse(s, f, found)
		}
	}
	if found.use == nil {
		return c.reportUnknownFeature(s, f, free)
	}
	if nested || found.shared {
		c.markSeen(found.use.feature)
	} else {
		c.checkRepeat(f, found.use.feature)
	}
	return !found.shared
}

func (c *Checker) isSeen(f *feature) bool { return c.seen[f.index].block == c.block }

func (c *Checker) markSeen(f *feature) {
	if !c.isSeen(f) {
		c.seen[f.index] = sighting{block: c.block}
	}
}

// checkRepeat finds the repeat that only the system reveals: a feature given once by reference and once by name.
func (c *Checker) checkRepeat(f *model.Feature, meant *feature) {
	here, first := sighting{block: c.block, line: f.Node.Line, byRef: len(f.Names) == 0}, c.seen[meant.index]
	switch {
	case f.Template != nil:
		c.markSeen(meant)
	case first.block != c.block || first.line == 0:
		c.seen[meant.index] = here
	case first.byRef != here.byRef:
		c.report(f.Label(), rule.FeatureDuplicate.Problem("The feature {0} is already given on line {1}.", meant.label(), strconv.Itoa(first.line)).
			Suggest("Give it once, either by reference or by name."))
	}
}

// lookUp finds a feature by its reference or by any of its names. FNAME may
// hold the id, as the guidelines of ETIM and ECLASS have it.
func (s *System) lookUp(g *group, f *model.Feature) change {
	if f.Ref().Present() {
		return change{use: s.useOf(g, f.Ref().Text)}
	}
	for i := range f.Names {
		text := f.Names[i].Text
		if named := s.features.byName[text].at(g); named.use != nil {
			return named
		}
		if u := s.useOf(g, text); u != nil {
			return change{use: u}
		}
	}
	return change{}
}

func (c *Checker) checkUse(s *System, f *model.Feature, found change) {
	if found.shared {
		c.log.Skip(i18n.M("Several features of {0} are called “{1}”, so their values cannot be told apart.", s.name, strings.Clone(f.Label().Text)),
			rule.ClassMandatoryFeature, rule.ClassValue, rule.ClassValency, rule.ClassUnit)
		return
	}
	meant := found.use.feature
	if len(f.Names) > 1 && f.Template == nil && !s.codesOnly {
		for _, text := range f.Names {
			if meant.isMisnamed(text) {
				right, _ := meant.nameIn(text.Lang)
				c.report(text.Value, rule.ClassUnknownFeature.Problem("“{0}” is not what {1} calls the feature {2}.", text.Text, s.name, meant.label()).
					Suggest("Write {0}.", right))
			}
		}
	}
	c.checkContent(s, f, found.use)
}

// reportUnknownFeature reports whether the feature was judged. A misspelt one counts as present.
func (c *Checker) reportUnknownFeature(s *System, f *model.Feature, free bool) bool {
	at, lists := f.Label(), c.groups
	if free {
		lists = []*group{s.dictionary}
	}
	if !at.Usable() || free && s.groupedOnly && !f.Ref().Present() {
		return false
	}
	for _, g := range lists {
		if g.unclear {
			c.skipFaulty(s.name, rule.ClassUnknownFeature, rule.ClassMandatoryFeature)
			return false
		}
	}
	if !f.Ref().Present() && !s.codesOnly && (!s.speaksAny(f.Names) || c.mayBeUntranslated(s, lists, f)) {
		c.skipLanguage(s, f.Names[0].Lang, rule.ClassUnknownFeature)
		c.skipLanguage(s, f.Names[0].Lang, rule.ClassMandatoryFeature)
		return false
	}

	problem := rule.ClassUnknownFeature.Problem("{0} has no feature “{1}”.", s.name, at.Text)
	if !free {
		problem = rule.ClassUnknownFeature.Problem("The group {0} has no feature “{1}”.", lists[0].label(), at.Text)
	}
	near := c.nearFeature(s, lists[0], f)
	switch {
	case near == nil:
		problem.Suggest("Remove the feature, or move it to a block of features that names no system.")
	case f.Ref().Present() || s.codesOnly:
		problem.Suggest("If you mean the feature {0}, write {1}.", near.label(), near.id)
	default:
		problem.Suggest("If you mean the feature {0}, write {1}.", near.label(), near.spelling(at.Text))
	}
	if near != nil && !c.log.Tolerates(rule.ClassUnknownFeature) {
		c.markSeen(near)
	}
	c.report(at, problem)
	return true
}

// mayBeUntranslated reports whether an unknown name may be that of a listed
// feature which the system does not name in any of its languages.
func (c *Checker) mayBeUntranslated(s *System, lists []*group, f *model.Feature) bool {
	if s.lookUp(s.dictionary, f).use != nil || c.nearFeature(s, lists[0], f) != nil {
		return false
	}
	for _, g := range lists {
		for candidate := range s.candidates(g) {
			named := slices.ContainsFunc(f.Names, func(text model.Text) bool {
				_, has := candidate.nameIn(text.Lang)
				return has
			})
			if !named && len(candidate.names) > 0 && !c.isSeen(candidate) {
				return true
			}
		}
	}
	return false
}

func (s *System) speaksAny(texts model.Texts) bool {
	for i := range texts {
		if s.speaks(texts[i].Lang) {
			return true
		}
	}
	return false
}

// nearFeature returns the group's feature that an unknown one may be a slip for, or nil.
func (c *Checker) nearFeature(s *System, g *group, f *model.Feature) *feature {
	// What the system knows is no slip: it belongs to another group.
	if s.lookUp(s.dictionary, f).use != nil {
		return nil
	}
	text := f.Label().Text
	near := c.nearFeatures.recall(question[*group]{scope: g, text: text}, maxListSearches, func() *feature {
		for candidate := range s.candidates(g) {
			if isSlipForID(text, candidate.id) {
				return candidate
			}
		}
		return nearestByName(text, s.candidates(g))
	})
	if near != nil && c.isSeen(near) {
		return nil
	}
	return near
}

// isSlipForID is stricter than the search among names, since numbered ids all look alike.
func isSlipForID(text, id string) bool {
	const shortestWord = 4
	return strings.EqualFold(text, id) || len(id) >= shortestWord && !strings.ContainsAny(id, "0123456789") && suggest.OneSlip(text, id)
}

// checkFeatureRef judges an FREF, by which a formula or a configuration step borrows a system's feature.
func (c *Checker) checkFeatureRef(node *grammar.Node) {
	if node.Name != "FREF" {
		return
	}
	system, ref := node.Child("REFERENCE_FEATURE_SYSTEM_NAME").Value(), node.Child("FT_IDREF").Value()
	if !system.Usable() || !ref.Usable() {
		return
	}
	if s := c.bind(system.Text).system; s != nil && s.size.Features > 0 && s.useOf(s.dictionary, ref.Text) == nil {
		if s.dictionary.unclear {
			c.skipFaulty(s.name, rule.ClassUnknownFeature)
			return
		}
		c.report(ref, rule.ClassUnknownFeature.Problem("{0} has no feature “{1}”.", s.name, ref.Text).
			Suggest("Write the FT_ID of one of the system's features."))
	}
}
