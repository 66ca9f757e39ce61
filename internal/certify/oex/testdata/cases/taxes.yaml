base: invoic.xml
cases:
  - name: a surcharge that is free of tax
    edit:
      - '<hdrPricing aCondNo="4"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>81.40</vConditionValue></hdrPricing>'
      - '<hdrPricing aCondNo="4"><vConditionType aCondArea="S" aCondRef="1" aTypeSur="TP" aCondSign="+">SURH</vConditionType><vConditionValue>10.00</vConditionValue></hdrPricing><hdrPricing aCondNo="5"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>91.40</vConditionValue></hdrPricing>'
    status: {document.tax: passed, document.total: passed}
  - name: one surcharge is taxed and one is not
    edit:
      - '<hdrPricing aCondNo="4"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>81.40</vConditionValue></hdrPricing>'
      - '<hdrPricing aCondNo="4"><vConditionType aCondArea="S" aCondRef="1" aTypeSur="TP" aCondSign="+">SURH</vConditionType><vConditionValue>10.00</vConditionValue></hdrPricing><hdrPricing aCondNo="5"><vConditionType aCondArea="S" aCondRef="1" aTypeSur="TP" aCondSign="+">SURH</vConditionType><vConditionValue>5.00</vConditionValue></hdrPricing><hdrPricing aCondNo="6"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>98.30</vConditionValue></hdrPricing>'
      - 'TTNE</vConditionType><vConditionValue>68.40</vConditionValue></hdr'
      - 'TTNE</vConditionType><vConditionValue>78.40</vConditionValue></hdr'
      - '13.00</vConditionValue><vConditionRate>19.00</vConditionRate></hdr'
      - '14.90</vConditionValue><vConditionRate>19.00</vConditionRate></hdr'
  - name: half a surcharge is taxed
    edit:
      - '<hdrPricing aCondNo="4"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>81.40</vConditionValue></hdrPricing>'
      - '<hdrPricing aCondNo="4"><vConditionType aCondArea="S" aCondRef="1" aTypeSur="TP" aCondSign="+">SURH</vConditionType><vConditionValue>10.00</vConditionValue></hdrPricing><hdrPricing aCondNo="5"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>92.35</vConditionValue></hdrPricing>'
      - 'TTNE</vConditionType><vConditionValue>68.40</vConditionValue></hdr'
      - 'TTNE</vConditionType><vConditionValue>73.40</vConditionValue></hdr'
      - '13.00</vConditionValue><vConditionRate>19.00</vConditionRate></hdr'
      - '13.95</vConditionValue><vConditionRate>19.00</vConditionRate></hdr'
    want: [{rule: document.tax, says: Write 78.40}]
  - name: an untaxed surcharge that the total lacks
    edit:
      - '<hdrPricing aCondNo="4"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>81.40</vConditionValue></hdrPricing>'
      - '<hdrPricing aCondNo="4"><vConditionType aCondArea="S" aCondRef="1" aTypeSur="TP" aCondSign="+">SURH</vConditionType><vConditionValue>10.00</vConditionValue></hdrPricing><hdrPricing aCondNo="5"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>81.40</vConditionValue></hdrPricing>'
    want: [{rule: document.total, says: Write 91.40}]
  - name: a slip in an item's tax base is one fault
    edit:
      - 'TTNE</vConditionType><vConditionValue>68.40</vConditionValue></itm'
      - 'TTNE</vConditionType><vConditionValue>60.00</vConditionValue></itm'
    want: [{rule: document.line-amount, says: Write 68.40}]
  - name: an item's wrong tax base, carried into the header
    edit:
      - 'TTNE</vConditionType><vConditionValue>68.40</vConditionValue></itm'
      - 'TTNE</vConditionType><vConditionValue>50.00</vConditionValue></itm'
      - 'TTNE</vConditionType><vConditionValue>68.40</vConditionValue></hdr'
      - 'TTNE</vConditionType><vConditionValue>50.00</vConditionValue></hdr'
      - '13.00</vConditionValue><vConditionRate>19.00</vConditionRate></itm'
      - '9.50</vConditionValue><vConditionRate>19.00</vConditionRate></itm'
      - '13.00</vConditionValue><vConditionRate>19.00</vConditionRate></hdr'
      - '9.50</vConditionValue><vConditionRate>19.00</vConditionRate></hdr'
      - '81.40</vConditionValue></itm'
      - '77.90</vConditionValue></itm'
      - '81.40</vConditionValue></hdr'
      - '77.90</vConditionValue></hdr'
    want: [{rule: document.tax, says: Write 68.40}, {rule: document.line-amount}]
  - name: an item's wrong tax, carried into a header without a tax of its own
    edit:
      - '<hdrPricing aCondNo="3"><vConditionType aCondArea="S" aCondRef="2" aTaxCode="1">TTAX</vConditionType><vConditionValue>13.00</vConditionValue><vConditionRate>19.00</vConditionRate></hdrPricing>'
      - ''
      - '<hdrPricing aCondNo="4"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>81.40</vConditionValue></hdrPricing>'
      - '<hdrPricing aCondNo="3"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>78.40</vConditionValue></hdrPricing>'
      - '13.00</vConditionValue><vConditionRate>19.00</vConditionRate></itm'
      - '10.00</vConditionValue><vConditionRate>19.00</vConditionRate></itm'
      - '81.40</vConditionValue></itm'
      - '78.40</vConditionValue></itm'
    want: [{rule: document.total, says: Write 81.40}, {rule: document.line-amount}]
  - name: a total restated in another currency does not hide a wrong one
    edit:
      - '<hdrPricing aCondNo="4"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>81.40</vConditionValue></hdrPricing>'
      - '<hdrPricing aCondNo="4"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>91.40</vConditionValue></hdrPricing><hdrPricing aCondNo="5"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>76.00</vConditionValue><vCondCurrency>CHF</vCondCurrency></hdrPricing>'
    want: [{rule: document.total, says: Write 81.40}]
  - name: a total in whole crowns
    edit:
      - '>EUR<'
      - '>SEK<'
      - '81.40</vConditionValue></hdr'
      - '81.00</vConditionValue></hdr'
  - name: an order's total may include a tax that it does not state
    edit:
      - '</hdrPricing>'
      - '</hdrPricing><hdrPricing aCondNo="2"><vConditionType aCondArea="P">TOTL</vConditionType><vConditionValue>428.40</vConditionValue></hdrPricing>'
    base: ordchg.xml
    status: {document.total: not_run}
  - name: but not more than any tax
    edit:
      - '</hdrPricing>'
      - '</hdrPricing><hdrPricing aCondNo="2"><vConditionType aCondArea="P">TOTL</vConditionType><vConditionValue>4284.00</vConditionValue></hdrPricing>'
    base: ordchg.xml
    want: [{rule: document.total, says: No rate of tax}]
  - {name: zeros at the end are no decimal places, edit: [">50.00<", ">50.0000<", ">2</vInvoiQuantity>", ">2.00000</vInvoiQuantity>"]}
  - {name: other digits are, edit: [">50.00<", ">50.0010<"], want: [{rule: schema.type, says: decimal places}]}
