package certificate

import (
	"encoding/xml"
	"slices"
	"testing"

	"catseal/internal/certify/model"
	"catseal/internal/i18n"
)

func TestBadgeNamesFormatAndStatus(t *testing.T) {
	unverified, revoked := valid(testRecord()), valid(testRecord())
	unverified.CompanyVerified = false
	revoked.Status, revoked.Record.Format = Revoked, model.Format{Standard: model.OpenTRANS, Version: "<2.1>", Kind: "INVOICE"}
	for want, certificate := range map[[2]string]Certificate{
		{"CatSeal · BMEcat 1.2", "Valid"}:                     valid(testRecord()),
		{"CatSeal · BMEcat 1.2", "Valid, company unverified"}: unverified,
		{"CatSeal · openTRANS <2.1> INVOICE", "Revoked"}:      revoked,
	} {
		var svg struct {
			Texts []string `xml:"g>text"`
		}
		if err := xml.Unmarshal(certificate.Badge(i18n.English), &svg); err != nil || !slices.Equal(svg.Texts, want[:]) {
			t.Errorf("got %q, want %q: %v", svg.Texts, want, err)
		}
	}
}
