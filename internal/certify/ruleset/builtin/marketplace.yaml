name: Marketplace
description: An example of what a buyer may demand. Copy it and change it to suit your own systems.
formats: [bmecat-1.2, bmecat-2005, bmecat-2005.1, bmecat-2005.2]
transactions: [T_NEW_CATALOG, T_UPDATE_PRODUCTS, T_UPDATE_PRICES]
valid_days: 365
severities:
  code.unit-misleading: error
  price.expired: error
  price.not-positive: error
policies:
  - name: short-number
    field: product.id
    max_length: 18
    help: Our ERP stores 18 characters.
  - name: gtin-required
    field: product.gtin
    required: true
    severity: warning
    help: Buyers compare offers by GTIN.
  - name: plain-title
    field: product.short_text
    no_html: true
  - name: long-text
    field: product.long_text
    min_share: 80
    severity: warning
  - name: simple-html
    field: product.long_text
    html_tags: [b, br, em, i, li, ol, p, strong, sub, sup, ul]
  - name: pack-content
    field: order.content_unit
    required: true
    help: Say what a pack holds, so that prices can be compared.
    when: {field: order.unit, one_of: [PK, PA, BX, CT, CS]}
  - name: euro-only
    field: price.currency
    one_of: [EUR]
  - name: price-decimals
    field: price.amount
    max_decimals: 4
  - name: price-rise
    field: price.rise
    max: 10
    severity: warning
    help: Agree larger rises with your buyer first.
  - name: range-kept
    field: catalog.removed_share
    max: 20
    severity: warning
    help: Check that the export is complete.
  - name: eclass
    field: classification.system
    includes: [ECLASS]
    severity: warning
  - name: eclass-depth
    field: classification.depth
    min: 4
    when: {field: classification.system, one_of: [ECLASS]}
  - name: image-required
    field: image.source
    required: true
    severity: warning
  - name: image-type
    field: image.type
    one_of: [image/jpeg, image/png]
  - name: image-size
    field: image.longest_side
    min: 500
    severity: warning
    when: {field: media.purpose, none_of: [thumbnail, icon, logo]}
