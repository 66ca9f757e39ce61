// Package codes checks units, countries, currencies and languages against
// their international lists, and identifiers against their check digits.
//
// Each check takes a value without surrounding white space, and returns nil,
// without allocating, if it is in order. A list is loaded when it is first
// needed; docs/code-lists.md says how the lists are refreshed.
package codes

import (
	"cmp"
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"catseal/internal/i18n"
)

// The lists are embedded as strings, which need no copying.
var (
	//go:embed data/units.tsv
	unitsTSV string
	//go:embed data/countries.tsv
	countriesTSV string
	//go:embed data/regions.tsv
	regionsTSV string
	//go:embed data/currencies.tsv
	currenciesTSV string
	//go:embed data/languages.tsv
	languagesTSV string
)

// entry is one line of a list, field by column.
type entry struct {
	code string
	// schemas has the letter of each [Schema] that lists the code.
	schemas string
	// withdrawn is the year, month or day from which the code is no longer valid.
	withdrawn string
	successor string
	// detail depends on the list: see the heading of each file.
	detail       string
	name, german string
	// aliases are other codes or symbols for the same thing, with spaces between them.
	aliases string
}

// list is a file of the data folder.
type list struct {
	entries []entry
	byCode  map[string]*entry
	// byAlias finds current entries by any name or code, folded.
	byAlias func() map[string]*entry
}

var (
	units      = lazyList(unitsTSV)
	countries  = lazyList(countriesTSV)
	regions    = lazyList(regionsTSV)
	currencies = lazyList(currenciesTSV)
	languages  = lazyList(languagesTSV)
)

func lazyList(content string) func() *list {
	return sync.OnceValue(func() *list { return parseList(content) })
}

func parseList(content string) *list {
	size := strings.Count(content, "\n")
	l := &list{entries: make([]entry, 0, size), byCode: make(map[string]*entry, size)}
	l.byAlias = sync.OnceValue(l.indexAliases)
	for line := range strings.Lines(content) {
		if line[0] == '#' {
			continue
		}
		l.entries = append(l.entries, entry{})
		e := &l.entries[len(l.entries)-1]
		line = strings.TrimRight(line, "\r\n")
		for _, field := range []*string{&e.code, &e.schemas, &e.withdrawn, &e.successor, &e.detail, &e.name, &e.german, &e.aliases} {
			*field, line, _ = strings.Cut(line, "\t")
		}
		l.byCode[e.code] = e
	}
	return l
}

// indexAliases lets a code win over a name that is spelled the same, and the
// first of two equal names over the second.
func (l *list) indexAliases() map[string]*entry {
	index := map[string]*entry{}
	for i := range slices.Backward(l.entries) {
		if e := &l.entries[i]; e.withdrawn == "" {
			index[fold(e.name)], index[fold(e.german)] = e, e
		}
	}
	for i := range l.entries {
		if e := &l.entries[i]; e.withdrawn == "" {
			for code := range strings.FieldsSeq(e.code + " " + e.aliases) {
				index[fold(code)] = e
			}
		}
	}
	delete(index, "")
	return index
}

// maxNameLength bounds, in bytes, the values that are looked up as names.
const maxNameLength = 100

// fold drops what people vary in writing a name: letter case, accents, dots and spaces.
func fold(text string) string {
	if len(text) > maxNameLength {
		return ""
	}
	return strings.Map(func(r rune) rune {
		if r == '.' || unicode.IsSpace(r) || unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(text))
}

// Named is a code with its name, for a form.
type Named struct{ Code, Name string }

func (e *entry) nameIn(lang i18n.Lang) string {
	if lang == i18n.German {
		return cmp.Or(e.german, e.name)
	}
	return e.name
}

// named returns the current entries, sorted by name.
func (l *list) named(lang i18n.Lang) []Named {
	var named []Named
	keys := map[string]string{}
	for i := range l.entries {
		if e := &l.entries[i]; e.withdrawn == "" {
			named = append(named, Named{Code: e.code, Name: e.nameIn(lang)})
			keys[e.code] = fold(e.nameIn(lang))
		}
	}
	slices.SortStableFunc(named, func(a, b Named) int { return strings.Compare(keys[a.Code], keys[b.Code]) })
	return named
}

// nameOf returns the code itself if the list does not have it.
func (l *list) nameOf(code string, lang i18n.Lang) string {
	if e := l.byCode[code]; e != nil {
		return cmp.Or(e.nameIn(lang), code)
	}
	return code
}
