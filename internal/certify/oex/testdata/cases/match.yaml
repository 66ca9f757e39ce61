# What the items of OEX give to the matching with a catalog.
base: invoic.xml
cases:
  - name: the gross price is the list price
    catalog: &furniture [{base: catalogs/furniture.xml}]
    status: {match.product: passed, match.price: passed}
  - {name: an unknown article, catalog: *furniture, edit: [">STOOL<", ">TABLE<"], want: [{rule: match.product, at: TABLE}]}
  - {name: another unit, catalog: *furniture, edit: [">C62<", ">SET<"], want: [{rule: match.unit}]}
  - name: another price
    catalog: [{base: catalogs/furniture.xml, edit: [">50.00<", ">55.00<"]}]
    want: [{rule: match.price, says: "55.00", at: SGRO}]
  - name: below the minimum
    catalog: &dozens [{base: catalogs/furniture.xml, edit: [">2<", ">12<"]}]
    want: [{rule: match.quantity}]
  - {name: a credit note may have any quantity, catalog: *dozens, edit: [">IN</vInvoiceType>", ">CN</vInvoiceType>"]}
  - {name: a deleted item is not matched, base: ordchg.xml, catalog: *furniture}
  - {name: a pseudo article is not matched, base: orders.xml, catalog: *furniture, edit: ['aItemNo="2"', 'aItemNo="2" aIsPseudo="Y"']}
  - name: the price of the price date
    base: ordchg.xml
    catalog: *furniture
    edit:
      - ">120.00<"
      - ">110.00<"
      - ">360.00<"
      - ">330.00<"
      - "</hdrDateTime>"
      - '</hdrDateTime><hdrDateTime><vDateTimeType>PRD</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="C" aDateCalcBase="DOC" aDateCalcMode="-">0004</vDateValue></hdrDateTime>'
  - name: that price without a price date
    base: ordchg.xml
    catalog: *furniture
    edit: [">120.00<", ">110.00<", ">360.00<", ">330.00<"]
    want: [{rule: match.price, says: "120.00"}]
