<?xml version="1.0" encoding="UTF-8"?>
<!-- The figures are those of the first price example in OEX GLOBAL. -->
<oexDocFrame aMajor="3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="oex-orders_3.1.0.xsd">
  <oexApplication><vAppName>Example Office</vAppName><eAppVersion aMajor="4" aMinor="2"/></oexApplication>
  <oexFile aDocumentCount="1">
    <vDocumentType aMajor="3" aMinor="1" aBuild="0">ORDERS</vDocumentType>
    <oexDocument aDocNo="1" aItemCount="2" aAction="C">
      <docHeader aAction="C">
        <vOrderNumber>O-1</vOrderNumber>
        <vClientNumber>4711</vClientNumber><vClientID aBusPartIDType="GLN">4012345000009</vClientID><vVendorNumber>815</vVendorNumber>
        <vDocCurrency>EUR</vDocCurrency>
        <vIncoTerm>FCA</vIncoTerm><vIncoTermLocation>Bonn</vIncoTermLocation>
        <vPartialDelivery>Y</vPartialDelivery>
        <vDocLanguage>en</vDocLanguage>
        <vOrderType>SO</vOrderType>
        <hdrDocNo><vDocNoType aDocContext="R">CON</vDocNoType><vDocNo>F-9</vDocNo></hdrDocNo>
        <hdrDateTime><vDateTimeType>DOC</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260504</vDateValue><vTimeValue>101500</vTimeValue></hdrDateTime>
        <hdrDateTime><vDateTimeType>EPD</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="W">202622</vDateValue></hdrDateTime>
        <hdrDateTime><vDateTimeType>LPD</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="C" aDateCalcBase="EPD" aDateCalcMode="+">0010</vDateValue></hdrDateTime>
        <hdrOrgData><vOrgDataType>PJN</vOrgDataType><vOrgDataValue>P-12</vOrgDataValue></hdrOrgData>
        <hdrAddress>
          <vAddressType>SO</vAddressType><vName1>Example Interiors</vName1><vStreet>Example Street</vStreet><vStreetNo>5</vStreetNo>
          <vCountryCode>DE</vCountryCode><vPostalCode>50667</vPostalCode><vLocation>Köln</vLocation>
          <vCountyCode>NW</vCountyCode>
          <hdrCom><vComType aScopeInfo="B">EMA</vComType><vComValue>orders@example.com</vComValue></hdrCom>
          <hdrCom><vComType aScopeInfo="B">TEL</vComType><vComValue>+49 221 0</vComValue></hdrCom>
        </hdrAddress>
        <hdrText><vTextType>DNOT</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Use the rear gate.</vTextContent></hdrText>
        <hdrReference><vReferenceType aMIMEType="text/html">LNK</vReferenceType><vReferenceValue>https://example.com/plan</vReferenceValue><vReferenceDesc>Floor plan</vReferenceDesc></hdrReference>
        <hdrPricing aCondNo="1"><vConditionType aCondArea="P">TGRO</vConditionType><vConditionValue>120.00</vConditionValue></hdrPricing>
        <hdrPricing aCondNo="2"><vConditionType aCondArea="P" aCondRef="1" aTypeDis="BD" aCondSign="-">DISI</vConditionType><vConditionValue>20.00</vConditionValue></hdrPricing>
        <hdrPricing aCondNo="3"><vConditionType aCondArea="P" aCondRef="1" aTypeDis="D1" aCondSign="-">DISI</vConditionType><vConditionValue>4.00</vConditionValue></hdrPricing>
        <hdrPricing aCondNo="4"><vConditionType aCondArea="P" aCondRef="1" aTypeDis="SD" aCondSign="-">DISI</vConditionType><vConditionValue>2.00</vConditionValue></hdrPricing>
        <hdrPricing aCondNo="5"><vConditionType aCondArea="P">TNET</vConditionType><vConditionValue>94.00</vConditionValue></hdrPricing>
        <hdrPricing aCondNo="6"><vConditionType aCondArea="P" aCondRef="5" aTypeDis="D2" aCondSign="-">DISH</vConditionType><vConditionValue>9.40</vConditionValue><vConditionRate>10.00</vConditionRate></hdrPricing>
        <hdrPricing aCondNo="7"><vConditionType aCondArea="P">TNEH</vConditionType><vConditionValue>84.60</vConditionValue></hdrPricing>
        <hdrPricing aCondNo="8"><vConditionType aCondArea="P" aTaxCode="1">TTNE</vConditionType><vConditionValue>68.40</vConditionValue></hdrPricing>
        <hdrPricing aCondNo="9"><vConditionType aCondArea="P" aCondRef="8" aTaxCode="1">TTAX</vConditionType><vConditionValue>13.00</vConditionValue><vConditionRate>19.00</vConditionRate></hdrPricing>
        <hdrPricing aCondNo="10"><vConditionType aCondArea="P" aTaxCode="2">TTNE</vConditionType><vConditionValue>16.20</vConditionValue></hdrPricing>
        <hdrPricing aCondNo="11"><vConditionType aCondArea="P" aCondRef="10" aTaxCode="2">TTAX</vConditionType><vConditionValue>1.13</vConditionValue><vConditionRate>7.00</vConditionRate></hdrPricing>
        <hdrPricing aCondNo="12"><vConditionType aCondArea="P">TOTL</vConditionType><vConditionValue>98.73</vConditionValue></hdrPricing>
        <hdrPayment><vPaymentPart>1</vPaymentPart><vPaymentRate>2.50</vPaymentRate><vPaymentDays>8</vPaymentDays></hdrPayment>
        <hdrPayment><vPaymentPart>2</vPaymentPart><vPaymentRate>0.00</vPaymentRate><vPaymentDays>45</vPaymentDays></hdrPayment>
      </docHeader>
      <docArticleItem aItemNo="1" aAction="C" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e001">
        <vOrderItemNumber>10</vOrderItemNumber>
        <vVendorArticleNo aStatus="O">STOOL</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
        <vCatalogId>de-2026.1</vCatalogId><vArticleEAN aEANType="EAN-13">4012345000016</vArticleEAN>
        <vOrderQuantity>2</vOrderQuantity><vOrderUnit>C62</vOrderUnit>
        <vNetWeight>3.250</vNetWeight><vUnitWeight>KGM</vUnitWeight>
        <itmConfiguration aIsVisible="Y">
          <vOptionID>SEAT</vOptionID><vValueID>OAK</vValueID>
          <itmConfigText><vTextLanguage>de</vTextLanguage><vOptionText>Sitz</vOptionText><vValueText aTextLineNo="1" aLineFormat="~">Eiche</vValueText></itmConfigText>
        </itmConfiguration>
        <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Stool</vTextContent></itmText>
        <itmText><vTextType>ARTL</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Three legs,</vTextContent><vTextContent aTextLineNo="2" aLineFormat="\">stackable</vTextContent></itmText>
        <itmPricing aCondNo="1"><vConditionType aCondArea="P">SGRO</vConditionType><vConditionValue>50.00</vConditionValue></itmPricing>
        <itmPricing aCondNo="2"><vConditionType aCondArea="P" aCondRef="1" aTypeDis="BD" aCondSign="-">DISI</vConditionType><vConditionValue>10.00</vConditionValue><vConditionRate>20.00</vConditionRate></itmPricing>
        <itmPricing aCondNo="3"><vConditionType aCondArea="P" aCondRef="2" aTypeDis="D1" aCondSign="-">DISI</vConditionType><vConditionValue>2.00</vConditionValue><vConditionRate>5.00</vConditionRate></itmPricing>
        <itmPricing aCondNo="4"><vConditionType aCondArea="P">SNET</vConditionType><vConditionValue>38.00</vConditionValue></itmPricing>
        <itmPricing aCondNo="5"><vConditionType aCondArea="P">TNET</vConditionType><vConditionValue>76.00</vConditionValue></itmPricing>
        <itmPricing aCondNo="6"><vConditionType aCondArea="P" aTaxCode="1">TTNE</vConditionType><vConditionValue>76.00</vConditionValue></itmPricing>
        <itmPricing aCondNo="7"><vConditionType aCondArea="P" aCondRef="6" aTaxCode="1">TTAX</vConditionType><vConditionValue>14.44</vConditionValue><vConditionRate>19.00</vConditionRate></itmPricing>
        <itmPricing aCondNo="8"><vConditionType aCondArea="P">TOTL</vConditionType><vConditionValue>90.44</vConditionValue></itmPricing>
      </docArticleItem>
      <docArticleItem aItemNo="2" aAction="C" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e002">
        <vOrderItemNumber>20</vOrderItemNumber>
        <vVendorArticleNo aStatus="O">BOOK</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
        <vOrderQuantity>1</vOrderQuantity><vOrderUnit>C62</vOrderUnit>
        <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Care guide</vTextContent></itmText>
        <itmPricing aCondNo="1"><vConditionType aCondArea="P">SGRO</vConditionType><vConditionValue>20.00</vConditionValue></itmPricing>
        <itmPricing aCondNo="2"><vConditionType aCondArea="P" aCondRef="1" aTypeDis="SD" aCondSign="-">DISI</vConditionType><vConditionValue>2.00</vConditionValue></itmPricing>
        <itmPricing aCondNo="3"><vConditionType aCondArea="P">SNET</vConditionType><vConditionValue>18.00</vConditionValue></itmPricing>
        <itmPricing aCondNo="4"><vConditionType aCondArea="P">TNET</vConditionType><vConditionValue>18.00</vConditionValue></itmPricing>
        <itmPricing aCondNo="5"><vConditionType aCondArea="P" aTaxCode="2">TTNE</vConditionType><vConditionValue>18.00</vConditionValue></itmPricing>
        <itmPricing aCondNo="6"><vConditionType aCondArea="P" aCondRef="5" aTaxCode="2">TTAX</vConditionType><vConditionValue>1.26</vConditionValue><vConditionRate>7.00</vConditionRate></itmPricing>
        <itmPricing aCondNo="7"><vConditionType aCondArea="P">TOTL</vConditionType><vConditionValue>19.26</vConditionValue></itmPricing>
      </docArticleItem>
    </oexDocument>
  </oexFile>
</oexDocFrame>
