base: invoice.xml
cases:
  - name: a slip in the net value alone
    edit: ['145.00', '154.00']
    want: [{rule: document.total, path: NET_VALUE_GOODS, says: '145.00'}]
  - name: a wrong net value that is carried through
    edit: ['145.00', '100.00', '27.55', '19.00', '172.55', '119.00']
    want: [{rule: document.total, path: NET_VALUE_GOODS}]
  - name: a slip in the tax alone
    edit: ['27.55', '25.75']
    want: [{rule: document.tax, says: '27.55'}]
  - name: a wrong tax that is carried through
    edit: ['27.55', '17.55', '172.55', '162.55']
    want: [{rule: document.tax}]
  - name: a total without its tax
    edit: ['172.55', '145.0']
    want: [{rule: document.total}]
  - name: rounding of two lines
    edit: ['27.55', '27.56', '172.55', '172.56']
  - name: no minor unit
    edit: ['EUR', 'JPY', '27.55', '28', '172.55', '173']
  - name: taxed freight
    edit:
      - '27.55'
      - '29.45'
      - '172.55</TOTAL_AMOUNT>'
      - '184.45</TOTAL_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="surcharge"><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>10</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
  - name: untaxed freight
    edit:
      - '172.55</TOTAL_AMOUNT>'
      - '182.55</TOTAL_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="surcharge"><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>10</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
  - name: one taxed and one untaxed charge
    edit:
      - '27.55'
      - '29.45'
      - '172.55</TOTAL_AMOUNT>'
      - '186.95</TOTAL_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="surcharge"><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>10</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE><ALLOW_OR_CHARGE type="surcharge"><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>2.50</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE><ALLOW_OR_CHARGES_TOTAL_AMOUNT>12.50</ALLOW_OR_CHARGES_TOTAL_AMOUNT></ALLOW_OR_CHARGES_FIX>'
  - name: freight that the total lacks
    edit:
      - '172.55</TOTAL_AMOUNT>'
      - '172.55</TOTAL_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="surcharge"><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>10</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
    want: [{rule: document.total, says: '182.55'}]
  - name: a wrong total of charges
    edit:
      - '172.55</TOTAL_AMOUNT>'
      - '182.55</TOTAL_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="surcharge"><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>10</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE><ALLOW_OR_CHARGES_TOTAL_AMOUNT>12</ALLOW_OR_CHARGES_TOTAL_AMOUNT></ALLOW_OR_CHARGES_FIX>'
    want: [{rule: document.total, path: ALLOW_OR_CHARGES_TOTAL_AMOUNT}]
  - name: a rebate on the whole
    edit:
      - '27.55'
      - '24.80'
      - '172.55</TOTAL_AMOUNT>'
      - '155.30</TOTAL_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>0.1</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
  - name: a rebate that the net value has in it
    edit:
      - '145.00'
      - '130.50'
      - '27.55'
      - '24.80'
      - '172.55</TOTAL_AMOUNT>'
      - '155.30</TOTAL_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>0.1</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
  - name: a rebate taken twice
    edit:
      - '145.00'
      - '130.50'
      - '27.55'
      - '24.80'
      - '172.55</TOTAL_AMOUNT>'
      - '140.80</TOTAL_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>0.1</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
    want: [{rule: document.total}]
  - name: a cash discount that is still open
    edit:
      - '172.55</TOTAL_AMOUNT>'
      - '172.55</TOTAL_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_TYPE>cash_discount</ALLOW_OR_CHARGE_TYPE><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>0.02</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
  - name: an extra value
    edit:
      - '</NET_VALUE_GOODS>'
      - '</NET_VALUE_GOODS><NET_VALUE_EXTRA>10</NET_VALUE_EXTRA>'
      - '27.55'
      - '29.45'
      - '172.55'
      - '184.45'
  - name: an extra value that the total lacks
    edit: ['</NET_VALUE_GOODS>', '</NET_VALUE_GOODS><NET_VALUE_EXTRA>10</NET_VALUE_EXTRA>']
    want: [{rule: document.total}]
  - name: an extra value that is also a surcharge
    edit:
      - '</NET_VALUE_GOODS>'
      - '</NET_VALUE_GOODS><NET_VALUE_EXTRA>10</NET_VALUE_EXTRA>'
      - '27.55'
      - '29.45'
      - '172.55</TOTAL_AMOUNT>'
      - '184.45</TOTAL_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="surcharge"><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>10</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
  - name: an extra line outside the net value
    edit:
      - '</INVOICE_ITEM_LIST>'
      - '<INVOICE_ITEM type="extra_item"><LINE_ITEM_ID>3</LINE_ITEM_ID><PRODUCT_ID/><QUANTITY>1</QUANTITY><bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT><PRODUCT_PRICE_FIX><bmecat:PRICE_AMOUNT>10</bmecat:PRICE_AMOUNT></PRODUCT_PRICE_FIX><PRICE_LINE_AMOUNT>10</PRICE_LINE_AMOUNT></INVOICE_ITEM></INVOICE_ITEM_LIST>'
      - 'NUM>2'
      - 'NUM>3'
      - '</NET_VALUE_GOODS>'
      - '</NET_VALUE_GOODS><NET_VALUE_EXTRA>10</NET_VALUE_EXTRA>'
      - '27.55'
      - '29.45'
      - '172.55'
      - '184.45'
  - name: an extra line inside the net value
    edit:
      - '</INVOICE_ITEM_LIST>'
      - '<INVOICE_ITEM type="extra_item"><LINE_ITEM_ID>3</LINE_ITEM_ID><PRODUCT_ID/><QUANTITY>1</QUANTITY><bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT><PRODUCT_PRICE_FIX><bmecat:PRICE_AMOUNT>10</bmecat:PRICE_AMOUNT></PRODUCT_PRICE_FIX><PRICE_LINE_AMOUNT>10</PRICE_LINE_AMOUNT></INVOICE_ITEM></INVOICE_ITEM_LIST>'
      - 'NUM>2'
      - 'NUM>3'
      - '</NET_VALUE_GOODS>'
      - '</NET_VALUE_GOODS><NET_VALUE_EXTRA>10</NET_VALUE_EXTRA>'
      - '145.00'
      - '155.00'
      - '27.55'
      - '29.45'
      - '172.55'
      - '184.45'
  - name: an extra line that the total lacks
    edit:
      - '</INVOICE_ITEM_LIST>'
      - '<INVOICE_ITEM type="extra_item"><LINE_ITEM_ID>3</LINE_ITEM_ID><PRODUCT_ID/><QUANTITY>1</QUANTITY><bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT><PRODUCT_PRICE_FIX><bmecat:PRICE_AMOUNT>10</bmecat:PRICE_AMOUNT></PRODUCT_PRICE_FIX><PRICE_LINE_AMOUNT>10</PRICE_LINE_AMOUNT></INVOICE_ITEM></INVOICE_ITEM_LIST>'
      - 'NUM>2'
      - 'NUM>3'
    want: [{rule: document.total}]
  - name: a credit note with negative totals
    edit:
      - '<PARTIES>'
      - '<INVOICE_TYPE>credit_memo</INVOICE_TYPE><PARTIES>'
      - '145.00'
      - '-145.00'
      - '27.55'
      - '-27.55'
      - '172.55'
      - '-172.55'
  - name: a credit note with negative lines
    edit:
      - '<PARTIES>'
      - '<INVOICE_TYPE>credit_memo</INVOICE_TYPE><PARTIES>'
      - '145.00'
      - '-145.00'
      - '27.55'
      - '-27.55'
      - '172.55'
      - '-172.55'
      - '>10<'
      - '>-10<'
      - '125.00'
      - '-125.00'
      - '>20.00'
      - '>-20.00'
  - name: a wrong credit note
    edit:
      - '<PARTIES>'
      - '<INVOICE_TYPE>credit_memo</INVOICE_TYPE><PARTIES>'
      - '145.00'
      - '-145.00'
      - '27.55'
      - '-27.55'
      - '172.55'
      - '-127.55'
    want: [{rule: document.total, says: '-172.55'}]
  - name: an invoice with negative totals
    edit: ['145.00', '-145.00', '27.55', '-27.55', '172.55', '-172.55']
    want: [{rule: document.total, path: NET_VALUE_GOODS}]
  - name: two rates
    base: invoice-two-rates.xml
    status: {document.tax: passed}
  - name: two rates with a shifted share
    base: invoice-two-rates.xml
    edit: ['23.75', '22.75', '170.15', '169.15']
    want: [{rule: document.tax, says: '23.75'}]
  - name: a rate that is not listed
    base: invoice-two-rates.xml
    edit:
      - '<TAX_DETAILS_FIX><bmecat:TAX>0.07</bmecat:TAX><TAX_AMOUNT>1.40</TAX_AMOUNT></TAX_DETAILS_FIX>'
      - ''
      - '170.15'
      - '168.75'
    want: [{rule: document.tax, says: '1.40'}]
  - name: freight split between two rates
    base: invoice-two-rates.xml
    edit:
      - '23.75'
      - '26.13'
      - '1.40'
      - '1.54'
      - '170.15</TOTAL_AMOUNT>'
      - '187.17</TOTAL_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="surcharge"><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>14.50</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
  - name: two rates that no line names
    base: invoice-two-rates.xml
    edit:
      - 'AMOUNT><TAX_DETAILS_FIX><bmecat:TAX>0.19</bmecat:TAX></TAX_DETAILS_FIX>'
      - 'AMOUNT>'
      - 'AMOUNT><TAX_DETAILS_FIX><bmecat:TAX>0.07</bmecat:TAX></TAX_DETAILS_FIX>'
      - 'AMOUNT>'
  - name: two rates that cannot fit the lines
    base: invoice-two-rates.xml
    edit:
      - 'AMOUNT><TAX_DETAILS_FIX><bmecat:TAX>0.19</bmecat:TAX></TAX_DETAILS_FIX>'
      - 'AMOUNT>'
      - 'AMOUNT><TAX_DETAILS_FIX><bmecat:TAX>0.07</bmecat:TAX></TAX_DETAILS_FIX>'
      - 'AMOUNT>'
      - '23.75'
      - '13.75'
      - '170.15'
      - '160.15'
    want: [{rule: document.tax}]
  - name: a base that the tax does not fit
    edit: ['27.55</TAX_AMOUNT>', '27.55</TAX_AMOUNT><TAX_BASE>120.00</TAX_BASE>']
    want: [{rule: document.tax}]
  - name: an exempt invoice
    status: {document.total: passed}
    edit:
      - '<TAX_DETAILS_FIX><bmecat:TAX>0.19</bmecat:TAX><TAX_AMOUNT>27.55</TAX_AMOUNT></TAX_DETAILS_FIX>'
      - '<TAX_DETAILS_FIX><bmecat:TAX_CATEGORY>exemption</bmecat:TAX_CATEGORY></TAX_DETAILS_FIX>'
      - '172.55'
      - '145.0'
  - name: an exempt invoice with tax in its total
    edit:
      - '<TAX_DETAILS_FIX><bmecat:TAX>0.19</bmecat:TAX><TAX_AMOUNT>27.55</TAX_AMOUNT></TAX_DETAILS_FIX>'
      - '<TAX_DETAILS_FIX><bmecat:TAX_CATEGORY>exemption</bmecat:TAX_CATEGORY></TAX_DETAILS_FIX>'
    want: [{rule: document.total}]
  - name: a charge beyond reckoning does not switch the total off
    edit:
      - '172.55</TOTAL_AMOUNT>'
      - '999.00</TOTAL_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="surcharge"><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>1E999</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
    want: [{rule: schema.type}]
  - name: an order total with a usual tax
    base: order.xml
    edit: ['145.00', '172.55']
  - name: an order with a line without a price
    base: order.xml
    status: {document.total: not_run}
    edit:
      - '<PRODUCT_PRICE_FIX><bmecat:PRICE_AMOUNT>5.00</bmecat:PRICE_AMOUNT></PRODUCT_PRICE_FIX>'
      - ''
      - '<PRICE_LINE_AMOUNT>20.00</PRICE_LINE_AMOUNT>'
      - ''
  - name: a net total beside taxed lines
    base: orderresponse.xml
    edit: ['170.15', '145.00']
  - name: a rebate split between two rates, and freight at one
    base: invoice-two-rates.xml
    edit:
      - '<TAX_AMOUNT>23.75</TAX_AMOUNT>'
      - '<TAX_AMOUNT>20.90</TAX_AMOUNT>'
      - '<TAX_AMOUNT>1.40</TAX_AMOUNT>'
      - '<TAX_AMOUNT>1.12</TAX_AMOUNT>'
      - '170.15</TOTAL_AMOUNT>'
      - '148.02</TOTAL_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>0.2</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE><ALLOW_OR_CHARGE type="surcharge"><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>10</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
  - name: freight taxed in full at both rates
    base: invoice-two-rates.xml
    edit:
      - '<TAX_AMOUNT>23.75</TAX_AMOUNT>'
      - '<TAX_AMOUNT>25.65</TAX_AMOUNT>'
      - '<TAX_AMOUNT>1.40</TAX_AMOUNT>'
      - '<TAX_AMOUNT>2.10</TAX_AMOUNT>'
      - '170.15</TOTAL_AMOUNT>'
      - '182.75</TOTAL_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="surcharge"><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>10</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
    want: [{rule: document.tax, says: '155.00'}]
