base: catalog-1.2.xml
cases:
  - name: a buyer's number of one type twice
    edit: ['70001</BUYER_AID>', '70001</BUYER_AID><BUYER_AID type="erp">70002</BUYER_AID>']
    want: [{rule: schema.duplicate, severity: error, says: 'erp'}]
  - name: buyer's numbers of different types
    edit: ['70001</BUYER_AID>', '70001</BUYER_AID><BUYER_AID type="shop">70001</BUYER_AID>']
  - name: a status twice
    edit: ['offer</ARTICLE_STATUS>', 'offer</ARTICLE_STATUS><ARTICLE_STATUS type="bargain">Sale</ARTICLE_STATUS>']
    want: [{rule: schema.duplicate, severity: error}]
  - name: a status twice in one language
    base: catalog-2005.xml
    edit: ['type="new" lang="fra"', 'type="new" lang="eng"']
    want: [{rule: schema.duplicate, severity: error}]
  - name: a keyword twice
    edit: ['mitten</KEYWORD>', 'mitten</KEYWORD><KEYWORD>mitten</KEYWORD>']
    want: [{rule: schema.duplicate, severity: warning}]
  - name: a territory twice
    edit: ['AT</TERRITORY>', 'AT</TERRITORY><TERRITORY>AT</TERRITORY>']
    want: [{rule: schema.duplicate, severity: warning}]
  - name: a territory twice is no second price
    edit: ['>10</LOWER_BOUND>', '>10</LOWER_BOUND><TERRITORY>DE</TERRITORY><TERRITORY>DE</TERRITORY>']
    want: [{rule: schema.duplicate, severity: warning}]
  - name: a reference twice
    edit:
      - '</ARTICLE_REFERENCE>'
      - '</ARTICLE_REFERENCE><ARTICLE_REFERENCE type="accessories"><ART_ID_TO>NOZZLE</ART_ID_TO></ARTICLE_REFERENCE>'
    want: [{rule: schema.duplicate, severity: warning}]
  - name: references of different types to one product
    edit:
      - '</ARTICLE_REFERENCE>'
      - '</ARTICLE_REFERENCE><ARTICLE_REFERENCE type="sparepart"><ART_ID_TO>NOZZLE</ART_ID_TO></ARTICLE_REFERENCE>'
  - name: a mapping twice
    edit:
      - '<!--mappings-->'
      - '<ARTICLE_TO_CATALOGGROUP_MAP><ART_ID>CAN</ART_ID><CATALOG_GROUP_ID>WATER</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>'
    want: [{rule: schema.duplicate, severity: warning, product: 'CAN'}]
  - name: a product's second mapping twice
    edit:
      - '<!--mappings-->'
      - >-
        <ARTICLE_TO_CATALOGGROUP_MAP><ART_ID>CAN</ART_ID><CATALOG_GROUP_ID>WEAR</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>
        <ARTICLE_TO_CATALOGGROUP_MAP><ART_ID>CAN</ART_ID><CATALOG_GROUP_ID>WEAR</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>
    want: [{rule: schema.duplicate, severity: warning, product: 'CAN'}]
  - name: a price flag twice
    edit: ['true</PRICE_FLAG>', 'true</PRICE_FLAG><PRICE_FLAG type="incl_packing">false</PRICE_FLAG>']
    want: [{rule: schema.duplicate, severity: error}]
  - name: a supplier id of one type twice
    edit: ['</SUPPLIER_ID>', '</SUPPLIER_ID><SUPPLIER_ID type="duns">150483783</SUPPLIER_ID>']
    want: [{rule: schema.duplicate, severity: warning}]
  - name: an agreement twice
    edit:
      - '</AGREEMENT>'
      - '</AGREEMENT><AGREEMENT><AGREEMENT_ID>FRAME-7</AGREEMENT_ID><DATETIME type="agreement_end_date"><DATE>2029-01-01</DATE></DATETIME></AGREEMENT>'
    want: [{rule: schema.duplicate, severity: error}]
  - name: another line of one agreement
    base: catalog-2005.xml
    edit:
      - '</AGREEMENT>'
      - >-
        </AGREEMENT><AGREEMENT><AGREEMENT_ID>FRAME</AGREEMENT_ID><AGREEMENT_LINE_ID>20</AGREEMENT_LINE_ID>
        <AGREEMENT_END_DATE>2029</AGREEMENT_END_DATE></AGREEMENT>
  - name: two start dates, which say nothing about overlaps
    edit: ['"valid_end_date"><DATE>2026-08-31', '"valid_start_date"><DATE>2026-08-31']
    want: [{rule: schema.duplicate, severity: error, says: 'valid_start_date'}]
  - name: an agreement without an end
    edit: ['<DATETIME type="agreement_end_date"><DATE>2028-02-29</DATE></DATETIME>', '']
    want: [{rule: schema.xsd-conflict, says: 'agreement_end_date'}]
  - name: an agreement with two starts
    edit: ['agreement_end_date', 'agreement_start_date']
    want: [{rule: schema.xsd-conflict, says: 'no end date'}]
  - name: a value twice
    edit: ['PVC</FVALUE>', 'PVC</FVALUE><FVALUE>PVC</FVALUE>']
    want: [{rule: schema.duplicate, severity: warning}]
  - name: a range from a number to itself
    edit: ['>20</FVALUE>', '>20</FVALUE><FVALUE>20</FVALUE>']
  - name: a variant value twice
    edit: ['>yellow<', '>brown<']
    want: [{rule: schema.duplicate, severity: error}]
  - name: an area twice
    base: catalog-2005.xml
    edit: ['<!--areas-->', '<AREA><AREA_ID>ALPS</AREA_ID><TERRITORIES><TERRITORY>IT</TERRITORY></TERRITORIES></AREA>']
    want: [{rule: schema.duplicate, severity: error}]
  - name: a party twice
    base: catalog-2005.xml
    edit: ['<!--parties-->', '<PARTY><PARTY_ID type="supplier_specific">SOUTH</PARTY_ID></PARTY>']
    want: [{rule: schema.duplicate, severity: warning}]
  - name: a party that says nothing of who it is
    base: catalog-2005.xml
    edit: ['<!--parties-->', '<PARTY><PARTY_ROLE>buyer</PARTY_ROLE></PARTY>']
    want: [{rule: schema.missing-element}]
  - name: two default languages
    base: catalog-2005.xml
    edit: ['<LANGUAGE>fra', '<LANGUAGE default="true">ita</LANGUAGE><LANGUAGE>fra']
    want: [{rule: schema.duplicate, severity: error, says: 'default'}]
  - name: a language twice
    base: catalog-2005.xml
    edit: ['<LANGUAGE>fra', '<LANGUAGE>fre</LANGUAGE><LANGUAGE>fra']
    want: [{rule: schema.duplicate, severity: warning}]
