base: catalog.xml
cases:
  - name: required
    rules: |
      {name: Test, policies: [{name: p, field: product.gtin, required: true}]}
    want: [{rule: policy.p, product: BLADES, says: is missing}]
  - name: the same name in BMEcat 1.2
    base: catalog-1.2.xml
    rules: |
      {name: Test, policies: [{name: p, field: product.gtin, required: true}]}
    status: {policy.p: passed}
  - name: required in each price
    rules: |
      {name: Test, policies: [{name: p, field: price.tax, required: true}]}
    want:
      - {rule: policy.p, at: "8.00"}
      - {rule: policy.p, at: "19.9"}
      - {rule: policy.p, at: "45.00"}
  - name: required where the part itself is absent
    rules: |
      {name: Test, policies: [{name: p, field: image.source, required: true, min_count: 2}]}
    want: [{rule: policy.p, product: BLADES}]
  - name: a header default counts
    rules: |
      {name: Test, policies: [{name: p, field: price.currency, required: true}]}
    status: {policy.p: passed}
  - name: a default of the standard does not
    rules: |
      {name: Test, policies: [{name: p, field: order.price_quantity, required: true}]}
    want: [{rule: policy.p, product: SAW}]
  - name: required in one language
    rules: |
      {name: Test, policies: [{name: p, field: product.long_text, language: eng, required: true}]}
    want:
      - {rule: policy.p, product: SAW, says: eng}
      - {rule: policy.p, product: BLADES}
  - name: an empty element that the set lets pass is missing
    edit: ["Saw blades</DESCRIPTION_SHORT>", "Saw blades</DESCRIPTION_SHORT><KEYWORD/>"]
    rules: |
      {name: Test, severities: {schema.empty: off}, policies: [{name: p, field: product.keyword, required: true}]}
    want: [{rule: policy.p, product: BLADES}]
  - name: required in the header
    rules: |
      {name: Test, policies: [{name: p, field: catalog.buyer, required: true}]}
    want: [{rule: policy.p, path: /BMECAT/HEADER}]
  - name: forbidden
    rules: |
      {name: Test, policies: [{name: p, field: product.gtin, forbidden: true}]}
    want: [{rule: policy.p, product: SAW, at: "4012345678901"}]
  - name: counts are per language
    rules: |
      {name: Test, policies: [{name: p, field: product.keyword, min_count: 1, max_count: 2}]}
    want: [{rule: policy.p, product: BLADES, says: at least 1}]
  - name: too many
    rules: |
      {name: Test, policies: [{name: p, field: price.amount, max_count: 2}]}
    want: [{rule: policy.p, product: SAW, says: is 3}]
  - name: includes
    rules: |
      {name: Test, policies: [{name: p, field: price.type, includes: [net_customer]}]}
    want: [{rule: policy.p, product: BLADES, says: net_customer}]
  - name: languages compare in either form
    rules: |
      {name: Test, policies: [{name: p, field: catalog.language, includes: [deu, fra]}]}
    want: [{rule: policy.p, says: "include fra,"}]
  - name: unique
    edit: [Saw blades, Hacksaw]
    rules: |
      {name: Test, policies: [{name: p, field: product.short_text, unique: true}]}
    want: [{rule: policy.p, product: BLADES, says: line 20}]
  - name: unique allows repeats within a product
    rules: |
      {name: Test, policies: [{name: p, field: price.type, unique: true}]}
    status: {policy.p: passed}
  - name: a share that is just reached
    rules: |
      {name: Test, policies: [{name: p, field: product.gtin, min_share: 50}]}
    status: {policy.p: passed}
  - name: a share that is missed
    rules: |
      {name: Test, policies: [{name: p, field: product.gtin, min_share: 50.1}]}
    want: [{rule: policy.p, says: 1 of 2 products (50 %), path: T_NEW_CATALOG}]
  - name: a share of the products that meet the condition
    rules: |
      {name: Test, policies: [{name: p, field: product.gtin, min_share: 100, when: {field: order.unit, one_of: [C62]}}]}
    status: {policy.p: passed}
  - name: a condition on the product
    rules: |
      {name: Test, policies: [{name: p, field: order.content_unit, required: true, when: {field: order.unit, none_of: [C62, SET]}}]}
    want: [{rule: policy.p, product: BLADES}]
  - name: a condition within the same price
    rules: |
      {name: Test, policies: [{name: p, field: price.currency, one_of: [EUR], when: {field: price.type, one_of: [net_customer]}}]}
    status: {policy.p: passed}
  - name: a condition within the same feature
    rules: |
      {name: Test, policies: [{name: p, field: feature.unit, required: true, when: {field: feature.name, one_of: [Farbe]}}]}
    want: [{rule: policy.p, at: Farbe}]
  - name: a condition on the feature's block
    rules: |
      {name: Test, policies: [{name: p, field: feature.unit, required: true, when: {field: classification.system, one_of: [ETIM]}}]}
    status: {policy.p: passed}
  - name: a condition on any of the prices
    rules: |
      {name: Test, policies: [{name: p, field: product.manufacturer, required: true, when: {field: price.amount, min: 40}}]}
    want: [{rule: policy.p, product: BLADES}]
  - name: none_of must hold for all values
    rules: |
      {name: Test, policies: [{name: p, field: product.manufacturer, required: true, when: {field: price.type, none_of: [nrp]}}]}
    want: [{rule: policy.p, product: BLADES}]
  - name: a condition that a field is given
    rules: |
      {name: Test, policies: [{name: p, field: product.manufacturer, required: true, when: {field: order.price_quantity}}]}
    want: [{rule: policy.p, product: BLADES}]
  - name: a condition that a field is missing
    rules: |
      {name: Test, policies: [{name: p, field: product.manufacturer_id, required: true, when: {field: product.gtin, missing: true}}]}
    want: [{rule: policy.p, product: BLADES}]
  - name: a condition on the catalog
    rules: |
      {name: Test, policies: [{name: p, field: product.gtin, required: true, when: {field: catalog.currency, one_of: [USD]}}]}
    status: {policy.p: passed}
