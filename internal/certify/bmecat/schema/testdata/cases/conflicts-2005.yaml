base: catalog-2005.xml
cases:
  - name: the base is clean
  - name: an own type of id
    edit: [supplier_specific, erp]
  - name: an own type of id with an underscore
    edit: [supplier_specific, erp_number]
    want: [{rule: schema.xsd-conflict, says: underscore}]
  - name: a hyphen for the underscore
    edit: [supplier_specific, supplier-specific]
    want: [{rule: schema.value, says: Did you mean supplier_specific}]
  - name: a media type that the XSD does not list
    edit: [image/jpeg, image/png]
    want: [{rule: schema.xsd-conflict, says: image/png}]
  - name: 2005.2 takes it
    edit: ['"2005"', '"2005.2"', bmecat/2005, bmecat/2005.2, image/jpeg, image/png]
  - name: but has lost url
    edit: ['"2005"', '"2005.2"', bmecat/2005, bmecat/2005.2, image/jpeg, url]
    want: [{rule: schema.xsd-conflict, says: url}]
  - name: an element with a default may be empty
    edit: [">0.9<", "><"]
  - name: but not blank
    edit: [">0.9<", "> <"]
    want: [{rule: schema.empty}]
  - name: an element without a default may not
    edit: [">14.50<", "><"]
    want: [{rule: schema.empty}]
  - name: a value's text in two languages
    edit:
      - "<LANGUAGE>eng</LANGUAGE>"
      - '<LANGUAGE default="true">eng</LANGUAGE><LANGUAGE>deu</LANGUAGE>'
      - "<FNAME>Teeth</FNAME>"
      - >-
        <FTEMPLATE><FT_ID>T</FT_ID><FT_NAME>Teeth</FT_NAME><FEATURE_CONTENT><FT_DATATYPE>string</FT_DATATYPE><FT_VALUES>
        <FT_VALUE><VALUE_TEXT>fine</VALUE_TEXT><VALUE_TEXT lang="deu">fein</VALUE_TEXT></FT_VALUE>
        </FT_VALUES></FEATURE_CONTENT></FTEMPLATE>
    want: [{rule: schema.xsd-conflict, says: VALUE_TEXT}]
