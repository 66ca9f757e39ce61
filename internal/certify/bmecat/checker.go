package bmecat

import (
	"strconv"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
)

// checker applies the rules that need no more than one record and the header.
// Those that need the whole catalog are in package ledger.
type checker struct {
	doc    *grammar.Document
	today  datatype.Day
	header *model.Header
	// before2005 is set for BMEcat 1.2 and earlier, whose text is stricter in places.
	before2005 bool

	// product is the number of the one being inspected.
	product string

	languageState
	definitions definitions
	// expiredInHeader is set once the header's end date has been reported.
	expiredInHeader bool

	// Scratch space, reused between records.
	repeats    repeats
	parentIDs  repeats
	numbers    model.OrderNumbers
	surcharges model.PricePeriod
	priceTable priceTable
}

func (c *checker) Header(h *model.Header) {
	c.header, c.before2005 = h, h.Format.IsBefore2005()
	c.numbers.AllowTies = c.doc.Log().Tolerates(rule.VariantOrder)
	c.noteApplicableRules()
	c.definitions.noteDamage(h.Node)
	c.checkDeclaredLanguages()
	c.checkFactor(h.PriceFactor)
	c.checkParties()
	c.checkAgreements()
	c.checkPriceFlags(h.Node.Child("CATALOG"))
	c.inspect(h.Node)
}

func (c *checker) noteApplicableRules() {
	log, kind := c.doc.Log(), c.header.Format.Kind
	hasPrices, hasDetails := kind != model.NewProductData, kind != model.UpdatePrices
	log.Ran(rule.SchemaDuplicate, rule.DateOrder, rule.CodePartyID,
		rule.CodeCountry, rule.CodeCurrency, rule.CodeLanguage, rule.CodeNewerThanSchema, rule.CodeWithdrawn)
	if hasPrices {
		log.Ran(rule.PriceCurrencyMissing, rule.PricePeriodOverlap, rule.PriceDuplicate, rule.PriceTaxRate,
			rule.PriceNotPositive, rule.PriceTierOrder, rule.PriceExpired)
	}
	if hasDetails {
		log.Ran(rule.CodeUnit, rule.CodeUnitMisleading)
		log.Ran(rule.CodeGTIN, rule.ProductManufacturer, rule.FeatureDuplicate, rule.VariantAmbiguous, rule.VariantLength, rule.VariantOrder)
	}
	if hasPrices && hasDetails {
		log.Ran(rule.OrderQuantity, rule.OrderContent, rule.PriceTierGap)
	}
	if !c.before2005 {
		log.Ran(rule.ReferenceUnknownID, rule.LanguageUndeclared, rule.LanguageDuplicate)
	}
	if !c.before2005 && hasDetails {
		log.Ran(rule.LanguageMissing, rule.ConfigCode)
	}
}

func (c *checker) Product(p *model.Product) {
	// Receivers ignore all but the number of a product that is deleted.
	if p.Mode == model.ModeDelete {
		c.checkPartyRef(p.SupplierRef.Node)
		return
	}
	c.inspect(p.Node)
	c.checkDetails(p)
	c.checkTranslations(p)
	c.checkFeatures(p)
	c.checkVariants(p)
	c.checkOrder(p)
	c.checkPrices(p)
	c.checkReferences(p)
	c.checkConfiguration(p.Configuration)
}

func (c *checker) Group(g *model.Group) {
	c.inspect(g.Node)
	c.checkKeywords(g.Keywords)
}

func (c *checker) Mapping(m *model.Mapping) { c.checkPartyRef(m.SupplierRef.Node) }

func (c *checker) Record(node *grammar.Node) {
	if node.Name == "FORMULA" || node.Name == "IPP_DEFINITION" {
		c.definitions.noteDamage(node)
	}
	c.inspect(node)
	if node.Name == "FORMULA" {
		c.checkFormulaTerms(node)
	}
}

func (c *checker) Finish() {
	c.definitions.noteDamage(c.header.Transaction)
	c.reportUndefined()
}

// strictBefore2005 weighs a fault that BMEcat 1.2 forbids and 2005 does not.
func (c *checker) strictBefore2005(problem *rule.Problem) *rule.Problem {
	if c.before2005 {
		return problem
	}
	return problem.As(rule.Warning)
}

// mayBeStated reports whether a value is there, or its absence is a fault that has been reported.
func (c *checker) mayBeStated(value grammar.Value, parent *grammar.Node) bool {
	return value.Text != "" || (value.Present() || parent.Incomplete) && c.doc.Log().MayHoldBack()
}

func lineOf(node *grammar.Node) string { return strconv.Itoa(node.Line) }

// decimalOf reads a number that rules may judge.
func decimalOf(value grammar.Value) (number.Decimal, bool) {
	if !value.Usable() {
		return number.Decimal{}, false
	}
	return number.Parse(value.Text)
}

// decimalOrOne reads a quantity or a factor that is 1 unless stated.
func decimalOrOne(value grammar.Value) (number.Decimal, bool) {
	if !value.Present() {
		return number.One(), true
	}
	return decimalOf(value)
}
