# Where the texts contradict themselves, both readings pass.
base: orders.xml
cases:
  - name: the other spelling of a confirmed quantity
    base: ordrsp.xml
    edit: ["<vOrdConfQuantity>2</vOrdConfQuantity><vOrdConfUnit>C62</vOrdConfUnit>", "<vConfOrdQuantity>2</vConfOrdQuantity><vConfOrdUnit>C62</vConfOrdUnit>"]
    status: {document.line-amount: passed}
  - name: the other name of a delivery's header
    base: desadv.xml
    edit:
      - "<docHeader>\n            <vDeliveryNumber>D-2"
      - "<itmHeader><vDeliveryNumber>D-2"
      - "115.00</vConditionValue></hdrPricing>\n          </docHeader>"
      - "115.00</vConditionValue></hdrPricing></itmHeader>"
    status: {document.total: passed}
  - name: the name of a condition before and after its units
    edit:
      - "50.00</vConditionValue>"
      - "50.00</vConditionValue><vConditionText>List</vConditionText><vPriceUnit>1.000</vPriceUnit><vQuantUnit>C62</vQuantUnit>"
      - "38.00</vConditionValue>"
      - "38.00</vConditionValue><vPriceUnit>1.000</vPriceUnit><vQuantUnit>C62</vQuantUnit><vConditionText>Net</vConditionText>"
  - {name: one spelling of the US tax code, edit: ["</vCountyCode>", "</vCountyCode><vTaxCodeUS>1</vTaxCodeUS>"]}
  - {name: the other spelling of the US tax code, edit: ["</vCountyCode>", "</vCountyCode><vTaxCodeUSA>1</vTaxCodeUSA>"]}
  - {name: an unchanged item without aAction, base: ordrsp.xml, edit: ['aItemNo="1" aAction="N"', 'aItemNo="1"']}
  - {name: an attribute that only the price example has, edit: ["<vConditionValue>1.13", '<vConditionValue aCondValType="P">1.13']}
  - {name: a document type that only an example has, base: invoic.xml, edit: [">DEL<", ">TSP<", "<vDocLine>10</vDocLine>", ""]}
  - name: empty attributes that stand for their default
    base: quotes.xml
    edit: ['aItemNo="4"', 'aItemNo="4" aItemType="" aIsPseudo=""', "<oexDocFrame ", '<oexDocFrame aTransferMode="" ']
  - {name: spaces around codes and numbers, edit: [">ORDERS<", "> ORDERS <", ">TGRO<", "> TGRO <", ">98.73<", "> 98.73 <", ">20260504<", "> 20260504 <"]}
  - name: a new item has no number in the preceding document
    base: ordchg.xml
    edit: ['aItemNo="1" aAction="M"', 'aItemNo="1" aAction="C"', "<vPrecDocItemNo>100</vPrecDocItemNo>", ""]
  - name: any other item has one
    base: ordchg.xml
    edit: ["<vPrecDocItemNo>100</vPrecDocItemNo>", ""]
    want: [{rule: schema.missing-element, says: vPrecDocItemNo, product: CHAIR}]
