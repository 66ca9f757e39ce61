package mend

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify/rule"
)

// edit is a repair, and where its finding is.
type edit struct {
	rule.Mend
	Offset              int64
	Rule, Path, Product string
}

// class is the repairs that are held back together if one of them does harm.
type class struct {
	kind rule.MendKind
	path string
}

func (e *edit) class() class {
	if KindOf(e.Kind).stage != content {
		return class{kind: e.Kind} // These occur under any name, so their paths have no bound.
	}
	return class{e.Kind, withoutIndexes(e.Path)}
}

// withoutIndexes makes of a path what stays of it when siblings move or go.
func withoutIndexes(path string) string {
	var plain strings.Builder
	plain.Grow(len(path))
	for path != "" {
		name, rest, _ := strings.Cut(path, "[")
		plain.WriteString(name)
		_, path, _ = strings.Cut(rest, "]")
	}
	return plain.String()
}

func offerOf(finding *rule.Finding) edit {
	e := edit{Mend: *finding.Mend, Offset: finding.Offset, Rule: finding.Rule, Path: finding.Path, Product: finding.Product}
	// Elements at either end that stay put are no part of it, and can be mended in the same round.
	for slots := e.slots(); len(slots) > 2; {
		switch last := len(slots) - 1; {
		case slots[0] == e.Order[0]:
			slots, e.Order = slots[1:], e.Order[1:]
		case slots[last] == e.Order[last]:
			slots, e.Order = slots[:last], e.Order[:last]
		default:
			return e
		}
		e.Span = rule.Span{Start: slots[0].Start, End: slots[len(slots)-1].End}
	}
	return e
}

// slots lists the elements of Order as they stand.
func (e *edit) slots() []rule.Span {
	slots := slices.Clone(e.Order)
	slices.SortFunc(slots, func(a, b rule.Span) int { return cmp.Compare(a.Start, b.Start) })
	return slots
}

// fit turns an offer into the edit that changes nothing else in this
// version's text. It reports false if there is none.
func (v *version) fit(e edit) (edit, bool) {
	e.Text = v.writable(e.Text)
	switch {
	case e.Kind == rule.MendOrder:
		return e, !slices.ContainsFunc(e.Order, v.fromEntity)
	case e.Kind == rule.MendEmpty:
		return v.fitRemoval(e), !v.fromEntity(e.Span)
	case KindOf(e.Kind).stage == content:
		return fitValue(e, v.text.slice(e.Start, e.End))
	default:
		return e, true
	}
}

// fromEntity reports whether a reference stands in the element's place. It may stand for more than that.
func (v *version) fromEntity(element rule.Span) bool {
	return !bytes.HasPrefix(v.text.slice(element.Start, element.Start+1), []byte("<"))
}

// writable turns the characters that the file cannot hold into references.
// While its encoding is in doubt, that is all but ASCII.
func (v *version) writable(text string) string {
	lacks := func(r rune) bool {
		return r >= 0x80 && (v.decoder.Mismatch() != nil || !v.decoder.Encoding().Holds(r))
	}
	if !strings.ContainsFunc(text, lacks) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		if lacks(r) {
			out.WriteString(reference(r))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

func reference(r rune) string { return "&#" + strconv.Itoa(int(r)) + ";" }

// fitRemoval keeps the comments in an element. If nothing else is on its line, the line goes too.
func (v *version) fitRemoval(e edit) edit {
	const longestIndent = 1 << 10
	element := v.text.slice(e.Start, e.End)
	for p := range parts(element) {
		if p.section.ignored {
			e.Text += p.section.open + string(element[p.start:p.end]) + p.section.close
		}
	}
	if e.Text != "" {
		return e
	}
	before := v.text.slice(e.Start-longestIndent, e.Start)
	line := bytes.TrimRight(before, " \t")
	if !bytes.HasSuffix(line, []byte("\n")) && !bytes.HasSuffix(line, []byte("\r")) {
		return e
	}
	indent := len(before) - len(line)
	after := v.text.slice(e.End, e.End+longestIndent)
	for _, lineEnd := range [...]string{"\r\n", "\n", "\r"} {
		if rest, ends := bytes.CutPrefix(bytes.TrimLeft(after, " \t"), []byte(lineEnd)); ends {
			e.Start, e.End = e.Start-int64(indent), e.End+int64(len(after)-len(rest))
			break
		}
	}
	return e
}

// fitValue narrows an edit to the one part of a value that holds its text,
// so that comments and CDATA sections stay.
func fitValue(e edit, value []byte) (edit, bool) {
	if bytes.IndexByte(value, '<') < 0 {
		return e, true
	}
	base, holders, inCDATA := e.Start, 0, false
	for p := range parts(value) {
		if !p.section.ignored && len(bytes.Trim(value[p.start:p.end], whiteSpace)) > 0 {
			e.Start, e.End = base+int64(p.start), base+int64(p.end)
			holders, inCDATA = holders+1, p.section.open != ""
		}
	}
	return e, holders == 1 && (!inCDATA || !strings.ContainsAny(e.Text, "&]"))
}
