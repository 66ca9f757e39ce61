base: workshop-2005.xml
cases:
  - name: a feature that the system lacks
    edit: ["<FNAME>Chuck<", "<FNAME>Torque<"]
    want: [{rule: class.unknown-feature, at: Torque, product: DRILL, says: "Drills (G11)"}]
  - name: a feature of a sibling group
    edit: ["<FNAME>Chuck<", "<FNAME>Teeth<"]
    want: [{rule: class.unknown-feature, says: "move it"}]
  - name: an unknown reference
    edit: ["<FNAME>Chuck</FNAME>", "<FT_IDREF>F9</FT_IDREF>"]
    want: [{rule: class.unknown-feature, path: FT_IDREF}]
  - name: a misspelt mandatory feature is one fault
    edit: ["<FNAME>Power source<", "<FNAME>Power sorce<"]
    want: [{rule: class.unknown-feature, says: "write Power source"}]
  - name: a name in place of a reference
    edit: ["<FEATURE><FT_IDREF>F1<", "<FEATURE><FT_IDREF>Weight<"]
    want: [{rule: class.unknown-feature, says: "write F1"}]
  - name: FNAME may hold the id
    edit: ["<FNAME>Power source<", "<FNAME>F2<"]
  - name: names in three languages
    edit: ["<FNAME>Power source</FNAME>", '<FNAME lang="fra">Alimentation</FNAME><FNAME lang="deu">Antrieb</FNAME><FNAME>Power source</FNAME>']
  - name: a wrong translation
    edit: ["<FNAME>Power source</FNAME>", '<FNAME>Power source</FNAME><FNAME lang="deu">Energie</FNAME>']
    want: [{rule: class.unknown-feature, says: "Write Antrieb"}]
  - name: named only in a language that the system lacks
    edit: ["<FNAME>Power source</FNAME>", '<FNAME lang="fra">Alimentation</FNAME>']
    status: {class.unknown-feature: not_run, class.mandatory-feature: not_run}
  - name: a template that repeats the system's feature
    edit: ["<FEATURE><FT_IDREF>F1</FT_IDREF><FVALUE>1.85", "<FEATURE><FTEMPLATE><FT_ID>F1</FT_ID><FT_NAME>Mass</FT_NAME></FTEMPLATE><FVALUE>501"]
    want: [{rule: class.value}]

  - name: an inherited mandatory feature
    edit: ["<FEATURE><FT_IDREF>F1</FT_IDREF><FVALUE>1.85</FVALUE><FUNIT>KGM</FUNIT></FEATURE>", ""]
    want: [{rule: class.mandatory-feature, says: "Weight (F1)", product: DRILL, path: PRODUCT_FEATURES}]
  - name: narrowing the values keeps a feature mandatory
    edit: ["<FEATURE><FNAME>Power source</FNAME><FVALUE>Battery</FVALUE></FEATURE>", ""]
    want: [{rule: class.mandatory-feature, says: "Power source"}]
  - name: a subgroup lifts the demand
    edit: ["<FEATURE><FNAME>Power source</FNAME><FVALUE>Battery</FVALUE></FEATURE>", "", "<FT_ALLOWED_VALUES>", "<FT_MANDATORY>false</FT_MANDATORY><FT_ALLOWED_VALUES>"]
  - name: mandatory by its own definition
    edit: ["<FEATURE><FNAME>Chuck</FNAME><FVALUE>10</FVALUE><FUNIT>MMT</FUNIT></FEATURE>", "", "</FT_UNIT>", "</FT_UNIT><FT_MANDATORY>true</FT_MANDATORY>"]
    want: [{rule: class.mandatory-feature, says: Chuck}]
  - name: an optional feature may be missing
    edit: ["<FEATURE><FNAME>Chuck</FNAME><FVALUE>10</FVALUE><FUNIT>MMT</FUNIT></FEATURE>", ""]
  - name: nothing is inherited without INHERITANCE
    edit: ["<INHERITANCE>true", "<INHERITANCE>false"]
    want: [{rule: class.unknown-feature, says: F1}]
  - name: an empty name is the schema's fault alone
    edit: ["<FNAME>Power source<", "<FNAME><"]
    want: [{rule: schema.empty}]

  - name: nested features come from the whole system
    edit: ["<FVALUE>TÜV</FVALUE>", "<FVALUE>TÜV</FVALUE><FEATURE><FNAME>Teeth</FNAME><FVALUE>-1</FVALUE></FEATURE><FEATURE><FNAME>Torque</FNAME><FVALUE>1</FVALUE></FEATURE>"]
    want: [{rule: class.value, says: Teeth}, {rule: class.unknown-feature, says: Torque}]
  - name: features nested by FPARENT_ID
    edit: ["<FVALUE>TÜV</FVALUE>", "<FVALUE>TÜV</FVALUE><FID>1</FID><FPARENT_ID>-1</FPARENT_ID>",
           "<!-- more features -->", "<FEATURE><FNAME>Teeth</FNAME><FVALUE>24</FVALUE><FID>2</FID><FPARENT_ID>1</FPARENT_ID></FEATURE>"]
  - name: features in a FEATURE_GROUP
    edit: ["<!-- more features -->", "<FEATURE_GROUP><REFERENCE_FEATURE_GROUP_ID>G12</REFERENCE_FEATURE_GROUP_ID><FEATURE><FNAME>Teeth</FNAME><FVALUE>many</FVALUE></FEATURE></FEATURE_GROUP>"]
    want: [{rule: class.value, says: Teeth}]
  - name: without a group the system serves as a dictionary
    edit: ["<REFERENCE_FEATURE_GROUP_ID>G11</REFERENCE_FEATURE_GROUP_ID>", "", ">Battery</FVALUE>", ">Petrol</FVALUE>", "1.85", "501"]
    want: [{rule: class.value, says: "too large"}]
  - name: a reference without a system
    edit: ["<!-- more blocks -->", "<PRODUCT_FEATURES><FEATURE><FT_IDREF>F6</FT_IDREF><FVALUE>1</FVALUE></FEATURE></PRODUCT_FEATURES>"]
    want: [{rule: class.unknown-feature, severity: warning}]
  - name: a feature that brings its own definition
    edit: ["<!-- more blocks -->", "<PRODUCT_FEATURES><FEATURE><FTEMPLATE><FT_ID>X</FT_ID><FT_NAME>Gears</FT_NAME><FEATURE_CONTENT><FT_DATATYPE>integer</FT_DATATYPE></FEATURE_CONTENT></FTEMPLATE><FVALUE>2</FVALUE><FVALUE>two</FVALUE></FEATURE></PRODUCT_FEATURES>"]
    want: [{rule: class.value, says: "Gears (X) takes a whole number", product: DRILL}]
  - name: once by reference and once by name
    edit: ["<!-- more features -->", "<FEATURE><FNAME>Weight</FNAME><FVALUE>2</FVALUE></FEATURE>"]
    want: [{rule: feature.duplicate, says: "Weight (F1)"}]
  - name: twice by name is one finding
    edit: ["<!-- more features -->", "<FEATURE><FNAME>Chuck</FNAME><FVALUE>1</FVALUE></FEATURE>"]
    want: [{rule: feature.duplicate}]
  - name: by reference and by the id as a name is one finding
    edit: ["<!-- more features -->", "<FEATURE><FNAME>F1</FNAME><FVALUE>2</FVALUE></FEATURE>"]
    want: [{rule: feature.duplicate}]
  - name: two features of one name cannot be told apart
    edit: ["<FT_NAME>Speed<", "<FT_NAME>Chuck<", "<FEATURE><FNAME>Speed</FNAME>", "<FEATURE><FT_IDREF>F4</FT_IDREF>"]
    status: {class.value: not_run}
  - name: a parent of 0 is none
    edit: ["<!-- more features -->", "<FEATURE><FNAME>Teeth</FNAME><FVALUE>24</FVALUE><FID>1</FID><FPARENT_ID>0</FPARENT_ID></FEATURE>"]
    want: [{rule: class.unknown-feature}]
  - name: a parent of 0 that is an FID
    edit: ["<FVALUE>TÜV</FVALUE>", "<FVALUE>TÜV</FVALUE><FID>0</FID>",
           "<!-- more features -->", "<FEATURE><FNAME>Teeth</FNAME><FVALUE>24</FVALUE><FID>1</FID><FPARENT_ID>0</FPARENT_ID></FEATURE>"]
