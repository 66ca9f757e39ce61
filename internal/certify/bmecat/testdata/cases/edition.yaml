# The rules hold in the ETIM guideline's own fields, and in BMEcat 1.01.
base: etim-5.0.xml
cases:
  - name: a clean ETIM catalog
    status: {order.quantity: passed, price.duplicate: passed}
  - name: an ETIM package that holds fewer at most than at least
    edit: ['>500<', '>50<']
    want: [{rule: order.quantity, at: 'QUANTITY_MAX', product: CLIP}]
  - name: an ETIM package's unit
    edit: ['>BX<', '>BOX<']
    want: [{rule: code.unit, says: BX}]
  - name: an ETIM package's GTIN
    edit: ['2000000000046', '2000000000047']
    want: [{rule: code.gtin}]
  - name: an ETIM text in an undeclared language
    edit: ['<UDX.EDXF.TENDER_TEXT>', '<UDX.EDXF.TENDER_TEXT lang="deu">']
    want: [{rule: language.undeclared}]
  - name: an ETIM price's tax
    edit: ['>0.21<', '>21<']
    want: [{rule: price.tax-rate, says: '0.21'}]
  - name: a 1.01 catalog is held to the rules of 1.2
    base: catalog-1.2.xml
    ignore: [schema.xsd-conflict, schema.namespace]
    edit: ['version="1.2"', 'version="1.01"', '<ART_ID_TO>NOZZLE<', '<ART_ID_TO>TAP<', '<ART_ID>CAN<', '<ART_ID>BUCKET<']
    want: [{rule: reference.unknown-product, says: TAP}, {rule: group.map-unknown, says: BUCKET}]
