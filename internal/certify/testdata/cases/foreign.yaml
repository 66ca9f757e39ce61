cases:
  - name: cXML
    text: <cXML payloadID="1"><Header/></cXML>
    want: [{rule: input.unsupported, says: a cXML document}]
    status: {schema.order: not_run, xml.malformed: not_run}
  - name: an XRechnung
    text: <Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"><ID>1</ID></Invoice>
    want: [{rule: input.unsupported, says: XRechnung}]
  - name: a root of its own
    text: <Artikelliste><Artikel>1</Artikel></Artikelliste>
    want: [{rule: input.unsupported, says: root element Artikelliste}]
  - name: the root in small letters
    text: <bmecat version="1.2"><header/></bmecat>
    want: [{rule: input.unsupported, says: capital letters}]
  - name: nothing but a declaration
    text: <?xml version="1.0"?>
    want: [{rule: xml.malformed}]
