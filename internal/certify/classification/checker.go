package classification

import (
	"slices"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// Checker applies the class.* rules to one catalog. It is a [model.Visitor].
type Checker struct {
	Collector
	doc    *grammar.Document
	loaded []*System
	// published is nil unless a published catalog was replayed.
	published *Collector

	// bindings remembers what each name that products give stands for.
	bindings map[string]*binding
	// absent lists the first few systems that are named but not at hand.
	absent []string

	nearGroups   memo[*System, *group]
	nearFeatures memo[*group, *feature]
	nearValues   memo[*domain, *value]
	// untranslated says by language whether a group that may hold products has no name in it.
	untranslated memo[*System, bool]

	// What follows is reused from product to product.
	groups []*group
	sorted model.Texts
	// seen holds, for each feature's index, where it last stood. Blocks are counted from 1.
	seen  []sighting
	block uint64
}

type sighting struct {
	block uint64
	// line is 0 for a feature that is nested, or only taken to be meant.
	line  int
	byRef bool
}

// binding is what is known of a system that products name.
type binding struct {
	// system is nil if it is not at hand.
	system *System
	// family is set if the shape of the codes is known.
	family family
}

const (
	// maxRemembered bounds the bindings against a file that names another system in every product.
	maxRemembered = 1000
	// maxAbsentNamed is how many missing systems a report names.
	maxAbsentNamed = 5
)

var productRules = []*rule.Rule{
	rule.ClassUnknownGroup, rule.ClassMapping, rule.ClassUnknownFeature, rule.ClassMandatoryFeature,
	rule.ClassValue, rule.ClassValency, rule.ClassUnit,
}

// NewChecker returns a checker that reports to doc. It judges products by the
// systems in the catalog, and by the loaded ones where the catalog only names them.
func NewChecker(doc *grammar.Document, loaded []*System) *Checker {
	return &Checker{
		Collector: *NewCollector(doc.Log()), doc: doc, loaded: loaded, bindings: map[string]*binding{},
		nearGroups: memo[*System, *group]{}, nearFeatures: memo[*group, *feature]{}, nearValues: memo[*domain, *value]{},
		untranslated: memo[*System, bool]{},
	}
}

// Published returns a visitor to replay the published catalog into, whose
// systems then judge an update. It hands everything on to next.
func (c *Checker) Published(next model.Visitor) model.Visitor {
	// The published catalog has had its own check.
	c.published = NewCollector(rule.NewLog(nil, nil))
	return replay{Visitor: next, systems: c.published}
}

type replay struct {
	model.Visitor
	systems *Collector
}

func (r replay) Header(header *model.Header) {
	r.systems.Header(header)
	r.Visitor.Header(header)
}

func (r replay) Record(node *grammar.Node) {
	r.systems.Record(node)
	r.Visitor.Record(node)
}

// Record reads and checks a part of a system.
func (c *Checker) Record(node *grammar.Node) {
	known := len(c.systems) + len(c.disputed)
	if c.Collector.Record(node); len(c.systems)+len(c.disputed) != known && len(c.bindings) > 0 {
		c.bindings = map[string]*binding{}
	}
	if node.Name == "FORMULA" {
		node.Walk(c.checkFeatureRef)
	}
}

// Product checks each block of features against its system.
func (c *Checker) Product(product *model.Product) {
	if product.Mode == model.ModeDelete {
		return
	}
	product.Configuration.Walk(c.checkFeatureRef)
	for i := range product.FeatureBlocks {
		block := &product.FeatureBlocks[i]
		if !block.System.Usable() {
			c.checkLoose(block, !block.System.Present() && !block.Node.Incomplete)
			continue
		}
		b := c.bind(block.System.Text)
		if b.system != nil {
			c.checkBlock(block, b)
			continue
		}
		if b.family != 0 {
			c.checkCodeFormats(block, b.family)
		}
		c.checkLoose(block, false)
	}
}

// Finish notes the systems that could not be checked against.
func (c *Checker) Finish() {
	if len(c.absent) == 0 {
		return
	}
	reason := i18n.M("The classification system {0} is neither in the file nor loaded.", c.absent[0])
	if len(c.absent) > 1 {
		reason = i18n.M("These classification systems are neither in the file nor loaded: {0}.", strings.Join(c.absent, ", "))
	}
	c.log.Skip(reason, productRules...)
	if len(c.systems) == 0 {
		c.log.Skip(reason, rule.ClassDefinition)
	}
}

func (c *Checker) bind(text string) *binding {
	if b := c.bindings[text]; b != nil {
		return b
	}
	text = strings.Clone(text)
	wanted := parseName(text)
	b := &binding{system: c.find(wanted)}
	if wanted.hasCodeFormat() {
		b.family = wanted.family
		c.log.Ran(rule.ClassCodeFormat)
	}
	switch {
	case c.disputed[wanted]:
		b.system = nil
		c.skipFaulty(text, productRules...)
	case b.system != nil:
		c.log.Ran(productRules...)
		c.seen = append(c.seen, make([]sighting, max(0, b.system.size.Features-len(c.seen)))...)
	case len(c.absent) < maxAbsentNamed && !slices.Contains(c.absent, text):
		c.absent = append(c.absent, text)
	case len(c.absent) == maxAbsentNamed && !slices.Contains(c.absent, text):
		c.absent = append(c.absent, "…")
	}
	if len(c.bindings) < maxRemembered {
		c.bindings[text] = b
	}
	return b
}

// find prefers the catalog's own system. A release of ETIM judges only its own
// version, since classes, features and values come and go; one whose version
// is unknown is taken to be the one that the catalog names.
func (c *Checker) find(wanted systemName) *System {
	if own := c.named(wanted); own != nil {
		return own
	}
	if c.published != nil && c.header.Format.IsUpdate() && c.published.named(wanted) != nil {
		return c.published.named(wanted)
	}
	var unnumbered *System
	for _, s := range c.loaded {
		switch has := parseName(s.name); {
		case has == wanted:
			return s
		case s.codesOnly && has.version == "" && wanted.family == etim && wanted.version != dynamic && wanted.hasCodeFormat():
			unnumbered = s
		}
	}
	return unnumbered
}

func (c *Checker) report(at grammar.Value, problem *rule.Problem) {
	if problem != nil {
		c.doc.Report(at, problem)
	}
}

func (c *Checker) skipFaulty(system string, rules ...*rule.Rule) {
	c.log.Hide(i18n.M("Faults in the classification system {0} kept some products from being checked.", strings.Clone(system)), rules...)
}

func (c *Checker) skipLanguage(s *System, lang string, r *rule.Rule) {
	c.log.Skip(i18n.M("The classification system {0} lacks names in the language {1}.", s.name, strings.Clone(lang)), r)
}

// checkLoose judges features without a system at hand: those that bring their
// own definition, and references that have no system to lead to.
func (c *Checker) checkLoose(block *model.FeatureBlock, namesNoSystem bool) {
	for i := range block.Features {
		f := &block.Features[i]
		switch {
		case f.Template != nil:
			c.checkOwnTemplate(f)
		case namesNoSystem && f.Ref().Usable():
			c.report(f.Ref(), rule.ClassUnknownFeature.Problem("{0} refers to a system's feature, but its block names no system.", f.Ref().Text).
				Suggest("Add REFERENCE_FEATURE_SYSTEM_NAME to the block, or name the feature in FNAME.").As(rule.Warning))
		}
	}
}

func (c *Checker) checkOwnTemplate(f *model.Feature) {
	node := f.Template.Child("FEATURE_CONTENT")
	if node == nil {
		return
	}
	c.log.Ran(rule.ClassValue, rule.ClassValency, rule.ClassUnit)
	r := newReader(c.log, c.header)
	r.report = c.report
	own := use{feature: &feature{term: term{id: f.Ref().Text, names: r.names(f.Template, "FT_NAME")}}, content: r.readContent(node)}
	// Exports that copy a definition into each product seldom copy its valency.
	if own.content.multivalent == 0 {
		own.content.multivalent = yes
	}
	r.settleContent()
	r.system.name, r.system.lostValues = own.feature.label(), true
	c.checkContent(r.system, f, &own)
}
