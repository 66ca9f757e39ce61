package model

import "catseal/internal/certify/grammar"

// Read fills the period from an ARTICLE_PRICE_DETAILS or its PRODUCT spelling.
func (p *PricePeriod) Read(node *grammar.Node, h *Header) {
	var base *grammar.Node
	own := PeriodOf(node)
	*p = PricePeriod{Node: node, Period: own.withDefaults(&h.Validity), Prices: p.Prices[:0]}
	for child := range node.Children() {
		switch child.Name {
		case "ARTICLE_PRICE", "PRODUCT_PRICE":
			extendFor(&p.Prices, child).read(child, h)
		case "DAILY_PRICE":
			p.Daily = child.Value()
		case "PRICE_BASE": // The ETIM guideline has one for the whole period.
			base = child
		}
	}
	for i := 0; base != nil && i < len(p.Prices); i++ {
		p.Prices[i].readBase(base)
	}
}

func (p *Price) read(node *grammar.Node, h *Header) {
	own := Territories{Codes: p.ownTerritories[:0]}
	*p = Price{Node: node, Type: node.Attr("price_type"), Currency: h.Currency, Factor: h.PriceFactor, Territories: h.Territories}
	for child := range node.Children() {
		switch child.Name {
		case "PRICE_AMOUNT":
			p.Amount = child.Value()
		case "PRICE_FORMULA":
			p.Formula = child.Child("FORMULA_IDREF").Value()
		case "PRICE_CURRENCY":
			p.Currency = child.Value()
		case "TAX":
			p.Tax = child.Value()
		case "TAX_DETAILS":
			if !p.Tax.Present() {
				p.Tax = child.Child("TAX").Value()
			}
		case "PRICE_FACTOR":
			p.Factor = UnlessEmpty(child)
		case "LOWER_BOUND":
			p.LowerBound = child.Value()
		case "TERRITORY", "AREA_REFS":
			h.addTerritory(&own, child)
			p.Territories = own
		case "PRICE_BASE":
			p.readBase(child)
		}
	}
	p.ownTerritories = own.Codes
}

func (p *Price) readBase(node *grammar.Node) {
	p.Unit, p.UnitFactor = node.Child("PRICE_UNIT").Value(), UnlessEmpty(node.Child("PRICE_UNIT_FACTOR"))
}

// HasOwnTerritories reports whether the price names territories in place of the header's.
func (p *Price) HasOwnTerritories() bool { return len(p.ownTerritories) > 0 }
