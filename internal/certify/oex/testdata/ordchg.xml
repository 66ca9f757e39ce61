<?xml version="1.0" encoding="UTF-8"?>
<oexDocFrame aMajor="3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="oex-ordchg_3.1.0.xsd">
  <oexApplication><vAppName>Example Office</vAppName><eAppVersion aMajor="4" aMinor="2"/></oexApplication>
  <oexFile aDocumentCount="1">
    <vDocumentType aMajor="3" aMinor="1" aBuild="0">ORDCHG</vDocumentType>
    <oexDocument aDocNo="1" aItemCount="2" aAction="M">
      <docHeader>
        <vOrderChangeNo>X-1</vOrderChangeNo>
        <vPrecedingDocType aDocContext="S">CNF</vPrecedingDocType><vPrecedingDocNo>C-1</vPrecedingDocNo>
        <vClientNumber>4711</vClientNumber><vVendorNumber>815</vVendorNumber>
        <vDocCurrency>EUR</vDocCurrency>
        <vPartialDelivery>Y</vPartialDelivery>
        <vDocLanguage>en</vDocLanguage>
        <hdrDateTime><vDateTimeType>DOC</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260504</vDateValue><vTimeValue>101500</vTimeValue></hdrDateTime>
        <hdrPricing aCondNo="1"><vConditionType aCondArea="P">TNET</vConditionType><vConditionValue>360.00</vConditionValue></hdrPricing>
      </docHeader>
      <docArticleItem aItemNo="1" aAction="M" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e001">
        <vPrecDocItemNo>100</vPrecDocItemNo>
        <vOrdChgItemNumber>10</vOrdChgItemNumber>
        <vVendorArticleNo aStatus="M">CHAIR</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
        <vOrdChgQuantity aAction="M">3</vOrdChgQuantity><vOrdChgUnit>C62</vOrdChgUnit>
        <itmText><vTextType>ARTM</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Chair without armrests</vTextContent></itmText>
        <itmPricing aCondNo="1"><vConditionType aCondArea="P">SNET</vConditionType><vConditionValue>120.00</vConditionValue></itmPricing>
      </docArticleItem>
      <docArticleItem aItemNo="2" aAction="D" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e002">
        <vPrecDocItemNo>200</vPrecDocItemNo>
        <vOrdChgItemNumber>20</vOrdChgItemNumber>
        <vVendorArticleNo aStatus="O">LAMP</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
        <vOrdChgQuantity>1</vOrdChgQuantity><vOrdChgUnit>C62</vOrdChgUnit>
        <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Lamp</vTextContent></itmText>
        <itmPricing aCondNo="1"><vConditionType aCondArea="P">TNET</vConditionType><vConditionValue>40.00</vConditionValue></itmPricing>
      </docArticleItem>
    </oexDocument>
  </oexFile>
</oexDocFrame>
