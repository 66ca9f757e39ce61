package mend_test

import (
	"bytes"
	"os"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding"

	"catseal/internal/certify"
	"catseal/internal/certify/input"
	"catseal/internal/certify/mend"
	"catseal/internal/certify/rule"
)

var judging = certify.Options{AsOf: time.Date(2026, 12, 1, 0, 0, 0, 0, time.UTC)}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func catalog() string { return string(must(os.ReadFile("testdata/bmecat-2005.xml"))) }

// edited replaces the first of each old text by the new one that follows it.
func edited(t *testing.T, text string, pairs ...string) string {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if !strings.Contains(text, pairs[i]) {
			t.Fatalf("%q is not in the document", pairs[i])
		}
		text = strings.Replace(text, pairs[i], pairs[i+1], 1)
	}
	return text
}

func encoded(text string, codec encoding.Encoding) string {
	return must(codec.NewEncoder().String(text))
}

func declaring(text, name string) string { return strings.Replace(text, `"UTF-8"`, `"`+name+`"`, 1) }

type result struct {
	*mend.Outcome
	file    string
	changes []mend.Change
}

func mendOnce(t testing.TB, file string, skip ...rule.MendKind) (r result) {
	t.Helper()
	var out bytes.Buffer
	outcome, err := mend.Mend(t.Context(), input.FromBytes("test", []byte(file)), &out, mend.Options{
		Check: judging, Skip: skip,
		OnChange: func(change mend.Change) error { r.changes = append(r.changes, change); return nil },
	})
	if err != nil {
		t.Fatal(err)
	}
	r.Outcome, r.file = outcome, out.String()
	return r
}

// mended also holds every result to what is promised of all.
func mended(t *testing.T, file string, skip ...rule.MendKind) result {
	t.Helper()
	r := mendOnce(t, file, skip...)
	if again := mendOnce(t, r.file, skip...); again.file != r.file || len(again.changes) > 0 || again.Before != r.After {
		t.Errorf("mending twice changes %+v, and counts %+v for %+v", again.changes, again.Before, r.After)
	}
	if r.Changes() != len(r.changes) || (r.file == file) != (len(r.changes) == 0) {
		t.Errorf("%d changes are counted and %d listed; the file is the same: %t", r.Changes(), len(r.changes), r.file == file)
	}
	return r
}

func (r result) want(t *testing.T, want string) {
	t.Helper()
	if r.file == want {
		return
	}
	at := 0
	for at < min(len(want), len(r.file)) && want[at] == r.file[at] {
		at++
	}
	around := func(text string) string { return text[max(at-60, 0):min(at+100, len(text))] }
	t.Errorf("the file differs at byte %d:\n got %q\nwant %q\nheld back: %+v %s", at, around(r.file), around(want), r.Held, r.Obstacle)
}

func findings(t *testing.T, file string) []rule.Finding {
	return must(certify.Check(t.Context(), input.FromBytes("test", []byte(file)), judging)).Findings
}
