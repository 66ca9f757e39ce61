base: invoic.xml
cases:
  - {name: a discount without a base, edit: [' aCondRef="1"', ""], want: [{rule: oex.condition, says: aCondRef}]}
  - {name: a base that is not there, edit: ['aCondRef="1"', 'aCondRef="11"'], want: [{rule: oex.condition, says: "11"}]}
  - {name: a discount on itself, edit: ['aCondRef="1"', 'aCondRef="2"'], want: [{rule: oex.condition, says: does not come before}]}
  - {name: a discount on the net price, edit: ['aCondRef="4"', 'aCondRef="6"'], want: [{rule: oex.condition, says: SNET}]}
  - {name: a reference past a subtotal, edit: ['aCondRef="4"', 'aCondRef="3"'], want: [{rule: oex.condition, says: condition 4}]}
  - {name: two subtotals in a row, edit: [">SNET<", ">SUBI<", ">TNET</vConditionType><vConditionValue>68.40</vConditionValue></itmPricing>", ">SUBI</vConditionType><vConditionValue>34.20</vConditionValue></itmPricing>"], want: [{rule: oex.condition, says: directly}]}
  - {name: a discount without its kind, edit: [' aTypeDis="BD"', ""], want: [{rule: oex.condition, says: aTypeDis}]}
  - {name: a surcharge without its kind, base: desadv.xml, edit: [' aTypeSur="TP"', ""], want: [{rule: oex.condition, says: aTypeSur}]}
  - {name: a discount without a sign, edit: ['"BD" aCondSign="-"', '"BD"'], want: [{rule: oex.condition, says: aCondSign}]}
  - {name: a discount with a plus, edit: ['"BD" aCondSign="-"', '"BD" aCondSign="+"'], want: [{rule: oex.condition, path: "@aCondSign"}]}
  - {name: a price with a rate, edit: ["50.00</vConditionValue>", "50.00</vConditionValue><vConditionRate>1</vConditionRate>"], want: [{rule: oex.condition, says: no rate}]}
  - {name: the header's sum of discounts with a rate, base: orders.xml, edit: [">4.00</vConditionValue>", ">4.00</vConditionValue><vConditionRate>5</vConditionRate>"], want: [{rule: oex.condition, says: DISH}]}
  - {name: a tax without a rate, edit: ["<vConditionRate>19.00</vConditionRate></itmPricing>", "</itmPricing>"], want: [{rule: oex.condition, says: needs its rate}]}
  - {name: a tax without a code, edit: ['"8" aTaxCode="1"', '"8"'], want: [{rule: oex.condition, says: aTaxCode}]}
  - {name: a tax on the net total, edit: ['aCondRef="8"', 'aCondRef="7"'], want: [{rule: oex.condition, says: TTNE}]}
  - {name: a tax on the base of another code, base: orders.xml, edit: ['aCondRef="10"', 'aCondRef="8"'], want: [{rule: oex.condition, says: same aTaxCode}]}
  - {name: the rate as a tax code, edit: ['"8" aTaxCode="1"', '"8" aTaxCode="19"'], want: [{rule: schema.value, says: reserved}]}
  - name: two rates for one code in the items
    base: orders.xml
    edit: ['"2">TTNE</vConditionType><vConditionValue>18', '"1">TTNE</vConditionType><vConditionValue>18', '"5" aTaxCode="2"', '"5" aTaxCode="1"']
    want: [{rule: oex.condition, product: BOOK, says: one rate}]
  - name: another rate in the header
    edit: ["13.00</vConditionValue><vConditionRate>19.00</vConditionRate></hdrPricing>", "6.84</vConditionValue><vConditionRate>10.00</vConditionRate></hdrPricing>"]
    want: [{rule: oex.condition, says: one rate}]
  - name: the header states a tax twice
    edit: ['<hdrPricing aCondNo="4">', '<hdrPricing aCondNo="4"><vConditionType aCondArea="S" aCondRef="2" aTaxCode="1">TTAX</vConditionType><vConditionValue>13.00</vConditionValue><vConditionRate>19</vConditionRate></hdrPricing><hdrPricing aCondNo="5">']
    want: [{rule: oex.condition, says: second TTAX}]
  - {name: the rate in the name, edit: ["20.00</vConditionRate>", "20.00</vConditionRate><vConditionText>Basic 20,0 %</vConditionText>"], want: [{rule: oex.condition, says: repeat}]}
  - {name: another figure in the name, edit: ["20.00</vConditionRate>", "20.00</vConditionRate><vConditionText>Offer 20 for 100% oak</vConditionText>"]}
  - {name: a price for no units, edit: ["50.00</vConditionValue>", "50.00</vConditionValue><vPriceUnit>0</vPriceUnit>"], want: [{rule: oex.condition, says: 0 units}]}
  - {name: purchase prices in an invoice, edit: ['"S">SGRO', '"P">SGRO', '"S">SNET', '"P">SNET'], want: [{rule: oex.condition, severity: error, path: "@aCondArea"}]}
  - {name: sales prices in an order change, base: ordchg.xml, edit: ['"P">SNET', '"S">SNET'], want: [{rule: oex.condition, severity: warning}]}
  - {name: a base in another area, base: orders.xml, edit: ['"P">TGRO', '"OP">TGRO'], want: [{rule: oex.condition, says: OP}, {rule: oex.condition}, {rule: oex.condition}]}
