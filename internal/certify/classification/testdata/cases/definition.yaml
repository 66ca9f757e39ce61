# Each fault in the system gives one finding, and none on the product.
base: workshop-2005.xml
cases:
  - name: a sound system and product
    status: {class.definition: passed, class.value: passed, class.mapping: passed, class.code-format: not_applicable}

  - name: a value id twice
    edit: ["<ALLOWED_VALUE_ID>V1<", "<ALLOWED_VALUE_ID>V2<"]
    want: [{rule: class.definition, at: Mains, says: "V2 is already defined in line 30"}]
  - name: a unit id twice
    edit: ["<UNITS>", "<UNITS><UNIT><UNIT_ID>U1</UNIT_ID><UNIT_CODE>GRM</UNIT_CODE></UNIT>"]
    want: [{rule: class.definition, says: "The unit U1"}]
  - name: a feature id twice
    edit: ["<FT_ID>F4<", "<FT_ID>F5<"]
    want: [{rule: class.definition, at: Marks, says: "The feature F5"}]
  - name: a group id twice
    edit: ["<CLASSIFICATION_GROUP_ID>G11<", "<CLASSIFICATION_GROUP_ID>G12<"]
    want: [{rule: class.definition, says: "The group G12"}]
    status: {class.unknown-group: not_run}
  - name: the product's group twice
    edit: ["<CLASSIFICATION_GROUP_ID>G12<", "<CLASSIFICATION_GROUP_ID>G11<", "1.85", "heavy"]
    want: [{rule: class.definition, says: "The group G11"}]
  - name: a feature twice in a group
    edit: ["<FT_IDREF>F4<", "<FT_IDREF>F3<"]
    want: [{rule: class.definition, says: "lists the feature F3 twice"}]
  - name: a system twice
    edit: ["<T_NEW_CATALOG>", "<T_NEW_CATALOG><CLASSIFICATION_SYSTEM><CLASSIFICATION_SYSTEM_NAME>TOOLS-1.0</CLASSIFICATION_SYSTEM_NAME></CLASSIFICATION_SYSTEM>"]
    want: [{rule: class.definition, says: "The system TOOLS-1.0"}]
    status: {class.value: not_run}
  - name: two systems may use the same ids
    edit: ["<T_NEW_CATALOG>", "<T_NEW_CATALOG><CLASSIFICATION_SYSTEM><CLASSIFICATION_SYSTEM_NAME>TOOLS-2.0</CLASSIFICATION_SYSTEM_NAME><UNITS><UNIT><UNIT_ID>U1</UNIT_ID></UNIT></UNITS></CLASSIFICATION_SYSTEM>"]

  - name: an undefined value
    edit: ["<ALLOWED_VALUE_IDREF>V1<", "<ALLOWED_VALUE_IDREF>V9<"]
    want: [{rule: class.definition, at: V9, path: ALLOWED_VALUE_IDREF}]
  - name: a value that two lists miss is one fault
    edit: ["<ALLOWED_VALUE_ID>V1<", "<ALLOWED_VALUE_ID>V7<"]
    want: [{rule: class.definition, path: /VALUE_IDREF, says: V1}]
  - name: an undefined unit
    edit: ["<FT_UNIT_IDREF>U1<", "<FT_UNIT_IDREF>U9<"]
    want: [{rule: class.definition, at: U9}]
  - name: an undefined feature
    edit: ["<FT_IDREF>F4<", "<FT_IDREF>F9<"]
    want: [{rule: class.definition, at: F9}]
  - name: an undefined inherited feature
    edit: ["<FT_IDREF>F1</FT_IDREF><FT_MANDATORY>", "<FT_IDREF>F9</FT_IDREF><FT_MANDATORY>"]
    want: [{rule: class.definition, at: F9}]
  - name: an undefined dependency
    edit: ["<FT_DEPENDENCIES><FT_IDREF>F2<", "<FT_DEPENDENCIES><FT_IDREF>F9<"]
    want: [{rule: class.definition, at: F9}]
  - name: an undefined feature group
    edit: ["<FT_GROUP_IDREF>SIZE<", "<FT_GROUP_IDREF>MASS<"]
    want: [{rule: class.definition, at: MASS}]
  - name: an undefined parent
    edit: ["G1</CLASSIFICATION_GROUP_PARENT_ID></CLASSIFICATION_GROUP><!-- drills", "G9</CLASSIFICATION_GROUP_PARENT_ID></CLASSIFICATION_GROUP><!-- drills"]
    want: [{rule: class.definition, at: G9, says: "parent group G9"}]

  - name: a cycle
    edit: ["<!-- parent of power tools -->", "<CLASSIFICATION_GROUP_PARENT_ID>G11</CLASSIFICATION_GROUP_PARENT_ID>"]
    want: [{rule: class.definition, says: "lead back"}]
  - name: its own parent
    edit: ["<!-- parent of power tools -->", "<CLASSIFICATION_GROUP_PARENT_ID>G1</CLASSIFICATION_GROUP_PARENT_ID>"]
    want: [{rule: class.definition, says: "Power tools (G1) lead back"}]
  - name: a cycle of feature groups
    edit: ["TECH</FT_GROUP_ID>", "TECH</FT_GROUP_ID><FT_GROUP_PARENT_ID>SIZE</FT_GROUP_PARENT_ID>"]
    want: [{rule: class.definition, says: "lead back"}]
  - name: a leaf with subgroups
    edit: ['type="node"', 'type="leaf"']
    want: [{rule: class.definition, says: 'type="node"'}]
  - name: a node without subgroups
    edit: ['type="leaf" level="2"><CLASSIFICATION_GROUP_ID>G11', 'type="node" level="2"><CLASSIFICATION_GROUP_ID>G11']
    want: [{rule: class.definition, at: G11, says: 'type="leaf"'}]
  - name: type and level may be left out
    edit: [' type="node" level="1"', ""]
  - name: a wrong level
    edit: ['level="2"><CLASSIFICATION_GROUP_ID>G12', 'level="3"><CLASSIFICATION_GROUP_ID>G12']
    want: [{rule: class.definition, at: G12, says: 'level="2"'}]
  - name: a wrong level at the top
    edit: ['"node" level="1"', '"node" level="0"']
    want: [{rule: class.definition, says: 'level="1"'}]
  - name: levels may count from 0
    edit: ['"node" level="1"', '"node" level="0"', '"2"><CLASSIFICATION_GROUP_ID>G11', '"1"><CLASSIFICATION_GROUP_ID>G11', '"2"><CLASSIFICATION_GROUP_ID>G12', '"1"><CLASSIFICATION_GROUP_ID>G12']
  - name: more levels than stated
    edit: ["_LEVELS>2<", "_LEVELS>1<"]
    want: [{rule: class.definition, severity: error, says: "Write 2"}]
  - name: fewer levels than stated
    edit: ["_LEVELS>2<", "_LEVELS>4<"]
    want: [{rule: class.definition, severity: warning}]
  - name: a name for a level that is not there
    edit: ['level="2">Class<', 'level="3">Class<']
    want: [{rule: class.definition, path: "@level"}]
  - name: a level named twice
    edit: ['level="2">Class<', 'level="1">Class<']
    want: [{rule: class.definition, says: "named twice"}]
  - name: not balanced
    edit: ["</CLASSIFICATION_GROUPS>", "<CLASSIFICATION_GROUP><CLASSIFICATION_GROUP_ID>G2</CLASSIFICATION_GROUP_ID><CLASSIFICATION_GROUP_NAME>Gloves</CLASSIFICATION_GROUP_NAME></CLASSIFICATION_GROUP></CLASSIFICATION_GROUPS>"]
    want: [{rule: class.definition, path: BALANCEDTREE, says: Gloves}]
  - name: need not be balanced
    edit: ["<BALANCEDTREE>true", "<BALANCEDTREE>false", "</CLASSIFICATION_GROUPS>", "<CLASSIFICATION_GROUP><CLASSIFICATION_GROUP_ID>G2</CLASSIFICATION_GROUP_ID><CLASSIFICATION_GROUP_NAME>Gloves</CLASSIFICATION_GROUP_NAME></CLASSIFICATION_GROUP></CLASSIFICATION_GROUPS>"]

  - name: a limit that is no number
    edit: [">500<", ">500 kg<"]
    want: [{rule: class.definition, at: "500 kg"}]
  - name: a length that is no count
    edit: ['"maxLength">3<', '"maxLength">2.5<']
    want: [{rule: class.definition, says: "must be a count"}]
  - name: limits that leave nothing
    edit: ['"minExclusive">0<', '"minExclusive">500<']
    want: [{rule: class.definition, says: "minExclusive = 500"}]
  - name: a range that runs backwards
    edit: [">0.1<", ">15<"]
    want: [{rule: class.definition, says: "holds no value"}]
  - name: a step of zero
    edit: [">0.3<", ">0<"]
    want: [{rule: class.definition, path: INTERVALVALUE}]

  - name: an empty id is the schema's fault alone
    edit: ["<FT_ID>F4<", "<FT_ID><"]
    want: [{rule: schema.empty}]
  - name: an unknown data type is the schema's fault alone
    edit: [">range-integer<", ">interval<"]
    want: [{rule: schema.value}]
  - name: an unreadable INHERITANCE is the schema's fault alone
    edit: ["<INHERITANCE>true", "<INHERITANCE>yes"]
    want: [{rule: schema.type}]
  - name: definitions after their use are only out of order
    edit: ["<UNITS>\n      <UNIT><UNIT_ID>U1</UNIT_ID><UNIT_NAME>Kilogram</UNIT_NAME><UNIT_CODE>KGM</UNIT_CODE></UNIT>\n    </UNITS>", "",
           "</CLASSIFICATION_GROUPS>", "</CLASSIFICATION_GROUPS><UNITS><UNIT><UNIT_ID>U1</UNIT_ID><UNIT_CODE>KGM</UNIT_CODE></UNIT></UNITS>"]
    want: [{rule: schema.order}]
  - name: a fault in the system hides none elsewhere
    edit: ["<FT_UNIT_IDREF>U1<", "<FT_UNIT_IDREF>U9<", ">Battery</FVALUE>", ">Steam</FVALUE>"]
    want: [{rule: class.definition}, {rule: class.value}]
  - name: an empty parent is the schema's fault alone
    edit: ["G1</CLASSIFICATION_GROUP_PARENT_ID></CLASSIFICATION_GROUP><!-- drills", "</CLASSIFICATION_GROUP_PARENT_ID></CLASSIFICATION_GROUP><!-- drills"]
    want: [{rule: schema.empty}]
  - name: a forgotten parent shows in the level alone
    edit: ["<CLASSIFICATION_GROUP_PARENT_ID>G1</CLASSIFICATION_GROUP_PARENT_ID></CLASSIFICATION_GROUP><!-- drills", "</CLASSIFICATION_GROUP><!-- drills"]
    want: [{rule: class.definition, says: "marked as level 2"}]
  - name: an empty name is the schema's fault alone
    edit: ["<FT_NAME>Power source<", "<FT_NAME><"]
    want: [{rule: schema.empty}]
  - name: a misspelt CLASSIFICATION_SYSTEM_TYPE is the schema's fault alone
    edit: ["<CLASSIFICATION_SYSTEM_TYPE>", "<CLASSIFICATION_TYPE>", "</CLASSIFICATION_SYSTEM_TYPE>", "</CLASSIFICATION_TYPE>"]
    want: [{rule: schema.unknown-element}]
