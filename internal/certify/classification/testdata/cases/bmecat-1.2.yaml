base: garden-1.2.xml
cases:
  - name: both forms of a system, and nothing inherited
    status: {class.definition: passed, class.mandatory-feature: passed}
  - name: leaves only
    edit: ["FEATURE_GROUP_ID>WH<", "FEATURE_GROUP_ID>W<"]
    want: [{rule: class.mapping, product: HOSE}]
  - name: a variant's value
    edit: ["<FVALUE>Yellow<", "<FVALUE>Yelow<"]
    want: [{rule: class.value, at: Yelow, says: "Write Yellow"}]
  - name: a parent's feature
    edit: ["<FNAME>Length<", "<FNAME>Outdoor<"]
    want: [{rule: class.unknown-feature}]
  - name: two values of a plain type
    edit: [">25</FVALUE>", ">25</FVALUE><FVALUE>50</FVALUE>"]
    want: [{rule: class.valency}]
  - name: a set
    edit: [">25</FVALUE>", ">25</FVALUE><FVALUE>50</FVALUE>", ">Integer<", ">Set-Integer<"]
  - name: a data type of one's own is not judged
    edit: [">25</FVALUE>", ">long</FVALUE><FVALUE>50</FVALUE>", ">Integer<", ">NR2 S..3.3<"]
  - name: FT_UNIT as the id of a unit
    edit: ["<FUNIT>paces<", "<FUNIT>MTR<"]
    want: [{rule: class.unit, says: "paces (U7)"}]
  - name: features without a group are free
    edit: ["<REFERENCE_FEATURE_GROUP_ID>WH</REFERENCE_FEATURE_GROUP_ID>", "", "<FNAME>Length<", "<FNAME>Reach<"]

  - name: each feature group has its own unit
    edit: ["<FUNIT>INH<", "<FUNIT>CMT<"]
    want: [{rule: class.unit}]
  - name: a feature of another feature group
    edit: [">Watering</REFERENCE", ">Planting</REFERENCE", "<FUNIT>INH<", "<FUNIT>CMT<"]
    want: [{rule: class.unknown-feature, at: Season}]
  - name: an unknown feature group
    edit: [">Watering</REFERENCE", ">Waterng</REFERENCE"]
    want: [{rule: class.unknown-group, says: "write Watering"}]
  - name: a feature group id twice
    edit: ["_ID>20<", "_ID>10<"]
    want: [{rule: class.definition, at: Planting}]
  - name: a template twice
    edit: ["<FT_NAME>Season<", "<FT_NAME>Bore<"]
    want: [{rule: class.definition, says: twice}]
  - name: one system in both forms
    edit: ["<FEATURE_SYSTEM_NAME>udf_SHOP", "<FEATURE_SYSTEM_NAME>udf_GARDEN", ">25<", ">long<"]
    want: [{rule: class.value}]

  - name: an update is judged by the published catalog's system
    text: &update |
      <BMECAT version="1.2" xmlns="http://www.bmecat.org/XMLSchema/1.2/bmecat_update_products">
      <HEADER>
        <CATALOG><LANGUAGE>eng</LANGUAGE><CATALOG_ID>GARDEN</CATALOG_ID><CATALOG_VERSION>1.0</CATALOG_VERSION><CURRENCY>EUR</CURRENCY></CATALOG>
        <SUPPLIER><SUPPLIER_NAME>Example Garden Ltd</SUPPLIER_NAME></SUPPLIER>
      </HEADER>
      <T_UPDATE_PRODUCTS prev_version="0"><ARTICLE mode="update">
        <SUPPLIER_AID>HOSE</SUPPLIER_AID>
        <ARTICLE_DETAILS><DESCRIPTION_SHORT>Garden hose</DESCRIPTION_SHORT></ARTICLE_DETAILS>
        <ARTICLE_FEATURES><REFERENCE_FEATURE_SYSTEM_NAME>udf_GARDEN-1.0</REFERENCE_FEATURE_SYSTEM_NAME><REFERENCE_FEATURE_GROUP_ID>WH</REFERENCE_FEATURE_GROUP_ID></ARTICLE_FEATURES>
        <ARTICLE_ORDER_DETAILS><ORDER_UNIT>C62</ORDER_UNIT></ARTICLE_ORDER_DETAILS>
        <ARTICLE_PRICE_DETAILS><ARTICLE_PRICE price_type="net_list"><PRICE_AMOUNT>19.00</PRICE_AMOUNT></ARTICLE_PRICE></ARTICLE_PRICE_DETAILS>
      </ARTICLE></T_UPDATE_PRODUCTS>
      </BMECAT>
    published: [{}]
    want: [{rule: class.mandatory-feature, says: Colour}]
  - name: an update alone
    text: *update
    status: {class.mandatory-feature: not_run}
  - name: a product that is deleted is not judged
    text: *update
    edit: ['mode="update"', 'mode="delete"']
    published: [{}]
  - name: a unit without an id is the schema's fault alone
    edit: ["<UNIT_ID>U7</UNIT_ID>", ""]
    want: [{rule: schema.missing-element}]
