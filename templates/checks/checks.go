// Package checks holds the pages on a file's way: upload, progress, report and certificate.
package checks

import (
	"strings"

	"catseal/internal/catalogs"
	"catseal/internal/certify/model"
	"catseal/internal/i18n"
	"catseal/templates/ui"
)

// SubmissionPath is the address of a submission's page.
func SubmissionPath(id catalogs.SubmissionID) string { return "/submissions/" + string(id) }

// CertificatePath is the address of a certificate's page.
func CertificatePath(id catalogs.CertificateID) string { return "/certificates/" + string(id) }

type badge struct {
	tone  ui.Tone
	label i18n.Text
}

var statusBadges = map[catalogs.Status]badge{
	catalogs.Queued:  {ui.Neutral, "Waiting"},
	catalogs.Running: {ui.Info, "Being checked"},
	catalogs.Passed:  {ui.Success, "Passed"},
	catalogs.Failed:  {ui.Danger, "Not passed"},
	catalogs.Errored: {ui.Warning, "Not checked"},
}

var kindLabels = map[string]i18n.Text{
	model.NewCatalog:     "New catalog",
	model.UpdateProducts: "Product update",
	model.UpdatePrices:   "Price update",
	model.NewProductData: "Product data",
}

func kindOf(format model.Format, lang i18n.Lang) string {
	if label, known := kindLabels[format.Kind]; known {
		return lang.T(label)
	}
	return format.Kind
}

// joined lists the parts that are not empty, with dots between them.
func joined(parts ...string) string {
	var kept []string
	for _, part := range parts {
		if part != "" {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, " · ")
}
