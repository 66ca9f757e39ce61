package bmecat

import (
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
)

func (c *checker) checkFeatures(p *model.Product) {
	c.checkSystems(p.FeatureBlocks)
	linked := c.noteParentIDs(p)
	for i := range p.FeatureBlocks {
		block := &p.FeatureBlocks[i]
		if len(block.GroupIDs) > 0 && len(block.GroupNames) > 0 {
			c.doc.Report(block.GroupNames.First(), rule.FeatureDuplicate.Problem("The class is given both by its id and by its name.").
				Suggest("Remove REFERENCE_FEATURE_GROUP_NAME and keep the id."))
		}
		c.repeats.resetFor(len(block.Features))
		for j := range block.Features {
			if feature := &block.Features[j]; !c.holdsFeatures(feature) {
				c.checkFeatureName(feature)
			}
		}
		for j := 0; c.before2005 && j < len(block.Features); j++ {
			if feature := &block.Features[j]; len(feature.Values) > 1 {
				c.checkFeatureValues(feature.Values)
			}
		}
	}
	if linked {
		c.checkFeatureLinks(p)
	}
}

// noteParentIDs reports whether the product's features use FID or FPARENT_ID.
func (c *checker) noteParentIDs(p *model.Product) (linked bool) {
	c.parentIDs.reset()
	for _, feature := range p.Features() {
		if feature.ID.Present() || feature.ParentID.Present() {
			linked = true
			c.parentIDs.earlierValue(feature.ParentID, "")
		}
	}
	return linked
}

// holdsFeatures reports whether a feature is the parent of others. ECLASS
// repeats such a feature for each of a product's documents, connections and so on.
func (c *checker) holdsFeatures(feature *model.Feature) bool {
	return feature.HasNested || feature.ID.Usable() && c.parentIDs.find(repeatKey{text: feature.ID.Text}) != nil
}

func (c *checker) checkSystems(blocks []model.FeatureBlock) {
	if len(blocks) < 2 {
		return
	}
	c.repeats.reset()
	for i := range blocks {
		block := &blocks[i]
		if block.System.Faulty || !block.System.Present() && block.Node.Incomplete {
			continue
		}
		switch first := c.repeats.earlier(repeatKey{text: strings.ToUpper(block.System.Text)}, block.Node); {
		case first == nil:
		case block.System.Present():
			c.doc.Report(block.System, rule.FeatureDuplicate.
				Problem("The product already has a block of features for {0}, on line {1}.", block.System.Text, lineOf(first)).
				Suggest("Merge the two blocks."))
		default:
			c.doc.Report(block.Node.Value(), rule.FeatureDuplicate.
				Problem("The product already has a block for features that belong to no system, on line {0}.", lineOf(first)).
				Suggest("Merge the two blocks.").As(rule.Info))
		}
	}
}

// isTopLevel reports whether an FPARENT_ID stands for no parent. ECLASS writes -1 for that.
func isTopLevel(parentID string) bool { return parentID == "" || parentID == "-1" || parentID == "0" }

// checkFeatureName compares a feature with the earlier ones that have the same parent.
func (c *checker) checkFeatureName(feature *model.Feature) {
	if feature.ParentID.Faulty {
		return
	}
	key := repeatKey{within: feature.Node.Parent}
	if feature.ParentID.Text != "-1" {
		key.kind = feature.ParentID.Text
	}
	var name grammar.Value
	var first *grammar.Node
	if feature.Ref().Usable() {
		// No language is called "id", so an id is never taken for a name.
		key.text, key.lang = feature.Ref().Text, "id"
		name, first = feature.Ref(), c.repeats.earlier(key, feature.Node)
	}
	for i := 0; i < len(feature.Names) && !feature.Ref().Present(); i++ {
		text := &feature.Names[i]
		if !text.Usable() {
			continue
		}
		key.text, key.lang = text.Text, text.Lang
		if other := c.repeats.earlier(key, feature.Node); first == nil && other != nil && other != feature.Node {
			name, first = text.Value, other
		}
	}
	if first != nil {
		c.doc.Report(name, rule.FeatureDuplicate.Problem("The feature “{0}” is already given on line {1}.", name.Text, lineOf(first)).
			Suggest("Rename one of them, or put all values into one FEATURE."))
	}
}

func (c *checker) checkFeatureValues(values model.Texts) {
	if _, isNumber := number.Parse(values[0].Text); isNumber && len(values) == 2 {
		return // A range may start and end at one number.
	}
	c.repeats.reset()
	for _, value := range values {
		if first := c.repeats.earlierValue(value.Value, ""); first != nil {
			c.doc.Report(value.Value, repeated(value.Value, first))
		}
	}
}

// checkFeatureLinks judges the FID and FPARENT_ID of BMEcat 2005.1.
func (c *checker) checkFeatureLinks(p *model.Product) {
	c.repeats.reset()
	unreadable := false
	for block, feature := range p.Features() {
		unreadable = unreadable || feature.ID.Faulty || block.Node.Incomplete || feature.Node.Incomplete && !feature.ID.Present()
		if first := c.repeats.earlierValue(feature.ID, ""); first != nil && first.Offset > block.Node.Offset {
			c.doc.Report(feature.ID, repeatedID(feature.ID.Node, lineOf(first)).As(rule.Warning))
		}
	}
	for _, feature := range p.Features() {
		parent := feature.ParentID
		// Asking notes the id, so each missing parent is reported once.
		if !unreadable && !isTopLevel(parent.Text) && parent.Usable() && c.repeats.earlierValue(parent, "") == nil {
			c.doc.Report(parent, rule.ReferenceUnknownID.Problem("No feature of this product has the FID “{0}”.", parent.Text).
				Suggest("Enter the FID of the parent feature, or -1 if there is none."))
		}
	}
}
