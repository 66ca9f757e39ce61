base: catalog-1.2.xml
cases:
  - name: the namespace of the text
    edit: [XMLSchema/1.2, bmecat/1.2]
  - name: the namespace of another transaction
    edit: [bmecat_new_catalog, bmecat_update_prices]
    want: [{rule: schema.namespace, says: XMLSchema/1.2/bmecat_new_catalog}]
  - name: none
    edit: [' xmlns="http://www.bmecat.org/XMLSchema/1.2/bmecat_new_catalog"', ""]
    want: [{rule: schema.namespace, says: DOCTYPE}]
  - name: none, but a DOCTYPE
    edit: [' xmlns="http://www.bmecat.org/XMLSchema/1.2/bmecat_new_catalog"', "", "<BMECAT ", '<!DOCTYPE BMECAT SYSTEM "a.dtd"><BMECAT ']
  - name: a DOCTYPE does not excuse a foreign one
    edit: ["http://www.bmecat.org/XMLSchema/1.2/bmecat_new_catalog", "urn:example", "<BMECAT ", '<!DOCTYPE BMECAT SYSTEM "a.dtd"><BMECAT ']
    want: [{rule: schema.namespace, says: "urn:example"}]
  - name: one that contradicts the version
    base: catalog-2005.xml
    edit: [bmecat/2005, XMLSchema/1.2/bmecat_new_catalog]
    want: [{rule: schema.namespace, says: 'xmlns="http://www.bmecat.org/bmecat/2005"'}]
  - name: a version newer than the namespace
    base: catalog-2005.xml
    edit: ['"2005"', '"2005.1"']
    want: [{rule: schema.namespace, says: bmecat/2005.1}]
  - name: the ontology namespace has the additions of 2005.1
    base: catalog-2005.xml
    edit: [bmecat/2005, bmecat/2005+onto, "</FVALUE>", "</FVALUE><FID>1</FID>"]
    want: [{rule: schema.namespace}]
  - name: ETIM 5.0 without the s of https
    base: etim-5.0.xml
    edit: ["https:", "http:"]
    want: [{rule: schema.namespace, says: 'xmlns="https://www.etim-international.com/bmecat/50"'}]
