base: catalog-1.2.xml
cases:
  - name: a target that is not in the catalog
    edit: ['<ART_ID_TO>NOZZLE</ART_ID_TO>', '<ART_ID_TO>TAP</ART_ID_TO>']
    want: [{rule: reference.unknown-product, severity: error, at: 'TAP', product: 'HOSE', path: 'ARTICLE[2]/ARTICLE_REFERENCE/ART_ID_TO'}]
  - name: a target in the wrong letter case
    edit: ['<ART_ID_TO>NOZZLE</ART_ID_TO>', '<ART_ID_TO>Nozzle</ART_ID_TO>']
    want: [{rule: reference.unknown-product, says: 'Write NOZZLE'}]
  - name: a variant is named by its base number
    edit: ['<ART_ID_TO>NOZZLE</ART_ID_TO>', '<ART_ID_TO>GLOVE-B7</ART_ID_TO>']
    want: [{rule: reference.unknown-product}]
  - name: a target that came earlier
    edit: ['<ART_ID_TO>NOZZLE</ART_ID_TO>', '<ART_ID_TO>GLOVE</ART_ID_TO>']
  - name: a reference to itself
    edit: ['<ART_ID_TO>NOZZLE</ART_ID_TO>', '<ART_ID_TO>HOSE</ART_ID_TO>']
    want: [{rule: reference.unknown-product, severity: warning}]
  - name: a target in another catalog
    edit: ['<ART_ID_TO>NOZZLE</ART_ID_TO>', '<ART_ID_TO>HOSE</ART_ID_TO><CATALOG_ID>PARTS</CATALOG_ID>']
  - name: a target in another version
    edit:
      - '<ART_ID_TO>NOZZLE</ART_ID_TO>'
      - '<ART_ID_TO>TAP</ART_ID_TO><CATALOG_ID>GARDEN</CATALOG_ID><CATALOG_VERSION>3.0</CATALOG_VERSION>'
  - name: the catalog's own id is no other catalog
    edit: ['<ART_ID_TO>NOZZLE</ART_ID_TO>', '<ART_ID_TO>TAP</ART_ID_TO><CATALOG_ID>GARDEN</CATALOG_ID>']
    want: [{rule: reference.unknown-product}]
  - name: the right supplier
    base: catalog-2005.xml
    edit: ['SEAL</PROD_ID_TO>', 'SEAL</PROD_ID_TO><SUPPLIER_IDREF>SOUTH</SUPPLIER_IDREF>']
  - name: the wrong supplier
    base: catalog-2005.xml
    edit: ['SEAL</PROD_ID_TO>', 'SEAL</PROD_ID_TO><SUPPLIER_IDREF>NORTH</SUPPLIER_IDREF>']
    want: [{rule: reference.unknown-product, says: 'not from this supplier'}]
  - name: a predefined configuration can be a target
    base: catalog-2005.xml
    edit: ['<PROD_ID_TO>SEAL<', '<PROD_ID_TO>PUMP-SEALED<']
  - name: a product of an undefined supplier is still found
    base: catalog-2005.xml
    edit:
      - '<SUPPLIER_IDREF>SOUTH<'
      - '<SUPPLIER_IDREF>EAST<'
      - 'SEAL</PROD_ID_TO>'
      - 'SEAL</PROD_ID_TO><SUPPLIER_IDREF>SOUTH</SUPPLIER_IDREF>'
    want: [{rule: reference.unknown-id, says: 'EAST'}]
  - name: an undefined supplier in the header
    base: catalog-2005.xml
    edit: ['">NORTH</SUPPLIER_IDREF>', '">WEST</SUPPLIER_IDREF>']
    want: [{rule: reference.unknown-id, path: 'HEADER/SUPPLIER_IDREF'}]
  - name: an undefined manufacturer
    base: catalog-2005.xml
    edit: ['<MANUFACTURER_IDREF>SOUTH<', '<MANUFACTURER_IDREF>X9<']
    want: [{rule: reference.unknown-id, at: 'X9', product: 'PUMP'}]
  - name: an undefined area
    base: catalog-2005.xml
    edit: ['<AREA_IDREF>ALPS<', '<AREA_IDREF>X9<']
    want: [{rule: reference.unknown-id, at: 'X9', product: 'PUMP'}]
  - name: an undefined agreement, whose line is not judged
    base: catalog-2005.xml
    edit: ['<AGREEMENT_IDREF>FRAME<', '<AGREEMENT_IDREF>X9<']
    want: [{rule: reference.unknown-id, at: 'X9', product: 'PUMP'}]
  - name: an undefined agreement line
    base: catalog-2005.xml
    edit: ['<AGREEMENT_LINE_IDREF>10<', '<AGREEMENT_LINE_IDREF>X9<']
    want: [{rule: reference.unknown-id, at: 'X9', product: 'PUMP'}]
  - name: an undefined contact
    base: catalog-2005.xml
    edit: ['<CONTACT_IDREF>DESK<', '<CONTACT_IDREF>X9<']
    want: [{rule: reference.unknown-id, at: 'X9', product: 'PUMP'}]
  - name: an undefined party, whose contact is not judged
    base: catalog-2005.xml
    edit: ['<PARTY_IDREF>2000000000039<', '<PARTY_IDREF>X9<']
    want: [{rule: reference.unknown-id, at: 'X9', product: 'PUMP'}]
  - name: an undefined formula
    base: catalog-2005.xml
    edit: ['<FORMULA_IDREF>COPPER<', '<FORMULA_IDREF>X9<']
    want: [{rule: reference.unknown-id, at: 'X9', product: 'CORD'}]
  - name: an undefined parameter
    base: catalog-2005.xml
    edit: ['<PARAMETER_SYMBOLREF>KG<', '<PARAMETER_SYMBOLREF>X9<']
    want: [{rule: reference.unknown-id, at: 'X9', product: 'CORD'}]
  - name: an undefined IPP
    base: catalog-2005.xml
    edit: ['<IPP_IDREF>STOCK<', '<IPP_IDREF>X9<']
    want: [{rule: reference.unknown-id, at: 'X9', product: 'PUMP'}]
  - name: an undefined IPP operation
    base: catalog-2005.xml
    edit: ['<IPP_OPERATION_IDREF>ASK<', '<IPP_OPERATION_IDREF>X9<']
    want: [{rule: reference.unknown-id, at: 'X9', product: 'PUMP'}]
  - name: another party's contact
    base: catalog-2005.xml
    edit: ['<PARTY_IDREF>2000000000039<', '<PARTY_IDREF>SOUTH<']
    want: [{rule: reference.unknown-id, says: 'for “SOUTH”'}]
  - name: a parameter from an undefined formula
    base: catalog-2005.xml
    edit: ['<!--origin-->', '<PARAMETER_ORIGIN type="formula">ZINC</PARAMETER_ORIGIN>']
    want: [{rule: reference.unknown-id, says: 'ZINC'}]
