package changes

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"strconv"
	"testing"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

func fault(product string, line int) rule.Finding {
	return rule.Finding{
		Rule: "code.unit", Severity: rule.Error, Message: i18n.M("{0} is also used on line {1}.", "PCE", strconv.Itoa(line-1)),
		Place: rule.Place{Position: rule.Position{Line: line}, Product: product, Value: "PCE", Path: fmt.Sprintf("/A[%d]/UNIT[%[1]d]", line)},
	}
}

func upload(findings ...rule.Finding) Upload {
	return generated(len(findings), func(i int) rule.Finding { return findings[i] })
}

func generated(count int, finding func(int) rule.Finding) Upload {
	return Upload{
		Rules: []rule.Outcome{{ID: "code.unit", Status: rule.Failed, Count: count}},
		Findings: func(yield func(rule.Finding, error) bool) {
			for i := range count {
				if !yield(finding(i), nil) {
					return
				}
			}
		},
	}
}

func summarise(t testing.TB, earlier, later Upload, perPass int) Summary {
	t.Helper()
	emitted := Tally{}
	summary, err := compare(t.Context(), earlier, later, perPass, func(kind Kind, _ rule.Finding) { emitted[kind]++ })
	if err != nil || !reflect.DeepEqual(emitted, summary.Total) {
		t.Fatalf("emitted %v, counted %v: %v", emitted, summary.Total, err)
	}
	return summary
}

func TestAFindingIsKnownByWhatIsWrongAndNotByWhere(t *testing.T) {
	for name, c := range map[string]struct {
		change func(*rule.Finding)
		want   Tally
	}{
		"moved":           {func(f *rule.Finding) { *f = fault("A", 99) }, Tally{Remaining: 1}},
		"weighed anew":    {func(f *rule.Finding) { f.Severity = rule.Warning }, Tally{Remaining: 1}},
		"another product": {func(f *rule.Finding) { f.Product = "B" }, Tally{Mended: 1, New: 1}},
		"another value":   {func(f *rule.Finding) { f.Value = "STK" }, Tally{Mended: 1, New: 1}},
		"another element": {func(f *rule.Finding) { f.Path = "/A/CONTENT_UNIT" }, Tally{Mended: 1, New: 1}},
		"another subject": {func(f *rule.Finding) { f.Message.Args[0] = "STK" }, Tally{Mended: 1, New: 1}},
	} {
		later := fault("A", 5)
		c.change(&later)
		if got := summarise(t, upload(fault("A", 5)), upload(later), printsPerPass).Total; !reflect.DeepEqual(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestARuleThatWasNotRunMendsNothing(t *testing.T) {
	later := upload()
	later.Rules[0].Status = rule.NotRun
	if got := summarise(t, upload(fault("A", 1)), later, printsPerPass); got.Unchecked != 1 || len(got.Total) > 0 {
		t.Errorf("got %+v", got)
	}
}

func TestCountsAreExactInAnyNumberOfPasses(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var sides [2][]rule.Finding
	want := Tally{}
	for product := range 300 {
		before, after := random.IntN(4), random.IntN(4)
		want[Remaining] += min(before, after)
		want[Mended] += max(before-after, 0)
		want[New] += max(after-before, 0)
		for side, count := range []int{before, after} {
			for range count {
				sides[side] = append(sides[side], fault(strconv.Itoa(product), random.IntN(9999)))
			}
		}
	}
	for _, perPass := range []int{printsPerPass, 100} {
		got := summarise(t, upload(sides[0]...), upload(sides[1]...), perPass)
		if !reflect.DeepEqual(got.Rules, []RuleTally{{"code.unit", rule.Error, want}}) {
			t.Errorf("%d a pass: got %v, want %v", perPass, got.Rules, want)
		}
	}
}

func BenchmarkThreeMillionFindingsEach(b *testing.B) {
	const count = 3_000_000
	from := func(first int) Upload {
		finding := fault("", 1)
		return generated(count, func(i int) rule.Finding {
			finding.Product = strconv.Itoa(first + i)
			return finding
		})
	}
	for b.Loop() {
		if got := summarise(b, from(0), from(1000), printsPerPass).Total; got[Mended] != 1000 || got[New] != 1000 {
			b.Fatal(got)
		}
	}
}
