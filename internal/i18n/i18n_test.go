package i18n_test

import (
	"testing"

	"catseal/internal/i18n"
)

func TestPlaceholders(t *testing.T) {
	tests := []struct {
		lang i18n.Lang
		text string
		args []string
		want string
	}{
		{i18n.English, "{1} before {0}", []string{"a", "b"}, "b before a"},
		{i18n.English, "{0} and {1}", []string{"{1}", "b"}, "{1} and b"},
		{i18n.English, "{x} {7} {0} {", []string{"a"}, "{x} {7} a {"},
		{i18n.English, "{0:n}", []string{"-1234567.50"}, "-1,234,567.50"},
		{i18n.German, "{0:n}", []string{"1234.5"}, "1.234,5"},
		{i18n.German, "{0:n}", []string{"1.2E+3"}, "1.2E+3"},
		{i18n.English, "{0:d}", []string{"2026-11-03"}, "3 Nov 2026"},
		{i18n.German, "{0:d}", []string{"2026-11-03"}, "03.11.2026"},
		{i18n.English, "{0:b}", []string{"1536"}, "1.5 KiB"},
		{i18n.German, "{0:b}", []string{"1536"}, "1,5 KiB"},
		{i18n.German, "{0:b}", []string{"many"}, "many"},
		{i18n.German, "{0:t}, {0}", []string{"Error"}, "Fehler, Error"},
	}
	for _, test := range tests {
		if got := test.lang.T(i18n.Text(test.text), test.args...); got != test.want {
			t.Errorf("%s %q %q = %q, want %q", test.lang, test.text, test.args, got, test.want)
		}
	}
}

func TestBytes(t *testing.T) {
	for size, want := range map[int64]string{0: "0 B", 1023: "1.023 B", 1536: "1,5 KiB", 4 << 30: "4 GiB"} {
		if got := i18n.German.Bytes(size); got != want {
			t.Errorf("Bytes(%d) = %q, want %q", size, got, want)
		}
	}
}
