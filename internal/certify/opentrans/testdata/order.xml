<?xml version="1.0" encoding="UTF-8"?>
<ORDER version="2.1" type="standard" xmlns="http://www.opentrans.org/XMLSchema/2.1" xmlns:bmecat="http://www.bmecat.org/bmecat/2005">
  <ORDER_HEADER>
    <ORDER_INFO>
      <ORDER_ID>O-1</ORDER_ID>
      <ORDER_DATE>2026-05-20</ORDER_DATE>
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
    </ORDER_INFO>
  </ORDER_HEADER>
  <ORDER_ITEM_LIST>
    <ORDER_ITEM>
      <LINE_ITEM_ID>1</LINE_ITEM_ID>
      <PRODUCT_ID><bmecat:SUPPLIER_PID>HOSE</bmecat:SUPPLIER_PID></PRODUCT_ID>
      <QUANTITY>10</QUANTITY>
      <bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT>
      <PRODUCT_PRICE_FIX><bmecat:PRICE_AMOUNT>12.50</bmecat:PRICE_AMOUNT></PRODUCT_PRICE_FIX>
      <PRICE_LINE_AMOUNT>125.00</PRICE_LINE_AMOUNT>
    </ORDER_ITEM>
    <ORDER_ITEM>
      <LINE_ITEM_ID>2</LINE_ITEM_ID>
      <PRODUCT_ID><bmecat:SUPPLIER_PID>SEED</bmecat:SUPPLIER_PID></PRODUCT_ID>
      <QUANTITY>4</QUANTITY>
      <bmecat:ORDER_UNIT>PK</bmecat:ORDER_UNIT>
      <PRODUCT_PRICE_FIX><bmecat:PRICE_AMOUNT>5.00</bmecat:PRICE_AMOUNT></PRODUCT_PRICE_FIX>
      <PRICE_LINE_AMOUNT>20.00</PRICE_LINE_AMOUNT>
    </ORDER_ITEM>
  </ORDER_ITEM_LIST>
  <ORDER_SUMMARY>
    <TOTAL_ITEM_NUM>2</TOTAL_ITEM_NUM>
    <TOTAL_AMOUNT>145.00</TOTAL_AMOUNT>
  </ORDER_SUMMARY>
</ORDER>
