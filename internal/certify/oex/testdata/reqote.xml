<?xml version="1.0" encoding="UTF-8"?>
<oexDocFrame aMajor="3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="oex-reqote_3.1.0.xsd">
  <oexApplication><vAppName>Example Office</vAppName><eAppVersion aMajor="4" aMinor="2"/></oexApplication>
  <oexFile aDocumentCount="1">
    <vDocumentType aMajor="3" aMinor="1" aBuild="0">REQOTE</vDocumentType>
    <oexDocument aDocNo="1" aItemCount="2" aAction="C">
      <docHeader>
        <vRequestNumber>R-1</vRequestNumber>
        <vClientNumber>4711</vClientNumber><vVendorNumber>815</vVendorNumber>
        <vDocCurrency>EUR</vDocCurrency>
        <vDocLanguage>en</vDocLanguage>
        <hdrDateTime><vDateTimeType>DOC</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260504</vDateValue><vTimeValue>101500</vTimeValue></hdrDateTime>
      </docHeader>
      <docArticleItem aItemNo="1" aAction="C" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e001">
        <vRequestItemNumber>10</vRequestItemNumber>
        <vVendorArticleNo aStatus="O">DESK</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
        <vRequQuantity>4</vRequQuantity><vRequUnit>C62</vRequUnit>
        <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Desk</vTextContent></itmText>
      </docArticleItem>
      <docArticleItem aItemNo="2" aAction="C" aUUID="5e1f0c52-7a3d-4b86-9c04-d2a8f6b1e002" aItemType="A">
        <vRequestItemNumber>20</vRequestItemNumber>
        <vRequAlterNo>10</vRequAlterNo>
        <vVendorArticleNo aStatus="C">DESK-XL</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
        <vRequQuantity>3</vRequQuantity><vRequUnit>C62</vRequUnit>
        <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Wide desk</vTextContent></itmText>
        <itmText><vTextType>ARTL</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">As the desk,</vTextContent><vTextContent aTextLineNo="2" aLineFormat="\">but 2.4 m wide</vTextContent></itmText>
      </docArticleItem>
    </oexDocument>
  </oexFile>
</oexDocFrame>
