base: catalog-2005.xml
cases:
  - name: a code twice in one step
    edit: ['>-C<', '>-S<']
    want: [{rule: config.code, at: 'CORD'}]
  - name: a code twice among the values of a feature, which another step may use too
    edit:
      - '<!--steps-->'
      - >-
        <CONFIG_STEP><STEP_ID>FINISH</STEP_ID><STEP_HEADER>Finish</STEP_HEADER><CONFIG_FEATURE><FTEMPLATE><FT_ID>F</FT_ID>
        <FT_NAME>Finish</FT_NAME><FEATURE_CONTENT><FT_DATATYPE>string</FT_DATATYPE><FT_VALUES><FT_VALUE>
        <VALUE_SIMPLE>0</VALUE_SIMPLE><CONFIG_INFO><CONFIG_CODE>-S</CONFIG_CODE></CONFIG_INFO></FT_VALUE><FT_VALUE>
        <VALUE_SIMPLE>1</VALUE_SIMPLE><CONFIG_INFO><CONFIG_CODE>-X</CONFIG_CODE></CONFIG_INFO></FT_VALUE><FT_VALUE>
        <VALUE_SIMPLE>2</VALUE_SIMPLE><CONFIG_INFO>
        <CONFIG_CODE>-X</CONFIG_CODE></CONFIG_INFO></FT_VALUE></FT_VALUES></FEATURE_CONTENT></FTEMPLATE></CONFIG_FEATURE>
        <MIN_OCCURANCE>0</MIN_OCCURANCE><MAX_OCCURANCE>1</MAX_OCCURANCE></CONFIG_STEP>
    want: [{rule: config.code, says: '-X'}]
  - name: a step id twice
    edit:
      - '<!--steps-->'
      - >-
        <CONFIG_STEP><STEP_ID>SEALING</STEP_ID><STEP_HEADER>Finish</STEP_HEADER><CONFIG_FEATURE><FTEMPLATE><FT_ID>F</FT_ID>
        <FT_NAME>Finish</FT_NAME><FEATURE_CONTENT><FT_DATATYPE>string</FT_DATATYPE><FT_VALUES><FT_VALUE>
        <VALUE_SIMPLE>0</VALUE_SIMPLE><CONFIG_INFO>
        <CONFIG_CODE>-X</CONFIG_CODE></CONFIG_INFO></FT_VALUE></FT_VALUES></FEATURE_CONTENT></FTEMPLATE></CONFIG_FEATURE>
        <MIN_OCCURANCE>0</MIN_OCCURANCE><MAX_OCCURANCE>1</MAX_OCCURANCE></CONFIG_STEP>
    want: [{rule: schema.duplicate, says: 'STEP_ID'}]
  - name: more demanded than allowed
    edit: ['<MIN_OCCURANCE>1<', '<MIN_OCCURANCE>2<']
    want: [{rule: config.code}]
  - name: a surcharge may be negative
    edit:
      - '<!--surcharge-->'
      - '<PRODUCT_PRICE_DETAILS><PRODUCT_PRICE price_type="net_list"><PRICE_AMOUNT>-5</PRICE_AMOUNT></PRODUCT_PRICE></PRODUCT_PRICE_DETAILS>'
  - name: but its tax is a factor too
    edit:
      - '<!--surcharge-->'
      - '<PRODUCT_PRICE_DETAILS><PRODUCT_PRICE price_type="net_list"><PRICE_AMOUNT>-5</PRICE_AMOUNT><TAX>20</TAX></PRODUCT_PRICE></PRODUCT_PRICE_DETAILS>'
    want: [{rule: price.tax-rate}]
  - name: a component that is not in the catalog
    edit: ['<SUPPLIER_PIDREF>CORD<', '<SUPPLIER_PIDREF>ROPE<']
    want: [{rule: reference.unknown-product, product: 'PUMP'}]
