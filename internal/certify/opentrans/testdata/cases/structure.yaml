base: invoice.xml
cases:
  - name: openTRANS 1.0
    edit: ['"2.1" xmlns="http://www.opentrans.org/XMLSchema/2.1"', '"1.0" xmlns="http://www.opentrans.org/XMLSchema/1.0"']
    want: [{rule: input.unsupported, says: 'openTRANS 2.1'}]
  - name: an INVOICE of some other format
    edit: ['version="2.1" xmlns="http://www.opentrans.org/XMLSchema/2.1"', '']
    want: [{rule: input.unsupported}]
  - name: an unknown version
    edit: ['"2.1"', '"2.2"']
    want: [{rule: schema.version}]
  - name: no namespace
    edit: ['xmlns="http://www.opentrans.org/XMLSchema/2.1"', '']
    want: [{rule: schema.namespace}]
  - name: a later namespace of BMEcat
    edit: ['bmecat/2005"', 'bmecat/2005.1"']
    want: [{rule: schema.namespace}]
  - name: the wrapper
    edit:
      - '<INVOICE version'
      - '<OPENTRANS xmlns="http://www.opentrans.org/XMLSchema/2.1"><INVOICE version'
      - '</INVOICE>'
      - '</INVOICE></OPENTRANS>'
      - '172.55'
      - '182.55'
    want: [{rule: document.total}]
  - name: a BMEcat element without its prefix
    edit: ['<bmecat:CURRENCY>EUR</bmecat:CURRENCY>', '<CURRENCY>EUR</CURRENCY>']
    want: [{rule: schema.unknown-element, says: bmecat}]
  - name: a format that the rule set refuses
    rules: '{name: Catalogs, formats: [bmecat-2005]}'
    want: [{rule: input.not-accepted}]
  - name: no signature
    status: {document.signature: not_applicable, match.product: not_run}
  - name: a signature is not verified
    status: {document.signature: not_run}
    want: [{rule: document.signature, severity: info, path: SIGNATURE}]
    edit:
      - '</INVOICE_INFO>'
      - '<E_BILLING><SIGNATURE_AND_VERIFICATION><SIGNATURE><XML_SIGNATURE><Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo><Reference URI=""/></SignedInfo><SignatureValue>AAAA</SignatureValue></Signature></XML_SIGNATURE></SIGNATURE></SIGNATURE_AND_VERIFICATION></E_BILLING></INVOICE_INFO>'
  - name: a signature without its value
    edit:
      - '</INVOICE_INFO>'
      - '<E_BILLING><SIGNATURE_AND_VERIFICATION><SIGNATURE><XML_SIGNATURE><Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo><Reference URI=""/></SignedInfo></Signature></XML_SIGNATURE></SIGNATURE></SIGNATURE_AND_VERIFICATION></E_BILLING></INVOICE_INFO>'
    want: [{rule: schema.missing-element, says: SignatureValue}]
  - name: text in an extension
    edit: ['</INVOICE_INFO>', '<HEADER_UDX>free text</HEADER_UDX></INVOICE_INFO>']
  - name: names in an extension
    edit: ['</INVOICE_INFO>', '<HEADER_UDX><UDX.A><TAX>19</TAX></UDX.A><COLOUR>red</COLOUR></HEADER_UDX></INVOICE_INFO>']
    want: [{rule: schema.extension-name, says: COLOUR}]
  - name: an embedded file
    edit:
      - '</INVOICE_INFO>'
      - '<MIME_INFO><MIME><MIME_EMBEDDED><MIME_DATA>QUJD REU=</MIME_DATA></MIME_EMBEDDED></MIME></MIME_INFO></INVOICE_INFO>'
  - name: an embedded file that is cut off
    edit:
      - '</INVOICE_INFO>'
      - '<MIME_INFO><MIME><MIME_EMBEDDED><MIME_DATA>QUJDRE</MIME_DATA></MIME_EMBEDDED></MIME></MIME_INFO></INVOICE_INFO>'
    want: [{rule: schema.type}]
  - name: control information with nothing in it
    edit: ['<INVOICE_HEADER>', '<INVOICE_HEADER><CONTROL_INFO/>']
    want: [{rule: schema.xsd-conflict}]
  - name: partial shipment in header and line
    base: order.xml
    edit:
      - '</ORDER_INFO>'
      - '<PARTIAL_SHIPMENT_ALLOWED>true</PARTIAL_SHIPMENT_ALLOWED></ORDER_INFO>'
      - '125.00</PRICE_LINE_AMOUNT>'
      - '125.00</PRICE_LINE_AMOUNT><PARTIAL_SHIPMENT_ALLOWED>false</PARTIAL_SHIPMENT_ALLOWED>'
    want: [{rule: schema.xsd-conflict}]
  - name: an unknown party is reported once
    base: dispatchnotification.xml
    edit: ['specific">BUYER', 'specific">BUYERS']
    want: [{rule: reference.unknown-id, says: BUYERS}]
  - name: a party without an id hides its references
    edit: ['<bmecat:PARTY_ID type="supplier_specific">BUYER</bmecat:PARTY_ID>', '']
    want: [{rule: schema.missing-element}]
  - name: IBAN check digits
    edit: ['DE02', 'DE03']
    want: [{rule: code.bank}]
  - name: a short BIC
    edit: ['BYLADEM1001', 'BYLADEM10']
    want: [{rule: code.bank}]
  - name: an account number that is no IBAN
    edit: ['"iban">DE02120300000000', '"standard">']
  - name: a GLN
    edit: ['supplier_specific">SELLER', 'gln">SELLER']
    want: [{rule: code.party-id}]
  - name: a GTIN
    edit:
      - 'HOSE</bmecat:SUPPLIER_PID>'
      - 'HOSE</bmecat:SUPPLIER_PID><bmecat:INTERNATIONAL_PID type="ean">4012345678902</bmecat:INTERNATIONAL_PID>'
    want: [{rule: code.gtin, product: HOSE}]
  - name: an undeclared language
    edit:
      - '<PARTIES>'
      - '<bmecat:LANGUAGE>ger</bmecat:LANGUAGE><PARTIES>'
      - '</INVOICE_INFO>'
      - '<REMARKS lang="deu">Danke</REMARKS><REMARKS lang="eng">Thanks</REMARKS></INVOICE_INFO>'
    want: [{rule: language.undeclared, says: eng}]
  - name: line numbers that only look alike
    edit: ['<LINE_ITEM_ID>2', '<LINE_ITEM_ID>01']
