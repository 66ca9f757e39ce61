// Package certifytest runs rule tests that are written as data.
//
// A package keeps base documents in testdata/ and cases in testdata/cases/*.yaml:
//
//	base: catalog-1.2.xml
//	cases:
//	  - name: a decimal comma
//	    edit: ["8.90", "8,90"]
//	    want: [{rule: schema.type, at: "8,90", says: "8.90", mend: "8.90"}]
//	  - name: an exponent is a number too
//	    edit: ["8.90", "8.9E0"]
//	    want: [{rule: schema.xsd-conflict, severity: warning}]
//
// A case must list every error and warning that the document gets, so one
// without "want" says that the document is clean. Infos are compared only for
// the rules that a case lists.
package certifytest

import (
	"bytes"
	"fmt"
	"os"

	"go.yaml.in/yaml/v3"

	"catseal/internal/certify/rule"
)

// Document is a base document with changes.
type Document struct {
	// Base is a file in testdata, by default the one that the case file names.
	Base string `yaml:"base"`
	// Text is a whole document, in place of a base.
	Text *string `yaml:"text"`
	// Edit holds pairs of an old text, which must occur exactly once, and its replacement.
	Edit []string `yaml:"edit"`
	// Encoding saves the text in something other than UTF-8, whatever it declares.
	Encoding string `yaml:"encoding"`
	// Zip packs the document as catalog.xml, beside these files. A content
	// such as "png 300x200" or "jpeg 64x64" stands for a real image.
	Zip map[string]string `yaml:"zip"`
}

// Case is a document, what it is checked with, and what must be found.
type Case struct {
	Name     string `yaml:"name"`
	Document `yaml:",inline"`

	// AsOf is the check date, [CheckDate] by default.
	AsOf string `yaml:"as_of"`
	// Rules is the text of a rule-set file.
	Rules string `yaml:"rules"`
	// Published is the catalog and its earlier updates; an empty list says that there is none.
	Published []Document `yaml:"published"`
	// Catalog is what a business document is matched against.
	Catalog []Document `yaml:"catalog"`
	// Classifications are files that hold a classification system.
	Classifications []Document `yaml:"classifications"`

	Want []Want `yaml:"want"`
	// Ignore names rules whose findings are beside the point.
	Ignore []string `yaml:"ignore"`
	// Status gives the status that some rules must have.
	Status map[string]rule.Status `yaml:"status"`
}

// Want describes one finding. Fields that are left out are not compared.
type Want struct {
	Rule     string        `yaml:"rule"`
	Severity rule.Severity `yaml:"severity"`
	// At is a text on the finding's line.
	At string `yaml:"at"`
	// Says is a text in the message or the suggestion.
	Says    string `yaml:"says"`
	Product string `yaml:"product"`
	// Path is how the finding's path ends.
	Path string `yaml:"path"`
	// Mend is the text that the finding's mend puts in, and NoMend says that it offers none.
	Mend   *string `yaml:"mend"`
	NoMend bool    `yaml:"no_mend"`
}

// ReadCases reads one case file, refusing keys that it does not know.
func ReadCases(path string) ([]Case, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var file struct {
		Base   string   `yaml:"base"`
		Ignore []string `yaml:"ignore"`
		Cases  []Case   `yaml:"cases"`
	}
	decoder := yaml.NewDecoder(bytes.NewReader(data))
	decoder.KnownFields(true)
	if err := decoder.Decode(&file); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	for i := range file.Cases {
		c := &file.Cases[i]
		c.Ignore = append(c.Ignore, file.Ignore...)
		c.defaultTo(file.Base)
		for _, documents := range [][]Document{c.Published, c.Catalog, c.Classifications} {
			for j := range documents {
				documents[j].defaultTo(file.Base)
			}
		}
	}
	return file.Cases, nil
}

func (d *Document) defaultTo(base string) {
	if d.Base == "" {
		d.Base = base
	}
}
