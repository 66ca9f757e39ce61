<?xml version="1.0" encoding="UTF-8"?>
<BMECAT version="1.2" xmlns="http://www.bmecat.org/XMLSchema/1.2/bmecat_update_prices">
  <HEADER>
    <CATALOG>
      <LANGUAGE>eng</LANGUAGE>
      <CATALOG_ID>WORKSHOP</CATALOG_ID>
      <CATALOG_VERSION>1.0</CATALOG_VERSION>
      <CATALOG_NAME>Workshop supplies</CATALOG_NAME>
      <TERRITORY>DE</TERRITORY>
      <CURRENCY>EUR</CURRENCY>
    </CATALOG>
    <SUPPLIER>
      <SUPPLIER_NAME>Example Tools GmbH</SUPPLIER_NAME>
    </SUPPLIER>
  </HEADER>
  <T_UPDATE_PRICES prev_version="0">
    <ARTICLE mode="update">
      <SUPPLIER_AID>SDR-SET6</SUPPLIER_AID>
      <ARTICLE_PRICE_DETAILS>
        <ARTICLE_PRICE price_type="net_list">
          <PRICE_AMOUNT>25.90</PRICE_AMOUNT>
          <TAX>0.19</TAX>
        </ARTICLE_PRICE>
      </ARTICLE_PRICE_DETAILS>
    </ARTICLE>
    <ARTICLE mode="update">
      <SUPPLIER_AID>SCR-4X40</SUPPLIER_AID>
      <ARTICLE_PRICE_DETAILS>
        <ARTICLE_PRICE price_type="net_list">
          <PRICE_AMOUNT>5.90</PRICE_AMOUNT>
          <TAX>0.19</TAX>
        </ARTICLE_PRICE>
      </ARTICLE_PRICE_DETAILS>
    </ARTICLE>
    <ARTICLE mode="update">
      <SUPPLIER_AID>BIT-HSS19</SUPPLIER_AID>
      <ARTICLE_PRICE_DETAILS>
        <ARTICLE_PRICE price_type="net_list">
          <PRICE_AMOUNT>21.50</PRICE_AMOUNT>
          <TAX>0.19</TAX>
        </ARTICLE_PRICE>
      </ARTICLE_PRICE_DETAILS>
    </ARTICLE>
  </T_UPDATE_PRICES>
</BMECAT>
