# Systems that are translated in part, features that others borrow, and rule sets that lower a rule.
base: workshop-2005.xml
cases:
  - name: a feature that the system does not name in the language
    edit: ['<FNAME>Chuck<', '<FNAME lang="deu">Bohrfutter<']
    status: {class.unknown-feature: not_run}
  - name: a slip in that language is still one
    edit: ['<FNAME>Power source<', '<FNAME lang="deu">Antreib<']
    want: [{rule: class.unknown-feature, says: 'write Antrieb'}]
  - name: so is a name for which no feature is left
    edit: ['<!-- more features -->', '<FEATURE><FNAME lang="deu">Farbe</FNAME><FVALUE>rot</FVALUE></FEATURE>']
    want: [{rule: class.unknown-feature, says: Farbe}]
  - name: a group that the system does not name in the language
    edit: ['<REFERENCE_FEATURE_GROUP_ID>G11</REFERENCE_FEATURE_GROUP_ID>', '<REFERENCE_FEATURE_GROUP_NAME lang="deu">Kreissägen</REFERENCE_FEATURE_GROUP_NAME>']
    status: {class.unknown-group: not_run}
  - name: a slip in a group's translated name
    edit: ['<REFERENCE_FEATURE_GROUP_ID>G11</REFERENCE_FEATURE_GROUP_ID>', '<REFERENCE_FEATURE_GROUP_NAME lang="deu">Bohrmaschine</REFERENCE_FEATURE_GROUP_NAME>']
    want: [{rule: class.unknown-group, says: Bohrmaschinen}]
  - name: a formula borrows one feature that the system has and one that it lacks
    edit:
      - '</CLASSIFICATION_SYSTEM>'
      - >-
        </CLASSIFICATION_SYSTEM><FORMULAS><FORMULA><FORMULA_ID>F</FORMULA_ID><PARAMETER_DEFINITIONS>
        <PARAMETER_DEFINITION><PARAMETER_SYMBOL>A</PARAMETER_SYMBOL><FREF>
        <REFERENCE_FEATURE_SYSTEM_NAME>TOOLS-1.0</REFERENCE_FEATURE_SYSTEM_NAME><FT_IDREF>F1</FT_IDREF></FREF></PARAMETER_DEFINITION>
        <PARAMETER_DEFINITION><PARAMETER_SYMBOL>B</PARAMETER_SYMBOL><FREF>
        <REFERENCE_FEATURE_SYSTEM_NAME>TOOLS-1.0</REFERENCE_FEATURE_SYSTEM_NAME><FT_IDREF>F9</FT_IDREF></FREF></PARAMETER_DEFINITION>
        </PARAMETER_DEFINITIONS></FORMULA></FORMULAS>
    want: [{rule: class.unknown-feature, says: F9}]
  - name: a configuration step borrows an unknown feature
    edit:
      - '</PRODUCT>'
      - >-
        <PRODUCT_CONFIG_DETAILS><CONFIG_STEP><STEP_ID>S</STEP_ID><STEP_HEADER>Size</STEP_HEADER><CONFIG_FEATURE><FREF>
        <REFERENCE_FEATURE_SYSTEM_NAME>TOOLS-1.0</REFERENCE_FEATURE_SYSTEM_NAME><FT_IDREF>F9</FT_IDREF></FREF></CONFIG_FEATURE>
        <MIN_OCCURANCE>1</MIN_OCCURANCE><MAX_OCCURANCE>1</MAX_OCCURANCE></CONFIG_STEP></PRODUCT_CONFIG_DETAILS></PRODUCT>
    want: [{rule: class.unknown-feature, product: DRILL, says: F9}]
  - name: a tolerated slip does not stand in for a mandatory feature
    rules: '{name: Lenient, severities: {class.unknown-feature: "off"}}'
    edit: ['<FNAME>Power source<', '<FNAME>Power sorce<']
    want: [{rule: class.mandatory-feature, says: Power source}]
  - name: features are checked in a tolerated inner group
    rules: '{name: Lenient, severities: {class.mapping: "off", class.unknown-feature: "off"}}'
    edit: ['GROUP_ID>G11</REFERENCE', 'GROUP_ID>G1</REFERENCE', '>1.85<', '>heavy<']
    want: [{rule: class.value, says: heavy}]
  - name: a tolerated fault in the system does not let products pass unchecked
    rules: '{name: Lenient, severities: {class.definition: "off"}}'
    edit: ['<FT_ID>F3<', '<FT_ID>F7<']
    want: [{rule: class.unknown-feature, severity: error, says: 'The rule set demands this check'}]
