<?xml version="1.0" encoding="UTF-8"?>
<!-- An order for three products of clean-catalog.xml. -->
<oexDocFrame aMajor="3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="oex-orders_3.1.0.xsd">
  <oexApplication><vAppName>Example Office</vAppName><eAppVersion aMajor="4" aMinor="2"/></oexApplication>
  <oexFile aDocumentCount="1">
    <vDocumentType aMajor="3" aMinor="1" aBuild="0">ORDERS</vDocumentType>
    <oexDocument aDocNo="1" aItemCount="3" aAction="C">
      <docHeader aAction="C">
        <vOrderNumber>PO-2026-0417</vOrderNumber>
        <vClientNumber>4711</vClientNumber><vVendorNumber>815</vVendorNumber>
        <vDocCurrency>EUR</vDocCurrency>
        <vPartialDelivery>Y</vPartialDelivery>
        <vDocLanguage>en</vDocLanguage>
        <hdrDateTime><vDateTimeType>DOC</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260504</vDateValue><vTimeValue>101500</vTimeValue></hdrDateTime>
        <hdrDateTime><vDateTimeType>CRD</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="W">202621</vDateValue></hdrDateTime>
        <hdrAddress>
          <vAddressType>SO</vAddressType><vName1>Example Workshop</vName1><vStreet>Example Street</vStreet><vStreetNo>5</vStreetNo>
          <vCountryCode>DE</vCountryCode><vPostalCode>50667</vPostalCode><vLocation>Köln</vLocation>
        </hdrAddress>
        <hdrPricing aCondNo="1"><vConditionType aCondArea="P">TNET</vConditionType><vConditionValue>343.40</vConditionValue></hdrPricing>
      </docHeader>
      <docArticleItem aItemNo="1" aAction="C" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e001">
        <vOrderItemNumber>10</vOrderItemNumber>
        <vVendorArticleNo aStatus="O">HAM-300</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
        <vOrderQuantity>12</vOrderQuantity><vOrderUnit>C62</vOrderUnit>
        <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Hammer, 300 g</vTextContent></itmText>
        <itmPricing aCondNo="1"><vConditionType aCondArea="P">SNET</vConditionType><vConditionValue>11.50</vConditionValue></itmPricing>
        <itmPricing aCondNo="2"><vConditionType aCondArea="P">TNET</vConditionType><vConditionValue>138.00</vConditionValue></itmPricing>
      </docArticleItem>
      <docArticleItem aItemNo="2" aAction="C" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e002">
        <vOrderItemNumber>20</vOrderItemNumber>
        <vVendorArticleNo aStatus="O">DRL-18V</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
        <vOrderQuantity>1</vOrderQuantity><vOrderUnit>C62</vOrderUnit>
        <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Cordless drill, 18 V</vTextContent></itmText>
        <itmPricing aCondNo="1"><vConditionType aCondArea="P">SNET</vConditionType><vConditionValue>149.00</vConditionValue></itmPricing>
        <itmPricing aCondNo="2"><vConditionType aCondArea="P">TNET</vConditionType><vConditionValue>149.00</vConditionValue></itmPricing>
      </docArticleItem>
      <docArticleItem aItemNo="3" aAction="C" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e003">
        <vOrderItemNumber>30</vOrderItemNumber>
        <vVendorArticleNo aStatus="O">GLV-NIT-09</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
        <vOrderQuantity>24</vOrderQuantity><vOrderUnit>PR</vOrderUnit>
        <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Work gloves, size 9</vTextContent></itmText>
        <itmPricing aCondNo="1"><vConditionType aCondArea="P">SNET</vConditionType><vConditionValue>2.35</vConditionValue></itmPricing>
        <itmPricing aCondNo="2"><vConditionType aCondArea="P">TNET</vConditionType><vConditionValue>56.40</vConditionValue></itmPricing>
      </docArticleItem>
    </oexDocument>
  </oexFile>
</oexDocFrame>
