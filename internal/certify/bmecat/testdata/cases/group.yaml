base: catalog-1.2.xml
cases:
  - name: a second root
    edit:
      - '<!--groups-->'
      - '<CATALOG_STRUCTURE type="root"><GROUP_ID>2</GROUP_ID><GROUP_NAME>More</GROUP_NAME><PARENT_ID>0</PARENT_ID></CATALOG_STRUCTURE>'
    want: [{rule: group.root, at: 'More'}]
  - name: no group has the type root
    edit: ['type="root"', 'type="node"']
    want: [{rule: group.root, says: 'type="root"'}]
  - name: the root is left out
    edit:
      - '<CATALOG_STRUCTURE type="root"><GROUP_ID>1</GROUP_ID><GROUP_NAME>Garden</GROUP_NAME><PARENT_ID>0</PARENT_ID></CATALOG_STRUCTURE>'
      - ''
    want: [{rule: group.root, says: 'no root'}]
  - name: a root with a parent
    edit: ['<PARENT_ID>0<', '<PARENT_ID>TOOLS<']
    want: [{rule: group.root, severity: error}]
  - name: a root that is not 1
    edit:
      - '<GROUP_ID>1<'
      - '<GROUP_ID>ALL<'
      - 'Clothing</GROUP_NAME><PARENT_ID>1<'
      - 'Clothing</GROUP_NAME><PARENT_ID>ALL<'
      - 'Tools</GROUP_NAME><PARENT_ID>1<'
      - 'Tools</GROUP_NAME><PARENT_ID>ALL<'
    want: [{rule: group.root, severity: warning}]
  - name: an id twice
    edit:
      - '<!--groups-->'
      - '<CATALOG_STRUCTURE type="leaf"><GROUP_ID>WEAR</GROUP_ID><GROUP_NAME>More</GROUP_NAME><PARENT_ID>TOOLS</PARENT_ID></CATALOG_STRUCTURE>'
    want: [{rule: group.duplicate-id, at: 'More'}]
  - name: the root twice
    edit:
      - '<!--groups-->'
      - '<CATALOG_STRUCTURE type="root"><GROUP_ID>1</GROUP_ID><GROUP_NAME>More</GROUP_NAME><PARENT_ID>0</PARENT_ID></CATALOG_STRUCTURE>'
    want: [{rule: group.duplicate-id}]
  - name: an unknown parent leaves the real one childless
    edit: ['<PARENT_ID>TOOLS<', '<PARENT_ID>TOOL<']
    want: [{rule: group.unknown-parent, at: 'Watering'}]
  - name: a second top group
    edit:
      - '<!--groups-->'
      - '<CATALOG_STRUCTURE type="leaf"><GROUP_ID>X</GROUP_ID><GROUP_NAME>More</GROUP_NAME><PARENT_ID>0</PARENT_ID></CATALOG_STRUCTURE>'
    want: [{rule: group.unknown-parent, says: 'only for the root'}]
  - name: its own parent
    edit: ['Clothing</GROUP_NAME><PARENT_ID>1<', 'Clothing</GROUP_NAME><PARENT_ID>WEAR<']
    want: [{rule: group.cycle, says: 'own parent'}]
  - name: a circle is one fault, whatever hangs from it
    edit:
      - '<!--groups-->'
      - >-
        <CATALOG_STRUCTURE type="node"><GROUP_ID>A</GROUP_ID><GROUP_NAME>More</GROUP_NAME>
        <PARENT_ID>B</PARENT_ID></CATALOG_STRUCTURE><CATALOG_STRUCTURE type="node"><GROUP_ID>B</GROUP_ID>
        <GROUP_NAME>More</GROUP_NAME><PARENT_ID>C</PARENT_ID></CATALOG_STRUCTURE><CATALOG_STRUCTURE type="node">
        <GROUP_ID>C</GROUP_ID><GROUP_NAME>More</GROUP_NAME><PARENT_ID>A</PARENT_ID></CATALOG_STRUCTURE>
      - '<PARENT_ID>TOOLS<'
      - '<PARENT_ID>B<'
    want: [{rule: group.cycle, says: '3 groups'}]
  - name: a leaf with subgroups
    edit: ['type="node"', 'type="leaf"']
    want: [{rule: group.type, says: 'type="node"'}]
  - name: a node with products and no subgroups
    edit: ['"leaf"><GROUP_ID>WEAR', '"node"><GROUP_ID>WEAR']
    want: [{rule: group.type, says: 'type="leaf"'}]
  - name: a mapping of an unknown product, which leaves one unmapped
    edit: ['<ART_ID>CAN<', '<ART_ID>CANS<']
    want: [{rule: group.map-unknown, says: 'no product CANS', path: 'MAP[4]/ART_ID'}]
  - name: a mapping to an unknown group, which leaves one empty
    edit: ['<CATALOG_GROUP_ID>WEAR<', '<CATALOG_GROUP_ID>WARE<']
    want: [{rule: group.map-unknown, says: 'no group WARE', product: 'GLOVE'}]
  - name: a mapping to an inner group
    edit: ['<CATALOG_GROUP_ID>WEAR<', '<CATALOG_GROUP_ID>TOOLS<']
    want: [{rule: group.map-not-leaf}]
  - name: a product in two groups
    edit:
      - '<!--mappings-->'
      - '<ARTICLE_TO_CATALOGGROUP_MAP><ART_ID>CAN</ART_ID><CATALOG_GROUP_ID>WEAR</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>'
  - name: a group whose only product is in another group too
    edit:
      - '<!--groups-->'
      - '<CATALOG_STRUCTURE type="leaf"><GROUP_ID>SEED</GROUP_ID><GROUP_NAME>More</GROUP_NAME><PARENT_ID>1</PARENT_ID></CATALOG_STRUCTURE>'
      - '<!--mappings-->'
      - '<ARTICLE_TO_CATALOGGROUP_MAP><ART_ID>CAN</ART_ID><CATALOG_GROUP_ID>SEED</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>'
    status: {group.empty: passed}
  - name: a product in no group
    edit:
      - '<ARTICLE_TO_CATALOGGROUP_MAP><ART_ID>CAN</ART_ID><CATALOG_GROUP_ID>WATER</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>'
      - ''
    want: [{rule: group.unmapped-product, product: 'CAN'}]
  - name: a group without products
    edit:
      - '<!--groups-->'
      - '<CATALOG_STRUCTURE type="leaf"><GROUP_ID>SEED</GROUP_ID><GROUP_NAME>More</GROUP_NAME><PARENT_ID>1</PARENT_ID></CATALOG_STRUCTURE>'
    want: [{rule: group.empty, says: 'SEED'}]
  - name: 2005 allows products in any group
    base: catalog-2005.xml
    edit:
      - '<!--groups-->'
      - >-
        <CATALOG_GROUP_SYSTEM><CATALOG_STRUCTURE type="root"><GROUP_ID>1</GROUP_ID><GROUP_NAME>More</GROUP_NAME>
        <PARENT_ID>0</PARENT_ID></CATALOG_STRUCTURE><CATALOG_STRUCTURE type="leaf"><GROUP_ID>2</GROUP_ID>
        <GROUP_NAME>More</GROUP_NAME><PARENT_ID>1</PARENT_ID></CATALOG_STRUCTURE></CATALOG_GROUP_SYSTEM>
      - '<!--products-->'
      - >-
        <PRODUCT_TO_CATALOGGROUP_MAP><PROD_ID>PUMP</PROD_ID>
        <CATALOG_GROUP_ID>1</CATALOG_GROUP_ID></PRODUCT_TO_CATALOGGROUP_MAP><PRODUCT_TO_CATALOGGROUP_MAP>
        <PROD_ID>SEAL</PROD_ID><CATALOG_GROUP_ID>2</CATALOG_GROUP_ID></PRODUCT_TO_CATALOGGROUP_MAP>
        <PRODUCT_TO_CATALOGGROUP_MAP><PROD_ID>CORD</PROD_ID>
        <CATALOG_GROUP_ID>2</CATALOG_GROUP_ID></PRODUCT_TO_CATALOGGROUP_MAP>
    status: {group.map-not-leaf: not_applicable}
  - name: mappings without groups are one fault
    base: catalog-2005.xml
    edit:
      - '<!--products-->'
      - >-
        <PRODUCT_TO_CATALOGGROUP_MAP><PROD_ID>PUMP</PROD_ID>
        <CATALOG_GROUP_ID>1</CATALOG_GROUP_ID></PRODUCT_TO_CATALOGGROUP_MAP><PRODUCT_TO_CATALOGGROUP_MAP>
        <PROD_ID>SEAL</PROD_ID><CATALOG_GROUP_ID>2</CATALOG_GROUP_ID></PRODUCT_TO_CATALOGGROUP_MAP>
        <PRODUCT_TO_CATALOGGROUP_MAP><PROD_ID>CORD</PROD_ID>
        <CATALOG_GROUP_ID>2</CATALOG_GROUP_ID></PRODUCT_TO_CATALOGGROUP_MAP>
    want: [{rule: group.map-unknown, says: 'no groups'}]
