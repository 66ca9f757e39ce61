package accounts

import (
	"strings"
	"testing"
)

func TestVATIDIsTidied(t *testing.T) {
	for _, c := range []struct{ country, typed, want string }{
		{"DE", " de 123 456 789 ", "DE123456789"},
		{"DE", "123456789", "DE123456789"},
		{"DE", "atu12345678", "ATU12345678"},
		{"AT", "u 1234\u00a05678", "ATU12345678"},
		{"CH", "CHE-123.456.789 MWST", "CHE123456789MWST"},
		{"GR", "GR123456789", "EL123456789"},
		{"GB", "XI 123 4567 89", "XI123456789"},
		{"FR", "DE123456789", "DE123456789"},
		{"US", "12-3456789", "123456789"},
		{"US", "", ""},
	} {
		check := newChecker()
		if got := check.vatID(c.typed, c.country); got != c.want || check.Err() != nil {
			t.Errorf("%s %q: got %q, %v", c.country, c.typed, got, check.Err())
		}
	}
}

func TestBadVATIDShowsTheRightForm(t *testing.T) {
	for _, c := range []struct{ country, typed, want string }{
		{"DE", "DE12345678", "DE123456789"},
		{"DE", "21/815/08150", "DE123456789"},
		{"DE", "NL123456789", "NL123456789B01"},
		{"PL", "", "PL1234567890"},
		{"US", "<none>", "4 to 20"},
	} {
		check := newChecker()
		check.vatID(c.typed, c.country)
		if err := check.Err(); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s %q: got %v", c.country, c.typed, err)
		}
	}
}

func TestVATExamplesFitTheirOwnShape(t *testing.T) {
	for country, shape := range vatShapes {
		if !shape.fits(shape.example) {
			t.Errorf("%s: %s", country, shape.example)
		}
	}
}
