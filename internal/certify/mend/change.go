package mend

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan/charset"
)

// Change is one repair, as a person is told of it.
type Change struct {
	Kind rule.MendKind `json:"kind"`
	Rule string        `json:"rule"`
	// Offset and Line are in the original file's text.
	Offset  int64  `json:"offset"`
	Line    int    `json:"line"`
	Path    string `json:"path,omitempty"`
	Product string `json:"product,omitempty"`
	// Before and After are XML, shortened and on one line. They name the
	// elements that traded places, or the encodings.
	Before string `json:"before"`
	After  string `json:"after"`
}

const (
	longestShown = 200
	// contextBytes is how much is shown on each side of a single character.
	contextBytes = 24
	mostNames    = 12
)

// describe tells of an edit of the current version.
func (m *mender) describe(e edit) Change {
	change := Change{Kind: e.Kind, Rule: e.Rule, Path: e.Path, Product: e.Product}
	change.Offset, change.Line = m.trail.locate(m.original.text, e.Offset)
	change.Before, change.After = m.current.compare(&e)
	return change
}

func (v *version) compare(e *edit) (before, after string) {
	if e.Kind == rule.MendOrder {
		return v.names(e.slots()), v.names(e.Order)
	}
	if e.Kind == rule.MendEncoding && !strings.HasPrefix(e.Text, "&") {
		return v.compareEncodings(e)
	}
	before, after = string(v.text.slice(e.Start, min(e.End, e.Start+2*longestShown))), e.Text
	if KindOf(e.Kind).stage != content {
		left := v.text.slice(e.Start-contextBytes, e.Start)
		lead := string(left[bytes.LastIndexAny(left, "<>\r\n")+1:])
		right := v.text.slice(e.End, e.End+contextBytes)
		if end := bytes.IndexAny(right, "<>\r\n"); end >= 0 {
			right = right[:end]
		}
		before, after = lead+before+string(right), lead+after+string(right)
	}
	return shown(before), shown(after)
}

func (v *version) compareEncodings(e *edit) (before, after string) {
	before, after = v.decoder.Encoding().Name, e.Text
	if mismatch := v.decoder.Mismatch(); mismatch != nil && mismatch.Kind == charset.MixedEncodings {
		before += " + " + mismatch.Likely
	}
	if after == "" {
		after = charset.UTF8().Name
	}
	if declared, _ := v.decoder.Declared(); before == after {
		return `encoding="` + declared + `"`, `encoding="` + after + `"`
	}
	return before, after
}

func (v *version) names(elements []rule.Span) string {
	var names []string
	for _, element := range elements[:min(len(elements), mostNames)] {
		name := bytes.TrimPrefix(v.text.slice(element.Start, min(element.End, element.Start+longestShown)), []byte("<"))
		if end := bytes.IndexAny(name, whiteSpace+"/>"); end >= 0 {
			name = name[:end]
		}
		names = append(names, shown(string(name)))
	}
	if len(elements) > mostNames {
		names = append(names, "…")
	}
	return strings.Join(names, ", ")
}

// shown makes a piece of the text short, and what is invisible in it visible.
func shown(text string) string {
	var out strings.Builder
	// A character at either end may have been cut in two.
	for i, r := range strings.Trim(strings.ToValidUTF8(text, ""), whiteSpace) {
		switch {
		case i >= longestShown:
			return out.String() + "…"
		case strings.ContainsRune(whiteSpace, r):
			out.WriteByte(' ')
		case unicode.IsGraphic(r):
			out.WriteRune(r)
		default:
			fmt.Fprintf(&out, "[%U]", r)
		}
	}
	return out.String()
}
