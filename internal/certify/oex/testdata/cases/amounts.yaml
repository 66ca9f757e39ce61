base: orders.xml
cases:
  # Each figure of the first price example is worked out, not just accepted.
  - {name: the gross total, edit: [">120.00<", ">121.00<"], want: [{rule: document.total, says: Write 120.00}]}
  - {name: the sum of a kind of discount, edit: [">4.00<", ">2.00<"], want: [{rule: document.total, says: Write 4.00}]}
  - {name: the net total, edit: [">94.00<", ">94.02<"], want: [{rule: document.total, says: Write 94.00}]}
  - {name: the header's discount, edit: [">9.40<", ">9.50<"], want: [{rule: document.total, says: Write 9.40}]}
  - {name: the net total after it, edit: [">84.60<", ">94.60<"], want: [{rule: document.total, says: Write 84.60}]}
  - {name: the first tax base, edit: [">68.40<", ">76.00<"], want: [{rule: document.tax, says: Write 68.40}]}
  - {name: the second tax base, edit: [">16.20<", ">18.00<"], want: [{rule: document.tax, says: Write 16.20}]}
  - {name: the first tax, edit: [">13.00<", ">13.02<"], want: [{rule: document.tax, says: Write 13.00}]}
  - {name: the second tax, edit: [">1.13<", ">1.26<"], want: [{rule: document.tax, says: Write 1.13}]}
  - {name: the total, edit: [">98.73<", ">98.75<"], want: [{rule: document.total, says: Write 98.73}]}
  - {name: the total may be off by the rounding of its terms, edit: [">98.73<", ">98.74<"]}
  - {name: an item's tax, edit: [">14.44<", ">15.44<"], want: [{rule: document.line-amount, says: Write 14.44}]}
  - {name: an item's total, edit: [">90.44<", ">91.44<"], want: [{rule: document.line-amount, says: Write 90.44}]}

  # So is each of the second.
  - {name: a discount on the gross price, base: invoic.xml, edit: [">10.00</vConditionValue>", ">11.00</vConditionValue>"], want: [{rule: document.line-amount, says: Write 10.00, product: STOOL}]}
  - {name: a discount on what is left, base: invoic.xml, edit: [">2.00<", ">2.50<"], want: [{rule: document.line-amount, says: Write 2.00}]}
  - {name: the subtotal, base: invoic.xml, edit: [">38.00<", ">39.00<"], want: [{rule: document.line-amount, says: Write 38.00}]}
  - {name: a discount on the subtotal, base: invoic.xml, edit: [">3.80<", ">5.00<"], want: [{rule: document.line-amount, says: Write 3.80}]}
  - {name: the net price, base: invoic.xml, edit: [">34.20<", ">35.20<"], want: [{rule: document.line-amount, says: Write 34.20}]}
  - name: the net amount, which the header then does not add up to
    base: invoic.xml
    edit: ["TNET</vConditionType><vConditionValue>68.40</vConditionValue></itm", "TNET</vConditionType><vConditionValue>34.20</vConditionValue></itm"]
    want: [{rule: document.line-amount, says: Write 68.40}, {rule: document.total}]

  - name: a single item leaves the total no cent of leeway
    base: ordrsp.xml
    edit: ["240.00</vConditionValue></hdr", "240.01</vConditionValue></hdr"]
    want: [{rule: document.total}]
  - {name: each area has its own total, base: ordrsp.xml, edit: ["230.00</vConditionValue></hdr", "240.00</vConditionValue></hdr"], want: [{rule: document.total, says: Write 230.00}]}
  - {name: a price for 100, base: ordrsp.xml, edit: ["120.00</vConditionValue>", "12000.00</vConditionValue><vPriceUnit>100</vPriceUnit>"], status: {document.line-amount: passed}}
  - name: a price for another unit cannot be followed, but the total can
    base: ordrsp.xml
    edit: ["120.00</vConditionValue>", "7.00</vConditionValue><vQuantUnit>KGM</vQuantUnit>"]
    status: {document.line-amount: not_run, document.total: passed}
  - name: a total in another currency
    base: ordchg.xml
    edit: ["360.00</vConditionValue>", "340.00</vConditionValue><vCondCurrency>CHF</vCondCurrency>"]
    status: {document.total: not_run}
  - name: a fixed discount for the whole line
    edit: [">1</vOrderQuantity>", ">4</vOrderQuantity>", "SGRO</vConditionType><vConditionValue>20.00", "SGRO</vConditionType><vConditionValue>5.00", "SNET</vConditionType><vConditionValue>18.00", "SNET</vConditionType><vConditionValue>4.50"]
  - {name: tax for one unit, edit: [">14.44<", ">7.22<"]}
  - {name: tax and its base for one unit, edit: [">14.44<", ">7.22<", "TTNE</vConditionType><vConditionValue>76.00", "TTNE</vConditionType><vConditionValue>38.00"]}
  - name: a discount on the gross amount is for the whole line
    base: ordchg.xml
    edit:
      - "SNET</vConditionType><vConditionValue>120.00</vConditionValue>"
      - 'TGRO</vConditionType><vConditionValue>400.00</vConditionValue></itmPricing><itmPricing aCondNo="2"><vConditionType aCondArea="P" aCondRef="1" aTypeDis="VO" aCondSign="-">DISI</vConditionType><vConditionValue>40.00</vConditionValue><vConditionRate>10</vConditionRate>'
    status: {document.total: passed}
  - name: the net amount may include an eco tax
    base: ordchg.xml
    edit:
      - ">360.00<"
      - ">363.00<"
      - "120.00</vConditionValue>"
      - '120.00</vConditionValue></itmPricing><itmPricing aCondNo="2"><vConditionType aCondArea="P">ECFR</vConditionType><vConditionValue>1.00</vConditionValue></itmPricing><itmPricing aCondNo="3"><vConditionType aCondArea="P">TNET</vConditionType><vConditionValue>363.00</vConditionValue>'

  - {name: a total from unit prices alone, base: ordchg.xml, edit: [">360.00<", ">120.00<"], want: [{rule: document.total, says: Write 360.00}]}
  - {name: the total may still have a deleted item, base: ordchg.xml, edit: [">360.00<", ">400.00<"]}
  - {name: a set's articles may be given for all sets, base: quotes.xml, edit: [">500.00<", ">1000.00<"], status: {document.total: passed}}
  - {name: the total may have what is below an optional item, base: quotes.xml, edit: [">1050.00<", ">1074.00<"]}
  - {name: the total may not have the optional item, base: quotes.xml, edit: [">1050.00<", ">1374.00<"], want: [{rule: document.total}]}
  - {name: the total may not have the set's own price too, base: quotes.xml, edit: [">1050.00<", ">1550.00<"], want: [{rule: document.total}]}
  - {name: a set's own price, base: quotes.xml, edit: [">1000.00<", ">900.00<"], want: [{rule: document.line-amount, says: Write 1000.00}]}
  - name: a total above the items that have prices cannot be judged
    base: desadv.xml
    edit: ['<itmPricing aCondNo="1"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>40.00</vConditionValue></itmPricing>', ""]
    status: {document.total: not_run}
  - name: a total below them can
    base: desadv.xml
    edit: ['<itmPricing aCondNo="1"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>40.00</vConditionValue></itmPricing>', "", ">280.00<", ">200.00<"]
    want: [{rule: document.total, says: at least 240.00}]
  - {name: a delivery's total, base: desadv.xml, edit: [">280.00<", ">290.00<"], want: [{rule: document.total, says: Write 280.00}]}
  - {name: the shipment's total, base: desadv.xml, edit: [">380.00<", ">280.00<"], want: [{rule: document.total, says: Write 380.00}]}
  - {name: the shipment's total with the deliveries' surcharges, base: desadv.xml, edit: [">380.00<", ">395.00<"]}

  - name: a fixed header discount may all go to one tax code
    edit: ["9.40</vConditionValue><vConditionRate>10.00</vConditionRate>", "9.40</vConditionValue>", ">68.40<", ">66.60<", ">13.00<", ">12.65<", ">16.20<", ">18.00<", ">1.13<", ">1.26<", ">98.73<", ">98.51<"]
  - name: but the bases must add up to the net total
    edit: ["9.40</vConditionValue><vConditionRate>10.00</vConditionRate>", "9.40</vConditionValue>", ">16.20<", ">18.00<", ">1.13<", ">1.26<", ">98.73<", ">98.86<"]
    want: [{rule: document.tax, says: Write 16.20}]
  - name: the header leaves out a tax code
    edit:
      - '<hdrPricing aCondNo="10"><vConditionType aCondArea="P" aTaxCode="2">TTNE</vConditionType><vConditionValue>16.20</vConditionValue></hdrPricing>'
      - ""
      - '<hdrPricing aCondNo="11"><vConditionType aCondArea="P" aCondRef="10" aTaxCode="2">TTAX</vConditionType><vConditionValue>1.13</vConditionValue><vConditionRate>7.00</vConditionRate></hdrPricing>'
      - ""
      - 'aCondNo="12"'
      - 'aCondNo="10"'
      - ">98.73<"
      - ">97.60<"
    want: [{rule: document.tax, says: code 2}]
  - name: a total is held to the items' tax where the header has none
    base: invoic.xml
    edit:
      - '<hdrPricing aCondNo="3"><vConditionType aCondArea="S" aCondRef="2" aTaxCode="1">TTAX</vConditionType><vConditionValue>13.00</vConditionValue><vConditionRate>19.00</vConditionRate></hdrPricing>'
      - ""
      - '<hdrPricing aCondNo="4"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>81.40'
      - '<hdrPricing aCondNo="3"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>91.40'
    want: [{rule: document.total, says: Write 81.40}]
  - {name: a faulty amount is not judged again, edit: [">94.00<", ">94,00<"], want: [{rule: schema.type, mend: "94.00"}]}
  - {name: a credit note has positive amounts, base: invoic.xml, edit: [">IN</vInvoiceType>", ">CN</vInvoiceType>", ">50.00<", ">-50.00<"], want: [{rule: schema.type, says: credit note}]}
