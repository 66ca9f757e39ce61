base: catalog.xml
cases:
  - name: a format that is not accepted
    rules: |
      {name: Test, formats: [bmecat-1.2]}
    want: [{rule: input.not-accepted, says: BMEcat 1.2}]
  - name: a transaction that is not accepted
    base: prices.xml
    rules: |
      {name: Test, formats: [bmecat-2005], transactions: [T_NEW_CATALOG]}
    want: [{rule: input.not-accepted, says: T_UPDATE_PRICES}]
  - name: a raised rule
    edit: [">C62<", ">ST<"]
    rules: |
      {name: Test, severities: {code.unit-misleading: error}}
    want: [{rule: code.unit-misleading, severity: error}]
  - name: classification system
    rules: |
      {name: Test, policies: [{name: p, field: classification.system, includes: [eCl@ss]}]}
    want: [{rule: policy.p, product: BLADES}]
  - name: classification version
    rules: |
      {name: Test, policies: [{name: p, field: classification.version, one_of: [9, 10.1]}]}
    status: {policy.p: passed}
  - name: an old classification version
    rules: |
      {name: Test, policies: [{name: p, field: classification.version, min: 11}]}
    want: [{rule: policy.p, at: ECLASS-9.0}]
  - name: classification depth
    edit: ["21040701", "21040700"]
    rules: |
      {name: Test, policies: [{name: p, field: classification.depth, min: 4}]}
    want: [{rule: policy.p, says: is 3}]
  - name: depth in the file's own system
    edit:
      - ECLASS-9.0
      - OWN-1.0
      - <T_NEW_CATALOG>
      - >-
        <T_NEW_CATALOG><CLASSIFICATION_SYSTEM><CLASSIFICATION_SYSTEM_NAME>OWN-1.0</CLASSIFICATION_SYSTEM_NAME><CLASSIFICATION_GROUPS>
        <CLASSIFICATION_GROUP><CLASSIFICATION_GROUP_ID>21</CLASSIFICATION_GROUP_ID><CLASSIFICATION_GROUP_NAME>Werkzeug</CLASSIFICATION_GROUP_NAME></CLASSIFICATION_GROUP>
        <CLASSIFICATION_GROUP><CLASSIFICATION_GROUP_ID>21040701</CLASSIFICATION_GROUP_ID><CLASSIFICATION_GROUP_NAME>Sägen</CLASSIFICATION_GROUP_NAME>
        <CLASSIFICATION_GROUP_PARENT_ID>21</CLASSIFICATION_GROUP_PARENT_ID></CLASSIFICATION_GROUP>
        </CLASSIFICATION_GROUPS></CLASSIFICATION_SYSTEM>
    rules: |
      {name: Test, policies: [{name: p, field: classification.depth, min: 3}]}
    ignore: [class.unknown-feature]
    want: [{rule: policy.p, says: is 2}]
  - name: depth in an unknown system
    edit: [ECLASS-9.0, OWN-1.0]
    rules: |
      {name: Test, policies: [{name: p, field: classification.depth, min: 4}]}
    status: {policy.p: not_run}
  - name: image type, stated or by name
    rules: |
      {name: Test, policies: [{name: p, field: image.type, one_of: [JPG]}]}
    want: [{rule: policy.p, at: Saw 1.PNG, says: image/png}]
  - name: image file name
    rules: |
      {name: Test, policies: [{name: p, field: image.file_name, pattern: '[a-z.]+'}]}
    want: [{rule: policy.p, says: "is Saw 1.PNG,"}]
  - name: image pixels
    zip: {img/saw.jpg: jpeg 300x200, img/small/Saw 1.PNG: png 64x48}
    rules: |
      {name: Test, policies: [{name: p, field: image.longest_side, min: 300}]}
    want: [{rule: policy.p, at: Saw 1.PNG, says: is 64}]
  - name: pixels of the main image only
    zip: {img/saw.jpg: jpeg 300x200, img/small/Saw 1.PNG: png 64x48}
    rules: |
      {name: Test, policies: [{name: p, field: image.height, min: 300, when: {field: image.purpose, one_of: [normal]}}]}
    want: [{rule: policy.p, at: saw.jpg, says: is 200}]
  - name: image bytes
    zip: {img/saw.jpg: jpeg 300x200, img/small/Saw 1.PNG: png 64x48}
    rules: |
      {name: Test, policies: [{name: p, field: image.bytes, max: 20}]}
    want:
      - {rule: policy.p, at: saw.jpg}
      - {rule: policy.p, at: Saw 1.PNG}
  - name: images that did not come along
    rules: |
      {name: Test, policies: [{name: p, field: image.width, min: 300}]}
    status: {policy.p: not_run}
  - name: a rise at the limit
    published: [{base: catalog.xml}]
    edit: [">1.0<", ">2.0<", "10.00", "11.00"]
    rules: |
      {name: Test, policies: [{name: p, field: price.rise, max: 10}]}
    status: {policy.p: passed}
  - name: a rise just above it, in its own tier
    published: [{base: catalog.xml}]
    edit: [">1.0<", ">2.0<", "8.00", "8.8001"]
    rules: |
      {name: Test, policies: [{name: p, field: price.rise, max: 10}]}
    want: [{rule: policy.p, at: "8.8001", says: "is 10.01,"}]
  - name: a rise by moving a tier
    published: [{base: catalog.xml}]
    edit: [">1.0<", ">2.0<", "8.00</PRICE_AMOUNT><LOWER_BOUND>10", "9.00</PRICE_AMOUNT><LOWER_BOUND>11"]
    rules: |
      {name: Test, policies: [{name: p, field: price.rise, max: 10}]}
    want: [{rule: policy.p, says: "costs 8 in the published version, and 9 now"}]
  - name: a rise by price quantity
    published: [{base: catalog.xml}]
    edit: [">1.0<", ">2.0<", "<PRICE_QUANTITY>10", "<PRICE_QUANTITY>5"]
    rules: |
      {name: Test, policies: [{name: p, field: price.rise, max: 10}]}
    want: [{rule: policy.p, product: BLADES, says: is 100}]
  - name: a rise by factor
    published: [{base: catalog.xml}]
    edit: [">1.0<", ">2.0<", "45.00</PRICE_AMOUNT>", "45.00</PRICE_AMOUNT><PRICE_FACTOR>1.2</PRICE_FACTOR>"]
    rules: |
      {name: Test, policies: [{name: p, field: price.rise, max: 10}]}
    want: [{rule: policy.p, says: is 20}]
  - name: a new order unit
    published: [{base: catalog.xml}]
    edit: [">1.0<", ">2.0<", ">PK<", ">BX<"]
    rules: |
      {name: Test, policies: [{name: p, field: price.rise, max: 10}]}
    status: {policy.p: not_run}
  - name: a rise in a price update
    base: prices.xml
    published: [{base: catalog.xml}]
    rules: |
      {name: Test, policies: [{name: p, field: price.rise, max: 10}]}
    want: [{rule: policy.p, says: "costs 4.5 in the published version, and 5.4 now"}]
  - name: earlier updates count
    published: [{}, {base: prices.xml}]
    edit: [">1.0<", ">2.0<", "45.00", "55.00"]
    rules: |
      {name: Test, policies: [{name: p, field: price.rise, max: 10}]}
    status: {policy.p: passed}
  - name: nothing is published
    published: []
    rules: |
      {name: Test, policies: [{name: p, field: price.rise, max: 10}]}
    status: {policy.p: not_run}
  - name: removed by a new catalog
    published: [{base: catalog.xml}]
    edit: [">1.0<", ">2.0<", ">BLADES<", ">BLADES2<"]
    rules: |
      {name: Test, policies: [{name: p, field: catalog.removed_share, max: 20}]}
    want: [{rule: policy.p, says: 1 of the 2 published products}]
  - name: removed by an update
    base: deletion.xml
    published: [{base: catalog.xml}]
    rules: |
      {name: Test, policies: [{name: p, field: catalog.removed_share, max: 20}]}
    want: [{rule: policy.p, says: is 50}]
  - name: what an update deleted is not removed again
    published: [{}, {base: deletion.xml}]
    edit: [">1.0<", ">2.0<", ">BLADES<", ">BLADES2<"]
    rules: |
      {name: Test, policies: [{name: p, field: catalog.removed_share, max: 0}]}
    status: {policy.p: passed}
  - name: no published version is known
    rules: |
      {name: Test, policies: [{name: p, field: catalog.removed_share, max: 20}]}
    status: {policy.p: not_run}
  - name: a product that is deleted is not judged
    base: deletion.xml
    rules: |
      {name: Test, policies: [{name: p, field: product.gtin, required: true}]}
    status: {policy.p: passed}
  - name: a price update has no product data
    base: prices.xml
    rules: |
      {name: Test, policies: [{name: p, field: product.gtin, required: true}]}
    status: {policy.p: not_applicable}
  - name: nor can it meet a condition on them
    base: prices.xml
    rules: |
      {name: Test, policies: [{name: p, field: price.tax, required: true, when: {field: order.unit, one_of: [PK]}}]}
    status: {policy.p: not_run}
