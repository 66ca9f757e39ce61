<?xml version="1.0" encoding="UTF-8"?>
<oexDocFrame aMajor="3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="oex-quotes_3.1.0.xsd">
  <oexApplication><vAppName>Example Office</vAppName><eAppVersion aMajor="4" aMinor="2"/></oexApplication>
  <oexFile aDocumentCount="1">
    <vDocumentType aMajor="3" aMinor="1" aBuild="0">QUOTES</vDocumentType>
    <oexDocument aDocNo="1" aItemCount="7" aAction="C">
      <docHeader>
        <vQuoteNumber>Q-1</vQuoteNumber>
        <vClientNumber>4711</vClientNumber><vVendorNumber>815</vVendorNumber>
        <vDocCurrency>EUR</vDocCurrency>
        <vDocLanguage>en</vDocLanguage>
        <hdrDateTime><vDateTimeType>DOC</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260504</vDateValue><vTimeValue>101500</vTimeValue></hdrDateTime>
        <hdrDateTime><vDateTimeType>QUO</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260503</vDateValue></hdrDateTime>
        <hdrDateTime><vDateTimeType>QUV</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260630</vDateValue></hdrDateTime>
        <hdrPricing aCondNo="1"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>1050.00</vConditionValue></hdrPricing>
      </docHeader>
      <docFolderItem aItemNo="1" aAction="C" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e001">
        <vQuoteItemNumber>10</vQuoteItemNumber>
        <vFolderName>Ground floor</vFolderName>
        <vFolderIsLOC>Y</vFolderIsLOC>
      </docFolderItem>
      <docSetItem aItemNo="2" aAction="C" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e002">
        <vQuoteItemNumber>20</vQuoteItemNumber>
        <vQuoteTopLevelNo>10</vQuoteTopLevelNo>
        <vQuoteQuantity>2</vQuoteQuantity><vQuoteUnit>C62</vQuoteUnit>
        <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Workplace</vTextContent></itmText>
        <itmPricing aCondNo="1"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>1000.00</vConditionValue></itmPricing>
      </docSetItem>
      <docArticleItem aItemNo="3" aAction="C" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e003">
        <vQuoteItemNumber>30</vQuoteItemNumber>
        <vQuoteTopLevelNo>20</vQuoteTopLevelNo>
        <vVendorArticleNo aStatus="O">DESK</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
        <vQuoteQuantity>1</vQuoteQuantity><vQuoteUnit>C62</vQuoteUnit>
        <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Desk</vTextContent></itmText>
        <itmPricing aCondNo="1"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>500.00</vConditionValue></itmPricing>
      </docArticleItem>
      <docArticleItem aItemNo="4" aAction="C" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e004">
        <vQuoteItemNumber>40</vQuoteItemNumber>
        <vVendorArticleNo aStatus="O">LAMP</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
        <vQuoteQuantity>5</vQuoteQuantity><vQuoteUnit>C62</vQuoteUnit>
        <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Lamp</vTextContent></itmText>
        <itmPricing aCondNo="1"><vConditionType aCondArea="S">SNET</vConditionType><vConditionValue>10.00</vConditionValue></itmPricing>
        <itmPricing aCondNo="2"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>50.00</vConditionValue></itmPricing>
      </docArticleItem>
      <docArticleItem aItemNo="5" aAction="C" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e005" aItemType="O">
        <vQuoteItemNumber>50</vQuoteItemNumber>
        <vVendorArticleNo aStatus="O">SCREEN</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
        <vQuoteQuantity>6</vQuoteQuantity><vQuoteUnit>C62</vQuoteUnit>
        <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Screen</vTextContent></itmText>
        <itmPricing aCondNo="1"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>300.00</vConditionValue></itmPricing>
      </docArticleItem>
      <docArticleItem aItemNo="6" aAction="C" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e006">
        <vQuoteItemNumber>60</vQuoteItemNumber>
        <vQuoteTopLevelNo>50</vQuoteTopLevelNo>
        <vQuoteComposNo>50</vQuoteComposNo><vQuoteSubArtId>foot</vQuoteSubArtId>
        <vVendorArticleNo aStatus="O">FOOT</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
        <vQuoteQuantity>12</vQuoteQuantity><vQuoteUnit>C62</vQuoteUnit>
        <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Foot</vTextContent></itmText>
        <itmPricing aCondNo="1"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>24.00</vConditionValue></itmPricing>
      </docArticleItem>
      <docTextItem aItemNo="7" aAction="C" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e007">
        <vQuoteItemNumber>70</vQuoteItemNumber>
        <vItemName>Note</vItemName>
        <itmText><vTextType>ITEM</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Assembly is included.</vTextContent></itmText>
      </docTextItem>
    </oexDocument>
  </oexFile>
</oexDocFrame>
