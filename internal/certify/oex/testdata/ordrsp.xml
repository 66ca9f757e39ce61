<?xml version="1.0" encoding="UTF-8"?>
<oexDocFrame aMajor="3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="oex-ordrsp_3.1.0.xsd">
  <oexApplication><vAppName>Example Office</vAppName><eAppVersion aMajor="4" aMinor="2"/></oexApplication>
  <oexFile aDocumentCount="1">
    <vDocumentType aMajor="3" aMinor="1" aBuild="0">ORDRSP</vDocumentType>
    <oexDocument aDocNo="1" aItemCount="1" aAction="N">
      <docHeader>
        <vOrderConfirmNo>C-1</vOrderConfirmNo>
        <vPrecedingDocType aDocContext="S">ORD</vPrecedingDocType><vPrecedingDocNo>O-1</vPrecedingDocNo>
        <vClientNumber>4711</vClientNumber><vVendorNumber>815</vVendorNumber>
        <vDocCurrency>EUR</vDocCurrency>
        <vPartialDelivery>Y</vPartialDelivery>
        <vDocLanguage>en</vDocLanguage>
        <hdrDateTime><vDateTimeType>DOC</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260504</vDateValue><vTimeValue>101500</vTimeValue></hdrDateTime>
        <hdrDateTime><vDateTimeType>COD</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260503</vDateValue></hdrDateTime>
        <hdrDateTime><vDateTimeType>DLD</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260601</vDateValue></hdrDateTime>
        <hdrAddress>
          <vAddressType>SH</vAddressType><vName1>Example Interiors</vName1><vStreet>Example Street</vStreet><vStreetNo>5</vStreetNo>
          <vCountryCode>DE</vCountryCode><vPostalCode>50667</vPostalCode><vLocation>Köln</vLocation>
        </hdrAddress>
        <hdrPricing aCondNo="1"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>240.00</vConditionValue></hdrPricing>
        <hdrPricing aCondNo="2"><vConditionType aCondArea="P">TNET</vConditionType><vConditionValue>230.00</vConditionValue></hdrPricing>
      </docHeader>
      <docArticleItem aItemNo="1" aAction="N" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e001">
        <vPrecDocItemNo>10</vPrecDocItemNo>
        <vOrdConfItemNumber>100</vOrdConfItemNumber>
        <vVendorArticleNo aStatus="O">CHAIR</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
        <vOrdConfQuantity>2</vOrdConfQuantity><vOrdConfUnit>C62</vOrdConfUnit>
        <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Chair</vTextContent></itmText>
        <itmPricing aCondNo="1"><vConditionType aCondArea="S">SNET</vConditionType><vConditionValue>120.00</vConditionValue></itmPricing>
        <itmPricing aCondNo="2"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>240.00</vConditionValue></itmPricing>
        <itmPricing aCondNo="3"><vConditionType aCondArea="P">TNET</vConditionType><vConditionValue>230.00</vConditionValue></itmPricing>
      </docArticleItem>
    </oexDocument>
  </oexFile>
</oexDocFrame>
