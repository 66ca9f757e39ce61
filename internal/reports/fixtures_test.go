package reports

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
	"time"

	"catseal/internal/certify"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

const (
	supplierName = "Example Größe Łódź Příliš žluťoučký"
	markup       = `<script>alert("x")</script> ]]> &amp;`
)

var shortNumbers = &rule.Rule{ID: "policy.short-number", Severity: rule.Warning, Explanation: "Our ERP stores 18 characters."}

// checked makes a result as the engine does, and streams all that was reported.
func checked(report func(*rule.Log)) (*certify.Result, Findings) {
	every := &certify.Result{}
	log := rule.NewLog(nil, func(f rule.Finding) { every.Findings = append(every.Findings, f) })
	log.Ran(rule.XMLMalformed, rule.SchemaOrder)
	log.Skip(i18n.M("No published catalog was given."), rule.SchemaDuplicate)
	report(log)
	result := &certify.Result{
		Verdict: certify.Passed, FileName: "catalog.xml", Size: 123456, SHA256: strings.Repeat("9f86d081", 8),
		Engine: certify.EngineVersion, RuleSet: "Standard", AsOf: time.Date(2026, 11, 30, 0, 0, 0, 0, time.UTC),
		Summary: model.Summary{
			Format:   model.Format{Standard: model.BMEcat, Version: "1.2", Kind: model.NewCatalog},
			Products: 2000,
			Catalog:  &model.Identity{ID: "0042", Version: "1.0", Name: "Office furniture", Supplier: supplierName},
			Completeness: &model.Completeness{
				GTIN: 1999, Image: 1240, LongText: 2000, Manufacturer: 1,
				Languages: []model.LanguageCount{{Language: "deu", Products: 2000}},
			},
			Notes: []i18n.Message{i18n.M("The file was read as {0}.", "ISO-8859-2")},
		},
		Counts: log.Counts(), Rules: log.Outcomes(), Findings: log.Findings(),
	}
	if result.Counts.Error > 0 || log.Stopped() {
		result.Verdict = certify.Failed
	}
	return result, listed(every)
}

func at(line int, product, value string) rule.Place {
	return rule.Place{
		Position: rule.Position{Offset: int64(line) * 80, Line: line, Column: 30},
		Path:     "/BMECAT/T_NEW_CATALOG/ARTICLE[2]/ARTICLE_ORDER_DETAILS/ORDER_UNIT", Product: product, Value: value,
	}
}

func notAllowed(value string) *rule.Problem {
	return rule.SchemaValue.Problem("{0} is not allowed.", value).Suggest("Use {0}.", "C62")
}

func clean(*rule.Log) {}

func typical(log *rule.Log) {
	log.Report(at(12, "00123", "A-VERY-LONG-NUMBER-1"), shortNumbers.Problem("The number is too long."))
	log.Report(at(108, "SHELF", "PCE"), notAllowed("PCE"))
}

// awkwardValues are what a format might mistake for its own syntax.
var awkwardValues = []string{
	"=1+1", "+49 30 1234", "-2+3", "@SUM(A1)", " =A1", "'quoted", "00123", "4012345678901", "12345678901234567890",
	"1.10", markup, "a;b,\"c\"\nd", "_x0041_", supplierName, "漢字 😀 עברית", strings.Repeat("W", 300),
}

func awkward(log *rule.Log) {
	for i, value := range awkwardValues {
		log.Report(at(i+1, value, value), rule.SchemaValue.Problem("{0}", value))
	}
}

const unprintable = "a\x1b[2J\x00\r\nb\u202ec\u009b\uffff\xff"

func controls(log *rule.Log) {
	place := at(1, unprintable, unprintable)
	place.Path = unprintable
	log.Report(place, notAllowed(unprintable))
}

const manyFindings = rule.KeptPerRule + 500

func many(log *rule.Log) {
	for i := range manyFindings {
		log.Report(at(i+1, fmt.Sprintf("P%d", i), "PCE"), notAllowed("PCE"))
	}
}

func everyRule(log *rule.Log) {
	long := strings.Repeat("Überlänge ", 40)
	for i, r := range rule.All() {
		for range i + 1 {
			log.Report(at(i+1, long, long), r.Problem("{0} {0}", long).Suggest("Use {0}.", strings.Repeat("W", 300)))
		}
	}
}

func written(t *testing.T, format Format, lang i18n.Lang, report func(*rule.Log)) []byte {
	t.Helper()
	result, all := checked(report)
	return writtenFrom(t, format, lang, result, all)
}

func writtenFrom(t *testing.T, format Format, lang i18n.Lang, result *certify.Result, all Findings) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := Write(&out, format, result, lang, all); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func wantAll(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from:\n%.3000s", part, text)
		}
	}
}
