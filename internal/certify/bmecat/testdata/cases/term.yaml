base: catalog-2005.xml
cases:
  - name: a term may use parameters, functions, properties, texts and a name for its result
    edit:
      - '<PARAMETER_DEFINITIONS>'
      - >-
        <FORMULA_FUNCTION><TERM><TERM_ID>1</TERM_ID><TERM_CONDITION>KG != "no \"weight" &amp;&amp; KG.length > 0</TERM_CONDITION>
        <TERM_EXPRESSION>PRICE = round (KG * 1.5E2) + Math.PI</TERM_EXPRESSION></TERM></FORMULA_FUNCTION><PARAMETER_DEFINITIONS>
  - name: an operand that is no parameter is reported once
    edit:
      - '<PARAMETER_DEFINITIONS>'
      - '<FORMULA_FUNCTION><TERM><TERM_ID>1</TERM_ID><TERM_EXPRESSION>KG*RATE+RATE</TERM_EXPRESSION></TERM></FORMULA_FUNCTION><PARAMETER_DEFINITIONS>'
    want: [{rule: reference.unknown-id, severity: error, at: 'KG*RATE', says: 'uses RATE'}]
  - name: an empty symbol may be the operand
    edit:
      - '<PARAMETER_DEFINITIONS>'
      - '<FORMULA_FUNCTION><TERM><TERM_ID>1</TERM_ID><TERM_EXPRESSION>KG*2</TERM_EXPRESSION></TERM></FORMULA_FUNCTION><PARAMETER_DEFINITIONS>'
      - '<PARAMETER_SYMBOL>KG<'
      - '<PARAMETER_SYMBOL><'
    want: [{rule: schema.empty}]
  - name: a formula holds no constraints
    edit:
      - '<PARAMETER_DEFINITIONS>'
      - '<FORMULA_FUNCTION><TERM type="constraint"><TERM_ID>1</TERM_ID><TERM_EXPRESSION>true</TERM_EXPRESSION></TERM></FORMULA_FUNCTION><PARAMETER_DEFINITIONS>'
    want: [{rule: schema.xsd-conflict}]
  - name: a symbol holds no umlaut
    edit: ['SYMBOL>KG<', 'SYMBOL>LÄNGE<', 'SYMBOLREF>KG<', 'SYMBOLREF>LÄNGE<']
    want: [{rule: schema.xsd-conflict}]
  - name: an unknown formula is one fault, whatever its parameters
    edit: ['IDREF>COPPER<', 'IDREF>ZINC<', 'SYMBOLREF>KG<', 'SYMBOLREF>ZN<']
    want: [{rule: reference.unknown-id, says: ZINC}]
  - name: a parameter of another formula
    edit:
      - '</FORMULAS>'
      - >-
        <FORMULA><FORMULA_ID>ZINC</FORMULA_ID><PARAMETER_DEFINITIONS><PARAMETER_DEFINITION><PARAMETER_SYMBOL>ZN</PARAMETER_SYMBOL>
        <PARAMETER_BASICS><PARAMETER_NAME>Zinc</PARAMETER_NAME></PARAMETER_BASICS></PARAMETER_DEFINITION></PARAMETER_DEFINITIONS></FORMULA></FORMULAS>
      - 'SYMBOLREF>KG<'
      - 'SYMBOLREF>ZN<'
    want: [{rule: reference.unknown-id, severity: warning, says: 'not of COPPER'}]
  - name: a parameter set twice
    edit: ['</PARAMETERS>', '<PARAMETER><PARAMETER_SYMBOLREF>KG</PARAMETER_SYMBOLREF><PARAMETER_VALUE>1</PARAMETER_VALUE></PARAMETER></PARAMETERS>']
    want: [{rule: schema.duplicate, severity: warning}]
  - name: a parameter comes from a step
    edit: ['<!--origin-->', '<PARAMETER_ORIGIN type="config">SEALING</PARAMETER_ORIGIN>']
  - name: or from one that no product has
    edit: ['<!--origin-->', '<PARAMETER_ORIGIN type="config">LENGTH</PARAMETER_ORIGIN>']
    want: [{rule: reference.unknown-id, says: 'STEP_ID “LENGTH”'}]
  - name: a step's id need not be one word
    edit:
      - '<STEP_ID>SEALING<'
      - '<STEP_ID>STEP-A<'
      - '</PREDEFINED_CONFIGS>'
      - >-
        </PREDEFINED_CONFIGS><CONFIG_RULES><TERM type="constraint"><TERM_ID>1</TERM_ID>
        <TERM_CONDITION>!(STEP-A = "-S")</TERM_CONDITION><TERM_EXPRESSION>false</TERM_EXPRESSION></TERM></CONFIG_RULES>
  - name: a condition on a step that the product lacks
    edit:
      - '</PREDEFINED_CONFIGS>'
      - >-
        </PREDEFINED_CONFIGS><CONFIG_RULES><TERM type="constraint"><TERM_ID>1</TERM_ID>
        <TERM_CONDITION>COLOUR = "red"</TERM_CONDITION><TERM_EXPRESSION>false</TERM_EXPRESSION></TERM></CONFIG_RULES>
    want: [{rule: reference.unknown-id, product: PUMP, says: 'uses COLOUR'}]
