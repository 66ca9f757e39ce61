package certificate

import (
	"bytes"
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"catseal/internal/certify/model"
	"catseal/internal/i18n"
)

func runTool(t *testing.T, name string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(name); err != nil {
		t.Skipf("%s is not installed; it comes with poppler-utils or zbar-tools", name)
	}
	out, err := exec.CommandContext(t.Context(), name, args...).Output()
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return string(out)
}

func crowded() Certificate {
	record := testRecord()
	long := func(words string) string { return string([]rune(strings.Repeat(words, 200))[:200]) }
	record.Company, record.CatalogName = long("Example Werkzeug- und Maschinenbaugesellschaft "), long("Żółć WWW ")
	record.CatalogID, record.FileName, record.RuleSet = long("W"), long("Katalogexport_"), long("Marketplace ")
	record.RulesNotRun = slices.Repeat([]string{"media.missing"}, 60)
	certificate := valid(record)
	certificate.Standing = Standing{Status: Revoked, Revocation: &Revocation{At: issued, Reason: long("The file was sent by mistake. ")}}
	return certificate
}

func TestPDFIsOnePageWhoseCodeLeadsToTheCertificate(t *testing.T) {
	invoice := testRecord()
	invoice.Format = model.Format{Standard: model.OpenTRANS, Version: "2.1", Kind: "INVOICE"}
	for name, c := range map[string]struct {
		Certificate
		want string
	}{
		"catalog": {valid(testRecord()), `Größe & Łódź "<Tools>" The catalog WORKSHOP, version 1.0, was checked as BMEcat 1.2 and has no errors. Valid`},
		"invoice": {valid(invoice), "A document of the type INVOICE was checked as openTRANS 2.1 and has no errors. Valid Lines 1,200"},
		"crowded": {crowded(), "Revoked The portal's operator revoked this certificate"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			address := c.Record.Issuer + c.Record.ID.Path()
			var pdf bytes.Buffer
			must(0, c.WritePDF(&pdf, i18n.English, address, issued))
			base := filepath.Join(cmp.Or(os.Getenv("CATSEAL_SCREENSHOTS"), t.TempDir()), "certificate-"+name)
			must(0, os.WriteFile(base+".pdf", pdf.Bytes(), 0o600))

			text := strings.Join(strings.Fields(runTool(t, "pdftotext", "-layout", base+".pdf", "-")), " ")
			for _, want := range []string{c.want, c.Record.SHA256, address, "BME, ETIM", "Page 1 of 1"} {
				if !strings.Contains(text, want) {
					t.Errorf("%q is missing from: %s", want, text)
				}
			}
			runTool(t, "pdftoppm", "-png", "-r", "100", "-singlefile", base+".pdf", base)
			if got := runTool(t, "zbarimg", "--quiet", "--raw", "--nodbus", base+".png"); got != address+"\n" {
				t.Errorf("the code reads %q", got)
			}
		})
	}
}
