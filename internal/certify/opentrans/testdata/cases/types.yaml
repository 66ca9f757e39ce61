base: invoice.xml
cases:
  - name: a right RFQ
    base: rfq.xml
    status: {document.count: passed}
  - name: a wrong RFQ
    base: rfq.xml
    edit: ['2026-06-05', '2026-05-05']
    want: [{rule: date.order}]
  - name: a right QUOTATION
    base: quotation.xml
    status: {document.count: passed}
  - name: a wrong QUOTATION
    base: quotation.xml
    edit: ['2026-06-30', '2026-04-30']
    want: [{rule: date.order}]
  - name: a right ORDER
    base: order.xml
    status: {document.count: passed}
  - name: a wrong ORDER
    base: order.xml
    edit: ['145.00', '146.00']
    want: [{rule: document.total, says: '145.00'}]
  - name: a right ORDERCHANGE
    base: orderchange.xml
    status: {document.count: passed}
  - name: a wrong ORDERCHANGE
    base: orderchange.xml
    edit: ['<LINE_ITEM_ID>2', '<LINE_ITEM_ID>1']
    want: [{rule: document.duplicate-line, product: SEED}]
  - name: a right ORDERRESPONSE
    base: orderresponse.xml
    status: {document.count: passed}
  - name: a wrong ORDERRESPONSE
    base: orderresponse.xml
    edit: ['170.15', '172.55']
    want: [{rule: document.total, says: '170.15'}]
  - name: a right DISPATCHNOTIFICATION
    base: dispatchnotification.xml
    status: {document.count: passed}
  - name: a wrong DISPATCHNOTIFICATION
    base: dispatchnotification.xml
    edit: ['IDREF>VAN-7', 'IDREF>VAN-8']
    want: [{rule: reference.unknown-id, at: VAN-8}]
  - name: a right RECEIPTACKNOWLEDGEMENT
    base: receiptacknowledgement.xml
    status: {document.count: passed}
  - name: a wrong RECEIPTACKNOWLEDGEMENT
    base: receiptacknowledgement.xml
    edit: ['<TOTAL_ITEM_NUM>1', '<TOTAL_ITEM_NUM>10']
    want: [{rule: document.count}]
  - name: a right INVOICE
    base: invoice.xml
    status: {document.count: passed}
  - name: a wrong INVOICE
    base: invoice.xml
    edit: ['172.55', '172.57']
    want: [{rule: document.total, says: '172.55'}]
  - name: a right INVOICELIST
    base: invoicelist.xml
    status: {document.count: passed}
  - name: a wrong INVOICELIST
    base: invoicelist.xml
    edit: ['416.50', '461.50']
    want: [{rule: document.total, says: '416.50'}]
  - name: a right REMITTANCEADVICE
    base: remittanceadvice.xml
    status: {document.count: passed}
  - name: a wrong REMITTANCEADVICE
    base: remittanceadvice.xml
    edit: ['176.120', '178.50 ']
    want: [{rule: document.total, says: '176.12'}]
