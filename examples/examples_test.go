package examples

import (
	"testing"
	"time"

	"catseal/internal/certify"
	"catseal/internal/certify/input"
	"catseal/internal/certify/rule"
)

func TestExamplesReadTheSameOnAnyDay(t *testing.T) {
	for name, want := range map[string]rule.Counts{Clean: {}, Faulty: {Error: 12, Warning: 2}} {
		for _, year := range []int{2026, 2126} {
			options := certify.Options{AsOf: time.Date(year, time.June, 1, 0, 0, 0, 0, time.UTC)}
			result, err := certify.Check(t.Context(), input.FromBytes(name, MustRead(name)), options)
			if err != nil {
				t.Fatal(err)
			}
			if result.Counts != want {
				t.Errorf("%s in %d: %+v, want %+v", name, year, result.Counts, want)
			}
		}
	}
}
