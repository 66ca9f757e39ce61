<?xml version="1.0" encoding="UTF-8"?>
<INVOICE version="2.1" xmlns="http://www.opentrans.org/XMLSchema/2.1" xmlns:bmecat="http://www.bmecat.org/bmecat/2005">
  <INVOICE_HEADER>
    <INVOICE_INFO>
      <INVOICE_ID>I-1</INVOICE_ID>
      <INVOICE_DATE>2026-05-20</INVOICE_DATE>
      <PARTIES>
        <PARTY>
          <bmecat:PARTY_ID type="supplier_specific">SELLER</bmecat:PARTY_ID>
          <PARTY_ROLE>supplier</PARTY_ROLE>
          <ADDRESS><bmecat:NAME>Example Garden Ltd</bmecat:NAME></ADDRESS>
          <ACCOUNT>
            <HOLDER>Example Garden Ltd</HOLDER>
            <BANK_ACCOUNT type="iban">DE02120300000000202051</BANK_ACCOUNT>
            <BANK_CODE type="bic">BYLADEM1001</BANK_CODE>
          </ACCOUNT>
        </PARTY>
        <PARTY>
          <bmecat:PARTY_ID type="supplier_specific">BUYER</bmecat:PARTY_ID>
          <PARTY_ROLE>buyer</PARTY_ROLE>
          <ADDRESS><bmecat:NAME>Example Parks Ltd</bmecat:NAME></ADDRESS>
        </PARTY>
      </PARTIES>
      <INVOICE_ISSUER_IDREF>SELLER</INVOICE_ISSUER_IDREF>
      <INVOICE_RECIPIENT_IDREF>BUYER</INVOICE_RECIPIENT_IDREF>
      <bmecat:CURRENCY>EUR</bmecat:CURRENCY>
    </INVOICE_INFO>
  </INVOICE_HEADER>
  <INVOICE_ITEM_LIST>
    <INVOICE_ITEM>
      <LINE_ITEM_ID>1</LINE_ITEM_ID>
      <PRODUCT_ID><bmecat:SUPPLIER_PID>HOSE</bmecat:SUPPLIER_PID></PRODUCT_ID>
      <QUANTITY>10</QUANTITY>
      <bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT>
      <PRODUCT_PRICE_FIX><bmecat:PRICE_AMOUNT>12.50</bmecat:PRICE_AMOUNT></PRODUCT_PRICE_FIX>
      <PRICE_LINE_AMOUNT>125.00</PRICE_LINE_AMOUNT>
    </INVOICE_ITEM>
    <INVOICE_ITEM>
      <LINE_ITEM_ID>2</LINE_ITEM_ID>
      <PRODUCT_ID><bmecat:SUPPLIER_PID>SEED</bmecat:SUPPLIER_PID></PRODUCT_ID>
      <QUANTITY>4</QUANTITY>
      <bmecat:ORDER_UNIT>PK</bmecat:ORDER_UNIT>
      <PRODUCT_PRICE_FIX><bmecat:PRICE_AMOUNT>5.00</bmecat:PRICE_AMOUNT></PRODUCT_PRICE_FIX>
      <PRICE_LINE_AMOUNT>20.00</PRICE_LINE_AMOUNT>
    </INVOICE_ITEM>
  </INVOICE_ITEM_LIST>
  <INVOICE_SUMMARY>
    <TOTAL_ITEM_NUM>2</TOTAL_ITEM_NUM>
    <NET_VALUE_GOODS>145.00</NET_VALUE_GOODS>
    <TOTAL_AMOUNT>172.55</TOTAL_AMOUNT>
    <TOTAL_TAX><TAX_DETAILS_FIX><bmecat:TAX>0.19</bmecat:TAX><TAX_AMOUNT>27.55</TAX_AMOUNT></TAX_DETAILS_FIX></TOTAL_TAX>
  </INVOICE_SUMMARY>
</INVOICE>
