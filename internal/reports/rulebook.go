package reports

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// A Chapter is the rules of one family, or of a few small ones that belong together.
type Chapter struct {
	Title i18n.Text
	Rules []*rule.Rule
}

var chapterPlan = []struct {
	title    i18n.Text
	families []string
}{
	{"File and XML", []string{"input", "xml"}},
	{"Structure", []string{"schema"}},
	{"Codes", []string{"code"}},
	{"Products", []string{"product", "feature", "order", "reference", "language"}},
	{"Variants and configuration", []string{"variant", "config"}},
	{"Prices and dates", []string{"price", "date"}},
	{"Catalog groups", []string{"group"}},
	{"Classification", []string{"class"}},
	{"Images and documents", []string{"media"}},
	{"Catalog updates", []string{"update"}},
	{"Orders and invoices", []string{"document"}},
	{"OEX", []string{"oex"}},
	{"Comparison with a catalog", []string{"match"}},
}

// Chapters groups rules in the order in which a reader meets their subjects.
func Chapters(rules []*rule.Rule) []Chapter {
	rest := slices.Clone(rules)
	var chapters []Chapter
	for _, plan := range chapterPlan {
		chapter := Chapter{Title: plan.title}
		for _, family := range plan.families {
			rest = slices.DeleteFunc(rest, func(r *rule.Rule) bool {
				if r.Family() == family {
					chapter.Rules = append(chapter.Rules, r)
				}
				return r.Family() == family
			})
		}
		chapters = append(chapters, chapter)
	}
	chapters = append(chapters, Chapter{Title: "Other rules", Rules: rest})
	return slices.DeleteFunc(chapters, func(c Chapter) bool { return len(c.Rules) == 0 })
}

// WriteRulesText lists rules a line each, followed by their explanations if asked.
func WriteRulesText(w io.Writer, rules []*rule.Rule, lang i18n.Lang, explained bool) error {
	idWidth := 0
	for _, r := range rules {
		idWidth = max(idWidth, len(r.ID))
	}
	var out strings.Builder
	for i, chapter := range Chapters(rules) {
		if i > 0 {
			out.WriteString("\n")
		}
		fmt.Fprintln(&out, lang.T(chapter.Title))
		for _, r := range chapter.Rules {
			fmt.Fprintf(&out, "  %-*s  %-7s  %s\n", idWidth, r.ID, r.Severity, lang.T(r.Title))
			if !explained {
				continue
			}
			fmt.Fprintf(&out, "      %s\n      %s: %s\n", lang.T(r.Explanation), lang.T("How to mend it"), lang.T(r.Fix))
			if r.Source != "" {
				fmt.Fprintf(&out, "      %s: %s\n", lang.T("Source"), lang.T(r.Source))
			}
		}
	}
	_, err := io.WriteString(w, out.String())
	return err
}

type jsonRule struct {
	ID          string        `json:"id"`
	Family      string        `json:"family"`
	Severity    rule.Severity `json:"severity"`
	Locked      bool          `json:"locked"`
	Title       string        `json:"title"`
	Explanation string        `json:"explanation"`
	Fix         string        `json:"fix"`
	Source      string        `json:"source"`
}

// WriteRulesJSON lists rules as an array of objects.
func WriteRulesJSON(w io.Writer, rules []*rule.Rule, lang i18n.Lang) error {
	list := make([]jsonRule, len(rules))
	for i, r := range rules {
		list[i] = jsonRule{
			ID: r.ID, Family: r.Family(), Severity: r.Severity, Locked: r.Locked,
			Title: lang.T(r.Title), Explanation: lang.T(r.Explanation), Fix: lang.T(r.Fix), Source: lang.T(r.Source),
		}
	}
	return encodeJSON(w, list)
}
