package opentrans

import (
	"slices"
	"strings"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/money"
)

// header is what the lines take over from the document's header.
type header struct {
	read               bool
	currency, supplier string
	ordered, issued    datatype.Day
	// credit is set for a credit note, whose amounts may be written with either sign.
	credit bool
	// languages is empty if none is declared, or one cannot be read.
	languages       []string
	partialShipment bool
	// taxRates are the percentages usual where the parties are, if that is known.
	taxRates string
}

func (c *checker) readHeader(node *grammar.Node) {
	info := node.Child(c.kind() + "_INFO")
	invoiceType := info.Child("INVOICE_TYPE").Value().Text
	c.header = header{
		read:            true,
		currency:        kept(info.Child("CURRENCY")),
		supplier:        kept(info.Child("SUPPLIER_IDREF"), info.Find("ORDER_PARTIES_REFERENCE", "SUPPLIER_IDREF"), info.Child("INVOICE_ISSUER_IDREF")),
		ordered:         dayOf(node.Find("ORDER_HISTORY", "ORDER_DATE"), info.Child("ORDER_DATE")),
		issued:          dayOf(info.Child(c.kind() + "_DATE")),
		credit:          invoiceType == "credit_memo" || invoiceType == "advice_of_amendment",
		languages:       declaredLanguages(info),
		partialShipment: info.Child("PARTIAL_SHIPMENT_ALLOWED") != nil,
		taxRates:        localTaxRates(info.Child("PARTIES")),
	}
	c.currency = money.In(c.header.currency)
	c.ids.readParties(info.Child("PARTIES"))
}

// kept copies the first usable text.
func kept(nodes ...*grammar.Node) string {
	for _, node := range nodes {
		if node.Value().Usable() {
			return strings.Clone(node.Text)
		}
	}
	return ""
}

// dayOf reads the first usable date, and is zero if there is none.
func dayOf(nodes ...*grammar.Node) datatype.Day {
	moment, _ := datatype.ParseMoment(kept(nodes...))
	return moment.First
}

func declaredLanguages(info *grammar.Node) (languages []string) {
	for node := range info.All("LANGUAGE") {
		if !node.Value().Usable() {
			return nil
		}
		if code := codes.NormalLanguage(node.Text); !slices.Contains(languages, code) {
			languages = append(languages, strings.Clone(code))
		}
	}
	return languages
}

// lineOf reads an item, apart from its price.
func (c *checker) lineOf(item *grammar.Node) model.Line {
	product, itemType := item.Child("PRODUCT_ID"), item.Attr("type").Text
	line := model.Line{
		Node: item, Number: item.Child("LINE_ITEM_ID").Value(),
		Product: product.Child("SUPPLIER_PID").Value(), BuyerNumber: product.Child("BUYER_PID").Value(),
		Supplier: grammar.Value{Text: kept(product.Child("SUPPLIER_IDREF"), item.Child("SUPPLIER_IDREF"))},
		Unit:     item.Child("ORDER_UNIT").Value(), Quantity: item.Child("QUANTITY").Value(),
		AnyQuantity: c.header.credit || c.kind() == dispatch || c.kind() == receipt,
		Unlisted:    itemType == extraItem || itemType == pledgeItem,
	}
	if line.Supplier.Text == "" {
		line.Supplier.Text = c.header.supplier
	}
	for id := range product.All("INTERNATIONAL_PID") {
		if !line.GTIN.Usable() && model.IsGTINType(id.Attr("type").Text) {
			line.GTIN = id.Value()
		}
	}
	if !line.Product.Present() && (product == nil || product.Incomplete) {
		line.Product.Faulty = true
	}
	ordered := dayOf(item.Find("ORDER_REFERENCE", "ORDER_DATE"))
	if ordered == 0 {
		ordered = c.header.ordered
	}
	line.Days = slices.DeleteFunc([]datatype.Day{ordered, c.header.issued}, func(day datatype.Day) bool { return day == 0 })
	return line
}
