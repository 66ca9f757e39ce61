base: quotes.xml
cases:
  - {name: the document count, edit: ['aDocumentCount="1"', 'aDocumentCount="3"'], want: [{rule: document.count, says: Write 1}]}
  - {name: the item count includes folders and texts, edit: ['aItemCount="7"', 'aItemCount="4"'], want: [{rule: document.count, says: Write 7}]}
  - name: a delivery has its own item count
    base: desadv.xml
    edit: ['<itmDocument aItemCount="1"', '<itmDocument aItemCount="3"']
    want: [{rule: document.count, path: itmDocument/@aItemCount}]
  - {name: documents count from 1, edit: ['aDocNo="1"', 'aDocNo="0"'], want: [{rule: oex.numbering, says: Write 1}]}
  - {name: one item is miscounted, edit: ['aItemNo="4"', 'aItemNo="40"'], want: [{rule: oex.numbering, says: Write 4, product: LAMP}]}
  - {name: a gap is one finding, edit: ['aItemNo="7"', 'aItemNo="8"', 'aItemNo="6"', 'aItemNo="7"'], want: [{rule: oex.numbering, says: Write 6}]}
  - name: items grouped by kind may be counted as a reader sees them
    base: reqote.xml
    edit:
      - 'aItemCount="2"'
      - 'aItemCount="3"'
      - 'aItemNo="2"'
      - 'aItemNo="3"'
      - "</oexDocument>"
      - '<docTextItem aItemNo="2" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e003"><vRequestItemNumber>15</vRequestItemNumber><vItemName>Or:</vItemName></docTextItem></oexDocument>'
  - name: articles may not be swapped
    base: reqote.xml
    edit: ['aItemNo="2"', 'aItemNo="01"', 'aItemNo="1"', 'aItemNo="2"']
    want: [{rule: oex.numbering, product: DESK}, {rule: oex.numbering, product: DESK-XL}]
  - {name: text lines, base: orders.xml, edit: ['aTextLineNo="2"', 'aTextLineNo="3"'], want: [{rule: oex.numbering, product: STOOL}]}
  - {name: value text lines, base: orders.xml, edit: ['"1" aLineFormat="~"', '"2" aLineFormat="~"'], want: [{rule: oex.numbering, at: Eiche}]}
  - {name: payment parts, base: orders.xml, edit: [">2</vPaymentPart>", ">3</vPaymentPart>"], want: [{rule: oex.numbering, says: hdrPayment}]}
  - name: a miscounted condition is not also a lost base
    base: invoic.xml
    edit: ['<itmPricing aCondNo="4"', '<itmPricing aCondNo="40"']
    want: [{rule: oex.numbering}]

  - {name: an item number twice, edit: [">70<", ">40<"], want: [{rule: document.duplicate-line, says: "40"}]}
  - name: item numbers that differ by a zero
    edit: [">70<", ">040<"]
    want: [{rule: document.duplicate-line, severity: warning}]
  - {name: a UUID twice, edit: ["e004", "E003"], want: [{rule: schema.duplicate, product: LAMP}]}
  - {name: an item number is digits, edit: [">70<", ">7.1<"], want: [{rule: schema.value, says: POS}]}
  - {name: an unknown parent, edit: [">20</vQuoteTopLevelNo>", ">2</vQuoteTopLevelNo>"], want: [{rule: oex.hierarchy, product: DESK}], status: {document.total: not_run}}
  - {name: a parent with a leading zero, edit: [">20</vQuoteTopLevelNo>", ">020</vQuoteTopLevelNo>"], status: {document.total: passed}}
  - {name: a parent that comes later, edit: [">10</vQuoteTopLevelNo>", ">40</vQuoteTopLevelNo>"], status: {document.total: passed}}
  - {name: its own parent, edit: [">20</vQuoteTopLevelNo>", ">30</vQuoteTopLevelNo>"], want: [{rule: oex.hierarchy, says: itself}]}
  - {name: a cycle, edit: ["<vFolderName>", "<vQuoteTopLevelNo>30</vQuoteTopLevelNo><vFolderName>"], want: [{rule: oex.hierarchy, says: in turn}]}
  - {name: an unknown composite, edit: [">50</vQuoteComposNo>", ">55</vQuoteComposNo>"], want: [{rule: oex.hierarchy, product: FOOT}]}
  - {name: an alternative to nothing, base: reqote.xml, edit: [">10</vRequAlterNo>", ">1</vRequAlterNo>"], want: [{rule: oex.hierarchy}]}
  - {name: packed with nothing, base: desadv.xml, edit: [">10</vPackedWithItemNo>", ">30</vPackedWithItemNo>"], want: [{rule: oex.hierarchy}]}
  - name: a misspelt item is not also miscounted, orphaning and missing from the total
    edit: ["<docSetItem ", "<docSetItm ", "</docSetItem>", "</docSetItm>"]
    want: [{rule: schema.unknown-element, says: docSetItem}]
