base: etim-5.0.xml
cases:
  - name: product data needs no prices
  - name: a misspelt field is no extension
    edit: ["<UDX.EDXF.BRAND_NAME>Example</UDX.EDXF.BRAND_NAME>", "<UDX.EDXF.BRANDNAME>Example</UDX.EDXF.BRANDNAME>"]
    want: [{rule: schema.unknown-element, says: Did you mean UDX.EDXF.BRAND_NAME}]
  - name: an invented field is none either
    edit: ["<!-- more fields -->", "<UDX.EDXF.COLOUR_OF_THE_HANDLE>red</UDX.EDXF.COLOUR_OF_THE_HANDLE>"]
    want: [{rule: schema.unknown-element}]
  - name: a company's own field
    edit: ["<!-- more fields -->", "<UDX.EXAMPLE.SHELF>4</UDX.EXAMPLE.SHELF>"]
    want: [{rule: schema.xsd-conflict}]
  - name: a field's value is checked
    edit: ["<!-- more fields -->", "<UDX.EDXF.VALID_FROM>1.10.2026</UDX.EDXF.VALID_FROM>"]
    want: [{rule: schema.type, says: "2026-10-01"}]
  - name: another guideline may have other fields, in another order
    edit:
      - bmecat/50
      - bmecat/40
      - ">5.0<"
      - ">4.0<"
      - "<!-- more fields -->"
      - "<UDX.EDXF.OTHER>1</UDX.EDXF.OTHER><UDX.EDXF.MANUFACTURER_ACRONYM>EX</UDX.EDXF.MANUFACTURER_ACRONYM>"
  - name: its known fields are still checked
    edit: [bmecat/50, bmecat/40, ">5.0<", ">4.0<", "<!-- more fields -->", "<UDX.EDXF.VALID_FROM>soon</UDX.EDXF.VALID_FROM>"]
    want: [{rule: schema.type}]
