package mend_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"catseal/examples"
	"catseal/internal/certify/rule"
)

// fault is a way to spoil a clean document.
type fault struct{ pattern, replacement string }

var (
	mendable = []fault{
		{`(AMOUNT>\d+)\.(\d\d<)`, "$1,$2"}, {`>0\.19<`, ">19<"}, {`>0\.19<`, ">19,0<"}, {`>(\d{4})-(\d\d)-(\d\d)<`, ">$3.$2.$1<"},
		{`(\d)T(\d\d:)`, "$1 $2"}, {`>C62<`, ">PCE<"}, {`>EUR<`, ">eur<"}, {`\b(de)u\b`, "$1"}, {`>eng<`, ">en<"}, {`>GB<`, ">UK<"},
		{`(?m)^(\s*)<KEYWORD>.*\n`, "$0$1<KEYWORD/>\n"},
	}
	unreadable = []fault{{`&amp; `, "& "}, {`ö(hne|ln)`, "&ouml;$1"}, {`(\w)</`, "$1\x0b</"}, {`(\w)</([A-Z])`, "$1&#31;</$2"}}
	// These have no sure repair, or one that leads to another error.
	grave = []fault{
		{`(?m)^\s*<\w+>[^<]*</\w+>\n`, ""}, {`(?m)^\s*<\w+>[^<]*</\w+>\n`, "$0$0"}, {`>[^<\n]+</`, "></"}, {`>[^<\n]+</`, ">ST</"},
		{`>[\d.]+</`, ">1,200</"}, {`>[\d.]+</`, ">-1,5</"}, {`>[\d.]+</`, ">1,0</"}, {`DATE>[\d-]+<`, "DATE>31.01.2020<"},
		{`CURRENCY>\w+<`, "CURRENCY><"}, {`<(DESCRIPTION_SHORT).*\n`, "$0<$1 lang=\"de\">b</$1>\n"},
	}
)

type spoiler struct{ *rand.Rand }

func pick[T any](s spoiler, from []T) T { return from[s.IntN(len(from))] }

func (s spoiler) inject(text string, faults []fault, count int) string {
	for range count {
		f := pick(s, faults)
		pattern := regexp.MustCompile(f.pattern)
		if matches := pattern.FindAllStringSubmatchIndex(text, -1); len(matches) > 0 {
			at := pick(s, matches)
			text = text[:at[0]] + string(pattern.ExpandString(nil, f.replacement, text, at)) + text[at[1]:]
		}
	}
	return text
}

var startTag = regexp.MustCompile(`^(\s+)<(\w+)`)

// swap lets a random element trade places with its next sibling, if that has another name.
func (s spoiler) swap(text string) string {
	lines := strings.SplitAfter(text, "\n")
	elementAt := func(start int) (name string, end int) {
		tag := startTag.FindStringSubmatch(lines[start])
		if tag == nil {
			return "", start
		}
		closes := func(line string) bool {
			return strings.Contains(line, "</"+tag[2]+">") || strings.Contains(line, "<"+tag[2]+"/>")
		}
		return tag[2], start + slices.IndexFunc(lines[start:], closes) + 1
	}
	start := s.IntN(len(lines))
	first, middle := elementAt(start)
	second, end := elementAt(middle)
	if first == "" || second == "" || first == second {
		return text
	}
	return strings.Join(slices.Concat(lines[:start], lines[middle:end], lines[start:middle], lines[end:]), "")
}

// saving returns a way to save a document rightly, and one that may contradict its declaration.
func (s spoiler) saving() (right, careless func(string) string) {
	lineEnd := pick(s, []string{"\n", "\r\n"})
	utf8 := func(text string) string { return text }
	latin := func(text string) string { return encoded(text, charmap.ISO8859_1) }
	utf16 := func(text string) string { return encoded(text, unicode.UTF16(unicode.BigEndian, unicode.UseBOM)) }
	marked := func(text string) string { return "\uFEFF" + text }
	way := pick(s, []struct {
		name            string
		right, careless func(string) string
	}{
		{"UTF-8", utf8, utf8}, {"UTF-8", marked, marked}, {"ISO-8859-1", latin, latin}, {"UTF-16", utf16, utf16},
		{"UTF-8", utf8, latin}, {"windows-1252", latin, utf8},
	})
	prepared := func(text string) string { return declaring(strings.ReplaceAll(text, "\n", lineEnd), way.name) }
	return func(text string) string { return way.right(prepared(text)) }, func(text string) string { return way.careless(prepared(text)) }
}

func forSeeds(t *testing.T, property func(t *testing.T, s spoiler, clean string)) {
	t.Parallel()
	documents := []string{catalog(), catalog(), string(examples.MustRead(examples.Clean))}
	for seed := range uint64(120) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			s := spoiler{rand.New(rand.NewPCG(seed, 0))}
			property(t, s, pick(s, documents))
		})
	}
}

func TestMendableFaultsAreUndoneToTheByte(t *testing.T) {
	forSeeds(t, func(t *testing.T, s spoiler, clean string) {
		faulty := s.inject(clean, mendable, s.IntN(10))
		for range s.IntN(10) {
			faulty = s.swap(faulty)
		}
		right, careless := s.saving()
		mended(t, careless(s.inject(faulty, unreadable, s.IntN(4)))).want(t, right(clean))
	})
}

func TestMendingNeverAddsAnError(t *testing.T) {
	forSeeds(t, func(t *testing.T, s spoiler, clean string) {
		readable := s.inject(s.inject(s.swap(s.swap(clean)), grave, 1+s.IntN(4)), mendable, s.IntN(8))
		known := map[string]int{}
		for _, f := range findings(t, readable) {
			known[fmt.Sprint(f.Severity, f.Rule, f.Product)]++
		}
		var skip []rule.MendKind
		if s.IntN(3) == 0 {
			skip = append(skip, pick(s, []rule.MendKind{rule.MendTax, rule.MendOrder, rule.MendEmpty, rule.MendCode}))
		}
		_, careless := s.saving()
		for _, f := range findings(t, mended(t, careless(s.inject(readable, unreadable, s.IntN(3))), skip...).file) {
			key := fmt.Sprint(f.Severity, f.Rule, f.Product)
			if known[key]--; known[key] < 0 && f.Severity == rule.Error {
				t.Errorf("new in line %d: %s (left out: %v)", f.Line, f.Message, skip)
			}
		}
	})
}
