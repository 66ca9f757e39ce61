<?xml version="1.0" encoding="UTF-8"?>
<oexDocFrame aMajor="3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="oex-desadv_3.1.0.xsd">
  <oexApplication><vAppName>Example Office</vAppName><eAppVersion aMajor="4" aMinor="2"/></oexApplication>
  <oexFile aDocumentCount="1">
    <vDocumentType aMajor="3" aMinor="1" aBuild="0">DESADV</vDocumentType>
    <oexDocument aDocNo="1" aItemCount="2" aAction="C">
      <docHeader>
        <vShipmentNumber>T-1</vShipmentNumber>
        <vClientNumber>4711</vClientNumber><vVendorNumber>815</vVendorNumber>
        <vDocCurrency>EUR</vDocCurrency>
        <vDocLanguage>en</vDocLanguage>
        <vShipmentBase>D</vShipmentBase>
        <vTransportMode>LRO</vTransportMode>
        <hdrDateTime><vDateTimeType>DOC</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260504</vDateValue><vTimeValue>101500</vTimeValue></hdrDateTime>
        <hdrDateTime><vDateTimeType>DES</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260504</vDateValue></hdrDateTime>
        <hdrDateTime><vDateTimeType>DLD</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260507</vDateValue></hdrDateTime>
        <hdrPricing aCondNo="1"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>380.00</vConditionValue></hdrPricing>
      </docHeader>
      <docItem aItemNo="1">
        <itmDocument aItemCount="2" aAction="C">
          <docHeader>
            <vDeliveryNumber>D-1</vDeliveryNumber>
            <vClientNumber>4711</vClientNumber><vVendorNumber>815</vVendorNumber>
            <vDocCurrency>EUR</vDocCurrency>
            <vDocLanguage>en</vDocLanguage>
            <hdrDateTime><vDateTimeType>DOC</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260504</vDateValue><vTimeValue>101500</vTimeValue></hdrDateTime>
            <hdrDateTime><vDateTimeType>FXD</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260507</vDateValue></hdrDateTime>
            <hdrDateTime><vDateTimeType>DND</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260502</vDateValue></hdrDateTime>
            <hdrAddress>
              <vAddressType>SH</vAddressType><vName1>Example Branch 1</vName1><vStreet>Example Street</vStreet><vStreetNo>5</vStreetNo>
              <vCountryCode>DE</vCountryCode><vPostalCode>50667</vPostalCode><vLocation>Köln</vLocation>
            </hdrAddress>
            <hdrPricing aCondNo="1"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>280.00</vConditionValue></hdrPricing>
          </docHeader>
          <docItem aItemNo="1">
            <vDelivItemNumber>10</vDelivItemNumber>
            <vVendorArticleNo aStatus="O">CHAIR</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
            <vDelivQuantity>2</vDelivQuantity><vDelivUnit>C62</vDelivUnit>
            <vPackLength>80</vPackLength><vMeasureUnit>CMT</vMeasureUnit>
            <vCommodCode>94013900</vCommodCode><vCountryOrigin>AT</vCountryOrigin><vCountyOrigin>7</vCountyOrigin>
            <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Chair</vTextContent></itmText>
            <itmPricing aCondNo="1"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>240.00</vConditionValue></itmPricing>
          </docItem>
          <docItem aItemNo="2">
            <vDelivItemNumber>20</vDelivItemNumber>
            <vVendorArticleNo aStatus="O">LAMP</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
            <vDelivQuantity>1</vDelivQuantity><vDelivUnit>C62</vDelivUnit>
            <vPackedWithItemNo>10</vPackedWithItemNo>
            <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Lamp</vTextContent></itmText>
            <itmPricing aCondNo="1"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>40.00</vConditionValue></itmPricing>
          </docItem>
        </itmDocument>
      </docItem>
      <docItem aItemNo="2">
        <itmDocument aItemCount="1" aAction="C">
          <docHeader>
            <vDeliveryNumber>D-2</vDeliveryNumber>
            <vClientNumber>4711</vClientNumber><vVendorNumber>815</vVendorNumber>
            <vDocCurrency>EUR</vDocCurrency>
            <vDocLanguage>en</vDocLanguage>
            <hdrDateTime><vDateTimeType>DOC</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260504</vDateValue><vTimeValue>101500</vTimeValue></hdrDateTime>
            <hdrDateTime><vDateTimeType>FXD</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260507</vDateValue></hdrDateTime>
            <hdrDateTime><vDateTimeType>DND</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260503</vDateValue></hdrDateTime>
            <hdrAddress>
              <vAddressType>SH</vAddressType><vName1>Example Branch 2</vName1><vStreet>Example Street</vStreet><vStreetNo>5</vStreetNo>
              <vCountryCode>DE</vCountryCode><vPostalCode>50667</vPostalCode><vLocation>Köln</vLocation>
            </hdrAddress>
            <hdrPricing aCondNo="1"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>100.00</vConditionValue></hdrPricing>
            <hdrPricing aCondNo="2"><vConditionType aCondArea="S" aCondRef="1" aTypeSur="TP" aCondSign="+">SURH</vConditionType><vConditionValue>15.00</vConditionValue></hdrPricing>
            <hdrPricing aCondNo="3"><vConditionType aCondArea="S">TNEH</vConditionType><vConditionValue>115.00</vConditionValue></hdrPricing>
          </docHeader>
          <docItem aItemNo="1">
            <vDelivItemNumber>10</vDelivItemNumber>
            <vVendorArticleNo aStatus="O">STOOL</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
            <vDelivQuantity>4</vDelivQuantity><vDelivUnit>C62</vDelivUnit>
            <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Stool</vTextContent></itmText>
            <itmPricing aCondNo="1"><vConditionType aCondArea="S">SNET</vConditionType><vConditionValue>25.00</vConditionValue></itmPricing>
          </docItem>
        </itmDocument>
      </docItem>
    </oexDocument>
  </oexFile>
</oexDocFrame>
