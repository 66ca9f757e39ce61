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
		"../opentrans/testdata/order.xml": {
			sure: [][2]string{
				{">12.50<", ">12,50<"}, {">145.00<", ">145,00<"}, {">2026-05-20<", ">20.05.2026<"}, {">C62<", ">PCE<"}, {">EUR<", ">eur<"},
				{"</bmecat:NAME>", "</bmecat:NAME><bmecat:NAME2/>"},
				{"<ORDER_ID>O-1</ORDER_ID>\n      <ORDER_DATE>2026-05-20</ORDER_DATE>", "<ORDER_DATE>2026-05-20</ORDER_DATE>\n      <ORDER_ID>O-1</ORDER_ID>"},
			},
			unsure: [][2]string{{">12.50<", ">1,200<"}, {">2026-05-20<", ">03/04/2026<"}, {">C62<", ">ST<"}},
		},
		"../opentrans/testdata/invoice-two-rates.xml": {sure: [][2]string{{">0.19<", ">19<"}}},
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
