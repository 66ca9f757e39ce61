base: catalog.xml
cases:
  - name: a table
    text: "Number;Price\nSAW;14,50\n"
    want: [{rule: input.unsupported, says: CSV}]
  - name: two documents
    zip: {second.xml: <BMECAT/>}
    want: [{rule: input.unsupported, says: second.xml}]
  - name: entities that multiply
    edit:
      - <BMECAT
      - <!DOCTYPE BMECAT [<!ENTITY a "a rather long text that is repeated many thousand times over">
        <!ENTITY b "&a;&a;&a;&a;&a;&a;&a;&a;&a;&a;&a;&a;">
        <!ENTITY c "&b;&b;&b;&b;&b;&b;&b;&b;&b;&b;&b;&b;">
        <!ENTITY d "&c;&c;&c;&c;&c;&c;&c;&c;&c;&c;&c;&c;">
        <!ENTITY e "&d;&d;&d;&d;&d;&d;&d;&d;&d;&d;&d;&d;">
        ]><BMECAT
      - Bügelsäge
      - "&e;"
    want: [{rule: input.limit, says: entities}]

  - name: UTF-16
    edit: [UTF-8, UTF-16]
    encoding: UTF-16
  - name: Latin-1 declared as UTF-8, and a later fault
    edit: ["14.50", "14,50"]
    encoding: ISO-8859-1
    want: [{rule: xml.encoding, at: Bügelsäge, product: SAW, mend: UTF-8}, {rule: schema.type}]
  - name: encoded twice
    edit: [Bügelsäge, BÃ¼gelsÃ¤ge]
    want: [{rule: xml.garbled-text, product: SAW}]

  - name: a value with a bare ampersand is not judged again
    edit: [C62, C&62]
    want: [{rule: xml.malformed, path: ORDER_UNIT, mend: "&amp;"}]
  - name: an unclosed tag is one fault
    edit: [</SUPPLIER_PID>, ""]
    want: [{rule: xml.malformed, at: <SUPPLIER_PID>}]
  - name: an external entity
    edit: ["<BMECAT ", '<!DOCTYPE BMECAT [<!ENTITY name SYSTEM "name.txt">]><BMECAT ', Bügelsäge, "&name;"]
    want: [{rule: xml.external-entity, at: "&name;"}]
