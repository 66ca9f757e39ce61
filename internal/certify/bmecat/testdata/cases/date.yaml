base: catalog-1.2.xml
cases:
  - name: a period backwards is neither expired nor overlapping
    edit: ['2027-03-31', '2025-03-31']
    want: [{rule: date.order, at: '2025-03-31'}]
  - name: a period of one day
    edit: ['2027-03-31', '2026-09-01']
  - name: times backwards
    edit:
      - '2026-09-01</DATE>'
      - '2026-09-01</DATE><TIME>14:00:00</TIME>'
      - '2027-03-31</DATE>'
      - '2026-09-01</DATE><TIME>10:00:00</TIME>'
    want: [{rule: date.order, says: 'at a time'}]
  - name: an agreement backwards
    edit: ['2028-02-29', '2025-02-28']
    want: [{rule: date.order}]
  - name: a year ends with its last day
    base: catalog-2005.xml
    edit: ['>2028<', '>2026<']
  - name: a year before the start
    base: catalog-2005.xml
    edit: ['>2028<', '>2025<']
    want: [{rule: date.order}]
  - name: deliveries backwards
    base: catalog-2005.xml
    edit: ['2026-10-31', '2026-02-01']
    want: [{rule: date.order, product: 'PUMP'}]
  - name: deliveries from Friday to Monday
    base: catalog-2005.xml
    edit: ['>date<', '>dayofweek<', '2026-03-01', '5', '2026-10-31', '1']
