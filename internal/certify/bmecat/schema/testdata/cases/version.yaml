base: catalog-1.2.xml
cases:
  - name: the base is clean
    status: {schema.version: passed, schema.namespace: passed}
  - name: an unknown version is checked by its namespace
    edit: ['version="1.2"', 'version="1.3"', "14.50", "14,50"]
    want: [{rule: schema.version, path: "@version", says: 'version="1.2"'}, {rule: schema.type}]
  - name: no version
    edit: [' version="1.2"', ""]
    want: [{rule: schema.version, says: does not name its version}]
  - name: an empty version is one fault
    edit: ['version="1.2"', 'version=""']
    want: [{rule: schema.empty}]
  - name: neither version nor namespace says what it is
    edit: ['version="1.2" xmlns="http://www.bmecat.org/XMLSchema/1.2/bmecat_new_catalog"', 'version="seven"']
    want: [{rule: schema.version, says: "1.01, 1.2, 2005, 2005.1, 2005.2"}]
    status: {schema.length: not_run}
  - name: a final draft's version
    base: catalog-2005.xml
    edit: ['version="2005"', 'version="2005fd"']
    want: [{rule: schema.version, says: 'version="2005"'}]
  - name: version 1.01 without later additions
    edit: ['version="1.2"', 'version="1.01"']
  - name: version 1.01 with a feature of several values
    edit: ['version="1.2"', 'version="1.01"', "</FVALUE>", "</FVALUE><FVALUE>coarse</FVALUE>"]
    want: [{rule: schema.xsd-conflict, says: FVALUE}]
  - name: 2005 has no feature ids
    base: catalog-2005.xml
    edit: ["</FVALUE>", "</FVALUE><FID>1</FID>"]
    want: [{rule: schema.unknown-element}]
  - name: 2005.1 has
    base: catalog-2005.xml
    edit: ['"2005"', '"2005.1"', "bmecat/2005", "bmecat/2005.1", "</FVALUE>", "</FVALUE><FID>1</FID><FPARENT_ID/>"]
