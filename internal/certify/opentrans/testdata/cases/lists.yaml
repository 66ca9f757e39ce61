base: invoicelist.xml
cases:
  - name: the summary may count the invoices
    edit: ["2</TOTAL_ITEM_NUM>\n    <NET_VALUE_GOODS>350", '3</TOTAL_ITEM_NUM><NET_VALUE_GOODS>350']
  - name: an invoice whose tax is wrong
    edit:
      - '19.00</TAX'
      - '16.00</TAX'
      - '119.00'
      - '116.00'
      - '28.50'
      - '25.50'
      - '178.50'
      - '175.50'
      - '66.50'
      - '63.50'
      - '416.50'
      - '413.50'
    want: [{rule: document.tax, says: '19.00'}]
  - name: an item whose net value is wrong
    edit: ['150.00', '105.00']
    want: [{rule: document.total, says: '150.00'}]
  - name: an item whose tax is wrong
    edit: ['28.50', '25.80']
    want: [{rule: document.tax, says: '28.50'}]
  - name: an item with a fee of its own
    edit:
      - '200.00</NET_VALUE_GOODS>'
      - '200.00</NET_VALUE_GOODS><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="surcharge"><ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>5</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
      - '238.00'
      - '243.00'
      - '416.50'
      - '421.50'
  - name: a credit note among the invoices
    edit:
      - '<INVOICE_REFERENCE><INVOICE_ID>I-2'
      - '<INVOICE_REFERENCE type="credit_memo"><INVOICE_ID>I-2'
      - '150.00'
      - '50.0'
      - '28.50'
      - '9.5'
      - '178.50'
      - '59.5'
      - '350.00'
      - '250.00'
      - '66.50'
      - '47.50'
      - '416.50'
      - '297.50'
  - name: an item that miscounts its invoices
    edit: ['<NET_VALUE_GOODS>200.00', '<TOTAL_ITEM_NUM>4</TOTAL_ITEM_NUM><NET_VALUE_GOODS>200.00']
    want: [{rule: document.count}]
  - name: a period that ends before it starts
    edit: ['2026-04-30', '2026-03-31']
    want: [{rule: date.order}]
  - name: a payment that ignores the adjustment
    base: remittanceadvice.xml
    edit: ['176.12<', '178.5<']
    want: [{rule: document.total, says: '176.12'}]
  - name: an invoice total that may hold charges
    base: remittanceadvice.xml
    edit: ['>50.00', '>45.00']
    want: [{rule: document.total, severity: warning}]
  - name: a slip in an invoice's total is not reported again in the sums above it
    base: invoicelist.xml
    edit: ['119.00', '191.00']
    want: [{rule: document.total, says: '119.00'}]
