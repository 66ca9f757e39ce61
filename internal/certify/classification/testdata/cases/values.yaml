base: workshop-2005.xml
cases:
  - {name: a decimal comma, edit: ["1.85", "1,85"], want: [{rule: class.value, says: "1.85", mend: "1.85"}]}
  - {name: a unit in the value, edit: ["1.85", "1.85 kg"], want: [{rule: class.value, says: "takes a number"}]}
  - {name: an exponent, edit: ["1.85", "1.85E1"]}
  - {name: an empty value is the schema's fault alone, edit: ["1.85", ""], want: [{rule: schema.empty}]}
  - {name: a dash is no value only in ETIM, edit: ["1.85", "-"], want: [{rule: class.value}]}
  - {name: a fraction for a whole number, edit: [">400<", ">400.5<"], want: [{rule: class.value, says: "whole number"}]}
  - {name: a truth value, edit: [">float<", ">boolean<", "<FVALUE>10<", "<FVALUE>yes<"], want: [{rule: class.value, says: "true or false"}]}
  - {name: dates, edit: [">range-integer<", ">date<", "<FVALUE>400</FVALUE><FVALUE>1500<", "<FVALUE>2026-02-28<"]}
  - {name: no such day, edit: [">range-integer<", ">date<", "<FVALUE>400</FVALUE><FVALUE>1500<", "<FVALUE>2026-02-30<"], want: [{rule: class.value, says: "a date"}]}
  - {name: a time, edit: [">range-integer<", ">time<", "<FVALUE>400</FVALUE><FVALUE>1500<", "<FVALUE>08:30:00<"]}
  - {name: no such time, edit: [">range-integer<", ">time<", "<FVALUE>400</FVALUE><FVALUE>1500<", "<FVALUE>25:00:00<"], want: [{rule: class.value}]}
  - {name: a currency, edit: [">range-integer<", ">currency<", "<FVALUE>400</FVALUE><FVALUE>1500<", "<FVALUE>PLN<"]}
  - {name: no such currency, edit: [">range-integer<", ">currency<", "<FVALUE>400</FVALUE><FVALUE>1500<", "<FVALUE>Euro<"], want: [{rule: class.value}]}

  - {name: on the inclusive maximum, edit: ["1.85", "500.000"]}
  - {name: above the maximum, edit: ["1.85", "500.1"], want: [{rule: class.value, says: "at most 500"}]}
  - {name: on the exclusive minimum, edit: ["1.85", "0.0"], want: [{rule: class.value, says: "greater than 0"}]}
  - {name: on an inclusive minimum, edit: ["1.85", "0", "minExclusive", "minInclusive"]}
  - {name: on an exclusive maximum, edit: ["1.85", "500", "maxInclusive", "maxExclusive"], want: [{rule: class.value, says: "less than 500"}]}
  - {name: too many decimals, edit: ["1.85", "1.855"], want: [{rule: class.value, says: "decimal places"}]}
  - {name: too many digits, edit: ["1.85", "123.45"], want: [{rule: class.value, says: "4 digits"}]}
  - {name: too short, edit: [">CE<", ">C<"], want: [{rule: class.value, says: "at least 2"}]}
  - {name: too long, edit: [">CE<", ">UKCA<"], want: [{rule: class.value, says: "at most 3"}]}
  - {name: digits in a text count as characters, edit: [">CE<", ">9001<"], want: [{rule: class.value, says: "too long"}]}

  - {name: not on the list, edit: [">Battery</FVALUE>", ">Steam</FVALUE>"], want: [{rule: class.value, says: "Battery; Mains"}]}
  - {name: a slip, edit: [">Battery</FVALUE>", ">battery</FVALUE>"], want: [{rule: class.value, says: "Write Battery"}]}
  - {name: on the feature's list but not the group's, edit: [">Battery</FVALUE>", ">Petrol</FVALUE>"], want: [{rule: class.value}]}
  - {name: FVALUE may hold the id, edit: [">Battery</FVALUE>", ">V2</FVALUE>"]}
  - {name: a reference, edit: ["<FVALUE>Battery</FVALUE>", "<VALUE_IDREF>V2</VALUE_IDREF>"]}
  - {name: a reference outside the list, edit: ["<FVALUE>Battery</FVALUE>", "<VALUE_IDREF>V3</VALUE_IDREF>"], want: [{rule: class.value, says: "V1 (Battery)"}]}
  - {name: a reference to nothing, edit: ["<FVALUE>1.85</FVALUE>", "<VALUE_IDREF>V9</VALUE_IDREF>"], want: [{rule: class.value, says: "no allowed value V9"}]}
  - {name: a reference to a word for a number, edit: ["<FVALUE>1.85</FVALUE>", "<VALUE_IDREF>V1</VALUE_IDREF>"], want: [{rule: class.value, no_mend: true}]}
  - {name: one value in each language, edit: [">Battery</FVALUE>", '>Battery</FVALUE><FVALUE lang="deu">Akku</FVALUE>'], status: {class.value: passed}}
  - {name: a wrong translation, edit: [">Battery</FVALUE>", '>Battery</FVALUE><FVALUE lang="deu">Strom</FVALUE>'], want: [{rule: class.value, says: "Akku; Netz"}]}
  - {name: a language that the list lacks, edit: [">Battery</FVALUE>", '>Battery</FVALUE><FVALUE lang="fra">Batterie</FVALUE>'], status: {class.value: not_run}}

  - {name: the start of a range, edit: ["<FVALUE>10<", "<FVALUE>0.10<"]}
  - {name: off the step, edit: ["<FVALUE>10<", "<FVALUE>10.1<"], want: [{rule: class.value, says: "in steps of 0.3"}]}
  - {name: finer than the step, edit: ["<FVALUE>10<", "<FVALUE>10.001<"], want: [{rule: class.value}]}
  - {name: the excluded end, edit: ["<FVALUE>10<", "<FVALUE>13<"], want: [{rule: class.value, says: "< 13"}]}
  - {name: the included end, edit: ["<FVALUE>10<", "<FVALUE>13<", ' intervaltype="exclude"', ""]}
  - {name: any number without a step, edit: ["<FVALUE>10<", "<FVALUE>10.001<", "<INTERVALVALUE>0.3</INTERVALVALUE>", ""]}
  - {name: a listed number in another spelling, edit: ["<FVALUE>10<", "<FVALUE>20.0<"]}
  - {name: on the step beyond 64 bits, edit: [">13<", ">99999999999999999999999<", "<FVALUE>10<", "<FVALUE>30000000000000000000000.1<"]}
  - {name: off the step beyond 64 bits, edit: [">13<", ">99999999999999999999999<", "<FVALUE>10<", "<FVALUE>30000000000000000000000.2<"], want: [{rule: class.value}]}

  - {name: two values, edit: [">Battery</FVALUE>", ">Battery</FVALUE><FVALUE>Mains</FVALUE>"], want: [{rule: class.valency, path: "FVALUE[2]"}]}
  - {name: the default language stated once and once not, edit: [">Battery</FVALUE>", '>Battery</FVALUE><FVALUE lang="eng">Mains</FVALUE>'], want: [{rule: class.valency}]}
  - {name: two references, edit: ["<FVALUE>Battery</FVALUE>", "<VALUE_IDREF>V1</VALUE_IDREF><VALUE_IDREF>V2</VALUE_IDREF>"], want: [{rule: class.valency}]}
  - {name: a value and its own reference, edit: [">Battery</FVALUE>", ">Battery</FVALUE><VALUE_IDREF>V1</VALUE_IDREF>"]}
  - {name: a value and another's reference, edit: [">Battery</FVALUE>", ">Battery</FVALUE><VALUE_IDREF>V2</VALUE_IDREF>"], want: [{rule: class.valency}]}
  - {name: a choice, edit: [">Battery</FVALUE>", ">Battery</FVALUE><FVALUE>Mains</FVALUE><FVALUE_TYPE>choice</FVALUE_TYPE>"]}
  - {name: a set needs no valency, edit: [">string<", ">set-alphanumeric<", "<FT_VALENCY>multivalent</FT_VALENCY>", ""]}
  - name: a group narrows the valency
    edit: ["<FT_IDREF>F5</FT_IDREF>", "<FT_IDREF>F5</FT_IDREF><FT_VALENCY>univalent</FT_VALENCY>"]
    want: [{rule: class.valency}]
  - {name: half a range, edit: ["<FVALUE>400</FVALUE>", ""], want: [{rule: class.valency, says: "give it twice"}]}
  - {name: a range of three, edit: ["<FVALUE>400</FVALUE>", "<FVALUE>0</FVALUE><FVALUE>400</FVALUE>"], want: [{rule: class.valency}]}
  - {name: a range in one value is one fault, edit: ["<FVALUE>400</FVALUE><FVALUE>", "<FVALUE>400-"], want: [{rule: class.value}]}
  - {name: a range backwards, edit: [">400<", ">4000<"], want: [{rule: class.value, says: "Give 1500 first"}]}
  - {name: a range of one number, edit: [">400<", ">1500<"]}

  - {name: another unit is one fault, edit: ["1.85", "1850", "<FUNIT>KGM<", "<FUNIT>GRM<"], want: [{rule: class.unit, says: KGM}]}
  - {name: the unit's id, edit: ["<FUNIT>KGM<", "<FUNIT>U1<"]}
  - {name: the unit's name, edit: ["<FUNIT>KGM<", "<FUNIT>Kilogram<"]}
  - {name: the unit's symbol, edit: ["<FUNIT>KGM<", "<FUNIT>kg<", "<FUNIT>MMT<", "<FUNIT>mm<"]}
  - {name: another unit's symbol, edit: ["<FUNIT>MMT<", "<FUNIT>cm<"], want: [{rule: class.unit, says: "write MMT"}]}
  - {name: no unit, edit: ["<FUNIT>KGM</FUNIT>", ""]}
  - {name: a unit where none is prescribed, edit: [">1500</FVALUE>", ">1500</FVALUE><FUNIT>RPM</FUNIT>"]}
