base: catalog.xml
cases:
  - name: too long, with the operator's help
    rules: |
      {name: Test, policies: [{name: p, field: product.id, max_length: 5, help: Our ERP stores 5.}]}
    want: [{rule: policy.p, product: BLADES, at: BLADES, says: Our ERP stores 5., severity: error}]
  - name: length counts characters
    rules: |
      {name: Test, policies: [{name: p, field: product.short_text, max_length: 11}]}
    status: {policy.p: passed}
  - name: too short, as a warning
    rules: |
      {name: Test, policies: [{name: p, field: product.id, min_length: 4, severity: warning}]}
    want: [{rule: policy.p, product: SAW, says: at least 4, severity: warning}]
  - name: switched off
    rules: |
      {name: Test, policies: [{name: p, field: product.id, min_length: 4, severity: off}]}
    status: {policy.p: not_run}
  - name: a pattern covers the whole value
    rules: |
      {name: Test, policies: [{name: p, field: product.id, pattern: 'S.W|BLADE'}]}
    want: [{rule: policy.p, product: BLADES, says: pattern}]
  - name: one of
    rules: |
      {name: Test, policies: [{name: p, field: price.currency, one_of: [EUR]}]}
    want: [{rule: policy.p, product: SAW, at: CHF, says: only EUR}]
  - name: an inherited value is reported once
    rules: |
      {name: Test, policies: [{name: p, field: price.currency, none_of: [EUR]}]}
    want: [{rule: policy.p, path: /CATALOG/CURRENCY}]
  - name: numbers compare by value
    rules: |
      {name: Test, policies: [{name: p, field: price.tax, one_of: [0.07, 0.19]}]}
    status: {policy.p: passed}
  - name: a range includes its ends
    rules: |
      {name: Test, policies: [{name: p, field: price.amount, min: 10, max: 19.90}]}
    want:
      - {rule: policy.p, at: "8.00", says: at least 10}
      - {rule: policy.p, at: "45.00", says: at most 19.90}
  - name: a default is judged
    rules: |
      {name: Test, policies: [{name: p, field: order.price_quantity, min: 10}]}
    want: [{rule: policy.p, product: SAW, says: counts as 1}]
  - name: least decimal places
    rules: |
      {name: Test, policies: [{name: p, field: price.amount, min_decimals: 2}]}
    want: [{rule: policy.p, at: "19.9"}]
  - name: most decimal places, as written
    rules: |
      {name: Test, policies: [{name: p, field: price.tax, max_decimals: 2}]}
    want: [{rule: policy.p, at: "0.190"}]
  - name: a range needs a number
    rules: |
      {name: Test, policies: [{name: p, field: feature.value, max: 500}]}
    want: [{rule: policy.p, at: rot, says: demands a number}]
  - name: allowed tags, among signs that are none
    rules: |
      {name: Test, policies: [{name: p, field: product.long_text, html_tags: [b, br]}]}
    status: {policy.p: passed}
  - name: another tag
    rules: |
      {name: Test, policies: [{name: p, field: product.long_text, html_tags: [b]}]}
    want: [{rule: policy.p, says: <br>}]
  - name: no HTML
    rules: |
      {name: Test, policies: [{name: p, field: product.long_text, no_html: true}]}
    want: [{rule: policy.p, says: <B>}]
  - name: one finding for one value
    rules: |
      {name: Test, policies: [{name: p, field: product.id, max_length: 5, pattern: S.*}]}
    want: [{rule: policy.p, product: BLADES}]
  - name: a faulty value is not judged again
    edit: [">C62<", ">PCE<"]
    rules: |
      {name: Test, policies: [{name: p, field: order.unit, required: true, one_of: [C62, PK]}]}
    want: [{rule: code.unit}]
    status: {policy.p: passed}
  - name: unless the set lets the fault pass
    edit: [">C62<", ">PCE<"]
    rules: |
      {name: Test, severities: {code.unit: off}, policies: [{name: p, field: order.unit, one_of: [C62, PK]}]}
    want: [{rule: policy.p, at: PCE}]
  - name: the longest order number
    base: catalog-1.2.xml
    rules: |
      {name: Test, policies: [{name: p, field: product.order_number_length, max: 10}]}
    want: [{rule: policy.p, product: FILE, says: is 11}]
  - name: a status by its type
    base: catalog-1.2.xml
    rules: |
      {name: Test, policies: [{name: p, field: product.status, none_of: [used]}]}
    want: [{rule: policy.p, path: ARTICLE_STATUS/@type}]
  - name: groups
    base: catalog-1.2.xml
    rules: |
      {name: Test, policies: [{name: p, field: group.name, max_length: 5, when: {field: group.type, one_of: [leaf]}}]}
    want: [{rule: policy.p, at: Hand tools}]
  - name: an extension by its path
    rules: |
      {name: Test, policies: [{name: p, field: UDX.EX.SHELF/ROW, required: true, max: 3}]}
    want:
      - {rule: policy.p, product: SAW, path: UDX.EX.SHELF/ROW}
      - {rule: policy.p, product: BLADES, says: is missing}
  - name: an extension's attribute
    rules: |
      {name: Test, policies: [{name: p, field: UDX.EX.SHELF/ROW/@unit, one_of: [cm]}]}
    want: [{rule: policy.p, path: ROW/@unit}]
  - name: an extension with children is present
    rules: |
      {name: Test, policies: [{name: p, field: UDX.EX.SHELF, forbidden: true}]}
    want: [{rule: policy.p, product: SAW}]
  - name: an extension of the header
    rules: |
      {name: Test, policies: [{name: p, field: catalog.UDX.EX.CONTRACT, pattern: 'V-.*'}]}
    want: [{rule: policy.p, at: K-17}]
