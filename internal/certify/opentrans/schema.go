package opentrans

import (
	"embed"
	"io/fs"
	"strings"
	"sync"
	"time"

	"catseal/internal/certify/bmecat/schema"
	"catseal/internal/certify/codes"
	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
)

const (
	version            = "2.1"
	namespace          = "http://www.opentrans.org/XMLSchema/2.1"
	bmecatNamespace    = "http://www.bmecat.org/bmecat/2005"
	signatureNamespace = "http://www.w3.org/2000/09/xmldsig#"
)

//go:embed grammars
var embedded embed.FS

var loadGrammar = sync.OnceValues(func() (*grammar.Grammar, error) {
	own, err := fs.Sub(embedded, "grammars")
	if err != nil {
		return nil, err
	}
	return grammar.Load("opentrans-2.1", own, schema.Files())
})

// validate applies the grammar, and hands on the records that config names.
func validate(doc *grammar.Document, asOf time.Time, config grammar.Config) error {
	g, err := loadGrammar()
	if err != nil {
		return err
	}
	doc.Log().Ran(rule.SchemaVersion, rule.SchemaNamespace)
	root := doc.Root().Place()
	if doc.Namespace() != namespace {
		doc.Log().Report(root, namespaceProblem(doc.Namespace()).Suggest(`Write xmlns="{0}" on {1}.`, namespace, doc.Root().Name))
	}
	var unofficial string
	config.Types = valueTypes(asOf)
	config.Imports = map[string]func(string) bool{
		"xsig": func(uri string) bool { return uri == signatureNamespace },
		"bmecat": func(uri string) bool {
			meant := strings.Contains(uri, "bmecat.org/") && strings.Contains(uri, "2005")
			if meant && uri != bmecatNamespace {
				unofficial = uri
			}
			return meant
		},
	}
	err = doc.Validate(g, config)
	if unofficial != "" {
		doc.Log().Report(root, rule.SchemaNamespace.Problem("{0} is not the namespace of BMEcat that openTRANS 2.1 uses.", unofficial).
			Suggest("Write {0}.", bmecatNamespace))
	}
	return err
}

func namespaceProblem(uri string) *rule.Problem {
	if uri == "" {
		return rule.SchemaNamespace.Problem("The file has no namespace.")
	}
	return rule.SchemaNamespace.Problem("{0} is not the official namespace of openTRANS 2.1.", uri)
}

func valueTypes(asOf time.Time) grammar.Types {
	types := schema.Types(schema.V2005, asOf)
	types["opentrans-version"] = grammar.Type{Check: checkVersion, Exact: true}
	types["file-language"] = grammar.Type{Check: codes.For(codes.OpenTRANS21, asOf).Language, Exact: true}
	types["one-or-more"] = grammar.Type{Check: oneOrMore}
	types["base64"] = grammar.Type{Check: base64}
	types["package-id-type"] = schema.OpenList("", "buyer_specific", "deliverer_specific", "supplier_specific")
	types["charge-type"] = schema.OpenList("-.",
		"bulk_goods", cashDiscount, "partial_quantity", "period_bonus", "project_bonus", "small_order", "special_work_times")
	return types
}

func checkVersion(text string) *rule.Problem {
	if text == version {
		return nil
	}
	return rule.SchemaVersion.Problem("“{0}” is not a supported version of openTRANS.", text).
		Suggest(`Write version="2.1", if the file was written for that version.`)
}

func oneOrMore(text string) *rule.Problem {
	if n, ok := number.Parse(text); ok && n.Cmp(number.One()) < 0 {
		return rule.SchemaValue.Problem("{0} is less than 1.", text).Suggest("Write 1 or more, or leave the element out.")
	}
	return datatype.Number(text)
}

// base64 checks an embedded file without decoding it, since it may be large.
func base64(text string) *rule.Problem {
	data := strings.TrimRight(text, "= \t\r\n")
	padding := strings.Count(text[len(data):], "=")
	length, valid := padding, padding <= 2
	for i := range len(data) {
		switch c := data[i]; {
		case 'a' <= c && c <= 'z', 'A' <= c && c <= 'Z', '0' <= c && c <= '9', c == '+', c == '/':
			length++
		case c > ' ':
			valid = false
		}
	}
	if valid && length%4 == 0 {
		return nil
	}
	return rule.SchemaType.Problem("The embedded file is not valid Base64.").
		Suggest("Encode the whole file as Base64, with nothing before or after it.")
}
