# What a document leaves unsaid does not let any total pass.
base: invoice.xml
cases:
  - name: a total with a tax that is stated nowhere
    edit: ['<bmecat:TAX>0.19</bmecat:TAX><TAX_AMOUNT>27.55</TAX_AMOUNT>', '<bmecat:TAX_TYPE>vat</bmecat:TAX_TYPE>']
    want: [{rule: document.total, says: '145.00'}]
  - name: no tax, and none in the total
    edit: ['<bmecat:TAX>0.19</bmecat:TAX><TAX_AMOUNT>27.55</TAX_AMOUNT>', '<bmecat:TAX_TYPE>vat</bmecat:TAX_TYPE>', '172.55', '145.00']
  - name: a tax that only a line states, without its rate
    edit:
      - '<bmecat:TAX>0.19</bmecat:TAX><TAX_AMOUNT>27.55</TAX_AMOUNT>'
      - '<bmecat:TAX_TYPE>vat</bmecat:TAX_TYPE>'
      - '172.55'
      - '168.75'
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '12.50</bmecat:PRICE_AMOUNT><TAX_DETAILS_FIX><TAX_AMOUNT>23.75</TAX_AMOUNT></TAX_DETAILS_FIX>'
  - name: two rates without amounts may give the total
    edit: ['<TAX_AMOUNT>27.55</TAX_AMOUNT>', '</TAX_DETAILS_FIX><TAX_DETAILS_FIX><bmecat:TAX>0.07</bmecat:TAX>', '172.55', '170.15']
    status: {document.total: not_run}
  - name: but not one above them
    edit: ['<TAX_AMOUNT>27.55</TAX_AMOUNT>', '</TAX_DETAILS_FIX><TAX_DETAILS_FIX><bmecat:TAX>0.07</bmecat:TAX>', '172.55', '272.55']
    want: [{rule: document.total}]
  - name: nor one below the net amount
    edit: ['<TAX_AMOUNT>27.55</TAX_AMOUNT>', '</TAX_DETAILS_FIX><TAX_DETAILS_FIX><bmecat:TAX>0.07</bmecat:TAX>', '172.55', '140.00']
    want: [{rule: document.total}]
  - name: a tax without a rate that exceeds the net amount
    edit: ['<bmecat:TAX>0.19</bmecat:TAX><TAX_AMOUNT>27.55</TAX_AMOUNT>', '<TAX_AMOUNT>275.50</TAX_AMOUNT>', '172.55', '420.50']
    want: [{rule: document.tax, says: '145.00'}]
  - name: with a wrong tax, the total that is suggested has the right one
    edit: ['27.55', '17.55', '172.55', '100.00']
    want: [{rule: document.total, says: '172.55'}, {rule: document.tax}]

  - name: francs rounded to five centimes
    edit: ['EUR', 'CHF', '0.19', '0.077', '27.55', '11.15', '172.55', '156.15']
  - name: francs rounded to the wrong five centimes
    edit: ['EUR', 'CHF', '0.19', '0.077', '27.55', '11.17', '172.55', '156.25']
    want: [{rule: document.total, says: '156.17'}]
  - name: crowns rounded to whole ones
    edit: ['EUR', 'SEK', '172.55', '173.00']
  - name: crowns that are off, and not whole
    edit: ['EUR', 'SEK', '172.55', '172.75']
    want: [{rule: document.total}]
  - name: euros are not rounded so
    edit: ['172.55', '173.00']
    want: [{rule: document.total}]

  - name: an order total below the lines that have a price
    base: order.xml
    edit:
      - '<PRODUCT_PRICE_FIX><bmecat:PRICE_AMOUNT>5.00</bmecat:PRICE_AMOUNT></PRODUCT_PRICE_FIX>'
      - ''
      - '<PRICE_LINE_AMOUNT>20.00</PRICE_LINE_AMOUNT>'
      - ''
      - '145.00'
      - '100.00'
    want: [{rule: document.total, says: '125.00'}]
  - name: a gross order total, where only one line names the rate
    base: order.xml
    edit: ['145.00', '172.55', '12.50</bmecat:PRICE_AMOUNT>', '12.50</bmecat:PRICE_AMOUNT><TAX_DETAILS_FIX><bmecat:TAX>0.19</bmecat:TAX></TAX_DETAILS_FIX>']
  - name: a gross order total, where the lines state tax without rates
    base: order.xml
    edit:
      - '145.00'
      - '170.15'
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '12.50</bmecat:PRICE_AMOUNT><TAX_DETAILS_FIX><TAX_AMOUNT>23.75</TAX_AMOUNT></TAX_DETAILS_FIX>'
      - '>5.00</bmecat:PRICE_AMOUNT>'
      - '>5.00</bmecat:PRICE_AMOUNT><TAX_DETAILS_FIX><TAX_AMOUNT>1.40</TAX_AMOUNT></TAX_DETAILS_FIX>'
  - name: a tenth too much is no German tax
    base: order.xml
    edit: ['145.00', '159.50', 'Garden Ltd</bmecat:NAME>', 'Garden Ltd</bmecat:NAME><bmecat:COUNTRY_CODED>DE</bmecat:COUNTRY_CODED>']
    want: [{rule: document.total, says: '145.00'}]
  - name: but an Austrian one
    base: order.xml
    edit:
      - '145.00'
      - '159.50'
      - 'Garden Ltd</bmecat:NAME>'
      - 'Garden Ltd</bmecat:NAME><bmecat:COUNTRY_CODED>DE</bmecat:COUNTRY_CODED>'
      - 'Parks Ltd</bmecat:NAME>'
      - 'Parks Ltd</bmecat:NAME><bmecat:COUNTRY_CODED>AT</bmecat:COUNTRY_CODED>'
