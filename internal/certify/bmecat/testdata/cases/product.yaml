base: catalog-1.2.xml
cases:
  - name: a clean catalog
    status: {product.duplicate-id: passed, group.map-not-leaf: passed, language.duplicate: not_applicable, update.repeated: not_run}
  - name: a clean catalog of 2005
    base: catalog-2005.xml
    status: {language.duplicate: passed, reference.unknown-id: passed, group.root: not_applicable}
  - name: a number twice names both lines, and nothing follows from it
    edit:
      - '>CAN</SUPPLIER_AID>'
      - '>GLOVE</SUPPLIER_AID>'
      - '<ARTICLE_TO_CATALOGGROUP_MAP><ART_ID>CAN</ART_ID><CATALOG_GROUP_ID>WATER</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>'
      - ''
    want: [{rule: product.duplicate-id, says: 'is also used on line 32', product: 'GLOVE', path: 'ARTICLE[4]/SUPPLIER_AID'}]
  - name: numbers that differ in letter case
    edit: ['>CAN</SUPPLIER_AID>', '>Hose</SUPPLIER_AID>', '<ART_ID>CAN<', '<ART_ID>Hose<']
    want: [{rule: product.id-lookalike, says: 'Hose and HOSE'}]
  - name: the small letters come first
    edit: ['>GLOVE</SUPPLIER_AID>', '>Can</SUPPLIER_AID>', '<ART_ID>GLOVE<', '<ART_ID>Can<']
    want: [{rule: product.id-lookalike, product: 'CAN'}]
  - name: all small letters come first
    edit: ['>GLOVE</SUPPLIER_AID>', '>can</SUPPLIER_AID>', '<ART_ID>GLOVE<', '<ART_ID>can<']
    want: [{rule: product.id-lookalike, product: 'CAN'}]
  - name: numbers that differ by a space
    edit:
      - '>CAN</SUPPLIER_AID>'
      - '>HOSE </SUPPLIER_AID>'
      - '<ARTICLE_TO_CATALOGGROUP_MAP><ART_ID>CAN</ART_ID><CATALOG_GROUP_ID>WATER</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>'
      - ''
    want: [{rule: product.id-lookalike, says: 'spaces'}]
  - name: the same padded number twice
    edit:
      - '>CAN</SUPPLIER_AID>'
      - '>HOSE </SUPPLIER_AID>'
      - '>HOSE</SUPPLIER_AID>'
      - '>HOSE </SUPPLIER_AID>'
      - '<ARTICLE_TO_CATALOGGROUP_MAP><ART_ID>CAN</ART_ID><CATALOG_GROUP_ID>WATER</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>'
      - ''
    want: [{rule: product.duplicate-id}]
  - name: a padded number is found by references and mappings
    edit: ['>NOZZLE</SUPPLIER_AID>', '> NOZZLE </SUPPLIER_AID>']
  - name: a missing number does not break references and mappings
    edit: ['<SUPPLIER_AID>NOZZLE</SUPPLIER_AID>', '']
    want: [{rule: schema.missing-element}]
    status: {reference.unknown-product: not_run}
  - name: a missing number explains only one missing product
    edit: ['<SUPPLIER_AID>CAN</SUPPLIER_AID>', '', '<ART_ID_TO>NOZZLE<', '<ART_ID_TO>LOST<']
    want:
      - {rule: schema.missing-element}
      - {rule: reference.unknown-product}
      - {rule: group.map-unknown}
  - name: one GTIN on two products, with and without a leading zero
    edit: ['2000000000022', '02000000000015']
    want: [{rule: product.duplicate-gtin, says: 'GLOVE', product: 'NOZZLE', at: '02000000000015'}]
  - name: a faulty GTIN is not compared
    edit: ['2000000000015', '2000000000010', '2000000000022', '2000000000010']
    want:
      - {rule: code.gtin}
      - {rule: code.gtin}
  - name: a type description without a manufacturer
    edit: ['<MANUFACTURER_NAME>Example Works</MANUFACTURER_NAME>', '']
    want: [{rule: product.manufacturer, severity: error, at: 'Grip 2'}]
  - name: 2005 only recommends the manufacturer
    base: catalog-2005.xml
    edit: ['<MANUFACTURER_IDREF>SOUTH</MANUFACTURER_IDREF>', '']
    want: [{rule: product.manufacturer, severity: warning}]
  - name: two suppliers may share a number and a GTIN
    base: catalog-2005.xml
    edit:
      - '<!--products-->'
      - >-
        <PRODUCT><SUPPLIER_PID>PUMP</SUPPLIER_PID><SUPPLIER_IDREF>SOUTH</SUPPLIER_IDREF><PRODUCT_DETAILS>
        <DESCRIPTION_SHORT>More</DESCRIPTION_SHORT>
        <INTERNATIONAL_PID type="ean">2000000000046</INTERNATIONAL_PID></PRODUCT_DETAILS><PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT></PRODUCT_ORDER_DETAILS><PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request"/></PRODUCT_PRICE_DETAILS></PRODUCT>
  - name: the default supplier is the same under any of its ids
    base: catalog-2005.xml
    edit:
      - '<!--products-->'
      - >-
        <PRODUCT><SUPPLIER_PID>CORD</SUPPLIER_PID><SUPPLIER_IDREF>2000000000039</SUPPLIER_IDREF><PRODUCT_DETAILS>
        <DESCRIPTION_SHORT>More</DESCRIPTION_SHORT></PRODUCT_DETAILS><PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT></PRODUCT_ORDER_DETAILS><PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request"/></PRODUCT_PRICE_DETAILS></PRODUCT>
    want: [{rule: product.duplicate-id}]
  - name: parties with one id of different types are different suppliers
    base: catalog-2005.xml
    edit:
      - '<!--parties-->'
      - '<PARTY><PARTY_ID type="buyer_specific">SOUTH</PARTY_ID></PARTY>'
      - '<!--products-->'
      - >-
        <PRODUCT><SUPPLIER_PID>SEAL</SUPPLIER_PID><SUPPLIER_IDREF type="buyer_specific">SOUTH</SUPPLIER_IDREF>
        <PRODUCT_DETAILS><DESCRIPTION_SHORT>More</DESCRIPTION_SHORT></PRODUCT_DETAILS><PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT></PRODUCT_ORDER_DETAILS><PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request"/></PRODUCT_PRICE_DETAILS></PRODUCT>
  - name: a configuration takes the number of a product
    base: catalog-2005.xml
    edit: ['PUMP-SEALED', 'CORD']
    want: [{rule: product.duplicate-id, product: 'PUMP'}]
  - name: an international id that claims to be a GTIN
    base: catalog-2005.xml
    edit: ['2000000000046', '2000000000047']
    want: [{rule: code.gtin}]
  - name: an international id of another kind
    base: catalog-2005.xml
    edit: ['"gtin">2000000000046', '"isbn">3-00-000000-1']
  - name: a GLN with a wrong check digit
    base: catalog-2005.xml
    edit: ['"gln">2000000000039<', '"gln">2000000000030<', '<PARTY_IDREF>2000000000039', '<PARTY_IDREF>NORTH']
    want: [{rule: code.party-id}]
  - name: a short DUNS number
    edit: ['150483782', '15048']
    want: [{rule: code.party-id}]
  - name: a feature unit is free text
    edit: ['<FUNIT>MTR<', '<FUNIT>PCE<']
    want: [{rule: code.unit, severity: info}]
