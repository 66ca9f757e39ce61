<?xml version="1.0" encoding="UTF-8"?>
<!-- The item has the figures of the second price example in OEX GLOBAL. -->
<oexDocFrame aMajor="3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="oex-invoic_3.1.0.xsd">
  <oexApplication><vAppName>Example Office</vAppName><eAppVersion aMajor="4" aMinor="2"/></oexApplication>
  <oexFile aDocumentCount="1">
    <vDocumentType aMajor="3" aMinor="1" aBuild="0">INVOIC</vDocumentType>
    <oexDocument aDocNo="1" aItemCount="1" aAction="C">
      <docHeader>
        <vInvoiceNumber>I-1</vInvoiceNumber>
        <vClientNumber>4711</vClientNumber><vVendorNumber>815</vVendorNumber>
        <vDocCurrency>EUR</vDocCurrency>
        <vDocLanguage>en</vDocLanguage>
        <vInvoiceType>IN</vInvoiceType>
        <hdrDocNo><vDocNoType aDocContext="S">ORD</vDocNoType><vDocNo>O-1</vDocNo></hdrDocNo>
        <hdrDateTime><vDateTimeType>DOC</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260504</vDateValue><vTimeValue>101500</vTimeValue></hdrDateTime>
        <hdrDateTime><vDateTimeType>INV</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260504</vDateValue></hdrDateTime>
        <hdrDateTime><vDateTimeType>DUE</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260603</vDateValue></hdrDateTime>
        <hdrDateTime><vDateTimeType>DSR</vDateTimeType><vTimeZone>+0200</vTimeZone><vDateValue aDateFormat="D">20260430</vDateValue></hdrDateTime>
        <hdrAddress>
          <vAddressType>IN</vAddressType><vName1>Example Interiors</vName1><vStreet>Example Street</vStreet><vStreetNo>5</vStreetNo>
          <vCountryCode>DE</vCountryCode><vPostalCode>50667</vPostalCode><vLocation>Köln</vLocation>
        </hdrAddress>
        <hdrAddress>
          <vAddressType>SH</vAddressType><vName1>Example Branch</vName1><vStreet>Example Street</vStreet><vStreetNo>5</vStreetNo>
          <vCountryCode>DE</vCountryCode><vPostalCode>50667</vPostalCode><vLocation>Köln</vLocation>
        </hdrAddress>
        <hdrPricing aCondNo="1"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>68.40</vConditionValue></hdrPricing>
        <hdrPricing aCondNo="2"><vConditionType aCondArea="S" aTaxCode="1">TTNE</vConditionType><vConditionValue>68.40</vConditionValue></hdrPricing>
        <hdrPricing aCondNo="3"><vConditionType aCondArea="S" aCondRef="2" aTaxCode="1">TTAX</vConditionType><vConditionValue>13.00</vConditionValue><vConditionRate>19.00</vConditionRate></hdrPricing>
        <hdrPricing aCondNo="4"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>81.40</vConditionValue></hdrPricing>
        <hdrBankData>
          <vBankName>Example Bank</vBankName><vBankCountry>DE</vBankCountry><vBankLocation>Bonn</vBankLocation>
          <vSwiftBic>EXAMDEB1</vSwiftBic><vIban>DE89370400440532013000</vIban>
          <vAccountHolder>Example Furniture</vAccountHolder>
        </hdrBankData>
      </docHeader>
      <docItem aItemNo="1">
        <vInvoiItemNumber>10</vInvoiItemNumber>
        <vVendorArticleNo aStatus="O">STOOL</vVendorArticleNo><vVendorID>EXA</vVendorID><vVendorSeries>S1</vVendorSeries>
        <vInvoiQuantity>2</vInvoiQuantity><vInvoiUnit>C62</vInvoiUnit>
        <itmDocNo><vDocNoType aDocContext="S">DEL</vDocNoType><vDocNo>D-2</vDocNo><vDocLine>10</vDocLine></itmDocNo>
        <itmText><vTextType>ARTS</vTextType><vTextLanguage>en</vTextLanguage><vTextContent aTextLineNo="1" aLineFormat="\">Stool</vTextContent></itmText>
        <itmPricing aCondNo="1"><vConditionType aCondArea="S">SGRO</vConditionType><vConditionValue>50.00</vConditionValue></itmPricing>
        <itmPricing aCondNo="2"><vConditionType aCondArea="S" aCondRef="1" aTypeDis="BD" aCondSign="-">DISI</vConditionType><vConditionValue>10.00</vConditionValue><vConditionRate>20.00</vConditionRate></itmPricing>
        <itmPricing aCondNo="3"><vConditionType aCondArea="S" aCondRef="2" aTypeDis="D1" aCondSign="-">DISI</vConditionType><vConditionValue>2.00</vConditionValue><vConditionRate>5.00</vConditionRate></itmPricing>
        <itmPricing aCondNo="4"><vConditionType aCondArea="S">SUBI</vConditionType><vConditionValue>38.00</vConditionValue></itmPricing>
        <itmPricing aCondNo="5"><vConditionType aCondArea="S" aCondRef="4" aTypeDis="SD" aCondSign="-">DISI</vConditionType><vConditionValue>3.80</vConditionValue><vConditionRate>10.00</vConditionRate></itmPricing>
        <itmPricing aCondNo="6"><vConditionType aCondArea="S">SNET</vConditionType><vConditionValue>34.20</vConditionValue></itmPricing>
        <itmPricing aCondNo="7"><vConditionType aCondArea="S">TNET</vConditionType><vConditionValue>68.40</vConditionValue></itmPricing>
        <itmPricing aCondNo="8"><vConditionType aCondArea="S" aTaxCode="1">TTNE</vConditionType><vConditionValue>68.40</vConditionValue></itmPricing>
        <itmPricing aCondNo="9"><vConditionType aCondArea="S" aCondRef="8" aTaxCode="1">TTAX</vConditionType><vConditionValue>13.00</vConditionValue><vConditionRate>19.00</vConditionRate></itmPricing>
        <itmPricing aCondNo="10"><vConditionType aCondArea="S">TOTL</vConditionType><vConditionValue>81.40</vConditionValue></itmPricing>
      </docItem>
    </oexDocument>
  </oexFile>
</oexDocFrame>
