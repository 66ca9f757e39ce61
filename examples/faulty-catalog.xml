<?xml version="1.0" encoding="UTF-8"?>
<BMECAT version="1.2" xmlns="http://www.bmecat.org/XMLSchema/1.2/bmecat_new_catalog">
  <HEADER>
    <GENERATOR_INFO>Example ERP</GENERATOR_INFO>
    <CATALOG>
      <LANGUAGE>eng</LANGUAGE>
      <CATALOG_ID>WORKSHOP</CATALOG_ID>
      <CATALOG_VERSION>1.0</CATALOG_VERSION>
      <CATALOG_NAME>Workshop supplies</CATALOG_NAME>
      <DATETIME type="generation_date">
        <DATE>15.01.2026</DATE>
      </DATETIME>
      <TERRITORY>DE</TERRITORY>
      <CURRENCY>EUR</CURRENCY>
      <MIME_ROOT>https://example.com/images/</MIME_ROOT>
    </CATALOG>
    <SUPPLIER>
      <SUPPLIER_NAME>Example Tools GmbH</SUPPLIER_NAME>
      <ADDRESS type="supplier">
        <STREET>Beispielstraße 1</STREET>
        <ZIP>50667</ZIP>
        <CITY>KÃ¶ln</CITY>
        <COUNTRY>DE</COUNTRY>
        <EMAIL>catalog@example.com</EMAIL>
      </ADDRESS>
    </SUPPLIER>
  </HEADER>
  <T_NEW_CATALOG>
    <CATALOG_GROUP_SYSTEM>
      <CATALOG_STRUCTURE type="root">
        <GROUP_ID>1</GROUP_ID>
        <GROUP_NAME>Workshop supplies</GROUP_NAME>
        <PARENT_ID>0</PARENT_ID>
      </CATALOG_STRUCTURE>
      <CATALOG_STRUCTURE type="leaf">
        <GROUP_ID>10</GROUP_ID>
        <GROUP_NAME>Hand tools</GROUP_NAME>
        <PARENT_ID>1</PARENT_ID>
      </CATALOG_STRUCTURE>
      <CATALOG_STRUCTURE type="leaf">
        <GROUP_ID>20</GROUP_ID>
        <GROUP_NAME>Power tools</GROUP_NAME>
        <PARENT_ID>1</PARENT_ID>
      </CATALOG_STRUCTURE>
      <CATALOG_STRUCTURE type="leaf">
        <GROUP_ID>30</GROUP_ID>
        <GROUP_NAME>Fasteners</GROUP_NAME>
        <PARENT_ID>1</PARENT_ID>
      </CATALOG_STRUCTURE>
      <CATALOG_STRUCTURE type="leaf">
        <GROUP_ID>40</GROUP_ID>
        <GROUP_NAME>Protective wear</GROUP_NAME>
        <PARENT_ID>1</PARENT_ID>
      </CATALOG_STRUCTURE>
    </CATALOG_GROUP_SYSTEM>
    <ARTICLE mode="new">
      <SUPPLIER_AID>HAM-300</SUPPLIER_AID>
      <ARTICLE_DETAILS>
        <DESCRIPTION_SHORT>Engineer's hammer, 300 g</DESCRIPTION_SHORT>
        <DESCRIPTION_LONG>Forged head with a hardened face, on a wedged ash handle.</DESCRIPTION_LONG>
        <EAN>2001234000116</EAN>
        <MANUFACTURER_NAME>Example Works</MANUFACTURER_NAME>
        <DELIVERY_TIME>2</DELIVERY_TIME>
        <KEYWORD>hammer</KEYWORD>
      </ARTICLE_DETAILS>
      <ARTICLE_FEATURES>
        <FEATURE>
          <FNAME>Head weight</FNAME>
          <FVALUE>300</FVALUE>
          <FUNIT>GRM</FUNIT>
        </FEATURE>
        <FEATURE>
          <FNAME>Handle</FNAME>
          <FVALUE>Ash</FVALUE>
        </FEATURE>
      </ARTICLE_FEATURES>
      <ARTICLE_ORDER_DETAILS>
        <ORDER_UNIT>PCE</ORDER_UNIT>
      </ARTICLE_ORDER_DETAILS>
      <ARTICLE_PRICE_DETAILS>
        <ARTICLE_PRICE price_type="net_list">
          <PRICE_AMOUNT>12.90</PRICE_AMOUNT>
          <TAX>0.19</TAX>
          <LOWER_BOUND>1</LOWER_BOUND>
        </ARTICLE_PRICE>
        <ARTICLE_PRICE price_type="net_list">
          <PRICE_AMOUNT>11.50</PRICE_AMOUNT>
          <TAX>0.19</TAX>
          <LOWER_BOUND>10</LOWER_BOUND>
        </ARTICLE_PRICE>
      </ARTICLE_PRICE_DETAILS>
      <MIME_INFO>
        <MIME>
          <MIME_TYPE>image/jpeg</MIME_TYPE>
          <MIME_SOURCE>ham-300.jpg</MIME_SOURCE>
          <MIME_PURPOSE>normal</MIME_PURPOSE>
        </MIME>
      </MIME_INFO>
    </ARTICLE>
    <ARTICLE mode="new">
      <SUPPLIER_AID>SDR-SET6</SUPPLIER_AID>
      <ARTICLE_DETAILS>
        <DESCRIPTION_SHORT>Screwdriver set, 6 pieces</DESCRIPTION_SHORT>
        <DESCRIPTION_LONG>Four slotted and two cross-head screwdrivers with non-slip grips.</DESCRIPTION_LONG>
        <EAN>2001234000126</EAN>
        <MANUFACTURER_NAME>Example Works</MANUFACTURER_NAME>
        <DELIVERY_TIME>2</DELIVERY_TIME>
        <KEYWORD>screwdriver</KEYWORD>
      </ARTICLE_DETAILS>
      <ARTICLE_FEATURES>
        <FEATURE>
          <FNAME>Blade</FNAME>
          <FVALUE>Chrome-vanadium steel</FVALUE>
        </FEATURE>
      </ARTICLE_FEATURES>
      <ARTICLE_ORDER_DETAILS>
        <ORDER_UNIT>SET</ORDER_UNIT>
      </ARTICLE_ORDER_DETAILS>
      <ARTICLE_PRICE_DETAILS>
        <ARTICLE_PRICE price_type="net_list">
          <PRICE_AMOUNT>24,50</PRICE_AMOUNT>
          <TAX>0.19</TAX>
        </ARTICLE_PRICE>
      </ARTICLE_PRICE_DETAILS>
      <MIME_INFO>
        <MIME>
          <MIME_TYPE>image/jpeg</MIME_TYPE>
          <MIME_SOURCE>sdr-set6.jpg</MIME_SOURCE>
          <MIME_PURPOSE>normal</MIME_PURPOSE>
        </MIME>
      </MIME_INFO>
    </ARTICLE>
    <ARTICLE mode="new">
      <SUPPLIER_AID>DRL-18V</SUPPLIER_AID>
      <ARTICLE_DETAILS>
        <DESCRIPTION_SHORT>Cordless drill, 18 V</DESCRIPTION_SHORT>
        <DESCRIPTION_LONG>Two gears, keyless chuck. With two batteries, charger & case.</DESCRIPTION_LONG>
        <EAN>2001234000130</EAN>
        <MANUFACTURER_NAME>Example Works</MANUFACTURER_NAME>
        <DELIVERY_TIME>2</DELIVERY_TIME>
        <KEYWORD>drill</KEYWORD>
      </ARTICLE_DETAILS>
      <ARTICLE_FEATURES>
        <FEATURE>
          <FNAME>Voltage</FNAME>
          <FVALUE>18</FVALUE>
          <FUNIT>VLT</FUNIT>
        </FEATURE>
        <FEATURE>
          <FNAME>Chuck size</FNAME>
          <FVALUE>13</FVALUE>
          <FUNIT>MMT</FUNIT>
        </FEATURE>
      </ARTICLE_FEATURES>
      <ARTICLE_ORDER_DETAILS>
        <ORDER_UNIT>PCE</ORDER_UNIT>
      </ARTICLE_ORDER_DETAILS>
      <ARTICLE_PRICE_DETAILS>
        <ARTICLE_PRICE price_type="net_list">
          <PRICE_AMOUNT>149.00</PRICE_AMOUNT>
          <TAX>19</TAX>
        </ARTICLE_PRICE>
      </ARTICLE_PRICE_DETAILS>
      <MIME_INFO>
        <MIME>
          <MIME_TYPE>image/jpeg</MIME_TYPE>
          <MIME_SOURCE>drl-18v.jpg</MIME_SOURCE>
          <MIME_PURPOSE>normal</MIME_PURPOSE>
        </MIME>
      </MIME_INFO>
      <ARTICLE_REFERENCE type="accessories">
        <ART_ID_TO>BIT-HSS25</ART_ID_TO>
      </ARTICLE_REFERENCE>
    </ARTICLE>
    <ARTICLE mode="new">
      <SUPPLIER_AID>BIT-HSS19</SUPPLIER_AID>
      <ARTICLE_DETAILS>
        <DESCRIPTION_SHORT>HSS drill bits, 1 to 10 mm</DESCRIPTION_SHORT>
        <EAN>2,00123E+12</EAN>
        <MANUFACTURER_NAME>Example Works</MANUFACTURER_NAME>
        <DELIVERY_TIME>2</DELIVERY_TIME>
        <KEYWORD>drill bit</KEYWORD>
      </ARTICLE_DETAILS>
      <ARTICLE_FEATURES>
        <FEATURE>
          <FNAME>Material</FNAME>
          <FVALUE>High-speed steel</FVALUE>
        </FEATURE>
      </ARTICLE_FEATURES>
      <ARTICLE_ORDER_DETAILS>
        <ORDER_UNIT>SET</ORDER_UNIT>
      </ARTICLE_ORDER_DETAILS>
      <ARTICLE_PRICE_DETAILS>
        <ARTICLE_PRICE price_type="net_list">
          <PRICE_AMOUNT>18.75</PRICE_AMOUNT>
          <TAX>0.19</TAX>
        </ARTICLE_PRICE>
      </ARTICLE_PRICE_DETAILS>
      <MIME_INFO>
        <MIME>
          <MIME_TYPE>image/jpeg</MIME_TYPE>
          <MIME_SOURCE>bit-hss19.jpg</MIME_SOURCE>
          <MIME_PURPOSE>normal</MIME_PURPOSE>
        </MIME>
      </MIME_INFO>
    </ARTICLE>
    <ARTICLE mode="new">
      <SUPPLIER_AID>SCR-4X40</SUPPLIER_AID>
      <ARTICLE_DETAILS>
        <DESCRIPTION_SHORT>Wood screws 4 x 40 mm, box of 200, countersunk, zinc-plated, partial thread, for indoor use</DESCRIPTION_SHORT>
        <DESCRIPTION_LONG>Countersunk, zinc-plated, with a partial thread.</DESCRIPTION_LONG>
        <EAN>2001234000154</EAN>
        <MANUFACTURER_NAME>Example Works</MANUFACTURER_NAME>
        <DELIVERY_TIME>2</DELIVERY_TIME>
        <KEYWORD>screw</KEYWORD>
      </ARTICLE_DETAILS>
      <ARTICLE_FEATURES>
        <FEATURE>
          <FNAME>Length</FNAME>
          <FVALUE>40</FVALUE>
          <FUNIT>MMT</FUNIT>
        </FEATURE>
      </ARTICLE_FEATURES>
      <ARTICLE_ORDER_DETAILS>
        <ORDER_UNIT>BX</ORDER_UNIT>
        <CONTENT_UNIT>C62</CONTENT_UNIT>
        <NO_CU_PER_OU>200</NO_CU_PER_OU>
      </ARTICLE_ORDER_DETAILS>
      <ARTICLE_PRICE_DETAILS>
        <ARTICLE_PRICE price_type="net_list">
          <PRICE_AMOUNT>6.40</PRICE_AMOUNT>
          <TAX>0.19</TAX>
          <LOWER_BOUND>1</LOWER_BOUND>
        </ARTICLE_PRICE>
        <ARTICLE_PRICE price_type="net_list">
          <PRICE_AMOUNT>6.80</PRICE_AMOUNT>
          <TAX>0.19</TAX>
          <LOWER_BOUND>20</LOWER_BOUND>
        </ARTICLE_PRICE>
      </ARTICLE_PRICE_DETAILS>
    </ARTICLE>
    <ARTICLE mode="new">
      <SUPPLIER_AID>GLV-NIT</SUPPLIER_AID>
      <ARTICLE_DETAILS>
        <DESCRIPTION_SHORT>Work gloves, nitrile-coated</DESCRIPTION_SHORT>
        <DESCRIPTION_LONG>Seamless knit with a coated palm, for dry and oily parts.</DESCRIPTION_LONG>
        <MANUFACTURER_NAME>Example Works</MANUFACTURER_NAME>
        <DELIVERY_TIME>2</DELIVERY_TIME>
        <KEYWORD></KEYWORD>
      </ARTICLE_DETAILS>
      <ARTICLE_FEATURES>
        <FEATURE>
          <FNAME>Colour</FNAME>
          <FVALUE>Grey</FVALUE>
        </FEATURE>
        <FEATURE>
          <FNAME>Size</FNAME>
          <VARIANTS>
            <VARIANT>
              <FVALUE>8</FVALUE>
              <SUPPLIER_AID_SUPPLEMENT>-08</SUPPLIER_AID_SUPPLEMENT>
            </VARIANT>
            <VARIANT>
              <FVALUE>9</FVALUE>
              <SUPPLIER_AID_SUPPLEMENT>-09</SUPPLIER_AID_SUPPLEMENT>
            </VARIANT>
            <VARIANT>
              <FVALUE>10</FVALUE>
              <SUPPLIER_AID_SUPPLEMENT>-09</SUPPLIER_AID_SUPPLEMENT>
            </VARIANT>
            <VORDER>1</VORDER>
          </VARIANTS>
        </FEATURE>
      </ARTICLE_FEATURES>
      <ARTICLE_ORDER_DETAILS>
        <ORDER_UNIT>PR</ORDER_UNIT>
        <QUANTITY_MIN>12</QUANTITY_MIN>
        <QUANTITY_INTERVAL>12</QUANTITY_INTERVAL>
      </ARTICLE_ORDER_DETAILS>
      <ARTICLE_PRICE_DETAILS>
        <ARTICLE_PRICE price_type="net_list">
          <PRICE_AMOUNT>2.35</PRICE_AMOUNT>
          <TAX>0.19</TAX>
        </ARTICLE_PRICE>
      </ARTICLE_PRICE_DETAILS>
      <MIME_INFO>
        <MIME>
          <MIME_TYPE>image/jpeg</MIME_TYPE>
          <MIME_SOURCE>glv-nit.jpg</MIME_SOURCE>
          <MIME_PURPOSE>normal</MIME_PURPOSE>
        </MIME>
      </MIME_INFO>
    </ARTICLE>
    <ARTICLE_TO_CATALOGGROUP_MAP>
      <ART_ID>HAM-300</ART_ID>
      <CATALOG_GROUP_ID>10</CATALOG_GROUP_ID>
    </ARTICLE_TO_CATALOGGROUP_MAP>
    <ARTICLE_TO_CATALOGGROUP_MAP>
      <ART_ID>SDR-SET6</ART_ID>
      <CATALOG_GROUP_ID>10</CATALOG_GROUP_ID>
    </ARTICLE_TO_CATALOGGROUP_MAP>
    <ARTICLE_TO_CATALOGGROUP_MAP>
      <ART_ID>DRL-18V</ART_ID>
      <CATALOG_GROUP_ID>20</CATALOG_GROUP_ID>
    </ARTICLE_TO_CATALOGGROUP_MAP>
    <ARTICLE_TO_CATALOGGROUP_MAP>
      <ART_ID>BIT-HSS19</ART_ID>
      <CATALOG_GROUP_ID>20</CATALOG_GROUP_ID>
    </ARTICLE_TO_CATALOGGROUP_MAP>
    <ARTICLE_TO_CATALOGGROUP_MAP>
      <ART_ID>SCR-4X40</ART_ID>
      <CATALOG_GROUP_ID>30</CATALOG_GROUP_ID>
    </ARTICLE_TO_CATALOGGROUP_MAP>
    <ARTICLE_TO_CATALOGGROUP_MAP>
      <ART_ID>GLV-NIT</ART_ID>
      <CATALOG_GROUP_ID>40</CATALOG_GROUP_ID>
    </ARTICLE_TO_CATALOGGROUP_MAP>
  </T_NEW_CATALOG>
</BMECAT>
