package bmecat

import (
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

func (c *checker) checkDetails(p *model.Product) {
	for i := range p.GTINs {
		// The product was read before its GTINs were judged; later visitors must not judge them again.
		p.GTINs[i].Faulty = p.GTINs[i].Node.Faulty
	}
	c.checkKeywords(p.Keywords)
	c.checkTypes(p.BuyerNumbers, rule.Error)
	c.checkTypes(p.Status, rule.Error)

	maker := &p.Manufacturer
	if typeName := maker.TypeName.First(); typeName.Text != "" && !c.mayBeStated(maker.Name, p.Details) && !c.mayBeStated(maker.Ref, p.Details) {
		c.doc.Report(typeName, c.strictBefore2005(rule.ProductManufacturer.
			Problem("The type description “{0}” is given, but no manufacturer.", typeName.Text).
			Suggest("Add MANUFACTURER_NAME before MANUFACTURER_TYPE_DESCR.")))
	}
}

func (c *checker) checkReferences(p *model.Product) {
	c.repeats.reset()
	for i := range p.References {
		r := &p.References[i]
		c.checkPositive(r.Quantity, "quantity")
		if len(p.References) == 1 || !r.Number.Usable() || !r.Type.Usable() {
			continue
		}
		key := repeatKey{text: r.Number.Text, kind: r.Type.Text, lang: r.Supplier}
		if r.CatalogID.Present() {
			key.lang += "\x00" + r.CatalogID.Text + "\x00" + r.CatalogVersion.Text
		}
		if first := c.repeats.earlier(key, r.Node); first != nil {
			c.doc.Report(r.Number, rule.SchemaDuplicate.
				Problem("The reference of the type {0} to product {1} is already given on line {2}.", r.Type.Text, r.Number.Text, lineOf(first)).
				Suggest("Remove the repetition. The attribute quantity can say how many are meant.").As(rule.Warning))
		}
	}
}
