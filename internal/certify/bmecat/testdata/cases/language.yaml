base: catalog-2005.xml
cases:
  - name: a language that the header lacks, once for a product
    edit: ['lang="fre"', 'lang="spa"', '<KEYWORD lang="fra"', '<KEYWORD lang="spa"']
    want: [{rule: language.undeclared, says: 'spa', path: '@lang'}]
    status: {language.missing: passed}
  - name: a faulty code is not looked up
    edit: ['lang="fre"', 'lang="fr"']
    want: [{rule: code.language}]
  - name: nor is any if the header has a faulty one
    edit: ['<LANGUAGE>fra<', '<LANGUAGE>fr<']
    want: [{rule: code.language}]
  - name: a text without lang is in the default language
    edit: ['lang="fre"', 'lang="eng"']
    want: [{rule: language.duplicate, at: 'Pompe'}]
    status: {language.missing: passed}
  - name: both forms of a code are one language
    edit: ['<DESCRIPTION_SHORT>Well', '<DESCRIPTION_SHORT lang="fra">Well']
    want: [{rule: language.duplicate}]
  - name: a name twice in the header
    edit: ['North Ltd</NAME>', 'North Ltd</NAME><NAME>Example Nord</NAME>']
    want: [{rule: language.duplicate}]
  - name: a translation is missing
    edit: ['<DESCRIPTION_SHORT lang="fra">Joint</DESCRIPTION_SHORT>', '']
    want: [{rule: language.missing, product: 'SEAL', says: 'fra'}]
  - name: locales stand for their languages
    edit:
      - '<LANGUAGE>fra</LANGUAGE>'
      - '<LOCALE>en_GB</LOCALE><LOCALE>fr-FR</LOCALE>'
      - '<LANGUAGE default="true">eng</LANGUAGE>'
      - '<LOCALE>fr-CH</LOCALE>'
      - 'lang="fre">Pompe de puits'
      - 'locale="fr-FR">Pompe</DESCRIPTION_SHORT><DESCRIPTION_SHORT locale="fr-CH">Pompe'
      - 'version="2005.1"'
      - 'version="2005.2"'
      - 'bmecat/2005.1'
      - 'bmecat/2005.2'
