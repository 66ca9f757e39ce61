package money

import (
	"testing"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/grammar"
)

var d = decimal.RequireFromString

func TestLeeway(t *testing.T) {
	euro, yen := In("EUR"), In("JPY")
	for _, c := range []struct {
		name             string
		amount           Amount
		allowed, refused string
	}{
		{"exact", Exact(d("7.90")), "7.9000", "7.9001"},
		{"one term", euro.Term(d("10.00")), "10.004", "10.01"},
		{"two terms", euro.Term(d("10.00")).Plus(euro.Term(d("5.00"))), "15.01", "15.02"},
		{"a difference", euro.Term(d("10.00")).Minus(euro.Term(d("5.00"))), "4.99", "4.98"},
		{"no minor unit", yen.Term(d("100")).Plus(yen.Term(d("100"))), "201", "202"},
		{"half rounded either way", euro.Rounded(Exact(d("2.50")).Times(d("0.19"))), "0.47", "0.46"},
		{"rounded for each unit", euro.Rounded(Exact(d("0.333"))).Times(d("-100")), "-33.00", "-32.00"},
		{"a third", euro.Rounded(Exact(d("10")).Over(d("3"))), "3.33", "3.34"},
	} {
		if !c.amount.Allows(d(c.allowed)) || c.amount.Allows(d(c.refused)) {
			t.Errorf("%s: %v should allow %s and refuse %s", c.name, c.amount, c.allowed, c.refused)
		}
	}
}

func TestFormat(t *testing.T) {
	for _, c := range [][2]string{
		{In("EUR").Format(d("360")), "360.00"}, {In("JPY").Format(d("360.5")), "361"}, {In("").Format(d("-0.125")), "-0.13"},
		{In("EUR").FormatPrice(d("7.9")), "7.90"}, {In("EUR").FormatPrice(d("0.07912345")), "0.079123"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
}

func TestReadRefusesWhatCannotBeCalculated(t *testing.T) {
	for _, value := range []grammar.Value{{}, {Text: "1", Faulty: true}, {Text: "INF"}, {Text: "1E9999999"}} {
		if n, ok := Read(value); ok {
			t.Errorf("%+v was read as %s", value, n)
		}
	}
	if n, ok := Factor(grammar.Value{}); !ok || !n.Equal(d("1")) {
		t.Errorf("an absent factor is %s, %t", n, ok)
	}
}
