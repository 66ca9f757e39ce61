<?xml version="1.0" encoding="UTF-8"?>
<QUOTATION version="2.1" xmlns="http://www.opentrans.org/XMLSchema/2.1" xmlns:bmecat="http://www.bmecat.org/bmecat/2005">
  <QUOTATION_HEADER>
    <QUOTATION_INFO>
      <QUOTATION_ID>Q-1</QUOTATION_ID>
      <QUOTATION_DATE>2026-05-20</QUOTATION_DATE>
      <bmecat:VALID_START_DATE>2026-05-20</bmecat:VALID_START_DATE>
      <bmecat:VALID_END_DATE>2026-06-30</bmecat:VALID_END_DATE>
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
    </QUOTATION_INFO>
  </QUOTATION_HEADER>
  <QUOTATION_ITEM_LIST>
    <QUOTATION_ITEM>
      <LINE_ITEM_ID>1</LINE_ITEM_ID>
      <PRODUCT_ID><bmecat:SUPPLIER_PID>HOSE</bmecat:SUPPLIER_PID></PRODUCT_ID>
      <QUANTITY>10</QUANTITY>
      <bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT>
      <PRODUCT_PRICE_FIX><bmecat:PRICE_AMOUNT>12.50</bmecat:PRICE_AMOUNT></PRODUCT_PRICE_FIX>
      <PRICE_LINE_AMOUNT>125.00</PRICE_LINE_AMOUNT>
    </QUOTATION_ITEM>
    <QUOTATION_ITEM>
      <LINE_ITEM_ID>2</LINE_ITEM_ID>
      <PRODUCT_ID><bmecat:SUPPLIER_PID>SEED</bmecat:SUPPLIER_PID></PRODUCT_ID>
      <QUANTITY>4</QUANTITY>
      <bmecat:ORDER_UNIT>PK</bmecat:ORDER_UNIT>
      <PRODUCT_PRICE_FIX><bmecat:PRICE_AMOUNT>5.00</bmecat:PRICE_AMOUNT></PRODUCT_PRICE_FIX>
      <PRICE_LINE_AMOUNT>20.00</PRICE_LINE_AMOUNT>
    </QUOTATION_ITEM>
  </QUOTATION_ITEM_LIST>
  <QUOTATION_SUMMARY>
    <TOTAL_ITEM_NUM>2</TOTAL_ITEM_NUM>
    <TOTAL_AMOUNT>145.00</TOTAL_AMOUNT>
  </QUOTATION_SUMMARY>
</QUOTATION>
