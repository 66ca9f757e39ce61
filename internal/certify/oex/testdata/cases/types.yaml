# Each document type passes as it is, and is held to its own structure.
cases:
  - {name: a request passes, base: reqote.xml}
  - {name: a quotation passes, base: quotes.xml, status: {document.total: passed, oex.hierarchy: passed, code.bank: not_applicable}}
  - {name: an order passes, base: orders.xml, status: {document.line-amount: passed, document.total: passed, document.tax: passed}}
  - {name: a confirmation passes, base: ordrsp.xml, status: {document.total: passed}}
  - {name: an order change passes, base: ordchg.xml, status: {document.total: passed}}
  - {name: a despatch advice passes, base: desadv.xml, status: {document.total: passed}}
  - {name: an invoice passes, base: invoic.xml, status: {document.line-amount: passed, document.total: passed, code.bank: passed}}

  - name: a request has no order type
    base: reqote.xml
    edit: ["</vDocLanguage>", "</vDocLanguage><vOrderType>SO</vOrderType>"]
    want: [{rule: schema.unknown-element, says: vOrderType}]
  - name: a quotation needs its own date
    base: quotes.xml
    edit: [">QUO<", ">CRD<"]
    want: [{rule: oex.dependency, says: quotation date (QUO)}]
  - name: an order has no optional items
    base: orders.xml
    edit: ['aItemNo="2"', 'aItemNo="2" aItemType="O"']
    want: [{rule: schema.attribute, product: BOOK}]
  - name: a confirmation follows no quotation
    base: ordrsp.xml
    edit: [">ORD<", ">QUO<"]
    want: [{rule: schema.value, says: ORD}]
  - name: an order change names what it changes
    base: ordchg.xml
    edit: ["<vPrecedingDocNo>C-1</vPrecedingDocNo>", ""]
    want: [{rule: schema.missing-element, says: vPrecedingDocNo}]
  - name: a shipment of orders needs their confirmation dates
    base: desadv.xml
    edit: [">D</vShipmentBase>", ">O</vShipmentBase>"]
    want: [{rule: oex.dependency, says: COD, path: docItem/itmDocument/docHeader}, {rule: oex.dependency, path: "docItem[2]/itmDocument/docHeader"}]
  - name: an invoice has no modified articles
    base: invoic.xml
    edit: ['aStatus="O"', 'aStatus="M"']
    want: [{rule: schema.value, product: STOOL}]

  - name: an unknown type leaves the documents unchecked
    base: orders.xml
    edit: [">ORDERS<", ">ORDER<"]
    want: [{rule: schema.value, says: ORDERS}]
    status: {document.total: not_run, schema.length: not_run}
  - name: a type in small letters is read on
    base: orders.xml
    edit: [">ORDERS<", ">orders<", ">98.73<", ">99.73<"]
    want: [{rule: schema.value, mend: ORDERS}, {rule: document.total}]
  - name: version 3.0 has the same grammar
    base: orders.xml
    edit: ['aMinor="1"', 'aMinor="0"', ' aIsVisible="Y"', ""]
  - name: version 2
    base: orders.xml
    edit: ['<oexDocFrame aMajor="3"', '<oexDocFrame aMajor="2"']
    want: [{rule: schema.version, says: OEX 2}]
  - name: version 3.2
    base: orders.xml
    edit: ['aMinor="1"', 'aMinor="2"']
    want: [{rule: schema.version, says: OEX 3.2}]
  - name: a namespace
    base: reqote.xml
    edit: ["<oexDocFrame ", '<oexDocFrame xmlns="urn:example" ']
    want: [{rule: schema.namespace}]
  - name: no schema location
    base: reqote.xml
    edit: [' xsi:noNamespaceSchemaLocation="oex-reqote_3.1.0.xsd"', ""]
    want: [{rule: schema.attribute, says: noNamespaceSchemaLocation}]
  - name: a rule set that accepts 3.0 only
    base: orders.xml
    rules: "{name: Old, formats: [oex-3.0]}"
    want: [{rule: input.not-accepted, says: OEX 3.1}]
  - name: a rule set that accepts 3.1, and limits catalogs
    base: orders.xml
    rules: "{name: New, formats: [oex-3.1, bmecat-2005], transactions: [T_NEW_CATALOG]}"
