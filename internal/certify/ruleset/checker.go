package ruleset

import (
	"slices"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/input"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// Options give policies what they need besides the catalog. Those that lack
// something are reported as not run.
type Options struct {
	AsOf datatype.Day
	// Published replays the published version of the catalog with this header
	// into a visitor, and then its updates. It is called only if a policy needs it.
	Published func(*model.Header, model.Visitor) error
	// Archive is the ZIP that the catalog came in.
	Archive *input.Archive
	// ClassDepth returns the level of a class, from 1, or 0 if it is not known.
	ClassDepth func(system, class string) int
}

// Checker applies a set's policies to one catalog, as a [model.Visitor].
type Checker struct {
	model.NopVisitor
	surroundings
	log          *rule.Log
	judges       []*judge
	judgesFaulty bool
	err          error

	// byScope holds the parts of what is being visited; stale marks the
	// scopes that have not been listed for this product yet.
	byScope [scopes][]part
	stale   [scopes]bool
	values  values
}

// NewChecker prepares the set's policies, which report to log. It refuses a set that is not valid.
func (s *Set) NewChecker(log *rule.Log, options Options) (*Checker, error) {
	c := &Checker{surroundings: surroundings{Options: options, images: imageCache{}}, log: log, judgesFaulty: s.toleratesFaults()}
	if len(s.Policies) == 0 {
		return c, nil
	}
	if faults := s.Validate(); len(faults) > 0 {
		return nil, &FaultsError{faults}
	}
	for i := range s.Policies {
		c.judges = append(c.judges, newJudge(c, &s.Policies[i]))
	}
	return c, nil
}

// Err returns what kept the published version from being read. Then the check has no verdict.
func (c *Checker) Err() error { return c.err }

// Header implements [model.Visitor].
func (c *Checker) Header(header *model.Header) {
	c.header = header
	c.byScope[inCatalog] = []part{{surroundings: &c.surroundings, node: header.Node}}
	c.judges = slices.DeleteFunc(c.judges, func(j *judge) bool { return !c.admit(j) })
	c.loadPublished()
}

// admit reports whether a policy is to run on this kind of catalog, and tells the log.
func (c *Checker) admit(j *judge) bool {
	pricesOnly := c.header.Format.Kind == model.UpdatePrices
	switch {
	case pricesOnly && !j.field.inPriceUpdates(), c.header.Format.IsUpdate() && j.field.scope == inGroup:
		c.log.List(j.rule)
		return false
	case pricesOnly && j.when != nil && !j.when.field.inPriceUpdates():
		c.log.Skip(i18n.M("A price update does not hold the field that this policy depends on."), j.rule)
		return false
	default:
		c.log.Ran(j.rule)
		return j.rule.Severity != rule.Off
	}
}

func (c *Checker) loadPublished() {
	var needed, prices bool
	for _, j := range c.judges {
		for _, m := range []*matcher{j.matcher, j.when} {
			if m != nil && m.field.needsPublished {
				needed, prices = true, prices || m.field.scope == inPrice
			}
		}
	}
	if !needed {
		return
	}
	c.published = &published{missing: i18n.M("There is no published version to compare with."), keepPrices: prices}
	if c.Published != nil {
		c.err = c.Published(c.header, c.published)
	}
	c.published.expect(c.header.Format)
}

// Group implements [model.Visitor].
func (c *Checker) Group(group *model.Group) {
	c.byScope[inGroup] = append(c.byScope[inGroup][:0], part{surroundings: &c.surroundings, node: group.Node, group: group})
	c.judgeAll(inGroup)
}

// Product implements [model.Visitor].
func (c *Checker) Product(product *model.Product) {
	if c.published != nil {
		c.published.compare(product)
	}
	if len(c.judges) == 0 || product.Mode == model.ModeDelete {
		return
	}
	c.byScope[inProduct] = append(c.byScope[inProduct][:0], part{surroundings: &c.surroundings, node: product.Node, product: product})
	for s := inProduct + 1; s < scopes; s++ {
		c.stale[s] = true
	}
	c.judgeAll(inProduct)
}

// Finish implements [model.Visitor].
func (c *Checker) Finish() {
	c.byScope[inProduct] = nil
	c.judgeAll(inCatalog)
	for _, j := range c.judges {
		j.judgeShare()
	}
}

func (c *Checker) judgeAll(owner scope) {
	for _, j := range c.judges {
		if j.field.scope.owner() == owner {
			j.judge()
		}
	}
}

// parts lists the parts of one scope, once for each product and only if a policy asks.
func (c *Checker) parts(s scope) []part {
	if c.stale[s] {
		c.byScope[s], c.stale[s] = appendParts(c.byScope[s][:0], s, c.byScope[inProduct][0]), false
	}
	return c.byScope[s]
}

func appendParts(parts []part, s scope, p part) []part {
	product := p.product
	switch s {
	case inPrice:
		for p.period, p.price = range product.Prices() {
			p.node = p.price.Node
			parts = append(parts, p)
		}
	case inBlock:
		for i := range product.FeatureBlocks {
			p.block, p.node = &product.FeatureBlocks[i], product.FeatureBlocks[i].Node
			parts = append(parts, p)
		}
	case inFeature:
		for p.block, p.feature = range product.Features() {
			p.node = p.feature.Node
			parts = append(parts, p)
		}
	case inMedia, inImage:
		for i := range product.Media {
			if p.media, p.node = &product.Media[i], product.Media[i].Node; s == inMedia || p.media.IsImage() {
				parts = append(parts, p)
			}
		}
	case inReference:
		for i := range product.References {
			p.reference, p.node = &product.References[i], product.References[i].Node
			parts = append(parts, p)
		}
	}
	return parts
}
