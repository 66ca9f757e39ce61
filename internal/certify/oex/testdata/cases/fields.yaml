base: orders.xml
cases:
  - {name: no such day, edit: [">20260504<", ">20260229<"], want: [{rule: schema.type}]}
  - {name: a leap day, edit: [">20260504<", ">20240229<"]}
  - {name: a day with hyphens, edit: [">20260504<", ">2026-05-04<"], want: [{rule: schema.type, mend: "20260504"}]}
  - {name: a year with week 53, edit: [">202622<", ">202653<"]}
  - {name: a year without week 53, edit: [">202622<", ">202553<"], want: [{rule: schema.type, says: "52"}]}
  - {name: days have four digits, edit: [">0010<", ">10<"], want: [{rule: schema.type, mend: "0010"}]}
  - {name: days without a direction, edit: [' aDateCalcMode="+"', ""], want: [{rule: oex.dependency, says: aDateCalcMode}]}
  - {name: days from the receipt of the order, edit: ['Base="EPD"', 'Base="*DIO"']}
  - {name: days from a date that is not there, edit: ['Base="EPD"', 'Base="COD"'], want: [{rule: oex.dependency, says: COD}]}
  - {name: days from themselves, edit: ['Base="EPD"', 'Base="LPD"'], want: [{rule: oex.dependency}]}
  - name: an item counts from the header's date
    edit: ["</itmConfiguration>", '</itmConfiguration><itmDateTime><vDateTimeType>CRD</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="C" aDateCalcBase="DOC" aDateCalcMode="+">0030</vDateValue></itmDateTime>']
  - {name: a fixed date is not calculated, edit: ['aDateFormat="W"', 'aDateFormat="W" aDateCalcBase="DOC"'], want: [{rule: oex.dependency}]}
  - {name: a calculated end before the start, edit: ['Mode="+"', 'Mode="-"'], want: [{rule: date.order, says: "2026"}]}
  - {name: an end within the week of the start, edit: ['Mode="+">0010', 'Mode="-">0006']}
  - {name: a quotation that was never valid, base: quotes.xml, edit: [">20260630<", ">20260502<"], want: [{rule: date.order}]}
  - {name: the document date needs a time, edit: ["<vTimeValue>101500</vTimeValue>", ""], want: [{rule: oex.dependency, says: vTimeValue}]}
  - {name: a misspelt date type is not also missing, edit: [">DOC<", ">DOK<"], want: [{rule: schema.value}]}

  - {name: a language of three letters, edit: [">en</vDocLanguage>", ">eng</vDocLanguage>"], want: [{rule: code.language, mend: en}]}
  - {name: a region of another country, edit: [">NW<", ">ZH<"], want: [{rule: code.country, says: NW}]}
  - {name: a region by its name, edit: [">NW<", ">Nordrhein-Westfalen<"], want: [{rule: code.country}]}
  - {name: a wrong country is not also a wrong region, edit: [">DE<", ">D<"], want: [{rule: code.country, path: vCountryCode}]}
  - {name: a region of origin, base: desadv.xml, edit: [">7</vCountyOrigin>", ">BY</vCountyOrigin>"], want: [{rule: code.country}]}
  - {name: a withdrawn currency, edit: [">EUR<", ">DEM<"], want: [{rule: code.withdrawn, severity: error}]}
  - {name: a currency sign, edit: [">EUR<", ">€<"], want: [{rule: code.currency, mend: EUR}]}
  - {name: a unit, edit: [">KGM<", ">kg<"], want: [{rule: code.unit}]}
  - {name: a GLN, edit: ["4012345000009", "4012345000008"], want: [{rule: code.party-id}]}
  - {name: a number of your own is no GLN, edit: ['"GLN">4012345000009', '"IIS">4012345000008']}
  - {name: an EAN's check digit, edit: ["4012345000016", "4012345000017"], want: [{rule: code.gtin, product: STOOL}]}
  - {name: an EAN of the other type, edit: ["EAN-13", "EAN-8"], want: [{rule: code.gtin, says: EAN-8}]}
  - {name: an IBAN's check digits, base: invoic.xml, edit: ["DE89", "DE88"], want: [{rule: code.bank}]}
  - {name: an IBAN with spaces, base: invoic.xml, edit: ["DE89", "DE89 "], want: [{rule: code.bank, severity: error, mend: DE89370400440532013000}]}
  - {name: a BIC, base: invoic.xml, edit: ["EXAMDEB1", "EXAMDEB"], want: [{rule: code.bank}]}

  - {name: a date type twice, edit: [">LPD<", ">EPD<"], want: [{rule: schema.duplicate, says: EPD}]}
  - {name: an address type twice is not also a missing one, base: invoic.xml, edit: [">SH<", ">IN<"], want: [{rule: schema.duplicate}]}
  - {name: two business mail addresses, edit: [">TEL<", ">EMA<"], want: [{rule: schema.duplicate, says: "EMA, B"}]}
  - {name: a business and a private mail address, edit: ['"B">TEL<', '"P">EMA<']}
  - {name: a payment part twice, edit: [">2</vPaymentPart>", ">1</vPaymentPart>"], want: [{rule: schema.duplicate}]}
  - name: a text twice
    edit: ["</hdrText>", '</hdrText><hdrText><vTextType>DNOT</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Or not.</vTextContent></hdrText>']
    want: [{rule: schema.duplicate, says: "DNOT, en"}]
  - name: a text in two locales
    edit: ["</hdrText>", '</hdrText><hdrText><vTextType>DNOT</vTextType><vTextLanguage aLocale="US">en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Back gate.</vTextContent></hdrText>']
  - {name: the document's own number again, edit: [">CON<", ">ORD<", ">F-9<", ">O-1<"], want: [{rule: schema.duplicate, says: own number}]}
  - {name: a contract that happens to have the same number, edit: [">F-9<", ">O-1<"]}
  - name: the preceding number again
    base: ordchg.xml
    edit: ["</vDocLanguage>", '</vDocLanguage><hdrDocNo><vDocNoType aDocContext="S">CNF</vDocNoType><vDocNo>C-1</vDocNo></hdrDocNo>']
    want: [{rule: schema.duplicate, says: vPrecedingDocNo}]
  - {name: a line break in a text line, edit: ["stackable", "stack\nable"], want: [{rule: schema.value, says: line break}]}
  - name: a short text of two lines
    edit: ["Care guide</vTextContent>", 'Care</vTextContent><vTextContent aTextLineNo="2" aLineFormat="~">guide</vTextContent>']
    want: [{rule: schema.too-many, says: ARTS}]

  - {name: an item's text in the header, edit: [">DNOT<", ">ARTU<"], want: [{rule: oex.placement, says: items only}]}
  - {name: a header's text in an item, edit: [">ARTL<", ">PAYC<"], want: [{rule: oex.placement, says: header only}]}
  - {name: a text for both levels, edit: [">ARTL<", ">DNOT<"]}
  - {name: an item's organisation data in the header, edit: [">PJN<", ">POS<"], want: [{rule: oex.placement}]}
  - {name: a unit price in the header, edit: [">TNEH<", ">SNET<"], want: [{rule: oex.placement}]}
  - {name: a header's discount in an item, base: invoic.xml, edit: ['"SD" aCondSign="-">DISI', '"SD" aCondSign="-">DISH'], want: [{rule: oex.placement}]}
  - name: a header's date in an item
    edit: ["</itmConfiguration>", '</itmConfiguration><itmDateTime><vDateTimeType>DOC</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260101</vDateValue></itmDateTime>']
    want: [{rule: oex.placement}]
  - name: two orders in the header of an invoice
    base: invoic.xml
    edit: ["</hdrDocNo>", '</hdrDocNo><hdrDocNo><vDocNoType aDocContext="S">ORD</vDocNoType><vDocNo>O-2</vDocNo></hdrDocNo>']
    want: [{rule: oex.placement, says: O-2}]
  - name: a second order for reference
    base: invoic.xml
    edit: ["</hdrDocNo>", '</hdrDocNo><hdrDocNo><vDocNoType aDocContext="R">ORD</vDocNoType><vDocNo>O-2</vDocNo></hdrDocNo>']
