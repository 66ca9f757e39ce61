base: catalog-1.2.xml
cases:
  - name: no currency, once for each product
    edit: ['<CURRENCY>EUR</CURRENCY>', '', '9.10</PRICE_AMOUNT>', '9.10</PRICE_AMOUNT><PRICE_CURRENCY>EUR</PRICE_CURRENCY>']
    want:
      - {rule: price.currency-missing, product: 'GLOVE'}
      - {rule: price.currency-missing, product: 'HOSE'}
      - {rule: price.currency-missing, product: 'NOZZLE'}
  - name: a price on request needs no currency
    base: catalog-2005.xml
    edit: ['<CURRENCY>EUR</CURRENCY>', '']
    want:
      - {rule: price.currency-missing, product: 'PUMP'}
      - {rule: price.currency-missing, product: 'CORD'}
  - name: periods share a day
    edit: ['2026-09-01', '2026-08-31']
    want: [{rule: price.period-overlap, says: '30 Aug 2026'}]
  - name: a period without an end
    edit: ['<DATETIME type="valid_end_date"><DATE>2026-08-31</DATE></DATETIME>', '']
    want: [{rule: price.period-overlap, at: '2026-09-01'}]
  - name: in 1.2 the type does not matter
    edit: ['2026-09-01', '2026-08-01', '"net_customer"><PRICE_AMOUNT>21', '"nrp"><PRICE_AMOUNT>21']
    want: [{rule: price.period-overlap}]
  - name: two blocks without dates
    edit:
      - '<!--prices-->'
      - '</ARTICLE_PRICE_DETAILS><ARTICLE_PRICE_DETAILS><ARTICLE_PRICE price_type="nrp"><PRICE_AMOUNT>40</PRICE_AMOUNT></ARTICLE_PRICE>'
    want: [{rule: price.period-overlap, says: 'start date'}]
  - name: the later period may come first
    edit: ['2026-09-01', '2025-01-01', '2027-03-31', '2025-12-31']
  - name: times divide a day
    edit:
      - '2026-08-31</DATE>'
      - '2026-08-31</DATE><TIME>11:59:59</TIME>'
      - '2026-09-01</DATE>'
      - '2026-08-31</DATE><TIME>12:00:00</TIME>'
  - name: unless they overlap too
    edit:
      - '2026-08-31</DATE>'
      - '2026-08-31</DATE><TIME>11:59:59</TIME>'
      - '2026-09-01</DATE>'
      - '2026-08-31</DATE><TIME>11:00:00</TIME>'
    want: [{rule: price.period-overlap}]
  - name: in 2005 periods overlap in a shared territory
    base: catalog-2005.xml
    edit: ['<TERRITORY>FR<', '<TERRITORY>CH<']
    want: [{rule: price.period-overlap, at: '2026-04-01'}]
  - name: but not with another type
    base: catalog-2005.xml
    edit: ['<TERRITORY>FR<', '<TERRITORY>CH<', '"net_list"><PRICE_AMOUNT>295', '"nrp"><PRICE_AMOUNT>295']
  - name: or another currency
    base: catalog-2005.xml
    edit: ['<TERRITORY>FR<', '<PRICE_CURRENCY>CHF</PRICE_CURRENCY><TERRITORY>CH<']
  - name: a tier twice, however it is written
    edit:
      - '<!--prices-->'
      - '<ARTICLE_PRICE price_type="net_list"><PRICE_AMOUNT>40</PRICE_AMOUNT><LOWER_BOUND>10.0</LOWER_BOUND></ARTICLE_PRICE>'
    want: [{rule: price.duplicate, says: 'from a quantity of 10'}]
  - name: a tier without a bound starts at 1
    edit:
      - '>2</LOWER_BOUND>'
      - '>1</LOWER_BOUND>'
      - '<!--prices-->'
      - '<ARTICLE_PRICE price_type="net_list"><PRICE_AMOUNT>40</PRICE_AMOUNT></ARTICLE_PRICE>'
    want: [{rule: price.duplicate}]
  - name: the header's currency and territory are the price's
    edit:
      - '<!--prices-->'
      - >-
        <ARTICLE_PRICE price_type="net_list"><PRICE_AMOUNT>40</PRICE_AMOUNT><PRICE_CURRENCY>EUR</PRICE_CURRENCY>
        <LOWER_BOUND>10</LOWER_BOUND><TERRITORY>DE</TERRITORY><TERRITORY>AT</TERRITORY></ARTICLE_PRICE>
    want: [{rule: price.duplicate, says: 'for AT'}]
  - name: a tier for another territory
    edit:
      - '<!--prices-->'
      - '<ARTICLE_PRICE price_type="net_list"><PRICE_AMOUNT>40</PRICE_AMOUNT><LOWER_BOUND>10</LOWER_BOUND><TERRITORY>DE</TERRITORY></ARTICLE_PRICE>'
  - name: a tier in another currency
    edit:
      - '<!--prices-->'
      - '<ARTICLE_PRICE price_type="net_list"><PRICE_AMOUNT>40</PRICE_AMOUNT><PRICE_CURRENCY>CHF</PRICE_CURRENCY><LOWER_BOUND>10</LOWER_BOUND></ARTICLE_PRICE>'
  - name: a tier of another type
    edit:
      - '<!--prices-->'
      - '<ARTICLE_PRICE price_type="net_customer"><PRICE_AMOUNT>40</PRICE_AMOUNT><LOWER_BOUND>10</LOWER_BOUND></ARTICLE_PRICE>'
  - name: tax in percent
    edit: ['<TAX>0.2<', '<TAX>20<']
    want: [{rule: price.tax-rate, mend: '0.2'}]
  - name: tax in percent, with decimals
    base: catalog-2005.xml
    edit: ['<TAX>0.2<', '<TAX>7.70<']
    want: [{rule: price.tax-rate, mend: '0.077'}]
  - name: a gross factor has no sure mend
    edit: ['<TAX>0.2<', '<TAX>1.19<']
    want: [{rule: price.tax-rate, no_mend: true}]
  - name: nor has negative tax
    edit: ['<TAX>0.2<', '<TAX>-0.2<']
    want: [{rule: price.tax-rate, no_mend: true}]
  - name: nor has tax beyond 100
    edit: ['<TAX>0.2<', '<TAX>119<']
    want: [{rule: price.tax-rate, no_mend: true}]
  - name: no tax
    edit: ['<TAX>0.2<', '<TAX>0<']
  - name: a price of nothing does not make the next tier dear
    edit: ['48.00', '0.00']
    want: [{rule: price.not-positive}]
  - name: a factor of nothing
    edit: ['9.10</PRICE_AMOUNT>', '9.10</PRICE_AMOUNT><PRICE_FACTOR>0</PRICE_FACTOR>']
    want: [{rule: price.not-positive}]
  - name: the header's factor is reported once
    base: catalog-2005.xml
    edit: ['<!--defaults-->', '<PRICE_FACTOR>-1</PRICE_FACTOR>']
    want: [{rule: price.not-positive, path: 'CATALOG/PRICE_FACTOR'}]
  - name: dearer in bulk
    edit: ['44.00', '48.01']
    want: [{rule: price.tier-order, at: '48.01'}]
  - name: the same in bulk
    edit: ['44.00', '48']
  - name: tiers in any order
    edit:
      - '<!--prices-->'
      - '<ARTICLE_PRICE price_type="net_list"><PRICE_AMOUNT>46</PRICE_AMOUNT><LOWER_BOUND>5</LOWER_BOUND></ARTICLE_PRICE>'
  - name: a factor makes it cheaper
    edit: ['44.00</PRICE_AMOUNT>', '50</PRICE_AMOUNT><PRICE_FACTOR>0.96</PRICE_FACTOR>']
  - name: a factor makes it dearer
    edit: ['44.00</PRICE_AMOUNT>', '44.00</PRICE_AMOUNT><PRICE_FACTOR>1.1</PRICE_FACTOR>']
    want: [{rule: price.tier-order}]
  - name: no price for the smallest order
    edit: ['<QUANTITY_MIN>2</QUANTITY_MIN>', '']
    want: [{rule: price.tier-gap, at: '48.00'}]
  - name: another type covers the smallest order
    edit:
      - '<QUANTITY_MIN>2</QUANTITY_MIN>'
      - ''
      - '<!--prices-->'
      - '<ARTICLE_PRICE price_type="nrp"><PRICE_AMOUNT>40</PRICE_AMOUNT></ARTICLE_PRICE>'
  - name: prices are valid on their last day
    as_of: 2027-03-31
  - name: and expired on the next
    as_of: 2027-04-01
    want: [{rule: price.expired, product: 'HOSE', at: '2027-03-31'}]
  - name: prices that are still to come
    as_of: 2025-01-01
  - name: the header's end is reported once
    base: catalog-2005.xml
    edit: ['<!--defaults-->', '<VALID_END_DATE>2026-05</VALID_END_DATE>']
    want: [{rule: price.expired, says: '31 May 2026', path: 'CATALOG/VALID_END_DATE'}]
  - name: an empty amount is not mended into a price without one
    base: catalog-2005.xml
    edit: ['<PRICE_AMOUNT>295</PRICE_AMOUNT>', '<PRICE_AMOUNT/>']
    want: [{rule: schema.empty, no_mend: true}]
