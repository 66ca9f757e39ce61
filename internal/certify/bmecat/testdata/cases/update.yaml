base: products-1.2.xml
cases:
  - name: without a published catalog nothing is guessed
    edit: ['<!--references-->', '<ARTICLE_REFERENCE type="similar"><ART_ID_TO>ANY</ART_ID_TO></ARTICLE_REFERENCE>']
    status: {update.sequence: not_run, update.mode: not_run, reference.unknown-product: not_run, group.map-unknown: not_run}
  - name: an update that fits
    edit: ['<!--references-->', '<ARTICLE_REFERENCE type="similar"><ART_ID_TO>HOSE</ART_ID_TO></ARTICLE_REFERENCE>']
    published:
      - base: catalog-1.2.xml
    status: {update.sequence: passed, update.mode: passed, reference.unknown-product: passed, update.repeated: not_applicable}
  - name: nothing is published
    published: []
    want: [{rule: update.unknown-catalog}]
    status: {update.sequence: not_run}
  - name: another version is published
    edit: ['>4.1<', '>4.2<']
    published:
      - base: catalog-1.2.xml
    want: [{rule: update.unknown-catalog, says: 'is 4.1'}]
  - name: a later version has replaced it
    published:
      - base: catalog-1.2.xml
      - base: catalog-1.2.xml
        edit: ['>4.1<', '>5.0<']
    want: [{rule: update.unknown-catalog, says: 'is 5.0'}]
  - name: another catalog is published
    published:
      - base: catalog-1.2.xml
        edit: ['>GARDEN<', '>HOUSE<']
    want: [{rule: update.unknown-catalog}]
  - name: a step is skipped
    edit: ['prev_version="0"', 'prev_version="1"']
    published:
      - base: catalog-1.2.xml
    want: [{rule: update.sequence, says: 'prev_version="0"', path: '@prev_version'}]
  - name: both kinds of update share one count
    edit: ['prev_version="0"', 'prev_version="1"']
    published:
      - base: catalog-1.2.xml
      - base: prices-1.2.xml
  - name: a price update is sent twice
    base: prices-1.2.xml
    published:
      - base: catalog-1.2.xml
      - base: prices-1.2.xml
    want: [{rule: update.sequence, says: 'prev_version="1"'}]
  - name: an added language starts the count again
    base: prices-1.2.xml
    published:
      - base: catalog-1.2.xml
      - base: prices-1.2.xml
      - base: catalog-1.2.xml
        edit: ['>eng<', '>deu<']
  - name: a price update adds no language
    base: catalog-1.2.xml
    published:
      - base: catalog-1.2.xml
        edit: ['>eng<', '>deu<']
      - base: prices-1.2.xml
    status: {update.repeated: passed}
  - name: a new catalog is sent twice
    base: catalog-1.2.xml
    published:
      - base: catalog-1.2.xml
    want: [{rule: update.repeated}]
  - name: in the other form of its language code
    base: catalog-1.2.xml
    edit: ['>eng<', '>ger<']
    published:
      - base: catalog-1.2.xml
        edit: ['>eng<', '>deu<']
    want: [{rule: update.repeated}]
  - name: a new version
    base: catalog-1.2.xml
    edit: ['>4.1<', '>4.2<']
    published:
      - base: catalog-1.2.xml
    status: {update.repeated: passed}
  - name: a first catalog
    base: catalog-1.2.xml
    published: []
    status: {update.repeated: passed}
  - name: an added language cannot add products
    base: catalog-1.2.xml
    edit: ['>eng<', '>deu<', '>CAN</SUPPLIER_AID>', '>PAIL</SUPPLIER_AID>', '<ART_ID>CAN<', '<ART_ID>PAIL<']
    published:
      - base: catalog-1.2.xml
    want: [{rule: update.mode, product: 'PAIL'}]
  - name: new, but published
    edit: ['"update"><SUPPLIER_AID>CAN<', '"new"><SUPPLIER_AID>CAN<']
    published:
      - base: catalog-1.2.xml
    want: [{rule: update.mode, says: 'mode="update"'}]
  - name: changed, but not published
    edit: ['"new"><SUPPLIER_AID>RAKE<', '"update"><SUPPLIER_AID>RAKE<']
    published:
      - base: catalog-1.2.xml
    want: [{rule: update.mode, says: 'mode="new"'}]
  - name: deleted, but not published
    edit: ['"update"><SUPPLIER_AID>CAN<', '"delete"><SUPPLIER_AID>PAIL<']
    published:
      - base: catalog-1.2.xml
    want: [{rule: update.mode}]
  - name: prices for a product that is not published
    base: prices-1.2.xml
    edit: ['>GLOVE<', '>PAIL<']
    published:
      - base: catalog-1.2.xml
    want: [{rule: update.mode}]
  - name: prices for a product that was deleted
    base: prices-1.2.xml
    edit: ['>GLOVE<', '>CAN<', 'prev_version="0"', 'prev_version="1"']
    published:
      - base: catalog-1.2.xml
      - base: products-1.2.xml
        edit: ['"update"><SUPPLIER_AID>CAN<', '"delete"><SUPPLIER_AID>CAN<']
    want: [{rule: update.mode}]
  - name: prices for a product that was added
    base: prices-1.2.xml
    edit: ['>GLOVE<', '>RAKE<', 'prev_version="0"', 'prev_version="1"']
    published:
      - base: catalog-1.2.xml
      - base: products-1.2.xml
  - name: a product twice in one update
    edit: ['"update"><SUPPLIER_AID>CAN<', '"update"><SUPPLIER_AID>RAKE<']
    published:
      - base: catalog-1.2.xml
    want: [{rule: product.duplicate-id}]
  - name: a deleted product's content is ignored
    edit: ['"update"><SUPPLIER_AID>CAN<', '"delete"><SUPPLIER_AID>CAN<', '9.90', '0']
    published:
      - base: catalog-1.2.xml
  - name: an update from the catalog's second supplier
    base: prices-2005.xml
    published:
      - base: catalog-2005.xml
  - name: which cannot change the first supplier's product
    base: prices-2005.xml
    edit: ['>SEAL<', '>CORD<']
    published:
      - base: catalog-2005.xml
    want: [{rule: update.mode}]
