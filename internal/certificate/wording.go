package certificate

import (
	"slices"
	"strconv"
	"strings"

	"catseal/internal/i18n"
)

// What the page, the PDF and the command line all say.
const (
	Disclaimer i18n.Text = "This record holds only for the file with this SHA-256 hash. It is issued by the operator of this portal, not by BME, ETIM or any other body behind a standard."
	Unverified i18n.Text = "This company is unverified: the portal's operator has not confirmed who it is."
)

// Title names the kind of certificate.
func (r Record) Title() i18n.Text {
	if r.Format.IsCatalog() {
		return "Catalog certificate"
	}
	return "Document type certificate"
}

// Statement is what is certified, in one sentence.
func (r Record) Statement() i18n.Message {
	switch {
	case !r.Format.IsCatalog():
		return i18n.M("A document of the type {0} was checked as {1} and has no errors.", r.Format.Kind, r.Format.String())
	case r.Format.IsUpdate():
		return i18n.M("An update of the catalog {0}, version {1}, was checked as {2} and has no errors.", r.CatalogID, r.CatalogVersion, r.Format.String())
	default:
		return i18n.M("The catalog {0}, version {1}, was checked as {2} and has no errors.", r.CatalogID, r.CatalogVersion, r.Format.String())
	}
}

// Fact is one line of a record, for people.
type Fact struct {
	Label i18n.Text
	Value string
	// Code is set for a value that is compared rather than read.
	Code bool
}

// Facts lists what the statement leaves out.
func (r Record) Facts(lang i18n.Lang) []Fact {
	content := []Fact{
		{Label: "Catalog name", Value: r.CatalogName},
		{Label: "Kind", Value: r.Format.KindName(lang)},
		{Label: "Products", Value: lang.Int(r.Products)},
	}
	if !r.Format.IsCatalog() {
		content = []Fact{{Label: "Lines", Value: lang.Int(r.Products)}}
		if r.CatalogID != "" {
			content = append(content, Fact{Label: "Compared with catalog", Value: lang.T("{0}, version {1}", r.CatalogID, r.CatalogVersion)})
		}
	}
	facts := slices.Concat(content, []Fact{
		{Label: "Warnings", Value: lang.Int(r.Warnings)},
		{Label: "Rules not run", Value: strings.Join(r.RulesNotRun, ", ")},
		{Label: "Rule set", Value: lang.T("{0}, version {1}", r.RuleSet, strconv.Itoa(r.RuleSetVersion))},
		{Label: "Engine version", Value: r.Engine},
		{Label: "Checked as of", Value: lang.Date(r.CheckedAsOf)},
		{Label: "Issued", Value: lang.DateTime(r.IssuedAt)},
		{Label: "Valid until", Value: lang.DateTime(r.ExpiresAt)},
		{Label: "Issued by", Value: r.Issuer},
		{Label: "File", Value: r.FileName + " · " + lang.Bytes(r.Size)},
		{Label: "SHA-256", Value: r.SHA256, Code: true},
		{Label: "Certificate number", Value: string(r.ID), Code: true},
	})
	return slices.DeleteFunc(facts, func(fact Fact) bool { return fact.Value == "" })
}

// Lapse says why a certificate no longer holds. It is empty for a valid one.
func (c Certificate) Lapse(lang i18n.Lang) string {
	switch c.Status {
	case Revoked:
		return lang.T("The portal's operator revoked this certificate on {0}. The reason given: {1}", lang.Date(c.Revocation.At), c.Revocation.Reason)
	case Superseded:
		return lang.T("The supplier has since published a catalog that replaces this one.")
	case Expired:
		return lang.T("This certificate expired on {0}.", lang.Date(c.Record.ExpiresAt))
	default:
		return ""
	}
}
