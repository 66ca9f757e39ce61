package certificates_test

import (
	"net/http"
	"strings"
	"testing"

	"catseal/internal/accounts/accountstest"
	"catseal/internal/app"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/certificate"
	"catseal/internal/mail/mailtest"
	"catseal/web/webtest"
)

func TestAVisitorVerifiesACertificate(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t)
	supplier := accountstest.Supplier(t, site.App.Accounts, "Example <Tools>")
	path := catalogstest.Check(t, site.App.Catalogs, supplier.Actor, catalogstest.Clean()).CertificateID.Path()
	page := site.Client().Get(path).Want("Example <Tools>", "Valid", "not by BME").WantNo("Revoke", "Show it to others")

	changed := catalogstest.Clean()
	changed[len(changed)/2] ^= 1
	page.Upload("Test the file", nil, "a.xml", catalogstest.Clean()).Want("a.xml is the certified file.")
	page.Upload("Test the file", nil, "b.xml", changed).Want("b.xml is not the certified file.")
	page.Upload("Test the file", nil, "c.xml", append(catalogstest.Clean(), make([]byte, 3<<20)...)).Want("c.xml is not the certified file.")
	site.Client().Post(path, nil).WantStatus(http.StatusUnprocessableEntity).Want("Choose a file first.")

	key, keyErr := certificate.ParseKey([]byte(page.Follow("Download the public key").Body))
	verified, err := certificate.Verify([]byte(page.Follow("Download the signed record").Body))
	if keyErr != nil || err != nil || !key.Equal(verified.Key) || verified.Record.Issuer != site.URL {
		t.Errorf("%+v, %v, %v", verified, err, keyErr)
	}
	if pdf := page.Follow("Download as PDF").Body; !strings.HasPrefix(pdf, "%PDF-") {
		t.Errorf("the PDF begins %.20q", pdf)
	}
	if body := site.As(supplier).Get(path).Body; !strings.Contains(body, "&lt;img src=&#34;"+site.URL+path+"/badge.svg") {
		t.Errorf("the supplier gets no snippet: %s", body)
	}
}

func TestARevocationShowsEverywhere(t *testing.T) {
	t.Parallel()
	smtp := mailtest.New(t)
	site := webtest.Start(t, func(c *app.Config) { c.SMTP = smtp.URL() })
	supplier := accountstest.Supplier(t, site.App.Accounts, "Example Tools")
	submission := catalogstest.Check(t, site.App.Catalogs, supplier.Actor, catalogstest.Clean())
	path := submission.CertificateID.Path()

	site.As(accountstest.Admin(t, site.App.Accounts)).Get(path).
		Submit("Revoke for good", nil).Want("Give a reason.").
		Submit("Revoke for good", webtest.Fields{"reason": "It is <another> company's file."}).Want("has been revoked").WantNo("Revoke for good")
	if link := smtp.Await(supplier.Actor.Email, "has been revoked").Link(); link != site.URL+path {
		t.Errorf("the mail leads to %s", link)
	}
	site.Client().Get(path).Want("Revoked", "It is <another> company's file.").
		Upload("Test the file", nil, "a.xml", catalogstest.Clean()).Want("no longer holds").WantNo("is the certified file")
	site.Client().Get(path + "/badge.svg").Want("Revoked").WantNo("Valid")
	site.As(supplier).Get("/submissions/" + string(submission.ID)).Want("has been revoked").WantNo("Passed and certified")
}
