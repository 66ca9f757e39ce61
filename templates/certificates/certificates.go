// Package certificates holds a certificate's public page.
package certificates

import (
	"fmt"
	"html"

	"catseal/internal/catalogs"
	"catseal/internal/certificate"
	"catseal/internal/i18n"
	"catseal/templates/ui"
)

// FileField names the input for the file to test.
const FileField = "file"

// View is a certificate's page.
type View struct {
	catalogs.Certificate
	// Address is the page's whole URL.
	Address   string
	MayRevoke bool
	// Test is set once a file has been tested.
	Test                 *FileTest
	TestForm, RevokeForm ui.FormState
}

// FileTest says whether a visitor's file is the certified one.
type FileTest struct {
	Name    string
	Matches bool
}

var statusTones = map[certificate.Status]ui.Tone{
	certificate.Valid: ui.Success, certificate.Expired: ui.Warning, certificate.Superseded: ui.Info, certificate.Revoked: ui.Danger,
}

func (v View) path(below string) string { return v.Record.ID.Path() + below }

func (v View) badgeText(lang i18n.Lang) string {
	return lang.T("CatSeal certificate: {0}", v.Record.BadgeSubject())
}

func (v View) snippet(lang i18n.Lang) string {
	return fmt.Sprintf(`<a href="%[1]s"><img src="%[1]s/badge.svg" alt="%[2]s" height="24"></a>`,
		html.EscapeString(v.Address), html.EscapeString(v.badgeText(lang)))
}

func (v View) command() string {
	return "portal verify --key key.pem certificate-" + string(v.Record.ID) + ".json FILE"
}
