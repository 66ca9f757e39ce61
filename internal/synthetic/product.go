package synthetic

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
)

var vocabulary = strings.Fields(`Rohr Bogen Muffe Ventil Dichtung Pumpe Wärme Kälte Messing Kupfer Stahl außen innen
	Länge Höhe Öffnung für ohne bis mit geschweißt poliert druckfest wartungsfrei Zubehör Anschluss`)

func (w *writer) words(count int) string {
	words := make([]string, count)
	for i := range words {
		words[i] = vocabulary[w.random.IntN(len(vocabulary))]
	}
	return strings.Join(words, " ")
}

// gtin is in the range that GS1 leaves to companies' internal use.
func gtin(product int) string {
	digits, sum := fmt.Sprintf("20%010d", product), 0
	for i, digit := range digits {
		sum += int(digit-'0') * (1 + i%2*2)
	}
	return digits + strconv.Itoa((10-sum%10)%10)
}

func (w *writer) product(i int) {
	keyword := "<KEYWORD>" + w.words(1) + "</KEYWORD>"
	unit, early, late := "BX", "", keyword
	if w.FaultInEveryProduct {
		unit, early, late = "BOX", keyword, ""
	}
	fmt.Fprintf(w.out, w.spell(detailsTemplate), w.Number(i), w.words(4), early, w.words(25+w.random.IntN(35)), gtin(i), 1+i%14, late)
	for feature := range cmp.Or(w.Features, 6+w.random.IntN(5)) {
		fmt.Fprintf(w.out, w.spell(featureTemplate), feature, w.random.IntN(5000))
	}
	if w.PrefixedVariants || i%10 == 0 {
		fmt.Fprint(w.out, w.spell(variantsTemplate))
	}
	cents := 300 + w.random.IntN(50_000)
	fmt.Fprintf(w.out, w.spell(tradeTemplate), unit, cents/100, cents%100, cents/100-1, i)
	if i%5 == 1 {
		fmt.Fprintf(w.out, w.spell(referenceTemplate), w.Number((i+1+w.random.IntN(w.Products-1))%w.Products))
	}
	fmt.Fprint(w.out, w.spell("</PRODUCT>\n"))
}

const detailsTemplate = `<PRODUCT mode="new">
 <SUPPLIER_PID>%s</SUPPLIER_PID>
 <PRODUCT_DETAILS>
  <DESCRIPTION_SHORT>%s</DESCRIPTION_SHORT>%s
  <DESCRIPTION_LONG>Heizung &amp; Sanitär: %s</DESCRIPTION_LONG>
  <EAN>%s</EAN>
  <MANUFACTURER_NAME>Example Armaturen</MANUFACTURER_NAME>
  <DELIVERY_TIME>%d</DELIVERY_TIME>%s
 </PRODUCT_DETAILS>
 <PRODUCT_FEATURES>
  <REFERENCE_FEATURE_SYSTEM_NAME>ECLASS-9.1</REFERENCE_FEATURE_SYSTEM_NAME>
  <REFERENCE_FEATURE_GROUP_ID>37010101</REFERENCE_FEATURE_GROUP_ID>
`

const featureTemplate = `  <FEATURE><FNAME>Kennwert %d</FNAME><FVALUE>%d</FVALUE><FUNIT>MMT</FUNIT></FEATURE>
`

const variantsTemplate = `  <FEATURE><FNAME>Gewinde</FNAME><VARIANTS>
   <VARIANT><FVALUE>M6</FVALUE><SUPPLIER_AID_SUPPLEMENT>/06</SUPPLIER_AID_SUPPLEMENT></VARIANT>
   <VARIANT><FVALUE>M8</FVALUE><SUPPLIER_AID_SUPPLEMENT>/08</SUPPLIER_AID_SUPPLEMENT></VARIANT>
   <VARIANT><FVALUE>M10</FVALUE><SUPPLIER_AID_SUPPLEMENT>/10</SUPPLIER_AID_SUPPLEMENT></VARIANT>
   <VARIANT><FVALUE>M12</FVALUE><SUPPLIER_AID_SUPPLEMENT>/12</SUPPLIER_AID_SUPPLEMENT></VARIANT>
   <VORDER>1</VORDER></VARIANTS></FEATURE>
`

const tradeTemplate = ` </PRODUCT_FEATURES>
 <PRODUCT_ORDER_DETAILS><ORDER_UNIT>%s</ORDER_UNIT><CONTENT_UNIT>C62</CONTENT_UNIT><NO_CU_PER_OU>25</NO_CU_PER_OU></PRODUCT_ORDER_DETAILS>
 <PRODUCT_PRICE_DETAILS>
  <PRODUCT_PRICE price_type="net_list"><PRICE_AMOUNT>%d.%02d</PRICE_AMOUNT><TAX>0.19</TAX><LOWER_BOUND>1</LOWER_BOUND></PRODUCT_PRICE>
  <PRODUCT_PRICE price_type="net_list"><PRICE_AMOUNT>%d.00</PRICE_AMOUNT><TAX>0.19</TAX><LOWER_BOUND>50</LOWER_BOUND></PRODUCT_PRICE>
 </PRODUCT_PRICE_DETAILS>
 <MIME_INFO><MIME><MIME_TYPE>image/jpeg</MIME_TYPE><MIME_SOURCE>bilder/%d.jpg</MIME_SOURCE><MIME_PURPOSE>normal</MIME_PURPOSE></MIME></MIME_INFO>
`

const referenceTemplate = ` <PRODUCT_REFERENCE type="sparepart"><PROD_ID_TO>%s</PROD_ID_TO></PRODUCT_REFERENCE>
`
