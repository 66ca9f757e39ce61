package variant_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"catseal/internal/certify/variant"
)

// randomWord draws from so few letters that numbers often run together.
func randomWord(random *rand.Rand, longest int) string {
	letters := []string{"a", "b", "ä"}
	var word strings.Builder
	for range 1 + random.IntN(longest) {
		word.WriteString(letters[random.IntN(2+random.IntN(2))])
	}
	return word.String()
}

func randomNumbers(random *rand.Rand) variant.Numbers {
	n := variant.Numbers{Base: randomWord(random, 4)}
	for range random.IntN(5) {
		var list []string
		for range 1 + random.IntN(3) {
			list = append(list, randomWord(random, 3))
		}
		n.Supplements = append(n.Supplements, list)
	}
	return n
}

// listAll is the brute force that the package avoids: how many choices give each number.
func listAll(n variant.Numbers) map[string]int {
	counts := map[string]int{n.Base: 1}
	for _, list := range n.Supplements {
		longer := map[string]int{}
		for number, count := range counts {
			for _, supplement := range list {
				longer[number+supplement] += count
			}
		}
		counts = longer
	}
	return counts
}

func spell(n variant.Numbers, choice variant.Choice) string {
	number := n.Base
	for list, index := range choice {
		number += n.Supplements[list][index]
	}
	return number
}

func TestOneProductAgreesWithBruteForce(t *testing.T) {
	random, ambiguous := rand.New(rand.NewPCG(1, 2)), 0
	const rounds = 10_000
	for range rounds {
		n := randomNumbers(random)
		all := listAll(n)
		got, found := n.Ambiguous()
		if want := slices.Max(slices.Collect(maps.Values(all))) > 1; found != want {
			t.Fatalf("%v: ambiguous = %v, want %v", n, found, want)
		}
		if found {
			ambiguous++
			if slices.Equal(got.First, got.Second) || spell(n, got.First) != got.Number || spell(n, got.Second) != got.Number {
				t.Fatalf("%v: %+v is no proof", n, got)
			}
		}
		probe := n.Base + randomWord(random, 5)
		if choice, ok := n.Resolve(probe); ok != (all[probe] > 0) || ok && spell(n, choice) != probe {
			t.Fatalf("%v: Resolve(%q) = %v, %v", n, probe, choice, ok)
		}
		longest := n.Longest()
		for number := range all {
			if all[longest] == 0 || utf8.RuneCountInString(number) > utf8.RuneCountInString(longest) {
				t.Fatalf("%v: the longest is not %q", n, longest)
			}
		}
	}
	if ambiguous < rounds/10 || ambiguous > rounds*9/10 {
		t.Errorf("%d of %d products were ambiguous, so one answer is hardly tested", ambiguous, rounds)
	}
}

func TestCollisionsAgreeWithBruteForce(t *testing.T) {
	random, collisions := rand.New(rand.NewPCG(3, 4)), 0
	for range 10_000 {
		var (
			index    variant.Index
			products []variant.Numbers
			owned    []map[string]int
		)
		for range 6 {
			n := randomNumbers(random)
			if slices.ContainsFunc(products, func(other variant.Numbers) bool { return other.Base == n.Base }) {
				continue
			}
			index.Add(len(products), n)
			numbers := listAll(n)
			numbers[n.Base] = 1
			products, owned = append(products, n), append(owned, numbers)
		}
		got := map[[2]int]bool{}
		for i, n := range products {
			for _, c := range index.Collisions(n.Base) {
				pair := [2]int{min(i, c.Owner), max(i, c.Owner)}
				if got[pair] || owned[i][c.Number] == 0 || owned[c.Owner][c.Number] == 0 {
					t.Fatalf("%v: %+v for product %d is wrong or repeated", products, c, i)
				}
				got[pair] = true
			}
		}
		if want := collidingPairs(owned); !maps.Equal(got, want) {
			t.Fatalf("%v: pairs %v, want %v", products, got, want)
		}
		collisions += len(got)
	}
	if collisions < 500 {
		t.Errorf("only %d collisions were tested", collisions)
	}
}

func collidingPairs(owned []map[string]int) map[[2]int]bool {
	pairs := map[[2]int]bool{}
	for j := range owned {
		for i := range j {
			for number := range owned[i] {
				if owned[j][number] > 0 {
					pairs[[2]int{i, j}] = true
				}
			}
		}
	}
	return pairs
}

func TestATrillionNumbers(t *testing.T) {
	digits := strings.Split("0123456789", "")
	big := variant.Numbers{Base: "BIG", Supplements: slices.Repeat([][]string{digits}, 12)}
	if got, found := big.Ambiguous(); found {
		t.Errorf("ambiguous: %+v", got)
	}
	var index variant.Index
	index.Add(7, big)
	index.Add(8, variant.Numbers{Base: "BIG5", Supplements: big.Supplements[1:]})
	for base, want := range map[string]string{
		"BIG12345678901":  "[]",
		"BIG987654321098": "[{BIG987654321098 7}]",
		"BIG5":            "[{BIG500000000000 7}]",
	} {
		if got := fmt.Sprint(index.Collisions(base)); got != want {
			t.Errorf("Collisions(%s) = %s, want %s", base, got, want)
		}
	}
	index.Remove("BIG")
	if got := index.Collisions("BIG5"); got != nil {
		t.Errorf("a removed product collides: %v", got)
	}
}
