# A rule set that lowers one rule must not make another rule's error vanish.
base: catalog-1.2.xml
cases:
  - name: a product without a number excuses a dangling reference only while it is an error
    rules: '{name: Lenient, severities: {schema.empty: "off"}}'
    edit: ['<SUPPLIER_AID>NOZZLE<', '<SUPPLIER_AID><']
    want: [{rule: reference.unknown-product}, {rule: group.map-unknown}]
  - name: a tolerated element does not excuse an unknown party
    base: catalog-2005.xml
    rules: '{name: Lenient, severities: {schema.unknown-element: warning}}'
    edit: ['<!--parties-->', '<REMARK>x</REMARK>', '<MANUFACTURER_IDREF>SOUTH<', '<MANUFACTURER_IDREF>WEST<']
    want: [{rule: schema.unknown-element, severity: warning}, {rule: reference.unknown-id, severity: error, says: WEST}]
  - name: features of one rank are joined as they stand
    rules: '{name: Lenient, severities: {variant.order: "off"}}'
    edit: ['<VORDER>10<', '<VORDER>9<', '>-Y<', '>-B<']
    want: [{rule: variant.ambiguous, says: GLOVE7-B}]
  - name: which finds nothing if their numbers are unique
    rules: '{name: Lenient, severities: {variant.order: "off"}}'
    edit: ['<VORDER>10<', '<VORDER>9<']
    status: {variant.ambiguous: passed, variant.collision: passed}
  - name: a rule that a tolerated fault keeps from running fails the file
    rules: '{name: Lenient, severities: {schema.type: warning}}'
    edit: ['<VORDER>10<', '<VORDER>last<']
    want: [{rule: schema.type, severity: warning}, {rule: variant.ambiguous, severity: error, says: 'The rule set demands this check'}]
  - name: unless it is lowered too
    rules: '{name: Lenient, severities: {schema.type: warning, variant.ambiguous: warning, variant.collision: warning}}'
    edit: ['<VORDER>10<', '<VORDER>last<']
    want: [{rule: schema.type, severity: warning}]
    status: {variant.ambiguous: not_run}
  - name: an empty currency is none
    rules: '{name: Lenient, severities: {schema.empty: "off"}}'
    base: prices-1.2.xml
    edit: ['<CURRENCY>EUR<', '<CURRENCY><']
    want: [{rule: price.currency-missing}]
