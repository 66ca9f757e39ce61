base: orders.xml
cases:
  - {name: an Incoterm without its place, edit: ["<vIncoTermLocation>Bonn</vIncoTermLocation>", ""], want: [{rule: oex.dependency, says: vIncoTermLocation}]}
  - {name: a weight without its unit, edit: ["<vUnitWeight>KGM</vUnitWeight>", ""], want: [{rule: oex.dependency, product: STOOL}]}
  - {name: a unit without a weight, edit: ["<vNetWeight>3.250</vNetWeight>", ""]}
  - {name: a volume without its unit, edit: ["</vOrderType>", "</vOrderType><vVolume>1</vVolume>"], want: [{rule: oex.dependency, says: vUnitVolume}]}
  - {name: a length without its unit, base: desadv.xml, edit: ["<vMeasureUnit>CMT</vMeasureUnit>", ""], want: [{rule: oex.dependency}]}
  - name: a preceding number without its type
    edit: ["</vOrderNumber>", "</vOrderNumber><vPrecedingDocNo>Q-1</vPrecedingDocNo>", 'aItemCount="2" aAction="C"', 'aItemCount="2" aAction="M"']
    want: [{rule: oex.dependency, severity: error, says: vPrecedingDocType}]
  - {name: an IBAN without a BIC, base: invoic.xml, edit: ["<vSwiftBic>EXAMDEB1</vSwiftBic>", ""], want: [{rule: oex.dependency, says: vSwiftBic}]}
  - {name: half of the second pair, base: invoic.xml, edit: ["</vIban>", "</vIban><vBankKey>37040044</vBankKey>"], want: [{rule: oex.dependency, says: vBankAccount}]}
  - {name: no account, base: invoic.xml, edit: ["<vSwiftBic>EXAMDEB1</vSwiftBic><vIban>DE89370400440532013000</vIban>", ""], want: [{rule: oex.dependency, says: no account}]}
  - {name: a national account, base: invoic.xml, edit: ["<vSwiftBic>EXAMDEB1</vSwiftBic><vIban>DE89370400440532013000</vIban>", "<vBankKey>37040044</vBankKey><vBankAccount>1</vBankAccount>"]}
  - {name: an invoice without a due date, base: invoic.xml, edit: [">DUE<", ">PRD<"], want: [{rule: oex.dependency, says: due date}]}
  - {name: a confirmation without a delivery address, base: ordrsp.xml, edit: [">SH<", ">SO<"], want: [{rule: oex.dependency, says: delivery address}]}
  - {name: a fixed date for a delivery date, base: ordrsp.xml, edit: [">DLD<", ">FXD<"]}
  - {name: a delivery without its line, base: invoic.xml, edit: ["<vDocLine>10</vDocLine>", ""], want: [{rule: oex.dependency, says: vDocLine}]}
  - {name: a sub-article without its composite, base: quotes.xml, edit: ["<vQuoteComposNo>50</vQuoteComposNo>", ""], want: [{rule: oex.dependency, product: FOOT}]}
  - name: a second state without a first
    edit: [">20</vOrderItemNumber>", ">20</vOrderItemNumber><vOrderAddStateCd2>x</vOrderAddStateCd2>"]
    want: [{rule: oex.dependency, severity: warning}]
  - {name: an alternative that is not marked, base: reqote.xml, edit: [' aItemType="A"', ""], want: [{rule: oex.dependency, says: aItemType}]}
  - {name: an alternative need not say to what, base: reqote.xml, edit: ["<vRequAlterNo>10</vRequAlterNo>", ""]}
  - name: an article without a short text
    base: invoic.xml
    edit: [">ARTS<", ">ARTL<"]
    want: [{rule: oex.dependency, says: short text}]
  - {name: a customer's article without a long text, base: reqote.xml, edit: [">ARTL<", ">ARTU<"], want: [{rule: oex.dependency, says: long text}]}
  - {name: a modified article without its text, base: ordchg.xml, edit: [">ARTM<", ">ARTS<"], want: [{rule: oex.dependency, says: modified text}]}
  - {name: a modified text on an original, base: ordchg.xml, edit: ['aStatus="M"', 'aStatus="O"'], want: [{rule: oex.dependency, path: "@aStatus"}]}
  - name: a set with neither number nor short text
    base: quotes.xml
    edit: ['ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Work', 'ARTU</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Work']
    want: [{rule: oex.dependency, path: docSetItem}]
  - {name: more discount for paying later, edit: [">0.00<", ">3.00<"], want: [{rule: oex.dependency, severity: warning}]}

  - {name: a first document that is marked as changed, edit: ['"2" aAction="C">', '"2" aAction="M">'], want: [{rule: oex.dependency, severity: warning, says: follows no other}]}
  - {name: a changed element in a new document, edit: ["<vNetWeight>", '<vNetWeight aAction="M">'], want: [{rule: oex.dependency, severity: warning, product: STOOL}]}
  - {name: an answer that is marked as new, base: ordchg.xml, edit: ['aItemCount="2" aAction="M"', 'aItemCount="2" aAction="C"'], want: [{rule: oex.dependency, severity: warning}]}
  - {name: changed items in an unchanged document, base: ordchg.xml, edit: ['aItemCount="2" aAction="M"', 'aItemCount="2" aAction="N"'], want: [{rule: oex.dependency, severity: warning, product: CHAIR}]}
  - {name: a changed element in an unchanged item, base: ordchg.xml, edit: ['aItemNo="1" aAction="M"', 'aItemNo="1" aAction="N"'], want: [{rule: oex.dependency, severity: warning, says: vOrdChgQuantity}]}
  - {name: a changed document without a change, base: ordrsp.xml, edit: ['aItemCount="1" aAction="N"', 'aItemCount="1" aAction="M"'], want: [{rule: oex.dependency, severity: warning, says: nothing in it}]}
  - {name: an invoice has no rules for actions, base: invoic.xml, edit: ['aAction="C"', 'aAction="N"']}
