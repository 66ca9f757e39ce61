<?xml version="1.0" encoding="UTF-8"?>
<BMECAT version="2005" xmlns="http://www.bmecat.org/bmecat/2005">
  <HEADER>
    <CATALOG>
      <LANGUAGE default="true">eng</LANGUAGE>
      <LANGUAGE>deu</LANGUAGE>
      <CATALOG_ID>OFFICE</CATALOG_ID>
      <CATALOG_VERSION>2.0</CATALOG_VERSION>
      <CATALOG_NAME lang="eng">Office supplies</CATALOG_NAME>
      <CATALOG_NAME lang="deu">Bürobedarf</CATALOG_NAME>
      <TERRITORY>DE</TERRITORY>
      <TERRITORY>AT</TERRITORY>
      <CURRENCY>EUR</CURRENCY>
    </CATALOG>
    <SUPPLIER>
      <SUPPLIER_NAME>Example Tools GmbH</SUPPLIER_NAME>
    </SUPPLIER>
  </HEADER>
  <T_NEW_CATALOG>
    <PRODUCT mode="new">
      <SUPPLIER_PID>BND-A4</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">Lever arch file A4, 80 mm</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">Ordner A4, 80 mm</DESCRIPTION_SHORT>
        <INTERNATIONAL_PID type="gtin">2001234001007</INTERNATIONAL_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="net_list">
          <PRICE_AMOUNT>2.80</PRICE_AMOUNT>
          <TAX>0.19</TAX>
          <LOWER_BOUND>1</LOWER_BOUND>
        </PRODUCT_PRICE>
        <PRODUCT_PRICE price_type="net_list">
          <PRICE_AMOUNT>2.45</PRICE_AMOUNT>
          <TAX>0.19</TAX>
          <LOWER_BOUND>20</LOWER_BOUND>
        </PRODUCT_PRICE>
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>STP-30</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">Stapler for 30 sheets</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">Heftgerät für 30 Blatt</DESCRIPTION_SHORT>
        <INTERNATIONAL_PID type="gtin">2001234001014</INTERNATIONAL_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="net_list">
          <PRICE_AMOUNT>9.60</PRICE_AMOUNT>
          <TAX>0.19</TAX>
        </PRODUCT_PRICE>
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
    <PRODUCT mode="new">
      <SUPPLIER_PID>LMP-LED</SUPPLIER_PID>
      <PRODUCT_DETAILS>
        <DESCRIPTION_SHORT lang="eng">Desk lamp, dimmable</DESCRIPTION_SHORT>
        <DESCRIPTION_SHORT lang="deu">Schreibtischleuchte, dimmbar</DESCRIPTION_SHORT>
        <INTERNATIONAL_PID type="gtin">2001234001021</INTERNATIONAL_PID>
      </PRODUCT_DETAILS>
      <PRODUCT_ORDER_DETAILS>
        <ORDER_UNIT>C62</ORDER_UNIT>
      </PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="net_list">
          <PRICE_AMOUNT>44.00</PRICE_AMOUNT>
          <TAX>0.19</TAX>
        </PRODUCT_PRICE>
      </PRODUCT_PRICE_DETAILS>
    </PRODUCT>
  </T_NEW_CATALOG>
</BMECAT>
