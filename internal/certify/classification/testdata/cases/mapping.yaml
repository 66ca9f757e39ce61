base: workshop-2005.xml
cases:
  - name: an unknown group, whose features are not judged
    edit: ["FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>G99<", "1.85", "heavy"]
    want: [{rule: class.unknown-group, at: G99, product: DRILL}]
  - name: a name in place of the id
    edit: ["FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>Drills<"]
    want: [{rule: class.unknown-group, says: "write G11"}]
  - name: an id with a word before it
    edit: ["FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>Group g11<"]
    want: [{rule: class.unknown-group, says: "write G11"}]
  - name: one group named in three languages
    edit: ["<REFERENCE_FEATURE_GROUP_ID>G11</REFERENCE_FEATURE_GROUP_ID>", '<REFERENCE_FEATURE_GROUP_NAME lang="fra">Perceuses</REFERENCE_FEATURE_GROUP_NAME><REFERENCE_FEATURE_GROUP_NAME>Drills</REFERENCE_FEATURE_GROUP_NAME><REFERENCE_FEATURE_GROUP_NAME lang="deu">Bohrmaschinen</REFERENCE_FEATURE_GROUP_NAME>']
    status: {class.unknown-group: passed}
  - name: named only in a language that the system lacks
    edit: ["<REFERENCE_FEATURE_GROUP_ID>G11</REFERENCE_FEATURE_GROUP_ID>", '<REFERENCE_FEATURE_GROUP_NAME lang="fra">Perceuses</REFERENCE_FEATURE_GROUP_NAME>']
    status: {class.unknown-group: not_run}
  - name: a misspelt group name
    edit: ["<REFERENCE_FEATURE_GROUP_ID>G11</REFERENCE_FEATURE_GROUP_ID>", '<REFERENCE_FEATURE_GROUP_NAME lang="deu">Bohrmaschine</REFERENCE_FEATURE_GROUP_NAME>']
    want: [{rule: class.unknown-group, says: "write Bohrmaschinen"}]
  - name: a name that two groups share
    edit: [">Saws<", ">Drills<", "<REFERENCE_FEATURE_GROUP_ID>G11</REFERENCE_FEATURE_GROUP_ID>", "<REFERENCE_FEATURE_GROUP_NAME>Drills</REFERENCE_FEATURE_GROUP_NAME>"]
    want: [{rule: class.unknown-group, says: "G11 or G12"}]
  - name: a leaf wins over its namesake above
    edit: [">Power tools<", ">Drills<", "<REFERENCE_FEATURE_GROUP_ID>G11</REFERENCE_FEATURE_GROUP_ID>", "<REFERENCE_FEATURE_GROUP_NAME>Drills</REFERENCE_FEATURE_GROUP_NAME>"]
  - name: the two ids may trade places
    edit: ["G11</REFERENCE_FEATURE_GROUP_ID>", "DR</REFERENCE_FEATURE_GROUP_ID><REFERENCE_FEATURE_GROUP_ID2>G11</REFERENCE_FEATURE_GROUP_ID2>"]
  - name: the second id of another group
    edit: ["</REFERENCE_FEATURE_GROUP_ID>", "</REFERENCE_FEATURE_GROUP_ID><REFERENCE_FEATURE_GROUP_ID2>SA</REFERENCE_FEATURE_GROUP_ID2>"]
    want: [{rule: class.mapping, says: Saws}]
  - name: an ECLASS number with and without hyphens
    edit: ["N_SYSTEM_NAME>TOOLS-1.0", "N_SYSTEM_NAME>ECLASS-9.0", "E_SYSTEM_NAME>TOOLS-1.0", "E_SYSTEM_NAME>eclass-9", ">DR<", ">21-05-01-01<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>21050101<"]
    status: {class.unknown-group: passed}

  - name: an inner group
    edit: ["FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>G1<"]
    want: [{rule: class.mapping, says: "Drills (G11)"}]
  - name: an inner group where that is allowed has only its own features
    edit: ["FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>G1<", ">leaf</MAPPING", ">leaf_or_node</MAPPING"]
    want: [{rule: class.unknown-feature, at: Chuck}, {rule: class.unknown-feature, at: Speed}, {rule: class.unknown-feature, at: Marks}]
  - name: two groups
    edit: ["</REFERENCE_FEATURE_GROUP_ID>", "</REFERENCE_FEATURE_GROUP_ID><REFERENCE_FEATURE_GROUP_ID>G12</REFERENCE_FEATURE_GROUP_ID>"]
    want: [{rule: class.mapping, says: "one group"}]
  - name: two groups where that is allowed pool their features
    edit: [">single<", ">multiple<", "</REFERENCE_FEATURE_GROUP_ID>", "</REFERENCE_FEATURE_GROUP_ID><REFERENCE_FEATURE_GROUP_ID>G12</REFERENCE_FEATURE_GROUP_ID>",
           "<!-- more features -->", "<FEATURE><FNAME>Teeth</FNAME><FVALUE>24</FVALUE></FEATURE>"]
  - name: what two groups say of one feature gives one finding
    edit: [">single<", ">multiple<", "</REFERENCE_FEATURE_GROUP_ID>", "</REFERENCE_FEATURE_GROUP_ID><REFERENCE_FEATURE_GROUP_ID>G12</REFERENCE_FEATURE_GROUP_ID>",
           "1.85", "heavy", "<FEATURE><FNAME>Power source</FNAME><FVALUE>Battery</FVALUE></FEATURE>", ""]
    want: [{rule: class.value}, {rule: class.mandatory-feature}]

  - name: a system that is not at hand
    edit: ["E_SYSTEM_NAME>TOOLS-1.0", "E_SYSTEM_NAME>TOOLS-2.0", "1.85", "heavy"]
    status: {class.definition: passed, class.value: not_run, class.unknown-group: not_run}
  - name: the catalog's own system wins over a loaded one
    classifications: [{edit: [">500<", ">1<"]}]
  - name: a loaded system
    edit: ["N_SYSTEM_NAME>TOOLS-1.0", "N_SYSTEM_NAME>OTHER-1.0"]
    classifications: [{edit: [">500<", ">1<"]}]
    want: [{rule: class.value, says: "at most 1"}]
  - name: a loaded system in a ZIP and another encoding
    edit: ["N_SYSTEM_NAME>TOOLS-1.0", "N_SYSTEM_NAME>OTHER-1.0"]
    classifications: [{edit: ["UTF-8", "UTF-16"], encoding: UTF-16, zip: {}}]
    status: {class.value: passed}
  - name: an unknown second id
    edit: ["</REFERENCE_FEATURE_GROUP_ID>", "</REFERENCE_FEATURE_GROUP_ID><REFERENCE_FEATURE_GROUP_ID2>XX</REFERENCE_FEATURE_GROUP_ID2>"]
    want: [{rule: class.unknown-group, path: ID2}]
  - name: an application class of ECLASS as the second id
    edit: ["N_SYSTEM_NAME>TOOLS-1.0", "N_SYSTEM_NAME>ECLASS-9.0", "E_SYSTEM_NAME>TOOLS-1.0", "E_SYSTEM_NAME>ECLASS-9.0",
           "</REFERENCE_FEATURE_GROUP_ID>", "</REFERENCE_FEATURE_GROUP_ID><REFERENCE_FEATURE_GROUP_ID2>0173-1---ADVANCED_1_1#01-AAA000#001</REFERENCE_FEATURE_GROUP_ID2>"]
  - name: faults beside a loaded system do not matter
    edit: ["N_SYSTEM_NAME>TOOLS-1.0", "N_SYSTEM_NAME>OTHER-1.0"]
    classifications: [{edit: ["89.00", "dear", "<CATALOG_ID>WORKSHOP</CATALOG_ID>", ""]}]
    status: {class.value: passed}
