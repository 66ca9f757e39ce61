base: catalog-1.2.xml
cases:
  - name: a float that is no number
    base: catalog-2005.xml
    edit: ['<QUANTITY_MIN>1<', '<QUANTITY_MIN>NaN<']
    want: [{rule: order.quantity, says: 'no quantity'}]
  - name: a maximum may be infinite
    base: catalog-2005.xml
    edit: ['<QUANTITY_MAX>40<', '<QUANTITY_MAX>INF<']
  - name: no content
    edit: ['>12</NO_CU', '>0</NO_CU']
    want: [{rule: order.quantity, says: 'NO_CU_PER_OU'}]
  - name: a negative minimum says nothing about tiers
    edit: ['<QUANTITY_MIN>2<', '<QUANTITY_MIN>-1<']
    want: [{rule: order.quantity}]
  - name: a price for nothing
    edit: ['<PRICE_QUANTITY>1<', '<PRICE_QUANTITY>0.0<']
    want: [{rule: order.quantity}]
  - name: an interval of nothing
    edit: ['</QUANTITY_MIN>', '</QUANTITY_MIN><QUANTITY_INTERVAL>0</QUANTITY_INTERVAL>']
    want: [{rule: order.quantity}]
  - name: a reference to none of a product
    edit: ['type="accessories"', 'type="accessories" quantity="0"']
    want: [{rule: order.quantity}]
  - name: a maximum below the minimum
    base: catalog-2005.xml
    edit: ['<QUANTITY_MIN>1<', '<QUANTITY_MIN>41<']
    want: [{rule: order.quantity, at: 'QUANTITY_MAX'}]
  - name: a maximum at the minimum
    base: catalog-2005.xml
    edit: ['<QUANTITY_MIN>1<', '<QUANTITY_MIN>4E1<']
  - name: an empty minimum is its default
    base: catalog-2005.xml
    edit: ['<QUANTITY_MIN>1<', '<QUANTITY_MIN><']
    ignore: [schema.xsd-conflict]
  - name: a packing unit with its ends swapped
    base: catalog-2005.xml
    edit: ['<QUANTITY_MAX>8<', '<QUANTITY_MAX>3<']
    want: [{rule: order.quantity}]
  - name: twelve of nothing
    edit: ['<CONTENT_UNIT>PR</CONTENT_UNIT>', '']
    want: [{rule: order.content}]
  - name: a box of twelve boxes
    edit: ['>PR<', '>BX<']
    want: [{rule: order.content, says: '1 BX holds 12 BX'}]
  - name: a box of one box
    edit: ['>PR<', '>BX<', '>12</NO_CU', '>1.0</NO_CU']
