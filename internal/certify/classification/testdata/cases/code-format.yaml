base: workshop-2005.xml
cases:
  - name: an ECLASS number
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>ECLASS-9.0<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>21050101<"]
    status: {class.code-format: passed, class.unknown-group: not_run}
  - name: an ECLASS number with hyphens
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>eclass-5.1<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>21-05-01-01<"]
  - name: an ECLASS identifier
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>ECLASS-5.1<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>AAA223001<"]
  - name: an ECLASS IRDI
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>ECLASS-12.0<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>0173-1#01-AKJ975#017<",
           "<!-- more features -->", "<FEATURE><FT_IDREF>0173-1#02-AAO677#002</FT_IDREF><VALUE_IDREF>0173-1#07-CAA016#001</VALUE_IDREF></FEATURE>"]
  - name: a short ECLASS number
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>ECLASS-9.0<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>210501<"]
    want: [{rule: class.code-format, severity: warning, says: "eight digits"}]
  - name: a cut-off IRDI
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>ECLASS-12.0<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>21050101<",
           "<!-- more features -->", "<FEATURE><FT_IDREF>0173-1#02-AAO6</FT_IDREF><FVALUE>1</FVALUE></FEATURE>"]
    want: [{rule: class.code-format, severity: warning, says: "0173-1#02-AAO6 "}]
  - name: a UNSPSC code
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>UNSPSC-24.0301<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>27112703<"]
  - name: a UNSPSC code with letters
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>UNSPSC-24.0301<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>2711270O<"]
    want: [{rule: class.code-format, severity: warning, says: "UNSPSC"}]
  - name: ETIM codes
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>ETIM-9.0<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>EC001234<",
           "<!-- more features -->", "<FEATURE><FNAME>EF000007</FNAME><FVALUE>EV000202</FVALUE></FEATURE>"]
  - name: an ETIM group for a class
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>ETIM-9.0<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>EG000050<"]
    want: [{rule: class.code-format, severity: warning, says: "EC and six digits"}]
  - name: a short class of the dynamic model
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>DYNAMIC<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>EC1234<"]
    want: [{rule: class.code-format, severity: warning, says: "ETIM"}]
  - name: a short ETIM feature
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>ETIM-9.0<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>EC001234<",
           "<!-- more features -->", "<FEATURE><FNAME>EF007</FNAME><FVALUE>1</FVALUE></FEATURE>"]
    want: [{rule: class.code-format, severity: warning, says: "EF and six"}]
  - name: an ETIM value in lower case
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>ETIM-9.0<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>EC001234<",
           "<!-- more features -->", "<FEATURE><FNAME>EF000007</FNAME><FVALUE>ev000202</FVALUE></FEATURE>"]
    want: [{rule: class.code-format, severity: warning, says: "EV and six"}]
  - name: words that start like ETIM codes
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>ETIM-9.0<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>EC001234<",
           "<!-- more features -->", "<FEATURE><FNAME>Efficiency</FNAME><FVALUE>EVA</FVALUE></FEATURE>"]
  - name: the first ETIM had plain numbers
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>ETIM-1.0<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>1458<"]
  - name: another system with a like name
    edit: ["E_SYSTEM_NAME>TOOLS-1.0<", "E_SYSTEM_NAME>ETIMOLOGY-1.0<", "FEATURE_GROUP_ID>G11<", "FEATURE_GROUP_ID>7<"]
    status: {class.code-format: not_applicable}
