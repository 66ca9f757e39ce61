base: order.xml
cases:
  - name: no catalog
    status: {match.product: not_run, match.price: not_run}
  - name: all as in the catalog
    catalog: [{base: catalog.xml}]
    status: {match.product: passed, match.unit: passed, match.price: passed, match.quantity: passed}
  - name: an unknown product
    catalog: [{base: catalog.xml}]
    edit: ['HOSE', 'RAKE']
    want: [{rule: match.product, product: RAKE}]
  - name: a longer number
    catalog: [{base: catalog.xml}]
    edit: ['HOSE', 'HOSE2']
    want: [{rule: match.product}]
  - name: another case
    catalog: [{base: catalog.xml}]
    edit: ['HOSE', 'Hose']
    want: [{rule: match.product, says: HOSE}]
  - name: an unknown variant
    catalog: [{base: catalog.xml}]
    edit: ['SEED-R2', 'SEED-B2']
    want: [{rule: match.product, says: 'SEED(-R|-W)(1|2)'}]
  - name: a base number without its variant
    catalog: [{base: catalog.xml}]
    edit: ['SEED-R2', 'SEED']
    want: [{rule: match.product, says: has variants}]
  - name: found by GTIN
    catalog: [{base: catalog.xml}]
    edit:
      - '<bmecat:SUPPLIER_PID>HOSE</bmecat:SUPPLIER_PID>'
      - '<bmecat:INTERNATIONAL_PID type="gtin">04012345678901</bmecat:INTERNATIONAL_PID>'
  - name: no number at all
    catalog: [{base: catalog.xml}]
    edit: ['<bmecat:SUPPLIER_PID>HOSE</bmecat:SUPPLIER_PID>', '']
    want: [{rule: match.product}]
  - name: another unit hides quantity and price
    catalog: [{base: catalog.xml}]
    edit: ['C62', 'BX', '12.50', '125.00']
    want: [{rule: match.unit, says: C62}]
  - name: a faulty unit is not judged again
    catalog: [{base: catalog.xml}]
    edit: ['C62', 'PCE']
    want: [{rule: code.unit}]
  - name: below the minimum
    catalog: [{base: catalog.xml}]
    edit: ['>4<', '>1<']
    want: [{rule: match.quantity, says: 'minimum is 2'}]
  - name: off the interval
    catalog: [{base: catalog.xml}]
    edit: ['>4<', '>5<']
    want: [{rule: match.quantity, says: 'such as 6'}]
  - name: a tier that is not reached
    catalog: [{base: catalog.xml}]
    edit: ['>10<', '>9<']
    want: [{rule: match.price, says: '14.00'}]
  - name: a tier that is ignored
    catalog: [{base: catalog.xml}]
    edit: ['12.50', '14.00']
    want: [{rule: match.price, says: '12.50'}]
  - name: an earlier date
    catalog: [{base: catalog.xml}]
    edit: ['2026-05-20', '2025-12-31']
    want: [{rule: match.price, says: '11.00'}]
  - name: a date without a price
    catalog: [{base: catalog.xml}]
    edit: ['2026-05-20', '2024-01-01']
    want: [{rule: match.price, says: no price}]
  - name: another currency
    catalog: [{base: catalog.xml}]
    edit: ['EUR', 'CHF']
    want: [{rule: match.price, says: CHF}, {rule: match.price}]
  - name: a price for a hundred
    catalog: [{base: catalog.xml}]
    edit: ['12.50</bmecat:PRICE_AMOUNT>', '1250</bmecat:PRICE_AMOUNT><bmecat:PRICE_QUANTITY>100</bmecat:PRICE_QUANTITY>']
  - name: right after its allowance
    catalog: [{base: catalog.xml}]
    edit:
      - '12.50</bmecat:PRICE_AMOUNT>'
      - '25</bmecat:PRICE_AMOUNT><ALLOW_OR_CHARGES_FIX><ALLOW_OR_CHARGE type="allowance"><ALLOW_OR_CHARGE_VALUE><AOC_PERCENTAGE_FACTOR>0.5</AOC_PERCENTAGE_FACTOR></ALLOW_OR_CHARGE_VALUE></ALLOW_OR_CHARGE></ALLOW_OR_CHARGES_FIX>'
  - name: the list price in place of the customer price
    catalog: [{base: catalog.xml}]
    edit: ['5.00', '6.00']
    want: [{rule: match.price}]
  - name: an express price does not displace the list price
    catalog: [{base: catalog.xml, edit: ['"net_customer"', '"net_customer_exp"']}]
    edit: ['5.00', '6.00']
  - name: a price factor
    catalog: [{base: catalog.xml, edit: ['5.00</PRICE_AMOUNT>', '5.00</PRICE_AMOUNT><PRICE_FACTOR>0.9</PRICE_FACTOR>']}]
    edit: ['5.00', '4.50']
  - name: a price update
    catalog: [{base: catalog.xml}, {base: prices.xml}]
    want: [{rule: match.price, says: '13.00'}]
  - name: a price update for a missing product
    catalog: [{base: catalog.xml}, {base: prices.xml, edit: ['HOSE', 'RAKE']}]
    edit: ['HOSE', 'RAKE']
    want: [{rule: match.product}]
  - name: a product update
    catalog: [{base: catalog.xml}, {base: update.xml}]
    want: [{rule: match.unit, says: BX}]
  - name: a deleted product
    catalog: [{base: catalog.xml}, {base: update.xml, edit: ['"update"', '"delete"']}]
    want: [{rule: match.product}]
  - name: a new product that exists stays as it is
    catalog: [{base: catalog.xml}, {base: update.xml, edit: ['"update"', '"new"']}]
  - name: an update adds a missing product
    catalog: [{base: catalog.xml}, {base: update.xml, edit: ['HOSE', 'RAKE']}]
    edit: ['HOSE', 'RAKE', 'C62', 'BX']
