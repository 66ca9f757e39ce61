base: catalog.xml
cases:
  - name: clean
    status: {code.unit: passed, code.country: passed, code.currency: passed, code.language: passed, code.gtin: passed}
  - name: a word for a unit is one fault, though too long as well
    edit: [C62, Stück]
    want: [{rule: code.unit, product: SAW, mend: C62}]
  - name: a feature's unit gets advice only
    edit: [pieces, PCE]
    want: [{rule: code.unit, severity: info, no_mend: true}]
  - name: a cigarette
    edit: [C62, STK]
    want: [{rule: code.unit-misleading, says: C62, no_mend: true}]
  - name: which a strict receiver refuses
    edit: [C62, STK]
    rules: "{name: Strict, severities: {code.newer-than-schema: error}}"
    want: [{rule: code.newer-than-schema, severity: error}]
  - name: country
    edit: [">DE<", ">UK<"]
    want: [{rule: code.country, mend: GB}]
  - name: currency
    edit: [EUR, eur]
    want: [{rule: code.currency, mend: EUR}]
  - name: language
    edit: [">eng<", ">en<"]
    want: [{rule: code.language, mend: eng}]
  - name: a currency that the schema lacks
    edit: [EUR, PLN]
    want: [{rule: code.newer-than-schema}]
  - name: a withdrawn currency
    edit: [EUR, DEM]
    want: [{rule: code.withdrawn, says: EUR, no_mend: true}]
  - name: which was in order at the time
    edit: [EUR, DEM]
    as_of: "2001-06-01"
  - name: a GTIN from a spreadsheet
    edit: ["4012345678901", "4,01235E+12"]
    want: [{rule: code.gtin, says: spreadsheet, no_mend: true}]
  - name: a GLN's check digit
    edit: ["4012345000009", "4012345000001"]
    want: [{rule: code.party-id}]
