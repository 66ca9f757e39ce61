base: minimal-1.2.xml
cases:
  - name: clean
    status: {schema.order: passed, schema.xsd-extension: not_applicable}
  - name: a mandatory attribute is missing
    edit: [' price_type="net_list"', '']
    want: [{rule: schema.attribute, says: price_type, product: SAW, at: "14.50"}]
  - name: a second unit
    edit: [</ORDER_UNIT>, </ORDER_UNIT><ORDER_UNIT>PK</ORDER_UNIT>]
    want: [{rule: schema.too-many, path: "ORDER_UNIT[2]"}]
  - name: an extension without its prefix
    edit: [</ARTICLE>, <USER_DEFINED_EXTENSIONS><BIN>4</BIN></USER_DEFINED_EXTENSIONS></ARTICLE>]
    want: [{rule: schema.extension-name, says: UDX.COMPANY.BIN}]
  - name: an extension is fine
    edit: &extension [</ARTICLE>, <USER_DEFINED_EXTENSIONS><UDX.EX.BIN>4</UDX.EX.BIN></USER_DEFINED_EXTENSIONS></ARTICLE>]
  - name: unless the receiver goes by the XSD alone
    edit: *extension
    rules: "{name: Strict, severities: {schema.xsd-extension: error}}"
    want: [{rule: schema.xsd-extension, severity: error}]
  - name: a tolerated misspelling does not stand in for a mandatory element
    edit: [<ORDER_UNIT>C62</ORDER_UNIT>, <ORDERUNIT>C62</ORDERUNIT>]
    rules: "{name: Lenient, severities: {schema.unknown-element: warning}}"
    want: [{rule: schema.unknown-element, severity: warning}, {rule: schema.missing-element, says: ORDER_UNIT}]
  - name: a value whose length is tolerated is still judged
    edit: [</ARTICLE>, '<ARTICLE_REFERENCE type="similar"><ART_ID_TO>A-NUMBER-THAT-IS-FAR-TOO-LONG-TO-BE-ONE</ART_ID_TO></ARTICLE_REFERENCE></ARTICLE>']
    rules: "{name: Lenient, severities: {schema.length: warning}}"
    want: [{rule: schema.length, severity: warning}, {rule: reference.unknown-product, severity: error}]
