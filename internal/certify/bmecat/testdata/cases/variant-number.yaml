base: catalog-1.2.xml
cases:
  - name: a reference to a variant
    edit: ['<ART_ID_TO>NOZZLE<', '<ART_ID_TO>GLOVE-B7<']
    want: [{rule: reference.unknown-product, says: 'Write GLOVE, the number of its product'}]
  - name: a mapping of a variant
    edit: ['<ART_ID>GLOVE<', '<ART_ID>GLOVE-Y9<']
    want: [{rule: group.map-unknown, says: 'Write GLOVE, the number of its product'}]
  - name: half a variant's number is none
    edit: ['<ART_ID_TO>NOZZLE<', '<ART_ID_TO>GLOVE-B<']
    want: [{rule: reference.unknown-product, says: 'Correct the number'}]
  - name: new prices for a variant
    base: prices-1.2.xml
    published: [{base: catalog-1.2.xml}]
    edit: ['>GLOVE<', '>GLOVE-B7<']
    want: [{rule: update.mode, says: 'Write GLOVE, the number of its product'}]
