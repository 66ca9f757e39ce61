base: products-1.2.xml
cases:
  - name: a new product takes the number of a published variant
    edit: ['"new"><SUPPLIER_AID>RAKE<', '"new"><SUPPLIER_AID>GLOVE-B7<', '<ART_ID>RAKE<', '<ART_ID>GLOVE-B7<']
    published:
      - base: catalog-1.2.xml
    want: [{rule: variant.collision, product: 'GLOVE-B7'}]
  - name: unless the update takes the variants away
    edit:
      - '"new"><SUPPLIER_AID>RAKE<'
      - '"new"><SUPPLIER_AID>GLOVE-B7<'
      - '<ART_ID>RAKE<'
      - '<ART_ID>GLOVE-B7<'
      - '"update"><SUPPLIER_AID>CAN<'
      - '"update"><SUPPLIER_AID>GLOVE<'
    published:
      - base: catalog-1.2.xml
  - name: a price update leaves the variants in place
    edit:
      - '"new"><SUPPLIER_AID>RAKE<'
      - '"new"><SUPPLIER_AID>GLOVE-B7<'
      - '<ART_ID>RAKE<'
      - '<ART_ID>GLOVE-B7<'
      - 'prev_version="0"'
      - 'prev_version="1"'
    published:
      - base: catalog-1.2.xml
      - base: prices-1.2.xml
    want: [{rule: variant.collision}]
  - name: a new variant takes the number of a published product
    edit:
      - '"new"><SUPPLIER_AID>RAKE<'
      - '"new"><SUPPLIER_AID>HO<'
      - '<ART_ID>RAKE<'
      - '<ART_ID>HO<'
      - '<!--features-->'
      - >-
        <ARTICLE_FEATURES><FEATURE><FNAME>F1</FNAME><VARIANTS><VARIANT><FVALUE>vSE</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>SE</SUPPLIER_AID_SUPPLEMENT></VARIANT><VARIANT><FVALUE>vE</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>E</SUPPLIER_AID_SUPPLEMENT></VARIANT>
        <VORDER>1</VORDER></VARIANTS></FEATURE></ARTICLE_FEATURES>
    published:
      - base: catalog-1.2.xml
    want: [{rule: variant.collision, product: 'HO', says: 'HOSE'}]
  - name: the published catalog's own faults are not the update's
    published:
      - base: catalog-1.2.xml
        edit: ['<ART_ID_TO>NOZZLE<', '<ART_ID_TO>TAP<', '>NOZZLE</SUPPLIER_AID>', '>GLOVE-B7</SUPPLIER_AID>']
  - name: a reference to nothing
    edit: ['<!--references-->', '<ARTICLE_REFERENCE type="similar"><ART_ID_TO>TAP</ART_ID_TO></ARTICLE_REFERENCE>']
    published:
      - base: catalog-1.2.xml
    want: [{rule: reference.unknown-product, product: 'RAKE'}]
  - name: a reference to what the update deletes
    edit:
      - '<!--references-->'
      - '<ARTICLE_REFERENCE type="similar"><ART_ID_TO>CAN</ART_ID_TO></ARTICLE_REFERENCE>'
      - '"update"><SUPPLIER_AID>CAN<'
      - '"delete"><SUPPLIER_AID>CAN<'
    published:
      - base: catalog-1.2.xml
    want: [{rule: reference.unknown-product, says: 'deleted'}]
  - name: deleting what a published product refers to
    edit: ['"update"><SUPPLIER_AID>CAN<', '"delete"><SUPPLIER_AID>NOZZLE<']
    published:
      - base: catalog-1.2.xml
    want: [{rule: reference.unknown-product, says: 'HOSE still refers', product: 'NOZZLE'}]
  - name: unless that product drops the reference
    edit:
      - '"new"><SUPPLIER_AID>RAKE<'
      - '"update"><SUPPLIER_AID>HOSE<'
      - '<ARTICLE_TO_CATALOGGROUP_MAP mode="new"><ART_ID>RAKE</ART_ID><CATALOG_GROUP_ID>WATER</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>'
      - ''
      - '"update"><SUPPLIER_AID>CAN<'
      - '"delete"><SUPPLIER_AID>NOZZLE<'
    published:
      - base: catalog-1.2.xml
  - name: a published GTIN
    edit: ['<!--details-->', '<EAN>2000000000022</EAN>']
    published:
      - base: catalog-1.2.xml
    want: [{rule: product.duplicate-gtin, says: 'NOZZLE'}]
  - name: a GTIN that moves
    edit: ['<!--details-->', '<EAN>2000000000022</EAN>', '"update"><SUPPLIER_AID>CAN<', '"update"><SUPPLIER_AID>NOZZLE<']
    published:
      - base: catalog-1.2.xml
  - name: a number like a published one
    edit: ['"new"><SUPPLIER_AID>RAKE<', '"new"><SUPPLIER_AID>Hose<', '<ART_ID>RAKE<', '<ART_ID>Hose<']
    published:
      - base: catalog-1.2.xml
    want: [{rule: product.id-lookalike}]
  - name: a number that replaces one like it
    edit:
      - '"new"><SUPPLIER_AID>RAKE<'
      - '"new"><SUPPLIER_AID>Can<'
      - '<ART_ID>RAKE<'
      - '<ART_ID>Can<'
      - '"update"><SUPPLIER_AID>CAN<'
      - '"delete"><SUPPLIER_AID>CAN<'
    published:
      - base: catalog-1.2.xml
  - name: a new product in no group
    edit:
      - '<ARTICLE_TO_CATALOGGROUP_MAP mode="new"><ART_ID>RAKE</ART_ID><CATALOG_GROUP_ID>WATER</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>'
      - ''
    published:
      - base: catalog-1.2.xml
    want: [{rule: group.unmapped-product, product: 'RAKE'}]
  - name: a mapping to an unknown group
    edit: ['>WATER<', '>SOIL<']
    published:
      - base: catalog-1.2.xml
    want: [{rule: group.map-unknown}]
  - name: a mapping to an inner group
    edit: ['>WATER<', '>TOOLS<']
    published:
      - base: catalog-1.2.xml
    want: [{rule: group.map-not-leaf}]
  - name: a mapping of what the update deletes
    edit:
      - '"update"><SUPPLIER_AID>CAN<'
      - '"delete"><SUPPLIER_AID>CAN<'
      - '<!--mappings-->'
      - '<ARTICLE_TO_CATALOGGROUP_MAP mode="new"><ART_ID>CAN</ART_ID><CATALOG_GROUP_ID>WEAR</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>'
    published:
      - base: catalog-1.2.xml
    want: [{rule: group.map-unknown, says: 'deleted'}]
  - name: a product is deleted with its mapping
    edit:
      - '"update"><SUPPLIER_AID>CAN<'
      - '"delete"><SUPPLIER_AID>CAN<'
      - '<!--mappings-->'
      - '<ARTICLE_TO_CATALOGGROUP_MAP mode="delete"><ART_ID>CAN</ART_ID><CATALOG_GROUP_ID>WATER</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>'
    published:
      - base: catalog-1.2.xml
  - name: a mapping that exists
    edit:
      - '<!--mappings-->'
      - '<ARTICLE_TO_CATALOGGROUP_MAP mode="new"><ART_ID>CAN</ART_ID><CATALOG_GROUP_ID>WATER</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>'
    published:
      - base: catalog-1.2.xml
    want: [{rule: update.mode, says: 'already'}]
  - name: deleting a mapping that does not
    edit:
      - '<!--mappings-->'
      - '<ARTICLE_TO_CATALOGGROUP_MAP mode="delete"><ART_ID>CAN</ART_ID><CATALOG_GROUP_ID>WEAR</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>'
    published:
      - base: catalog-1.2.xml
    want: [{rule: update.mode, says: 'not in that group'}]
  - name: deleting a product's last mapping
    edit:
      - '<!--mappings-->'
      - '<ARTICLE_TO_CATALOGGROUP_MAP mode="delete"><ART_ID>HOSE</ART_ID><CATALOG_GROUP_ID>WATER</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>'
    published:
      - base: catalog-1.2.xml
    want: [{rule: group.unmapped-product, product: 'HOSE', at: '"delete"'}]
  - name: deleting a group's last product
    edit: ['"update"><SUPPLIER_AID>CAN<', '"delete"><SUPPLIER_AID>GLOVE<']
    published:
      - base: catalog-1.2.xml
    want: [{rule: group.empty, says: 'WEAR', at: 'GLOVE'}]
  - name: a product that comes back has lost its mappings
    edit:
      - 'prev_version="0"'
      - 'prev_version="1"'
      - '"new"><SUPPLIER_AID>RAKE<'
      - '"update"><SUPPLIER_AID>RAKE<'
      - '<ARTICLE_TO_CATALOGGROUP_MAP mode="new"><ART_ID>RAKE</ART_ID><CATALOG_GROUP_ID>WATER</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>'
      - ''
      - '"update"><SUPPLIER_AID>CAN<'
      - '"new"><SUPPLIER_AID>CAN<'
    published:
      - base: catalog-1.2.xml
      - base: products-1.2.xml
        edit: ['"update"><SUPPLIER_AID>CAN<', '"delete"><SUPPLIER_AID>CAN<']
    want: [{rule: group.unmapped-product, product: 'CAN'}]
