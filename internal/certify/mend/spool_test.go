package mend

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestASpoolSortsMoreThanItHoldsInMemory(t *testing.T) {
	type item struct{ Key, Number int64 }
	s := newSpool(func(i *item) int64 { return i.Key })
	defer s.close()
	random := rand.New(rand.NewPCG(1, 2))
	var want []item
	for number := range int64(2*runLength + 7) {
		want = append(want, item{random.Int64N(1000), number})
		s.add(want[number])
	}
	slices.SortStableFunc(want, func(a, b item) int { return cmp.Compare(a.Key, b.Key) })
	for range 2 {
		if got := slices.Collect(s.all); !slices.Equal(got, want) || s.err != nil || len(s.latest) != 7 {
			t.Fatalf("got %d items for %d, or in another order; %d are in memory: %v", len(got), len(want), len(s.latest), s.err)
		}
	}
}
