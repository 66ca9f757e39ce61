package findingfile

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

func randomFindings(count int) []rule.Finding {
	random := rand.New(rand.NewPCG(1, 2))
	findings := make([]rule.Finding, count)
	for i := range findings {
		offset := int64(i) << 20
		f := rule.Finding{
			Rule:     []string{"code.unit", "schema.type", "price.tax-rate"}[random.IntN(3)],
			Severity: rule.Info + rule.Severity(random.IntN(3)),
			Place: rule.Place{
				Position: rule.Position{Offset: offset, Line: i + 1, Column: random.IntN(200)}, End: offset + int64(random.IntN(9)) - 1,
				Path: fmt.Sprintf("/BMECAT/T_NEW_CATALOG/ARTICLE[%d]/ORDER_UNIT", i/3), Product: fmt.Sprint("Ä-", i/3), Value: "PCE",
			},
			Message: i18n.M("{0} is not a unit.", fmt.Sprint(i)),
		}
		if random.IntN(2) == 0 {
			f.Suggestion = i18n.M("Use {0} or {1}.", "C62", "")
			f.Mend = &rule.Mend{Kind: rule.MendOrder, Span: rule.Span{Start: offset, End: offset + 9}, Text: "C62", Order: []rule.Span{{Start: 4, End: 9}}}
		}
		findings[i] = f
	}
	return findings
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func write(findings []rule.Finding) []byte {
	var file bytes.Buffer
	writer := NewWriter(&file)
	for _, finding := range findings {
		writer.Add(finding)
	}
	return must(&file, writer.Close()).Bytes()
}

func open(file []byte) (*Reader, error) { return Open(bytes.NewReader(file), int64(len(file))) }

func readAll(file []byte) (findings []rule.Finding, err error) {
	reader, err := open(file)
	if err != nil {
		return nil, err
	}
	for finding, err := range reader.All() {
		if err != nil {
			return nil, err
		}
		findings = append(findings, finding)
	}
	return findings, nil
}

func same(a, b []rule.Finding) bool {
	return slices.EqualFunc(a, b, func(a, b rule.Finding) bool { return reflect.DeepEqual(a, b) })
}

func TestFindingsComeBackUnchangedAndInOrder(t *testing.T) {
	for _, count := range []int{0, 1, 5000} {
		if findings := randomFindings(count); !same(must(readAll(write(findings))), findings) {
			t.Errorf("%d findings came back changed", count)
		}
	}
}

func TestPagesMatchPlainFiltering(t *testing.T) {
	findings := randomFindings(5000)
	reader := must(open(write(findings)))
	for name, test := range map[string]struct {
		selection *Selection
		matches   func(product string) bool
	}{
		"all":     {reader.Everything(), func(string) bool { return true }},
		"exact":   {must(reader.OfProduct(t.Context(), "Ä-12")), func(p string) bool { return p == "Ä-12" }},
		"partial": {must(reader.OfProduct(t.Context(), "ä-1")), func(p string) bool { return strings.HasPrefix(p, "Ä-1") }},
		"unknown": {must(reader.OfProduct(t.Context(), "x")), func(string) bool { return false }},
	} {
		selected := slices.DeleteFunc(slices.Clone(findings), func(f rule.Finding) bool { return !test.matches(f.Product) })
		total, gravest := 0, rule.Error
		for _, tally := range test.selection.Tallies() {
			want := slices.DeleteFunc(slices.Clone(selected), func(f rule.Finding) bool { return (Group{f.Rule, f.Severity}) != tally.Group })
			var got []rule.Finding
			for skip := 0; skip <= tally.Count; skip += 37 {
				got = append(got, must(test.selection.Read(tally.Group, skip, 37))...)
			}
			if !same(got, want) || tally.Severity > gravest {
				t.Errorf("%s, %v: %d findings, want %d, gravest first", name, tally, len(got), len(want))
			}
			total, gravest = total+tally.Count, tally.Severity
		}
		if total != len(selected) {
			t.Errorf("%s: tallies add up to %d, want %d", name, total, len(selected))
		}
	}
}

func TestAnyDamageIsAnError(t *testing.T) {
	file := write(randomFindings(10))
	for at := range file {
		changed := slices.Clone(file)
		changed[at] ^= 0x21
		for _, damaged := range [][]byte{changed, file[:at]} {
			if _, err := readAll(damaged); err == nil {
				t.Fatalf("damage at byte %d went unnoticed", at)
			}
		}
	}
}

func BenchmarkAdd(b *testing.B) {
	findings, writer := randomFindings(10_000), NewWriter(io.Discard)
	for i := 0; b.Loop(); i++ {
		writer.Add(findings[i%len(findings)])
	}
}

func BenchmarkMillionFindings(b *testing.B) {
	file := write(randomFindings(1_000_000))
	b.Run("last page", func(b *testing.B) {
		for b.Loop() {
			all := must(open(file)).Everything()
			first := all.Tallies()[0]
			must(all.Read(first.Group, first.Count-50, 50))
		}
		b.ReportMetric(float64(len(file))/1e6, "B/finding")
	})
	b.Run("one product", func(b *testing.B) {
		for b.Loop() {
			must(must(open(file)).OfProduct(b.Context(), "Ä-300000")).Tallies()
		}
	})
}
