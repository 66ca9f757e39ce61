package opentrans

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// maxNumberDigits leaves room for a binary fraction that was written out in full.
const maxNumberDigits = 80

// inspect applies the rules that are the same for an element wherever it stands.
func (c *checker) inspect(node *grammar.Node) {
	if node.InExtension() {
		return
	}
	c.checkLanguage(node.Attr("lang"))
	switch node.Name {
	case "DELIVERY_DATE":
		c.checkPeriod(node, "DELIVERY")
	case "ACCOUNTING_PERIOD", "AGREEMENT":
		c.checkPeriod(node, node.Name)
	case "QUOTATION_INFO":
		c.checkPeriod(node, "VALID")
	case "HEADER_UDX", "ITEM_UDX", "REPORT_UDX":
		c.checkExtensionNames(node)
	case "TAX_DETAILS_FIX":
		if node.Index == maxRates+1 {
			c.doc.Report(node.Value(), rule.InputLimit.Problem("{0} has more than {1:n} taxes.", node.Parent.Name, strconv.Itoa(maxRates)).
				Suggest("State each tax rate once."))
		}
	case "SIGNATURE":
		c.noteSignature(node)
	case "PARTIAL_SHIPMENT_ALLOWED":
		c.checkPartialShipment(node)
	default:
		if node.Value().Usable() {
			c.inspectValue(node)
		}
	}
}

func (c *checker) inspectValue(node *grammar.Node) {
	if problem := cmp.Or(sizeProblem(node), codeProblem(node)); problem != nil {
		c.doc.Report(node.Value(), problem)
		// Sums and the catalog must not judge it again. A party is still known by a wrong GLN.
		node.Faulty = node.Name != "PARTY_ID"
		return
	}
	c.doc.Report(node.Value(), c.ids.check(node))
}

// sizeProblem refuses a number such as INF or 1E999, which would keep the sums from being checked.
func sizeProblem(node *grammar.Node) *rule.Problem {
	switch node.Name {
	case "QUANTITY", "PRICE_QUANTITY", "PRICE_UNIT_VALUE", "TAX", "TAX_BASE", "NET_VALUE_GOODS", "NET_VALUE_EXTRA",
		"AOC_PERCENTAGE_FACTOR", "AOC_ORDER_UNITS_COUNT", "ALLOW_OR_CHARGE_BASE", "TOTAL_ITEM_NUM":
	default:
		if !strings.HasSuffix(node.Name, "_AMOUNT") {
			return nil
		}
	}
	if n, ok := number.Parse(node.Text); ok && n.TotalDigits() <= maxNumberDigits {
		return nil
	}
	return rule.SchemaType.Problem("{0} is not a number that can be calculated with.", node.Text).
		Suggest("Write a plain number of at most {0:n} digits.", strconv.Itoa(maxNumberDigits))
}

func (c *checker) checkExtensionNames(parent *grammar.Node) {
	for node := range parent.Children() {
		if !strings.HasPrefix(node.Name, "UDX") {
			c.doc.Report(node.Value(), grammar.MisnamedExtension(node.Name))
		}
	}
}

// codeProblem judges the values whose meaning the grammar does not know.
func codeProblem(node *grammar.Node) *rule.Problem {
	switch kind := node.Attr("type").Text; {
	case node.Name == "TAX":
		return datatype.TaxRate(node.Text)
	case node.Name == "FUNIT":
		return codes.FeatureUnit(node.Text)
	case node.Name == "PARTY_ID":
		return codes.PartyID(kind, node.Text)
	case node.Name == "INTERNATIONAL_PID" && model.IsGTINType(kind):
		return codes.GTIN(node.Text)
	case node.Name == "BANK_ACCOUNT" && strings.EqualFold(kind, "iban"):
		return codes.IBAN(node.Text)
	case node.Name == "BANK_CODE" && strings.EqualFold(kind, "bic"):
		return codes.BIC(node.Text)
	default:
		return nil
	}
}

func (c *checker) checkPeriod(node *grammar.Node, prefix string) {
	period := model.Period{
		Start: model.Moment{Date: node.Child(prefix + "_START_DATE").Value()},
		End:   model.Moment{Date: node.Child(prefix + "_END_DATE").Value()},
	}
	c.doc.Report(period.End.Date, period.OrderProblem())
}

// checkLanguage reports each language once, and only where the header declares any.
func (c *checker) checkLanguage(lang grammar.Value) {
	if !lang.Usable() || len(c.header.languages) == 0 {
		return
	}
	if code := codes.NormalLanguage(lang.Text); !slices.Contains(c.header.languages, code) {
		c.header.languages = append(c.header.languages, strings.Clone(code))
		c.doc.Report(lang, rule.LanguageUndeclared.Problem("The language {0} is not among those that the header lists.", lang.Text).
			Suggest("Add a LANGUAGE for it to the header, or correct the attribute lang."))
	}
}

func (c *checker) checkPartialShipment(node *grammar.Node) {
	if c.header.partialShipment && node.Parent.Name == "ORDER_ITEM" {
		c.doc.Report(node.Value(), rule.SchemaXSDConflict.Problem("The standard's text allows PARTIAL_SHIPMENT_ALLOWED in the header or in the lines, but not in both.").
			Suggest("Remove it here or from the header."))
	}
}

func (c *checker) noteSignature(node *grammar.Node) {
	const unverified i18n.Text = "The document carries a signature, which was not verified."
	c.doc.Log().Skip(i18n.M("Signatures are not verified."), rule.DocumentSignature)
	c.doc.Report(node.Value(), rule.DocumentSignature.Problem(unverified).
		Suggest("Verify the signature with the signer's certificate, in a tool made for that."))
	if !slices.ContainsFunc(c.summary.Notes, func(note i18n.Message) bool { return note.Text == unverified }) {
		c.summary.Notes = append(c.summary.Notes, i18n.M(unverified))
	}
}
