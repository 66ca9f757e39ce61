package directory_test

import (
	"flag"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"testing"
	"time"

	"catseal/internal/catalogs"
	"catseal/internal/synthetic"
)

var storedProducts = flag.Int("products", 1_000_000, "how many products BenchmarkPages stores")

// load takes a catalog through the check and the index, and returns its address and the time that indexing took.
func (p portal) load(made synthetic.Catalog) (string, time.Duration) {
	const patience = time.Hour
	ctx, supplier := p.t.Context(), p.supplier.Actor
	content, out := io.Pipe()
	go func() { out.CloseWithError(made.Write(out)) }()
	submission, err := p.App.Catalogs.Submit(ctx, supplier, catalogs.Upload{FileName: "catalog.xml", Content: content})
	if err == nil {
		submission, err = p.App.Catalogs.Await(ctx, supplier, submission.ID, patience)
	}
	if err != nil {
		p.t.Fatal(err)
	}
	began := time.Now()
	catalog, err := p.App.Publishing.Publish(ctx, supplier, submission.ID, nil)
	if err == nil {
		catalog, err = p.App.Publishing.Await(ctx, supplier, catalog.ID, patience)
	}
	if err != nil {
		p.t.Fatal(err)
	}
	return "/catalogs/" + string(catalog.ID), time.Since(began)
}

// BenchmarkPages asks for pages over HTTP, as a buyer. One catalog has nine
// tenths of the products, and ten others share the rest. The words searched for
// are in four products out of five.
func BenchmarkPages(b *testing.B) {
	const smallCatalogs = 10
	p := start(b)
	made := synthetic.Catalog{ID: "LARGE", Products: *storedProducts * 9 / 10}
	large, took := p.load(made)
	fmt.Printf("indexed %d products in %s\n", made.Products, took.Round(time.Millisecond))
	var small string
	for i := range smallCatalogs {
		small, _ = p.load(synthetic.Catalog{ID: fmt.Sprint("SMALL-", i), Products: (*storedProducts - made.Products) / smallCatalogs})
	}
	last, buyer := (made.Products-1)/10*10, p.As(p.buyer)
	search := func(text string) string { return "?q=" + url.QueryEscape(text) }
	for _, c := range []struct{ name, path, want string }{
		{"catalogs", "/catalogs?classification=ECLASS-9.1", "LARGE"},
		{"first-page", large, made.Number(0)},
		{"middle-page", fmt.Sprintf("%s?page=%d", large, made.Products/100), "EX-"},
		{"last-page", large + "?page=9999999", made.Number(last)},
		{"group-last-page", large + "?group=L7&page=9999999", "EX-"},
		{"product", large + "/product?number=" + made.Number(last), "Gewinde"},
		{"common-word", "/products" + search("Ventil"), "EX-"},
		{"common-word-last-page", "/products" + search("Ventil") + "&page=9999999", "EX-"},
		{"common-word-in-small-catalog", small + search("Ventil"), "EX-"},
		{"word-in-every-product", "/products" + search("Heizung"), "EX-"},
		{"three-common-words", "/products" + search("Rohr Messing druckfest"), "EX-"},
		{"common-and-unknown-word", "/products" + search("Heizung Zahnrad"), "No product matches"},
		{"number", "/products" + search(made.Number(last)), made.Number(last)},
		{"start-of-every-number", "/products" + search("EX-"), "EX-"},
		{"variant-number", "/products" + search(made.Number(last)+"/10"), "a variant of"},
		{"gtin", "/products" + search("2000000000008"), made.Number(0)},
	} {
		buyer.Get(c.path).WantStatus(http.StatusOK).Want(c.want)
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				buyer.Get(c.path).WantStatus(http.StatusOK)
			}
			b.ReportMetric(float64(b.Elapsed().Microseconds())/1000/float64(b.N), "ms/page")
		})
	}
}
