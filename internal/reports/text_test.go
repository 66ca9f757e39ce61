package reports

import (
	"strings"
	"testing"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

func TestTextListsFindingsThenSumsUp(t *testing.T) {
	text := string(written(t, Text, i18n.English, typical))
	const start = `catalog.xml:12:30: warning: The number is too long. (product 00123) [policy.short-number]
catalog.xml:108:30: error: PCE is not allowed. Use C62. (product SHELF) [schema.value]

  1  error    schema.value         Value not allowed
  1  warning  policy.short-number  Buyer's requirement: short-number

The file was read as ISO-8859-2.
Not run, or only in part (schema.duplicate): No published catalog was given.
Rules: 2 passed, 2 with findings, 1 not run, `
	const end = "\nFailed: catalog.xml (BMEcat 1.2, T_NEW_CATALOG). Errors: 1, Warnings: 1, Info: 0, Products: 2,000\n"
	if !strings.HasPrefix(text, start) || !strings.HasSuffix(text, end) {
		t.Errorf("got:\n%s", text)
	}
}

func TestTextSpellsOutControlCharacters(t *testing.T) {
	result, _ := checked(controls)
	result.FileName, result.Entry = unprintable, unprintable
	text := string(writtenFrom(t, Text, i18n.English, result, nil))
	wantAll(t, text, `a\x1b[2J\x00\r\nb\u202ec\u009b\uffff`+"\uFFFD is not allowed.")
	if strings.ContainsAny(text, "\x1b\x00\r\u202e\u009b") || strings.Contains(text, "\nb") {
		t.Errorf("a control character got through: %q", text)
	}
}

func TestTextSaysWhenItsListIsCut(t *testing.T) {
	wantAll(t, string(written(t, Text, i18n.English, many)), "1,000 of 1,500 findings are shown.", "Errors: 1,500")
}

func TestTextOfAFileThatBrokeOff(t *testing.T) {
	text := string(written(t, Text, i18n.English, func(log *rule.Log) {
		log.Report(rule.Place{}, rule.InputLimit.Problem("The file is too large."))
		log.Stop()
	}))
	wantAll(t, text, "catalog.xml:1:1: error: The file is too large.", " rules): The file could not be read to its end.", "Rules: 0 passed")
}
