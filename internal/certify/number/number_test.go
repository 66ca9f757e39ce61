package number

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestParse(t *testing.T) {
	for _, c := range []struct {
		text, canonical        string
		places, written, total int
	}{
		{"0", "0", 0, 0, 1},
		{"-0.00", "0", 0, 2, 1},
		{"+02.50", "2.5", 1, 2, 2},
		{"120", "120", 0, 0, 3},
		{"5.", "5", 0, 0, 1},
		{".001", "0.001", 3, 3, 3},
		{"1.20E+1", "12", 0, 1, 2},
		{"-123.456e-2", "-1.23456", 5, 5, 6},
		{"1E99999999", "1E99999999", 0, 0, 100000000},
		{"25E-100", "2.5E-99", 100, 100, 100},
	} {
		d := MustParse(c.text)
		got := fmt.Sprint(d, d.Places(), d.WrittenPlaces(), d.TotalDigits())
		if want := fmt.Sprint(c.canonical, " ", c.places, c.written, c.total); got != want {
			t.Errorf("%s: got %s, want %s", c.text, got, want)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for _, text := range []string{"", ".", "-", "+.", "1,5", "1.2.3", " 1", "1 ", "E5", "1E", "1E+", "1E1.5", "--1", "NaN", "INF", "0x10", "1_000", "1E999999999"} {
		if d, ok := Parse(text); ok {
			t.Errorf("%q was read as %s", text, d)
		}
	}
}

func TestAgreesWithRationals(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	digits := func(most int) (text string) {
		for range 1 + random.IntN(most) {
			text += string("00019"[random.IntN(5)])
		}
		return text
	}
	draw := func() (Decimal, *big.Rat) {
		text := []string{"", "-"}[random.IntN(2)] + digits([]int{2, 25}[random.IntN(2)]) +
			[]string{"", "." + digits(3)}[random.IntN(2)] + []string{"", "", "E1", "e-2", "E60"}[random.IntN(5)]
		exact, _ := new(big.Rat).SetString(text)
		return MustParse(text).Clone(), exact
	}
	for range 20000 {
		a, exactA := draw()
		b, exactB := draw()
		if want := exactA.Cmp(exactB); a.Cmp(b) != want || a.Equal(b) != (a.String() == b.String()) {
			t.Fatalf("%s against %s: got %d, want %d", exactA, exactB, a.Cmp(b), want)
		}
		if converted, ok := a.Big(); !ok || converted.Rat().Cmp(exactA) != 0 || a.IsInteger() != exactA.IsInt() {
			t.Fatalf("%s became %s", exactA, converted)
		}
		if n, ok := a.Int(); ok && big.NewRat(n, 1).Cmp(exactA) != 0 {
			t.Fatalf("%s became %d", exactA, n)
		}
	}
}

func TestShift(t *testing.T) {
	if got := MustParse("100").Shift(-2); !got.Equal(One()) {
		t.Errorf("got %s", got)
	}
}

func TestBigRefusesAbsurdSizes(t *testing.T) {
	for _, text := range []string{"1E99999999", "1E-99999999"} {
		if _, ok := MustParse(text).Big(); ok {
			t.Errorf("%s was converted", text)
		}
	}
}

func TestDoesNotAllocate(t *testing.T) {
	key := make([]byte, 0, 32)
	if n := testing.AllocsPerRun(10, func() { key = MustParse("1234.50").Append(key[:0]) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func BenchmarkParseAndCompare(b *testing.B) {
	for b.Loop() {
		MustParse("1234.50").Cmp(MustParse("1234.7"))
	}
}
