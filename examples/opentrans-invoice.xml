<?xml version="1.0" encoding="UTF-8"?>
<INVOICE version="2.1" xmlns="http://www.opentrans.org/XMLSchema/2.1" xmlns:bmecat="http://www.bmecat.org/bmecat/2005">
  <INVOICE_HEADER>
    <INVOICE_INFO>
      <INVOICE_ID>2026-0412</INVOICE_ID>
      <INVOICE_DATE>2026-03-02</INVOICE_DATE>
      <bmecat:LANGUAGE>eng</bmecat:LANGUAGE>
      <PARTIES>
        <PARTY>
          <bmecat:PARTY_ID type="supplier_specific">SELLER</bmecat:PARTY_ID>
          <PARTY_ROLE>supplier</PARTY_ROLE>
          <ADDRESS><bmecat:NAME>Example Tools GmbH</bmecat:NAME></ADDRESS>
          <ACCOUNT>
            <HOLDER>Example Tools GmbH</HOLDER>
            <BANK_ACCOUNT type="iban">DE02120300000000202051</BANK_ACCOUNT>
            <BANK_CODE type="bic">BYLADEM1001</BANK_CODE>
          </ACCOUNT>
        </PARTY>
        <PARTY>
          <bmecat:PARTY_ID type="supplier_specific">BUYER</bmecat:PARTY_ID>
          <PARTY_ROLE>buyer</PARTY_ROLE>
          <ADDRESS><bmecat:NAME>Example Workshops GmbH</bmecat:NAME></ADDRESS>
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
      <PRODUCT_ID>
        <bmecat:SUPPLIER_PID>HAM-300</bmecat:SUPPLIER_PID>
        <bmecat:DESCRIPTION_SHORT>Engineer's hammer, 300 g</bmecat:DESCRIPTION_SHORT>
      </PRODUCT_ID>
      <QUANTITY>10</QUANTITY>
      <bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT>
      <PRODUCT_PRICE_FIX>
        <bmecat:PRICE_AMOUNT>11.50</bmecat:PRICE_AMOUNT>
        <TAX_DETAILS_FIX><bmecat:TAX>0.19</bmecat:TAX><TAX_AMOUNT>21.85</TAX_AMOUNT></TAX_DETAILS_FIX>
      </PRODUCT_PRICE_FIX>
      <PRICE_LINE_AMOUNT>115.00</PRICE_LINE_AMOUNT>
    </INVOICE_ITEM>
    <INVOICE_ITEM>
      <LINE_ITEM_ID>2</LINE_ITEM_ID>
      <PRODUCT_ID>
        <bmecat:SUPPLIER_PID>DRL-18V</bmecat:SUPPLIER_PID>
        <bmecat:DESCRIPTION_SHORT>Cordless drill, 18 V</bmecat:DESCRIPTION_SHORT>
      </PRODUCT_ID>
      <QUANTITY>2</QUANTITY>
      <bmecat:ORDER_UNIT>C62</bmecat:ORDER_UNIT>
      <PRODUCT_PRICE_FIX>
        <bmecat:PRICE_AMOUNT>149.00</bmecat:PRICE_AMOUNT>
        <TAX_DETAILS_FIX><bmecat:TAX>0.19</bmecat:TAX><TAX_AMOUNT>56.62</TAX_AMOUNT></TAX_DETAILS_FIX>
      </PRODUCT_PRICE_FIX>
      <PRICE_LINE_AMOUNT>298.00</PRICE_LINE_AMOUNT>
    </INVOICE_ITEM>
    <INVOICE_ITEM>
      <LINE_ITEM_ID>3</LINE_ITEM_ID>
      <PRODUCT_ID>
        <bmecat:SUPPLIER_PID>GLV-NIT-09</bmecat:SUPPLIER_PID>
        <bmecat:DESCRIPTION_SHORT>Work gloves, size 9</bmecat:DESCRIPTION_SHORT>
      </PRODUCT_ID>
      <QUANTITY>24</QUANTITY>
      <bmecat:ORDER_UNIT>PR</bmecat:ORDER_UNIT>
      <PRODUCT_PRICE_FIX>
        <bmecat:PRICE_AMOUNT>2.35</bmecat:PRICE_AMOUNT>
        <TAX_DETAILS_FIX><bmecat:TAX>0.19</bmecat:TAX><TAX_AMOUNT>10.72</TAX_AMOUNT></TAX_DETAILS_FIX>
      </PRODUCT_PRICE_FIX>
      <PRICE_LINE_AMOUNT>56.40</PRICE_LINE_AMOUNT>
    </INVOICE_ITEM>
  </INVOICE_ITEM_LIST>
  <INVOICE_SUMMARY>
    <TOTAL_ITEM_NUM>3</TOTAL_ITEM_NUM>
    <NET_VALUE_GOODS>469.40</NET_VALUE_GOODS>
    <TOTAL_AMOUNT>566.80</TOTAL_AMOUNT>
    <ALLOW_OR_CHARGES_FIX>
      <ALLOW_OR_CHARGE type="surcharge">
        <ALLOW_OR_CHARGE_TYPE>freight</ALLOW_OR_CHARGE_TYPE>
        <ALLOW_OR_CHARGE_VALUE><AOC_MONETARY_AMOUNT>6.90</AOC_MONETARY_AMOUNT></ALLOW_OR_CHARGE_VALUE>
      </ALLOW_OR_CHARGE>
    </ALLOW_OR_CHARGES_FIX>
    <TOTAL_TAX>
      <TAX_DETAILS_FIX><bmecat:TAX>0.19</bmecat:TAX><TAX_AMOUNT>90.50</TAX_AMOUNT></TAX_DETAILS_FIX>
    </TOTAL_TAX>
  </INVOICE_SUMMARY>
</INVOICE>
