package main

import (
	"cmp"
	"encoding/binary"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/net/html/charset"

	"catseal/internal/certify/codes"
)

// sources reads the public files, and keeps the first error.
type sources struct {
	csv, xsd, share string
	err             error
}

// record is a line of a CSV file or an object of a JSON file.
type record map[string]string

func (s *sources) check(name string, err error) {
	if err != nil && s.err == nil {
		s.err = fmt.Errorf("reading %s: %w", name, err)
	}
}

func (s *sources) read(folder, name string) string {
	content, err := os.ReadFile(filepath.Join(folder, name))
	s.check(name, err)
	return string(content)
}

func (s *sources) csvRecords(name string) (records []record) {
	lines, err := csv.NewReader(strings.NewReader(s.read(s.csv, name))).ReadAll()
	s.check(name, err)
	for i := 1; i < len(lines); i++ {
		r := record{}
		for column, title := range lines[0] {
			r[title] = strings.TrimSpace(lines[i][column])
		}
		records = append(records, r)
	}
	return records
}

func (s *sources) isoRecords(standard string) []record {
	var file map[string][]record
	name := "iso-codes/json/iso_" + standard + ".json"
	s.check(name, json.Unmarshal([]byte(s.read(s.share, name)), &file))
	return file[standard]
}

// germanNames reads a little-endian gettext catalog.
func (s *sources) germanNames(standard string) map[string]string {
	catalog := s.read(s.share, "locale/de/LC_MESSAGES/iso_"+standard+".mo")
	if catalog == "" {
		return nil
	}
	word := func(at uint32) uint32 { return binary.LittleEndian.Uint32([]byte(catalog[at : at+4])) }
	text := func(at uint32) string { return catalog[word(at+4):][:word(at)] }
	count, originals, translations := word(8), word(12), word(16)
	names := map[string]string{}
	for i := range count {
		names[text(originals+8*i)] = text(translations + 8*i)
	}
	return names
}

// schemaFiles lists, for each schema, the files in which a type is looked for.
var schemaFiles = []struct {
	schema codes.Schema
	files  []string
}{
	{codes.BMEcat12, []string{"bmecat_new_catalog_1_2.xsd"}},
	{codes.BMEcat2005, []string{"bmecat_2005.xsd"}},
	{codes.BMEcat20051, []string{"bmecat_2005_1.xsd"}},
	{codes.BMEcat20052, []string{"bmecat_2005_2.xsd"}},
	{codes.ETIM31, []string{"bmecat_etim_31.xsd"}},
	{codes.ETIM50, []string{"bmecat_etim_501.xsd"}},
	{codes.OpenTRANS21, []string{"opentrans_2_1.xsd", "bmecat_2005.xsd"}},
}

// listedBy returns, by code, the letters of the schemas that list it in the
// first of these types that they define.
func (s *sources) listedBy(typeNames ...string) map[string]string {
	letters := map[string]string{}
	for _, entry := range schemaFiles {
		list := s.typeCodes(entry.files, typeNames)
		if len(list) == 0 {
			s.check(entry.files[0], fmt.Errorf("it has no list %s", typeNames[0]))
		}
		for _, code := range list {
			letters[code] = strings.TrimSuffix(letters[code], string(entry.schema)) + string(entry.schema)
		}
	}
	return letters
}

type facet struct {
	Value string `xml:"value,attr"`
}

type simpleType struct {
	Name    string  `xml:"name,attr"`
	Values  []facet `xml:"restriction>enumeration"`
	Pattern facet   `xml:"restriction>pattern"`
}

func (s *sources) typeCodes(files, typeNames []string) []string {
	for _, file := range files {
		var schema struct {
			Types []simpleType `xml:"simpleType"`
		}
		decoder := xml.NewDecoder(strings.NewReader(s.read(s.xsd, file)))
		decoder.CharsetReader = charset.NewReaderLabel
		s.check(file, decoder.Decode(&schema))
		for _, name := range typeNames {
			for _, t := range schema.Types {
				if t.Name == name {
					return t.codes()
				}
			}
		}
	}
	return nil
}

// codes returns the enumeration, or else the pattern's first group of alternatives.
func (t simpleType) codes() (list []string) {
	if len(t.Values) == 0 {
		group, _, _ := strings.Cut(strings.TrimPrefix(t.Pattern.Value, "("), ")")
		return strings.Split(group, "|")
	}
	for _, facet := range t.Values {
		list = append(list, facet.Value)
	}
	return list
}

// commonName prefers the name in everyday use, and the first of several.
func commonName(r record, german map[string]string) (name, germanName string) {
	full := cmp.Or(r["common_name"], r["name"])
	name, _, _ = strings.Cut(full, ";")
	germanName, _, _ = strings.Cut(cmp.Or(german[full], german[r["name"]]), ";")
	if germanName == name {
		return name, ""
	}
	return name, germanName
}
