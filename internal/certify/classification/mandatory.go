package classification

import (
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// maxDemandsNamed bounds the findings for one product in one group.
const maxDemandsNamed = 100

func (c *Checker) checkDemands(block *model.FeatureBlock, s *System, g *group) {
	missing := 0
	for d := g.demands; d != nil; d = d.next {
		f := d.feature
		// A subgroup may have lifted the demand.
		if c.isSeen(f) || s.useOf(g, f.id).content.mandatory != yes {
			continue
		}
		if missing++; missing > maxDemandsNamed {
			c.report(block.Node.Value(), rule.ClassMandatoryFeature.Problem("More features that the group {0} demands are missing.", g.label()).
				Suggest("Add those that are named, and check the file again."))
			return
		}
		c.markSeen(f)
		c.report(block.Node.Value(), rule.ClassMandatoryFeature.Problem("The feature {0} is missing, which the group {1} demands.", f.label(), g.label()).
			Suggest("Add a FEATURE for {0} with its value.", f.label()))
	}
}
