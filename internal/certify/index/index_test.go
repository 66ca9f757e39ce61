package index

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
)

func TestNamesAgreeWithAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var names Names
	want := map[string]ID{}
	for range 20_000 {
		// Enough names, and long enough ones, to fill several chunks and pages.
		number := random.IntN(3 * chunkSize)
		name := strings.Repeat(strconv.Itoa(number), number%9)
		if number%1008 == 1 {
			name = strings.Repeat(name, pageSize/len(name)+1)
		}
		known, isKnown := want[name]
		if !isKnown {
			known = ID(len(want))
			if found := names.Find(name); found != None {
				t.Fatalf("Find(%q) = %d before it was added", name, found)
			}
		}
		if id, added := names.Add(name); id != known || added == isKnown {
			t.Fatalf("Add(%q) = %d, %t; want %d, %t", name, id, added, known, !isKnown)
		}
		want[name] = known
	}
	for name, id := range want {
		if names.Name(id) != name || names.Find(name) != id {
			t.Errorf("%q is not found as %d", name, id)
		}
	}
}

func TestTableKeepsARowPerName(t *testing.T) {
	var table Table[int]
	for _, name := range []string{"a", "b", "a"} {
		*table.Row(table.Add(name))++
	}
	if table.Len() != 2 || *table.Row(table.Find("a")) != 2 || table.Name(1) != "b" {
		t.Errorf("rows are %v", table.rows)
	}
}

func TestPlacesGiveBackWhatWasAdded(t *testing.T) {
	root := &grammar.Node{Name: "BMECAT", Index: 1}
	article := &grammar.Node{Name: "ARTICLE", Index: 70_000, Parent: root}
	position := rule.Position{Offset: 5 << 30, Line: 123_456, Column: 7}
	number := &grammar.Node{Name: "SUPPLIER_AID", Index: 1, Parent: article, Position: position, End: position.Offset + 32}

	var places Places
	places.Add(root)
	spot := places.Add(number)

	want := rule.Place{Position: position, End: number.End, Path: number.Path(), Product: "P", Value: "V"}
	if got := places.Place(spot, "P", "V"); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if got := places.Line(spot); got != "123456" {
		t.Errorf("line is %s", got)
	}
}
