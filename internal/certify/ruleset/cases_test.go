package ruleset_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"catseal/internal/certify"
	"catseal/internal/certify/certifytest"
	"catseal/internal/certify/input"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/ruleset"
)

func TestCases(t *testing.T) { certifytest.RunCases(t) }

func catalog(t testing.TB, name string) input.Source {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return input.FromBytes(name, data)
}

// Each field is read as a subject and as a condition, from every kind of catalog.
func TestEveryFieldCanBeRead(t *testing.T) {
	set := &ruleset.Set{Name: "All"}
	for i, field := range ruleset.Fields() {
		policy := ruleset.Policy{Name: fmt.Sprint("p", i), Field: field.Name, Match: ruleset.Match{Max: "0"}}
		if field.Name != "catalog.removed_share" {
			policy.When = &ruleset.Condition{Field: field.Name}
		}
		set.Policies = append(set.Policies, policy)
	}
	for _, name := range []string{"catalog.xml", "catalog-1.2.xml", "prices.xml", "deletion.xml"} {
		result, err := certify.Check(t.Context(), catalog(t, name), certify.Options{RuleSet: set})
		if err != nil {
			t.Fatal(err)
		}
		listed := 0
		for _, outcome := range result.Rules {
			if strings.HasPrefix(outcome.ID, "policy.") {
				listed++
			}
		}
		if listed != len(set.Policies) || result.Verdict != certify.Failed {
			t.Errorf("%s: %s, with %d of %d policies listed", name, result.Verdict, listed, len(set.Policies))
		}
	}
}

func TestAnInvalidSetGivesNoVerdict(t *testing.T) {
	set := &ruleset.Set{Name: "Broken", Policies: []ruleset.Policy{{Name: "p", Field: "product.colour", Required: true}}}
	if _, err := certify.Check(t.Context(), catalog(t, "catalog.xml"), certify.Options{RuleSet: set}); err == nil {
		t.Error("the check ran")
	}
}

// firstProduct hands a catalog's first product to use, with a checker that has seen the header.
type firstProduct struct {
	*ruleset.Checker
	use func(*ruleset.Checker, *model.Product)
}

func (v *firstProduct) Product(product *model.Product) {
	if v.use != nil {
		v.use(v.Checker, product)
		v.use = nil
	}
}

// withMarketplace calls use with a product that meets the set.
func withMarketplace(t testing.TB, use func(*ruleset.Checker, *model.Product)) {
	t.Helper()
	log := rule.NewLog(nil, nil)
	checker, err := ruleset.BuiltIn()[2].NewChecker(log, ruleset.Options{})
	if err != nil {
		t.Fatal(err)
	}
	source := certifytest.Document{Base: "catalog.xml", Edit: []string{"CHF", "EUR", ".PNG", ".png"}}.Source(t)
	if err := certify.Read(t.Context(), source, input.Limits{}, &firstProduct{checker, use}); err != nil || log.Counts().Total() > 0 {
		t.Fatal(err, log.Findings())
	}
}

func TestACleanProductDoesNotAllocate(t *testing.T) {
	withMarketplace(t, func(checker *ruleset.Checker, product *model.Product) {
		if n := testing.AllocsPerRun(10, func() { checker.Product(product) }); n > 0 {
			t.Errorf("%v allocations", n)
		}
	})
}

func BenchmarkMarketplace(b *testing.B) {
	withMarketplace(b, func(checker *ruleset.Checker, product *model.Product) {
		for b.Loop() {
			checker.Product(product)
		}
	})
}
