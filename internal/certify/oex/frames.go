package oex

import (
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
)

// checkFrames applies to a header or an item the rules that hold wherever an element stands.
func (c *checker) checkFrames(record *grammar.Node) {
	record.Walk(func(node *grammar.Node) {
		if node.First != nil {
			c.checkKeys(node)
			c.checkFrame(node)
		} else if node.Value().Usable() {
			c.checkPlacement(node)
			c.checkCode(node)
		}
	})
	c.checkNumbering(record, "hdrPricing", "aCondNo")
	c.checkNumbering(record, "itmPricing", "aCondNo")
	c.checkUnits(record)
}

func (c *checker) checkFrame(frame *grammar.Node) {
	switch frame.Name {
	case "hdrText", "itmText":
		c.checkLines(frame)
	case "itmConfigText":
		c.checkNumbering(frame, "vValueText", "aTextLineNo")
	case "hdrBankData":
		c.checkBank(frame)
	case "itmDocNo":
		c.checkDocumentLine(frame)
	}
}

func (c *checker) checkLines(text *grammar.Node) {
	if lines := slices.Collect(text.All("vTextContent")); len(lines) > 1 && text.Child("vTextType").Value().Text == "ARTS" {
		c.doc.Report(lines[1].Value(), rule.SchemaTooMany.Problem("A short text (ARTS) may have only one line.").
			Suggest("Shorten it, and put the rest in a long text of type ARTL."))
		return
	}
	c.checkNumbering(text, "vTextContent", "aTextLineNo")
}

// checkKeys reports the children that repeat the key of an earlier one.
func (c *checker) checkKeys(parent *grammar.Node) {
	type frameKey struct{ name, key string }
	lines := map[frameKey]int{}
	for frame := range parent.Children() {
		if !frame.Tagged("unique") {
			continue
		}
		key, first := keyOf(frame)
		if first == nil {
			continue
		}
		line, taken := lines[frameKey{frame.Name, key}]
		if !taken {
			lines[frameKey{frame.Name, key}] = frame.Line
			continue
		}
		c.doc.Report(first.Value(), rule.SchemaDuplicate.Problem("{0} is given twice for {1}. The first is in line {2}.", frame.Name, key, strconv.Itoa(line)).
			Suggest("Keep one of the two, or correct this one."))
		first.Faulty = true
	}
}

// keyOf returns a frame's key and its first part, which is nil if the key cannot be read.
func keyOf(frame *grammar.Node) (key string, first *grammar.Node) {
	var parts []string
	for child := range frame.Children() {
		if !child.Tagged("key") {
			continue
		}
		if first == nil {
			first = child
		}
		for _, part := range [...]grammar.Value{child.Value(), child.Attr("aScopeInfo"), child.Attr("aLocale")} {
			if part.Faulty || frame.Incomplete {
				return "", nil
			}
			if part.Present() {
				parts = append(parts, part.Text)
			}
		}
	}
	return strings.Join(parts, ", "), first
}

// checkCode judges the codes whose list depends on an attribute or a neighbour.
func (c *checker) checkCode(node *grammar.Node) {
	var problem *rule.Problem
	switch node.Name {
	case "vCountyCode":
		problem = c.codes.Region(node.Parent.Child("vCountryCode").Value().Text, node.Text)
	case "vCountyOrigin":
		problem = c.codes.Region(node.Parent.Child("vCountryOrigin").Value().Text, node.Text)
	case "vClientID", "vSupplierID", "vAddressID":
		problem = partnerIDProblem(node.Attr("aBusPartIDType").Text, node.Text)
	case "vArticleEAN", "vOptionEAN", "vValueEAN":
		if kind := node.Attr("aEANType"); kind.Usable() && kind.Text != "EAN-"+strconv.Itoa(len(node.Text)) {
			problem = rule.CodeGTIN.Problem("{0} has {1:n} digits, but its aEANType is {2}.", node.Text, strconv.Itoa(len(node.Text)), kind.Text).
				Suggest("Use EAN-8 for 8 digits and EAN-13 for 13. A number of 12 digits takes a leading 0.")
		}
	}
	c.doc.Report(node.Value(), problem)
}

func partnerIDProblem(kind, id string) *rule.Problem {
	switch kind {
	case "GLN":
		return codes.GLN(id)
	case "DUNS":
		return codes.DUNS(id)
	default:
		return nil
	}
}
