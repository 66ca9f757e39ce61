<?xml version="1.0" encoding="UTF-8"?>
<BMECAT version="2005" xmlns="http://www.bmecat.org/bmecat/2005">
  <HEADER>
    <CATALOG>
      <LANGUAGE default="true">deu</LANGUAGE><!-- language -->
      <CATALOG_ID>TOOLS</CATALOG_ID>
      <CATALOG_VERSION>1.0</CATALOG_VERSION>
      <CURRENCY>EUR</CURRENCY>
      <!-- root -->
    </CATALOG>
    <SUPPLIER>
      <SUPPLIER_NAME>Example Tools</SUPPLIER_NAME>
      <!-- logo -->
    </SUPPLIER>
  </HEADER>
  <T_NEW_CATALOG>
    <!-- groups -->
    <PRODUCT>
      <SUPPLIER_PID>SAW</SUPPLIER_PID>
      <PRODUCT_DETAILS><DESCRIPTION_SHORT>Bügelsäge</DESCRIPTION_SHORT></PRODUCT_DETAILS>
      <PRODUCT_ORDER_DETAILS><ORDER_UNIT>C62</ORDER_UNIT></PRODUCT_ORDER_DETAILS>
      <PRODUCT_PRICE_DETAILS>
        <PRODUCT_PRICE price_type="net_list"><PRICE_AMOUNT>14.50</PRICE_AMOUNT></PRODUCT_PRICE>
      </PRODUCT_PRICE_DETAILS>
      <MIME_INFO>
        <MIME>
          <MIME_TYPE>image/png</MIME_TYPE>
          <MIME_SOURCE>img/saw.png</MIME_SOURCE>
        </MIME>
      </MIME_INFO>
    </PRODUCT>
  </T_NEW_CATALOG>
</BMECAT>
