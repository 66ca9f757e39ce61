base: invoice.xml
cases:
  - name: another quantity
    edit: ['>10<', '>11<']
    want: [{rule: document.line-amount, says: '137.50', product: HOSE}]
  - name: a price for a hundred
    edit: ['12.50</bmecat:PRICE_AMOUNT>', '1250</bmecat:PRICE_AMOUNT><bmecat:PRICE_QUANTITY>100</bmecat:PRICE_QUANTITY>']
  - name: a price for none
    edit: ['12.50</bmecat:PRICE_AMOUNT>', '12.50</bmecat:PRICE_AMOUNT><bmecat:PRICE_QUANTITY>0</bmecat:PRICE_QUANTITY>']
    want: [{rule: order.quantity}]
  - name: four decimals
    edit: ['12.50</bmecat:PRICE_AMOUNT>', '12.5004</bmecat:PRICE_AMOUNT>']
  - name: a cent too much
    edit: ['12.50</bmecat:PRICE_AMOUNT>', '12.501</bmecat:PRICE_AMOUNT>']
    want: [{rule: document.line-amount}]
  - name: a price by the metre
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '0.50</bmecat:PRICE_AMOUNT><PRICE_BASE_FIX><PRICE_UNIT_VALUE>250</PRICE_UNIT_VALUE><bmecat:PRICE_UNIT>MTR</bmecat:PRICE_UNIT></PRICE_BASE_FIX>'
  - name: a factor
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '25</bmecat:PRICE_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>0.5</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
  - name: a percentage
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '25</bmecat:PRICE_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>50.00</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
  - name: an allowance that was not applied
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '12.50</bmecat:PRICE_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>0.1</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
    want: [{rule: document.line-amount, says: '112.50'}]
  - name: a fixed allowance for each unit
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '13</bmecat:PRICE_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>0.50</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE><ALLOW_OR_CHARGES_TOTAL_AMOUNT>5.00</ALLOW_OR_CHARGES_TOTAL_AMOUNT></ALLOW_OR_CHARGES_FIX>'
  - name: a fixed allowance for the line
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '13</bmecat:PRICE_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>5.00</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE><ALLOW_OR_CHARGES_TOTAL_AMOUNT>5.00</ALLOW_OR_CHARGES_TOTAL_AMOUNT></ALLOW_OR_CHARGES_FIX>'
  - name: a wrong total of allowances
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '13</bmecat:PRICE_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>5.00</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE><ALLOW_OR_CHARGES_TOTAL_AMOUNT>6.00</ALLOW_OR_CHARGES_TOTAL_AMOUNT></ALLOW_OR_CHARGES_FIX>'
    want: [{rule: document.line-amount, path: ALLOW_OR_CHARGES_TOTAL_AMOUNT}]
  - name: in sequence, not as written
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '20</bmecat:PRICE_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_SEQUENCE>2</ALLOW_OR_CHARGE_SEQUENCE><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>0.5</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE><ALLOW_OR_CHARGE type="surcharge"><ALLOW_OR_CHARGE_SEQUENCE>1</ALLOW_OR_CHARGE_SEQUENCE><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>5</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
  - name: as written, not in sequence
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '15</bmecat:PRICE_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_SEQUENCE>2</ALLOW_OR_CHARGE_SEQUENCE><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>0.5</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE><ALLOW_OR_CHARGE type="surcharge"><ALLOW_OR_CHARGE_SEQUENCE>1</ALLOW_OR_CHARGE_SEQUENCE><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>5</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
    want: [{rule: document.line-amount, says: '100.00'}]
  - name: one sequence number, one base
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '25</bmecat:PRICE_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_SEQUENCE>1</ALLOW_OR_CHARGE_SEQUENCE><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>0.3</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_SEQUENCE>1</ALLOW_OR_CHARGE_SEQUENCE><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>0.2</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
  - name: two sequence numbers, two bases
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '25</bmecat:PRICE_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_SEQUENCE>1</ALLOW_OR_CHARGE_SEQUENCE><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>0.3</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_SEQUENCE>2</ALLOW_OR_CHARGE_SEQUENCE><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>0.2</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
    want: [{rule: document.line-amount, says: '140.00'}]
  - name: a base of its own
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '13.50</bmecat:PRICE_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>0.1</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE><ALLOW_OR_CHARGE_BASE>10</ALLOW_OR_CHARGE_BASE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
  - name: free units
    edit:
      - '>10<'
      - '>12<'
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '12.50</bmecat:PRICE_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_VALUE><AOC_ORDER_UNITS_COUNT type="inclusive">2</AOC_ORDER_UNITS_COUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
  - name: tax for each unit
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '12.50</bmecat:PRICE_AMOUNT><TAX_DETAILS_FIX><bmecat:TAX>0.19</bmecat:TAX><TAX_AMOUNT>2.38</TAX_AMOUNT></TAX_DETAILS_FIX>'
      - '27.55'
      - '27.60'
      - '172.55'
      - '172.60'
  - name: tax for the line
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '12.50</bmecat:PRICE_AMOUNT><TAX_DETAILS_FIX><bmecat:TAX>0.19</bmecat:TAX><TAX_AMOUNT>23.75</TAX_AMOUNT></TAX_DETAILS_FIX>'
  - name: tax for neither
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '12.50</bmecat:PRICE_AMOUNT><TAX_DETAILS_FIX><bmecat:TAX>0.19</bmecat:TAX><TAX_AMOUNT>20.00</TAX_AMOUNT></TAX_DETAILS_FIX>'
    want: [{rule: document.line-amount, says: '23.75'}]
  - name: a percentage for a tax rate
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '12.50</bmecat:PRICE_AMOUNT><TAX_DETAILS_FIX><bmecat:TAX>19</bmecat:TAX><TAX_AMOUNT>23.75</TAX_AMOUNT></TAX_DETAILS_FIX>'
    want: [{rule: price.tax-rate}]
  - name: a decimal comma is one fault
    status: {document.total: not_run}
    edit: ['125.00', '125,00']
    want: [{rule: schema.type}]
