base: catalog-1.2.xml
cases:
  - name: a supplement twice
    edit: ['>-Y<', '>-B<']
    want: [{rule: variant.ambiguous, says: 'GLOVE-B7', at: 'yellow'}]
  - name: a whole variant twice is one fault
    edit: ['>-Y<', '>-B<', '>yellow<', '>brown<']
    want: [{rule: variant.ambiguous}]
  - name: supplements that run together
    edit:
      - '<!--can-->'
      - >-
        <ARTICLE_FEATURES><FEATURE><FNAME>F1</FNAME><VARIANTS><VARIANT><FVALUE>v5</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>5</SUPPLIER_AID_SUPPLEMENT></VARIANT><VARIANT><FVALUE>v51</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>51</SUPPLIER_AID_SUPPLEMENT></VARIANT><VORDER>1</VORDER></VARIANTS></FEATURE><FEATURE>
        <FNAME>F2</FNAME><VARIANTS><VARIANT><FVALUE>v0</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>0</SUPPLIER_AID_SUPPLEMENT></VARIANT><VARIANT><FVALUE>v10</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>10</SUPPLIER_AID_SUPPLEMENT></VARIANT>
        <VORDER>2</VORDER></VARIANTS></FEATURE></ARTICLE_FEATURES>
    want: [{rule: variant.ambiguous, says: 'CAN510', product: 'CAN'}]
  - name: one supplement begins another, harmlessly
    edit:
      - '<!--can-->'
      - >-
        <ARTICLE_FEATURES><FEATURE><FNAME>F1</FNAME><VARIANTS><VARIANT><FVALUE>v5</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>5</SUPPLIER_AID_SUPPLEMENT></VARIANT><VARIANT><FVALUE>v51</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>51</SUPPLIER_AID_SUPPLEMENT></VARIANT><VORDER>1</VORDER></VARIANTS></FEATURE><FEATURE>
        <FNAME>F2</FNAME><VARIANTS><VARIANT><FVALUE>v-0</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>-0</SUPPLIER_AID_SUPPLEMENT></VARIANT><VARIANT><FVALUE>v-10</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>-10</SUPPLIER_AID_SUPPLEMENT></VARIANT>
        <VORDER>2</VORDER></VARIANTS></FEATURE></ARTICLE_FEATURES>
  - name: a variant has the number of a product
    edit: ['>CAN</SUPPLIER_AID>', '>GLOVE-Y9</SUPPLIER_AID>', '<ART_ID>CAN<', '<ART_ID>GLOVE-Y9<']
    want: [{rule: variant.collision, says: 'GLOVE-Y9 is the order number of a variant of product GLOVE,', product: 'GLOVE-Y9'}]
  - name: VORDER is compared as a number
    edit: ['>CAN</SUPPLIER_AID>', '>GLOVE9-Y</SUPPLIER_AID>', '<ART_ID>CAN<', '<ART_ID>GLOVE9-Y<']
  - name: half a variant number is no order number
    edit: ['>CAN</SUPPLIER_AID>', '>GLOVE-Y</SUPPLIER_AID>', '<ART_ID>CAN<', '<ART_ID>GLOVE-Y<']
  - name: variants of two products meet
    edit:
      - '>CAN</SUPPLIER_AID>'
      - '>GLOVE-</SUPPLIER_AID>'
      - '<ART_ID>CAN<'
      - '<ART_ID>GLOVE-<'
      - '<!--can-->'
      - >-
        <ARTICLE_FEATURES><FEATURE><FNAME>F1</FNAME><VARIANTS><VARIANT><FVALUE>vY8</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>Y8</SUPPLIER_AID_SUPPLEMENT></VARIANT><VARIANT><FVALUE>vY9</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>Y9</SUPPLIER_AID_SUPPLEMENT></VARIANT>
        <VORDER>1</VORDER></VARIANTS></FEATURE></ARTICLE_FEATURES>
    want: [{rule: variant.collision, says: 'GLOVE-Y9'}]
  - name: 32 characters fit, however many bytes
    edit:
      - '<!--can-->'
      - >-
        <ARTICLE_FEATURES><FEATURE><FNAME>F1</FNAME><VARIANTS><VARIANT><FVALUE>väääääääääääääääääääääääääääää</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>äääääääääääääääääääääääääääää</SUPPLIER_AID_SUPPLEMENT></VARIANT>
        <VORDER>1</VORDER></VARIANTS></FEATURE></ARTICLE_FEATURES>
  - name: 33 characters do not
    edit:
      - '<!--can-->'
      - >-
        <ARTICLE_FEATURES><FEATURE><FNAME>F1</FNAME><VARIANTS><VARIANT><FVALUE>vx</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>x</SUPPLIER_AID_SUPPLEMENT></VARIANT><VARIANT><FVALUE>vyyyyyyyyyyyyyyy</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>yyyyyyyyyyyyyyy</SUPPLIER_AID_SUPPLEMENT></VARIANT><VORDER>1</VORDER></VARIANTS></FEATURE>
        <FEATURE><FNAME>F2</FNAME><VARIANTS><VARIANT><FVALUE>vzzzzzzzzzzzzzzz</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>zzzzzzzzzzzzzzz</SUPPLIER_AID_SUPPLEMENT></VARIANT>
        <VORDER>2</VORDER></VARIANTS></FEATURE></ARTICLE_FEATURES>
    want: [{rule: variant.length, says: '33'}]
  - name: VORDER twice leaves the numbers undecided
    edit: ['<VORDER>10<', '<VORDER>09<', '>CAN</SUPPLIER_AID>', '>GLOVE-Y9</SUPPLIER_AID>', '<ART_ID>CAN<', '<ART_ID>GLOVE-Y9<']
    want: [{rule: variant.order}]
  - name: another supplier's number does not collide
    base: catalog-2005.xml
    edit:
      - '<!--features-->'
      - >-
        <FEATURE><FNAME>Finish</FNAME><VARIANTS><VARIANT><FVALUE>matt</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>-M</SUPPLIER_AID_SUPPLEMENT></VARIANT><VORDER>1</VORDER></VARIANTS></FEATURE>
      - '<!--products-->'
      - >-
        <PRODUCT><SUPPLIER_PID>PUMP-M</SUPPLIER_PID><SUPPLIER_IDREF>SOUTH</SUPPLIER_IDREF><PRODUCT_DETAILS>
        <DESCRIPTION_SHORT>More</DESCRIPTION_SHORT></PRODUCT_DETAILS><PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT></PRODUCT_ORDER_DETAILS><PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request"/></PRODUCT_PRICE_DETAILS></PRODUCT>
  - name: the same supplier's does
    base: catalog-2005.xml
    edit:
      - '<!--features-->'
      - >-
        <FEATURE><FNAME>Finish</FNAME><VARIANTS><VARIANT><FVALUE>matt</FVALUE>
        <SUPPLIER_AID_SUPPLEMENT>-M</SUPPLIER_AID_SUPPLEMENT></VARIANT><VORDER>1</VORDER></VARIANTS></FEATURE>
      - '<!--products-->'
      - >-
        <PRODUCT><SUPPLIER_PID>PUMP-M</SUPPLIER_PID><SUPPLIER_IDREF>NORTH</SUPPLIER_IDREF><PRODUCT_DETAILS>
        <DESCRIPTION_SHORT>More</DESCRIPTION_SHORT></PRODUCT_DETAILS><PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT></PRODUCT_ORDER_DETAILS><PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="on_request"/></PRODUCT_PRICE_DETAILS></PRODUCT>
    want: [{rule: variant.collision}]
