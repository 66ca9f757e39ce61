base: order.xml
cases:
  - name: of two suppliers with one number, the order's counts
    catalog: [{base: suppliers.xml}]
    edit: ['SEED-R2', 'SEED']
  - name: the other supplier's price does not pass
    catalog: [{base: suppliers.xml}]
    edit: ['SEED-R2', 'SEED', '12.50', '9.00']
    want: [{rule: match.price, says: '12.50'}]
  - name: a line names a supplier of its own
    catalog: [{base: suppliers.xml}]
    edit:
      - 'SEED-R2'
      - 'SEED'
      - '12.50'
      - '9.00'
      - 'HOSE</bmecat:SUPPLIER_PID>'
      - 'HOSE</bmecat:SUPPLIER_PID><bmecat:SUPPLIER_IDREF>OTHER</bmecat:SUPPLIER_IDREF>'
      - '</PARTIES>'
      - '<PARTY><bmecat:PARTY_ID>OTHER</bmecat:PARTY_ID></PARTY></PARTIES>'
  - name: found by the buyer's number
    catalog: &numbered [{base: catalog.xml, edit: ['</EAN>', '</EAN><BUYER_PID type="buyer_specific">4711</BUYER_PID>']}]
    edit: ['<bmecat:SUPPLIER_PID>HOSE</bmecat:SUPPLIER_PID>', '<bmecat:BUYER_PID>4711</bmecat:BUYER_PID>', '12.50', '13.00']
    want: [{rule: match.price, says: '12.50'}]
  - name: an unknown buyer's number
    catalog: *numbered
    edit: ['<bmecat:SUPPLIER_PID>HOSE</bmecat:SUPPLIER_PID>', '<bmecat:BUYER_PID>4712</bmecat:BUYER_PID>']
    want: [{rule: match.product, says: '4712'}]
  - name: a GTIN that the catalog lacks, beside a buyer's number that it has
    catalog: *numbered
    edit:
      - '<bmecat:SUPPLIER_PID>HOSE</bmecat:SUPPLIER_PID>'
      - '<bmecat:INTERNATIONAL_PID type="gtin">4012345000009</bmecat:INTERNATIONAL_PID><bmecat:BUYER_PID>4711</bmecat:BUYER_PID>'
  - name: the buyer's number does not excuse a wrong supplier's number
    catalog: *numbered
    edit: ['HOSE</bmecat:SUPPLIER_PID>', 'RAKE</bmecat:SUPPLIER_PID><bmecat:BUYER_PID>4711</bmecat:BUYER_PID>']
    want: [{rule: match.product, says: RAKE}]
  - name: a predefined configuration, whose price is not compared
    catalog: [{base: suppliers.xml}]
    edit: ['SEED-R2', 'SEED', 'HOSE', 'SHED-OAK']
  - name: a configuration in another unit
    catalog: [{base: suppliers.xml}]
    edit: ['SEED-R2', 'SHED-OAK']
    want: [{rule: match.unit, says: C62}]
  - name: a configuration that is not predefined
    catalog: [{base: suppliers.xml}]
    edit: ['SEED-R2', 'SEED', 'HOSE', 'SHED-ASH']
    want: [{rule: match.product}]
  - name: a territory with a price of its own
    catalog: &territories
      - base: catalog.xml
        edit:
          - '<LOWER_BOUND>1</LOWER_BOUND></PRODUCT_PRICE>'
          - '<LOWER_BOUND>1</LOWER_BOUND><TERRITORY>DE</TERRITORY></PRODUCT_PRICE>'
          - '<LOWER_BOUND>10</LOWER_BOUND></PRODUCT_PRICE>'
          - '<LOWER_BOUND>10</LOWER_BOUND><TERRITORY>DE</TERRITORY></PRODUCT_PRICE>
            <PRODUCT_PRICE price_type="net_list"><PRICE_AMOUNT>15.00</PRICE_AMOUNT><TERRITORY>AT</TERRITORY></PRODUCT_PRICE>'
    edit: ['12.50', '15.00']
  - name: a territory's lower tier does not pass
    catalog: *territories
    edit: ['12.50', '14.00']
    want: [{rule: match.price, says: '12.50'}]
  - name: at the maximum
    catalog: &limited [{base: catalog.xml, edit: ['</QUANTITY_INTERVAL>', '</QUANTITY_INTERVAL><QUANTITY_MAX>6</QUANTITY_MAX>']}]
    edit: ['>4<', '>6<']
  - name: above the maximum
    catalog: *limited
    edit: ['>4<', '>8<']
    want: [{rule: match.quantity, says: 'maximum is 6'}]
  - name: an added language changes no price
    catalog: [{base: catalog.xml}, {base: catalog.xml, edit: ['>eng<', '>deu<', '12.50', '13.00']}]
  - name: an added language adds no product
    catalog: [{base: catalog.xml}, {base: catalog.xml, edit: ['>eng<', '>deu<', 'HOSE', 'RAKE']}]
    edit: ['HOSE', 'RAKE']
    want: [{rule: match.product}]
  - name: an update after an added language
    catalog: [{base: catalog.xml}, {base: catalog.xml, edit: ['>eng<', '>deu<']}, {base: prices.xml}]
    want: [{rule: match.price, says: '13.00'}]
  - name: a line that has only its amount
    catalog: [{base: catalog.xml}]
    edit: ['<PRODUCT_PRICE_FIX><bmecat:PRICE_AMOUNT>12.50</bmecat:PRICE_AMOUNT></PRODUCT_PRICE_FIX>', '<PRICE_LINE_AMOUNT>140.00</PRICE_LINE_AMOUNT>']
    want: [{rule: match.price, says: '125.00'}]
  - name: a credit note with negative prices
    base: ../../opentrans/testdata/invoice.xml
    catalog: [{base: catalog.xml}]
    edit: ['</INVOICE_DATE>', '</INVOICE_DATE><INVOICE_TYPE>credit_memo</INVOICE_TYPE>', '>SEED<', '>SEED-R2<', '>12.50<', '>-12.50<', '>5.00<', '>-5.00<']
