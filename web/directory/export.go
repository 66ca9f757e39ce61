package directory

import (
	"strconv"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"catseal/internal/i18n"
	"catseal/internal/publishing"
	"catseal/internal/reports"
	"catseal/web/page"
)

// exportColumns are the same in every language, for scripts. The with_ columns count products.
var exportColumns = []string{
	"supplier", "catalog_id", "name", "version", "format", "rule_set", "languages", "territories", "classifications",
	"status", "published", "certified_until",
	"products", "with_gtin", "with_image", "with_long_description", "with_classification", "with_manufacturer",
}

func (h handlers) export(c echo.Context) error {
	ctx := page.Context(c)
	filter, _ := readFilter(c) // The list that this comes from has shown the faults.
	catalogs, err := h.publishing.AllCatalogs(ctx, page.Actor(c), filter)
	if err != nil {
		return err
	}
	page.Attachment(c, "catalogs.csv", reports.CSV.ContentType())
	table, err := reports.NewCSVWriter(c.Response(), i18n.From(ctx))
	if err != nil {
		return err
	}
	rows := [][]string{exportColumns}
	for _, catalog := range catalogs {
		rows = append(rows, exportRow(catalog))
	}
	return table.WriteAll(rows)
}

func exportRow(catalog publishing.Catalog) (row []string) {
	identity, have := catalog.Summary.Catalog, catalog.Summary.Completeness
	for _, text := range []string{
		catalog.SupplierName, catalog.CatalogID, identity.Name, identity.Version, catalog.Summary.Format.String(), catalog.RuleSet,
		strings.Join(identity.Languages, " "), strings.Join(identity.Territories, " "), strings.Join(identity.Classifications, " "),
	} {
		row = append(row, reports.CSVText(text))
	}
	row = append(row, string(catalog.Status), catalog.PublishedAt.UTC().Format(time.DateOnly), catalog.ValidUntil.UTC().Format(time.DateOnly))
	for _, count := range []int{catalog.Summary.Products, have.GTIN, have.Image, have.LongText, have.Classification, have.Manufacturer} {
		row = append(row, strconv.Itoa(count))
	}
	return row
}
