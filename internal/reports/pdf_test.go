package reports

import (
	"bytes"
	"encoding/xml"
	"os/exec"
	"strings"
	"testing"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
	"catseal/internal/reports/paper"
)

type pdfWord struct {
	Text   string  `xml:",chardata"`
	Left   float64 `xml:"xMin,attr"`
	Right  float64 `xml:"xMax,attr"`
	Top    float64 `xml:"yMin,attr"`
	Bottom float64 `xml:"yMax,attr"`
}

// parsePDF has poppler read the words, and fails the test if one stands past
// the margin or upon another.
func parsePDF(t *testing.T, pdf []byte) (text string, pages int) {
	t.Helper()
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext (poppler-utils) is not installed")
	}
	command := exec.CommandContext(t.Context(), "pdftotext", "-bbox", "-", "-")
	var complaints bytes.Buffer
	command.Stdin, command.Stderr = bytes.NewReader(pdf), &complaints
	out, err := command.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("pdftotext: %v: %s", err, &complaints)
	}
	var parsed struct {
		Pages []struct {
			Words []pdfWord `xml:"word"`
		} `xml:"body>doc>page"`
	}
	if err := xml.Unmarshal(out, &parsed); err != nil {
		t.Fatal(err)
	}
	var words []string
	for number, page := range parsed.Pages {
		for i, word := range page.Words {
			words = append(words, word.Text)
			if word.Right > paper.Right*72/25.4+1 {
				t.Errorf("page %d: %q passes the margin", number+1, word.Text)
			}
			for _, other := range page.Words[:i] {
				if min(word.Right, other.Right)-max(word.Left, other.Left) > 1 && min(word.Bottom, other.Bottom)-max(word.Top, other.Top) > 1 {
					t.Errorf("page %d: %q stands upon %q", number+1, word.Text, other.Text)
				}
			}
		}
	}
	return strings.Join(words, " "), len(parsed.Pages)
}

func TestPDFGivesVerdictFiguresAndTheMainFaults(t *testing.T) {
	text, _ := parsePDF(t, written(t, PDF, i18n.English, typical))
	wantAll(t, text, "Failed", "1 error must be mended", supplierName, "62% (1,240 of 2,000)", "Value not allowed",
		"Use one of the allowed values.", "Line 108, product SHELF", "Use C62.", "No published catalog was given.", "Page 2 of 2")
}

func TestPDFOfACleanFileIsOnePage(t *testing.T) {
	text, pages := parsePDF(t, written(t, PDF, i18n.English, clean))
	if wantAll(t, text, "Passed", "No errors or warnings were found."); pages != 1 {
		t.Errorf("%d pages", pages)
	}
}

func TestPDFStaysShortAndTidyWithLongValuesEverywhere(t *testing.T) {
	result, _ := checked(everyRule)
	result.FileName, result.Catalog.Name = strings.Repeat("W", 255), strings.Repeat("Long name ", 100)
	result.Products, result.Completeness.LongText = 12_000_000, 12_000_000
	for _, lang := range i18n.Languages() {
		if _, pages := parsePDF(t, writtenFrom(t, PDF, lang, result, nil)); pages > 7 {
			t.Errorf("%s: %d pages", lang, pages)
		}
	}
}

func TestPDFMarksCharactersThatItsFontLacks(t *testing.T) {
	text, _ := parsePDF(t, written(t, PDF, i18n.English, func(log *rule.Log) {
		controls(log)
		log.Report(at(2, "漢😀", ""), notAllowed("Mu\u0308ller (Ελλάδα) Київ \\ Nguyễn"))
	}))
	wantAll(t, text, "product □□", `Müller (Ελλάδα) Київ \ Nguyen is not allowed.`, `a\x1b[2J`)
}
