// Package directory holds the pages of published catalogs: the buyers' and the supplier's.
package directory

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"catseal/internal/accounts"
	"catseal/internal/catalogs"
	"catseal/internal/certify/codes"
	"catseal/internal/i18n"
	"catseal/internal/publishing"
	"catseal/internal/publishing/shelf"
	"catseal/templates/checks"
	"catseal/templates/ui"
)

// The query parameters of these pages.
const (
	SearchParameter    = "q"
	SupplierParameter  = "supplier"
	ValidOnParameter   = "valid_on"
	GroupParameter     = "group"
	GroupPageParameter = "group_page"
	LanguageParameter  = "text"
	NumberParameter    = "number"
	VariantParameter   = "variant"
	OptionParameter    = "option"
	KindParameter      = "kind"
)

// CatalogPath is the address of a catalog's page.
func CatalogPath(id publishing.ID) string { return "/catalogs/" + string(id) }

// PublishPath is where a submission is published.
func PublishPath(id catalogs.SubmissionID) string { return checks.SubmissionPath(id) + "/publish" }

func supplierPath(id accounts.CompanyID) string { return "/suppliers/" + string(id) }

func revisionPath(revision publishing.Revision) string {
	return CatalogPath(revision.PublicationID) + "/versions/" + strconv.FormatInt(revision.ID, 10)
}

// parameter is a name and a value in an address.
type parameter struct{ name, value string }

// link leaves out the parameters that are empty.
func link(path string, parameters ...parameter) string {
	query := url.Values{}
	for _, p := range parameters {
		if p.value != "" {
			query.Set(p.name, p.value)
		}
	}
	return (&url.URL{Path: path, RawQuery: query.Encode()}).String()
}

// Reading is a catalog in the language whose texts are shown.
type Reading struct {
	publishing.Catalog
	// Language is the one that the reader has asked for, if any.
	Language string
	// IsOwn is set for the supplier's own users.
	IsOwn bool
}

// textLanguage is the one asked for, or else the page's if the catalog has it, or else the catalog's default.
func (r Reading) textLanguage(page i18n.Lang) string {
	languages := r.Summary.Catalog.Languages
	for _, wanted := range []string{r.Language, map[i18n.Lang]string{i18n.English: "eng", i18n.German: "deu"}[page]} {
		if slices.Contains(languages, wanted) {
			return wanted
		}
	}
	return append(slices.Clip(languages), "")[0]
}

func (r Reading) link(below string, parameters ...parameter) string {
	return link(CatalogPath(r.ID)+below, append(parameters, parameter{LanguageParameter, r.Language})...)
}

func (r Reading) productLink(number, supplier, variant string) string {
	return r.link("/product", parameter{NumberParameter, number}, parameter{SupplierParameter, supplier}, parameter{VariantParameter, variant})
}

func (r Reading) groupLink(group string) string { return r.link("", parameter{GroupParameter, group}) }

func (r Reading) tabs(current string) []ui.Link {
	links := []ui.Link{{Label: "Products", URL: CatalogPath(r.ID)}, {Label: "Versions and files", URL: CatalogPath(r.ID) + "/versions"}}
	if r.IsOwn {
		links = append(links, ui.Link{Label: "Who sees it", URL: CatalogPath(r.ID) + "/audience"})
	}
	for i := range links {
		links[i].Current = links[i].URL == CatalogPath(r.ID)+current
	}
	return links
}

type statusLook struct {
	tone        ui.Tone
	label, hint i18n.Text
}

var statusLooks = map[publishing.Status]statusLook{
	publishing.Listed:    {ui.Success, "Published", ""},
	publishing.Preparing: {ui.Info, "Being prepared", ""},
	publishing.Withdrawn: {ui.Neutral, "Withdrawn", "This catalog has been withdrawn, so buyers do not see it."},
	publishing.Expired:   {ui.Warning, "Expired", "Its certificate has expired, so buyers do not see this catalog. Have it checked and publish it again."},
	publishing.Revoked:   {ui.Danger, "Revoked", "A certificate of this version has been revoked, so buyers do not see this catalog."},
	publishing.Suspended: {ui.Danger, "Suspended", "Buyers do not see this catalog while its supplier is not approved."},
}

var effectLabels = map[shelf.Effect]i18n.Text{
	shelf.NewVersion:    "New catalog",
	shelf.AddedLanguage: "Added language",
	shelf.ProductUpdate: "Product update",
	shelf.PriceUpdate:   "Price update",
}

func languageNames(languages []string, lang i18n.Lang) string {
	names := make([]string, len(languages))
	for i, code := range languages {
		names[i] = codes.LanguageName(code, lang)
	}
	return strings.Join(names, ", ")
}
