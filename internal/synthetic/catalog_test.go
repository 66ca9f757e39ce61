package synthetic_test

import (
	"bytes"
	"testing"

	"catseal/internal/certify"
	"catseal/internal/certify/input"
	"catseal/internal/certify/rule"
	"catseal/internal/synthetic"
)

func source(t testing.TB, catalog synthetic.Catalog) input.Source {
	t.Helper()
	var file bytes.Buffer
	if err := catalog.Write(&file); err != nil {
		t.Fatal(err)
	}
	return input.FromBytes("catalog.xml", file.Bytes())
}

var shapes = map[string]synthetic.Catalog{
	"2005":     {},
	"1.2":      {Version: "1.2"},
	"faulty":   {FaultInEveryProduct: true},
	"one line": {OneLine: true},
	"latin-1":  {Latin1: true},
	"variants": {PrefixedVariants: true},
	"features": {Features: 40},
	"deep":     {GroupDepth: 2000},
}

func TestOnlyTheFaultyShapeHasFindings(t *testing.T) {
	for name, catalog := range shapes {
		catalog.Products = 300
		result, err := certify.Check(t.Context(), source(t, catalog), certify.Options{})
		if err != nil {
			t.Fatal(err)
		}
		var want rule.Counts
		if catalog.FaultInEveryProduct {
			want.Error = 2 * catalog.Products
		}
		if result.Counts != want || result.Products != catalog.Products {
			t.Errorf("%s: %d products with %+v, the first %+v", name, result.Products, result.Counts, result.Findings[:min(1, len(result.Findings))])
		}
	}
}

// BenchmarkCheck is for profiles of the engine; cmd/benchmark measures the program.
func BenchmarkCheck(b *testing.B) {
	for name, catalog := range shapes {
		b.Run(name, func(b *testing.B) {
			catalog.Products = 50_000
			file := source(b, catalog)
			b.SetBytes(file.Size)
			b.ReportAllocs()
			for b.Loop() {
				if _, err := certify.Check(b.Context(), file, certify.Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
