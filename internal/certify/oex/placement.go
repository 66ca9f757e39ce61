package oex

import (
	"slices"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
)

// foreignCodes lists, by a frame's name, the codes that GLOBAL keeps for the other level.
func foreignCodes(frame string) []string {
	switch frame {
	case "itmDateTime":
		return []string{"DOC", "REQ", "QUO", "QUV", "ORD", "COD", "DES", "DND", "INV", "DSR"}
	case "hdrOrgData":
		return []string{"CNF", "COG", "ITM", "OVC", "POS"}
	case "hdrText":
		return []string{"ITEM", "ARTS", "ARTL", "ARTV", "ARTM", "ARTU"}
	case "itmText":
		return []string{"HEAD", "PAYC", "DCON"}
	case "hdrPricing":
		return []string{"SNET", "SGRO"}
	case "itmPricing":
		return []string{"TNEH", "DISH", "SURH", "SUBH"}
	default:
		return nil
	}
}

// checkPlacement marks a misplaced code as faulty, so that no other rule goes by it.
func (c *checker) checkPlacement(code *grammar.Node) {
	if !strings.HasSuffix(code.Name, "Type") || !slices.Contains(foreignCodes(code.Parent.Name), code.Text) {
		return
	}
	problem := rule.OEXPlacement.Problem("The {0} {1} is for items only, not for the header.", code.Name, code.Text).
		Suggest("Move it to the item that it belongs to, or use a type that the header may have.")
	if strings.HasPrefix(code.Parent.Name, "itm") {
		problem = rule.OEXPlacement.Problem("The {0} {1} is for the header only, not for an item.", code.Name, code.Text).
			Suggest("Move it to the header, or use a type that an item may have.")
	}
	c.doc.Report(code.Value(), problem)
	code.Faulty = true
}

// checkHeaderNumbers checks which other documents a header names.
func (d *document) checkHeaderNumbers(header *grammar.Node) {
	own := tagged(header, "number").Value().Text
	precedingType, preceding := header.Child("vPrecedingDocType").Value().Text, header.Child("vPrecedingDocNo").Value().Text
	named := map[string]string{}
	for frame := range header.All("hdrDocNo") {
		kind, number := frame.Child("vDocNoType"), frame.Child("vDocNo").Value()
		switch {
		case !kind.Value().Usable() || !number.Usable():
		case kind.Text == d.kind.number && number.Text == own:
			d.doc.Report(number, rule.SchemaDuplicate.Problem("{0} is this document's own number, which hdrDocNo must not repeat.", own).Suggest("Remove this hdrDocNo."))
		case kind.Text == precedingType && number.Text == preceding:
			d.doc.Report(number, rule.SchemaDuplicate.Problem("{0} is already in vPrecedingDocNo, which hdrDocNo must not repeat.", preceding).Suggest("Remove this hdrDocNo."))
		case kind.Attr("aDocContext").Text != "S" || !slices.Contains(d.kind.single, kind.Text):
		case named[kind.Text] == "":
			named[kind.Text] = number.Text
		case named[kind.Text] != number.Text:
			d.doc.Report(number, rule.OEXPlacement.Problem("The header names both {0} and {1} as its {2}, but may name only one that all items share.", named[kind.Text], number.Text, kind.Text).
				Suggest("Name them in each item instead, in an itmDocNo with vDocLine."))
		}
	}
}
