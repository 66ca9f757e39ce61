base: catalog-1.2.xml
cases:
  - name: the time zone of the text's example
    edit: ["+02:00", GMT]
    want: [{rule: schema.xsd-conflict, mend: Z}]
  - name: an own price type
    edit: [net_list, udp_express]
  - name: an own price type with an underscore
    edit: [net_list, udp_air_cargo]
    want: [{rule: schema.xsd-conflict, says: udp_air_cargo}]
  - name: an own price type that is too long
    edit: [net_list, udp_airfreightovernight]
    want: [{rule: schema.length}]
  - name: a price type in capitals
    edit: [net_list, NET_LIST]
    want: [{rule: schema.value, mend: net_list}]
  - name: a price type of 2005
    edit: [net_list, on_request]
    want: [{rule: schema.value}]
  - name: an address without its type
    edit: [' type="supplier"', ""]
    want: [{rule: schema.xsd-conflict, says: The official XSD allows}]
  - name: a key type without a version
    edit: ["</EMAIL>", '</EMAIL><PUBLIC_KEY type="PGP">abc</PUBLIC_KEY>']
    want: [{rule: schema.xsd-conflict, says: PGP}]
  - name: a delivery time longer than the text allows
    edit: [">3<", ">3.000000<"]
    want: [{rule: schema.xsd-conflict, says: at most 6}]
  - name: a classification without groups
    edit: ["<ARTICLE>", "<CLASSIFICATION_SYSTEM><CLASSIFICATION_SYSTEM_NAME>udf_TOOLS-1.0</CLASSIFICATION_SYSTEM_NAME></CLASSIFICATION_SYSTEM><ARTICLE>"]
    want: [{rule: schema.xsd-conflict, says: CLASSIFICATION_GROUPS}]
  - name: an EAN that is too long is one fault
    edit: ["4012345678901", "401234567890100000"]
    want: [{rule: code.gtin}]
  - name: a group's id beside its name is one fault
    edit: ["<FEATURE>", "<REFERENCE_FEATURE_GROUP_ID>1</REFERENCE_FEATURE_GROUP_ID><REFERENCE_FEATURE_GROUP_NAME>Saws</REFERENCE_FEATURE_GROUP_NAME><FEATURE>"]
    want: [{rule: feature.duplicate}]
  - name: a 1.2 catalog is one of 2005 too
    edit: [XMLSchema/1.2/bmecat_new_catalog, bmecat/2005]
  - name: though the 2005 XSD has forgotten its status types
    edit: [XMLSchema/1.2/bmecat_new_catalog, bmecat/2005, bargain, new_article]
    want: [{rule: schema.xsd-conflict, says: new_article}]
  - name: and wants a content unit
    edit: [XMLSchema/1.2/bmecat_new_catalog, bmecat/2005, "</ORDER_UNIT>", "</ORDER_UNIT><NO_CU_PER_OU>1</NO_CU_PER_OU>"]
    want: [{rule: schema.xsd-conflict, says: NO_CU_PER_OU}]
