base: catalog-1.2.xml
cases:
  - name: a name twice in one block
    edit: ['>Material<', '>Length<']
    want: [{rule: feature.duplicate, says: 'Length', at: 'PVC'}]
  - name: a name in two blocks
    edit:
      - '<!--features-->'
      - '<ARTICLE_FEATURES><FEATURE><FNAME>Length</FNAME><FVALUE>long</FVALUE></FEATURE></ARTICLE_FEATURES>'
  - name: two blocks for one system
    edit:
      - '<!--features-->'
      - '<ARTICLE_FEATURES><REFERENCE_FEATURE_SYSTEM_NAME>udf_YARD-1.0</REFERENCE_FEATURE_SYSTEM_NAME></ARTICLE_FEATURES>'
    want: [{rule: feature.duplicate, severity: error, says: 'udf_YARD-1.0'}]
  - name: two blocks for no system
    edit:
      - '<!--can-->'
      - >-
        <ARTICLE_FEATURES><FEATURE><FNAME>A</FNAME><FVALUE>1</FVALUE></FEATURE></ARTICLE_FEATURES><ARTICLE_FEATURES>
        <FEATURE><FNAME>B</FNAME><FVALUE>1</FVALUE></FEATURE></ARTICLE_FEATURES>
    want: [{rule: feature.duplicate, severity: info}]
  - name: group id and name together
    edit:
      - 'H1</REFERENCE_FEATURE_GROUP_ID>'
      - 'H1</REFERENCE_FEATURE_GROUP_ID><REFERENCE_FEATURE_GROUP_NAME>Hoses</REFERENCE_FEATURE_GROUP_NAME>'
    want: [{rule: feature.duplicate}]
  - name: a name twice under one parent
    base: catalog-2005.xml
    edit: ['<FPARENT_ID>2<', '<FPARENT_ID>1<']
    want: [{rule: feature.duplicate, at: '>25<'}]
  - name: a feature that holds others may repeat
    base: catalog-2005.xml
    edit: ['>Outlet<', '>Inlet<']
  - name: no parent is the same as -1
    base: catalog-2005.xml
    edit:
      - '<!--features-->'
      - '<FEATURE><FNAME>Lid</FNAME><FVALUE>x</FVALUE></FEATURE><FEATURE><FNAME>Lid</FNAME><FVALUE>y</FVALUE><FID>3</FID><FPARENT_ID>-1</FPARENT_ID></FEATURE>'
    want: [{rule: feature.duplicate}]
  - name: a nested feature may have the name of another
    base: catalog-2005.xml
    edit:
      - '<!--features-->'
      - >-
        <FEATURE><FNAME>Lid</FNAME><FVALUE>x</FVALUE></FEATURE><FEATURE><FNAME>Box</FNAME><FVALUE>y</FVALUE><FEATURE>
        <FNAME>Lid</FNAME><FVALUE>z</FVALUE></FEATURE></FEATURE>
      - 'version="2005.1"'
      - 'version="2005.2"'
      - 'bmecat/2005.1'
      - 'bmecat/2005.2'
  - name: a feature repeated in two languages is one fault
    base: catalog-2005.xml
    edit:
      - '<!--features-->'
      - >-
        <FEATURE><FNAME>Lid</FNAME><FNAME lang="fra">Couvercle</FNAME><FVALUE>x</FVALUE></FEATURE><FEATURE>
        <FNAME>Lid</FNAME><FNAME lang="fra">Couvercle</FNAME><FVALUE>x</FVALUE></FEATURE>
    want: [{rule: feature.duplicate}]
  - name: one word for different features in different languages
    base: catalog-2005.xml
    edit:
      - '<!--features-->'
      - '<FEATURE><FNAME>Pain</FNAME><FVALUE>x</FVALUE></FEATURE><FEATURE><FNAME lang="fra">Pain</FNAME><FVALUE>x</FVALUE></FEATURE>'
  - name: a reference to a template twice
    base: catalog-2005.xml
    edit:
      - '<!--features-->'
      - '<FEATURE><FT_IDREF>T1</FT_IDREF><FVALUE>x</FVALUE></FEATURE><FEATURE><FT_IDREF>T1</FT_IDREF><FVALUE>x</FVALUE></FEATURE>'
    ignore: [class.unknown-feature]
    want: [{rule: feature.duplicate, says: 'T1'}]
  - name: a parent that does not exist
    base: catalog-2005.xml
    edit: ['<FPARENT_ID>2<', '<FPARENT_ID>3<']
    want: [{rule: reference.unknown-id, says: 'FID'}]
  - name: an FID twice
    base: catalog-2005.xml
    edit: ['<FID>21<', '<FID>11<']
    want: [{rule: schema.duplicate, severity: warning}]
