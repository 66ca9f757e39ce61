package mend_test

import (
	"os"
	"testing"
)

// The business documents have value types of their own, which must offer what the catalogs' do.
func TestEveryStandardOffersItsRepairs(t *testing.T) {
	for path, c := range map[string]struct{ sure, unsure [][2]string }{
		"../oex/testdata/invoic.xml": {
			sure: [][2]string{
				{">50.00<", ">50,00<"}, {">20260603<", ">03.06.2026<"}, {">20260430<", ">2026-04-30<"}, {">101500<", ">10:15:00<"},
				{">C62<", ">PCE<"}, {">EUR<", ">eur<"}, {">en<", ">EN<"}, {">en<", ">eng<"}, {">DE<", ">de<"}, {"Köln", "K&ouml;ln"},
				{"</vName1>", "</vName1><vName2/>"},
				{"<vCountryCode>DE</vCountryCode><vPostalCode>50667</vPostalCode>", "<vPostalCode>50667</vPostalCode><vCountryCode>DE</vCountryCode>"},
			},
			unsure: [][2]string{{">50.00<", ">1,200<"}, {">20260603<", ">03/06/2026<"}, {">C62<", ">ST<"}},
		},
	} {
		clean := string(must(os.ReadFile(path)))
		for _, edit := range c.sure {
			t.Run(path+" "+edit[1], func(t *testing.T) { mended(t, edited(t, clean, edit[:]...)).want(t, clean) })
		}
		for _, edit := range c.unsure {
			faulty := edited(t, clean, edit[:]...)
			t.Run(path+" "+edit[1], func(t *testing.T) { mended(t, faulty).want(t, faulty) })
		}
	}
}
