package reports

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"catseal/internal/i18n"
)

// parseHTML returns a page's text and how often each element occurs. It fails
// the test if the page refers to anything outside itself.
func parseHTML(t *testing.T, page []byte) (string, map[string]int) {
	t.Helper()
	root, err := html.Parse(bytes.NewReader(page))
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	var ids, links []string
	elements := map[string]int{}
	for node := range root.Descendants() {
		if node.Type == html.TextNode {
			text.WriteString(node.Data)
		} else {
			elements[node.Data]++
		}
		for _, attr := range node.Attr {
			switch attr.Key {
			case "id":
				ids = append(ids, "#"+attr.Val)
			case "href", "src":
				links = append(links, attr.Val)
			}
		}
	}
	for _, link := range links {
		if !slices.Contains(ids, link) {
			t.Errorf("%s is not on the page", link)
		}
	}
	return text.String(), elements
}

func TestHTMLShowsErrorsFirstWithHowToMendThem(t *testing.T) {
	text, elements := parseHTML(t, written(t, HTML, i18n.English, typical))
	wantAll(t, text, "Failed", supplierName, "PCE is not allowed. Use C62.", "Use one of the allowed values.",
		"Our ERP stores 18 characters.", "62% (1,240 of 2,000)", "No published catalog was given.")
	if strings.Index(text, "PCE is not allowed.") > strings.Index(text, "The number is too long.") {
		t.Error("the warning stands before the error")
	}
	if elements["section"] != 2 || elements["rect"] != 6 {
		t.Errorf("elements %v", elements)
	}
}

func TestHTMLKeepsMarkupAsText(t *testing.T) {
	result, _ := checked(awkward)
	result.FileName, result.Catalog.Name, result.RuleSet = "</title>"+markup, markup, markup
	text, elements := parseHTML(t, writtenFrom(t, HTML, i18n.English, result, nil))
	wantAll(t, text, awkwardValues...)
	if elements["script"] > 0 {
		t.Error("a value became an element")
	}
}

func TestHTMLFoldsLongListsAndSaysWhenTheyAreCut(t *testing.T) {
	text, _ := parseHTML(t, written(t, HTML, i18n.English, many))
	wantAll(t, text, "990 more findings", "P999", "1,000 of 1,500 findings are shown.")
}

func TestHTMLIsInTheReadersLanguage(t *testing.T) {
	wantAll(t, string(written(t, HTML, i18n.German, typical)), `<html lang="de">`, "Warnung", "30.11.2026", "2.000")
}
