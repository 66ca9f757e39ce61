<?xml version="1.0" encoding="UTF-8"?>
<RFQ version="2.1" type="standard" xmlns="http://www.opentrans.org/XMLSchema/2.1" xmlns:bmecat="http://www.bmecat.org/bmecat/2005">
  <RFQ_HEADER>
    <RFQ_INFO>
      <RFQ_ID>R-1</RFQ_ID>
      <RFQ_DATE>2026-05-20</RFQ_DATE>
      <DELIVERY_DATE><DELIVERY_START_DATE>2026-06-01</DELIVERY_START_DATE><DELIVERY_END_DATE>2026-06-05</DELIVERY_END_DATE></DELIVERY_DATE>
      <PARTIES>
        <PARTY>
          <bmecat:PARTY_ID type="supplier_specific">SELLER</bmecat:PARTY_ID>
          <PARTY_ROLE>supplier</PARTY_ROLE>
          <ADDRESS><bmecat:NAME>Example Garden Ltd</bmecat:NAME></ADDRESS>
        </PARTY>
        <PARTY>
          <bmecat:PARTY_ID type="supplier_specific">BUYER</bmecat:PARTY_ID>
          <PARTY_ROLE>buyer</PARTY_ROLE>
          <ADDRESS><bmecat:NAME>Example Parks Ltd</bmecat:NAME></ADDRESS>
        </PARTY>
      </PARTIES>
      <ORDER_PARTIES_REFERENCE><bmecat:BUYER_IDREF>BUYER</bmecat:BUYER_IDREF><bmecat:SUPPLIER_IDREF>SELLER</bmecat:SUPPLIER_IDREF></ORDER_PARTIES_REFERENCE>
      <bmecat:CURRENCY>EUR</bmecat:CURRENCY>
    </RFQ_INFO>
  </RFQ_HEADER>
  <RFQ_ITEM_LIST>
    <RFQ_ITEM>
      <LINE_ITEM_ID>1</LINE_ITEM_ID>
      <PRODUCT_ID><bmecat:SUPPLIER_PID>HOSE</bmecat:SUPPLIER_PID></PRODUCT_ID>
      <QUANTITY>10</QUANTITY>
      <bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT>
    </RFQ_ITEM>
  </RFQ_ITEM_LIST>
  <RFQ_SUMMARY>
    <TOTAL_ITEM_NUM>1</TOTAL_ITEM_NUM>
  </RFQ_SUMMARY>
</RFQ>
