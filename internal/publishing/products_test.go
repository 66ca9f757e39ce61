package publishing_test

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/certify/certifytest"
	"catseal/internal/certify/model"
	"catseal/internal/publishing"
	"catseal/internal/publishing/publishingtest"
	"catseal/internal/synthetic"
)

func TestSearch(t *testing.T) {
	f := newFixture(t)
	var trillion strings.Builder
	for rank := range 12 {
		trillion.WriteString(publishingtest.Variants(fmt.Sprint("Feature ", rank), rank+1, strings.Split("0123456789", "")...))
	}
	id := f.publish(file{Articles: []article{
		{Number: "OIL-1", Name: "Oil", Description: "For every &lt;strong&gt;hammer&lt;/strong&gt; or 100 hinges", Group: "11"},
		{Number: "HAM-300", Name: "Hammer, Größe 10", GTIN: "2001234000116", Group: "11"},
		{Number: "GLV", Name: "Glove", Features: publishingtest.Variants("Size", 1, "S", "XL"), Group: "12"},
		{Number: "GLV-2", Name: "50% off_cut", Group: "12"},
		{Number: "T", Name: "Terminal", Features: trillion.String(), Group: "12"},
	}}).ID
	f.publish(file{ID: "OTHER", Articles: []article{{Number: "ZZ", Name: "Sledge hammer", Group: "11"}}})

	for search, want := range map[string]string{
		"hammer": "[HAM-300 OIL-1]", "HAMM": "[HAM-300 OIL-1]", "hammer hinges": "[OIL-1]", "grosse": "[HAM-300]", "Gro\u0308ße": "[HAM-300]",
		"10": "[HAM-300]", "strong": "[]", " ham-300 ": "[HAM-300]", "ham300": "[HAM-300]", "glv": "[GLV GLV-2]",
		"2001234000116": "[HAM-300]", "02001234000116": "[HAM-300]", "glv-xl": "[GLV]", "GLV-XXL": "[]", "T-1-2-3-4-5-6-7-8-9-0-1-2": "[T]",
		"%": "[]", "_": "[]", "*": "[]", "50%": "[GLV-2]", `"hammer`: "[HAM-300 OIL-1]", "hammer OR glove": "[]", "hammer -hinges": "[OIL-1]",
		"words:oil": "[]", "oil & !(": "[OIL-1]", "oil\x00\xff": "[OIL-1]", "·oil'": "[OIL-1]", strings.Repeat("x", 100_000): "[]",
	} {
		hits := must(f.Products(f.ctx, f.buyer, id, publishing.ProductQuery{Query: accounts.Query{Search: search}}))
		f.want(fmt.Sprintf("%.30q", search), numbers(hits), want)
	}
	found := must(f.Search(f.ctx, f.buyer, accounts.Query{Search: "hammer"}))
	f.want("across catalogs", []any{numbers(found.Hits), found.Catalogs[found.Rows[1].Shelf].CatalogID}, "[[HAM-300 ZZ OIL-1] OTHER]")
	f.want("variant", must(f.Search(f.ctx, f.buyer, accounts.Query{Search: "glv-xl"})).Rows[0].Variant, "GLV-XL")
}

func TestPagesOfALargerCatalog(t *testing.T) {
	f := newFixture(t)
	made := synthetic.Catalog{Products: 1120}
	var content bytes.Buffer
	f.ok(made.Write(&content))
	submission := catalogstest.Check(t, f.app.Catalogs, f.supplier, content.Bytes())
	checked := must(f.app.Catalogs.Summary(f.ctx, submission))
	catalog := publishingtest.Publish(t, f.app, f.supplier, content.Bytes(), nil)
	f.want("completeness", catalog.Summary.Completeness, fmt.Sprint(checked.Completeness))

	for page, want := range map[int][2]int{0: {0, 49}, 2: {50, 99}, 20: {950, 999}, 99: {1100, 1119}} {
		list := numbers(must(f.Products(f.ctx, f.buyer, catalog.ID, publishing.ProductQuery{Query: accounts.Query{Page: page}})))
		f.want(fmt.Sprint("page ", page), []string{list[0], list[len(list)-1]}, fmt.Sprint([]string{made.Number(want[0]), made.Number(want[1])}))
	}
	f.want("a group", f.inGroup(catalog.ID, "L7"), "[EX-0000007 EX-0000257 EX-0000507 EX-0000757 EX-0001007]")

	f.exec("DELETE FROM companies WHERE id = ?", f.supplier.CompanyID)
	f.want("products of a deleted company", f.count("shelf_products", "1 = 1"), "0")
}

func TestTheListIsFiltered(t *testing.T) {
	f := newFixture(t)
	publishingtest.Publish(t, f.app, f.supplier, catalogstest.Clean(), nil)
	f.clock.Advance(30 * 24 * time.Hour)
	var content bytes.Buffer
	f.ok(synthetic.Catalog{Products: 2}.Write(&content))
	publishingtest.Publish(t, f.app, f.supplier, content.Bytes(), nil)

	facet := func(facet publishing.Facet, value string) publishing.Filter {
		return publishing.Filter{Facets: map[publishing.Facet]string{facet: value}}
	}
	for _, c := range []struct {
		filter publishing.Filter
		want   string
	}{
		{publishing.Filter{Query: accounts.Query{Search: "example SUPPLIES"}}, "[WORKSHOP]"},
		{publishing.Filter{Query: accounts.Query{Search: "%"}}, "[]"},
		{publishing.Filter{Supplier: f.supplier.CompanyID}, "[SYNTHETIC WORKSHOP]"},
		{publishing.Filter{Supplier: "\x00"}, "[]"},
		{publishing.Filter{ValidOn: f.clock.Now().AddDate(0, 0, 350)}, "[SYNTHETIC]"},
		{facet(publishing.ByLanguage, "deu"), "[SYNTHETIC]"},
		{facet(publishing.ByCountry, "DE"), "[WORKSHOP]"},
		{facet(publishing.ByClassification, "ECLASS-9.1"), "[SYNTHETIC]"},
		{facet(publishing.ByRuleSet, must(f.Choices(f.ctx, f.buyer)).Facets[publishing.ByRuleSet][0]), "[SYNTHETIC WORKSHOP]"},
		{facet(publishing.ByRuleSet, "another"), "[]"},
	} {
		var ids []string
		for _, catalog := range must(f.Catalogs(f.ctx, f.buyer, c.filter)).Rows {
			ids = append(ids, catalog.CatalogID)
		}
		f.want(fmt.Sprint(c.filter), ids, c.want)
	}
}

func TestOnlyRasterPicturesAreGivenOut(t *testing.T) {
	f := newFixture(t)
	picture := publishingtest.PNG(t)
	a := article{Number: "A", Group: "11", Media: publishingtest.Media("image/png", "img/a.png") + publishingtest.Media("image/svg+xml", "b.svg")}
	id := publishingtest.Publish(t, f.app, f.supplier, certifytest.Zip(t, map[string][]byte{
		"catalog.xml": file{Articles: []article{a}}.Bytes(), "img/a.png": picture, "b.svg": []byte(`<svg xmlns="http://www.w3.org/2000/svg"><script>1</script></svg>`),
	}), nil).ID
	// An update need not send a picture again.
	a.Mode, a.Group = "update", ""
	f.publish(file{Kind: model.UpdateProducts, Articles: []article{a}})

	ref := publishing.ProductRef{Number: "A"}
	got := must(f.Picture(f.ctx, f.buyer, id, ref, "eng", 0))
	defer got.Close()
	f.want("picture", []any{got.ContentType, bytes.Equal(must(io.ReadAll(got)), picture)}, "[image/png true]")
	for _, index := range []int{-1, 1, 2} {
		f.refused(errOf(f.Picture(f.ctx, f.buyer, id, ref, "eng", index)), apperr.NotFound, "")
	}
}
