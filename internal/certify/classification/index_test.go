package classification_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"catseal/internal/certify/input"
	"catseal/internal/certify/rule"
)

// testGroup has a parent's index or -1, and says of each feature that it lists whether that is mandatory.
type testGroup struct {
	parent   int
	features map[int]bool
}

func featureName(f int) string { return "Feature " + strconv.Itoa(f) }

func inheritingSystem(features int, groups []testGroup) string {
	var templates, definitions []string
	for f := range features {
		templates = append(templates, element("CLASSIFICATION_SYSTEM_FEATURE_TEMPLATE", element("FT_ID", strconv.Itoa(f)), element("FT_NAME", featureName(f))))
	}
	for i, g := range slices.Backward(groups) {
		parts := []string{element("CLASSIFICATION_GROUP_ID", strconv.Itoa(i)), element("CLASSIFICATION_GROUP_NAME", "Group")}
		var list []string
		for _, f := range slices.Sorted(maps.Keys(g.features)) {
			list = append(list, element("CLASSIFICATION_GROUP_FEATURE_TEMPLATE",
				element("FT_IDREF", strconv.Itoa(f)), element("FT_MANDATORY", strconv.FormatBool(g.features[f]))))
		}
		if len(list) > 0 {
			parts = append(parts, element("CLASSIFICATION_GROUP_FEATURE_TEMPLATES", list...))
		}
		if g.parent >= 0 {
			parts = append(parts, element("CLASSIFICATION_GROUP_PARENT_ID", strconv.Itoa(g.parent)))
		}
		definitions = append(definitions, element("CLASSIFICATION_GROUP", parts...))
	}
	return element("CLASSIFICATION_SYSTEM", element("CLASSIFICATION_SYSTEM_NAME", "TREE-1.0"),
		element("CLASSIFICATION_SYSTEM_TYPE", element("INHERITANCE", "true")),
		element("CLASSIFICATION_SYSTEM_FEATURE_TEMPLATES", templates...), element("CLASSIFICATION_GROUPS", definitions...))
}

// The index must agree with the plain way, which copies each parent's list.
func TestInheritanceOnRandomTrees(t *testing.T) {
	const features = 6
	for seed := range uint64(30) {
		random := rand.New(rand.NewPCG(seed, 0))
		var (
			groups    []testGroup
			lists     []map[int]bool
			blocks    []string
			want, got []string
		)
		for i := range 25 {
			g, list := testGroup{parent: random.IntN(i+1) - 1, features: map[int]bool{}}, map[int]bool{}
			for range random.IntN(3) {
				g.features[random.IntN(features)] = random.IntN(2) == 0
			}
			if g.parent >= 0 {
				maps.Copy(list, lists[g.parent])
			}
			maps.Copy(list, g.features)
			var given []string
			for f := range features {
				mandatory, listed := list[f]
				if random.IntN(2) == 0 {
					given = append(given, feature(featureName(f), "1"))
					if !listed {
						want = append(want, fmt.Sprint(i, rule.ClassUnknownFeature.ID))
					}
				} else if mandatory {
					want = append(want, fmt.Sprint(i, rule.ClassMandatoryFeature.ID))
				}
			}
			groups, lists, blocks = append(groups, g), append(lists, list), append(blocks, block("TREE-1.0", strconv.Itoa(i), given...))
		}
		for _, finding := range check(t, catalog(inheritingSystem(features, groups), blocks...)).Findings {
			got = append(got, finding.Product+finding.Rule)
		}
		slices.Sort(want)
		if slices.Sort(got); !slices.Equal(got, want) {
			t.Errorf("seed %d:\ngot  %v\nwant %v", seed, got, want)
		}
	}
}

// deepCatalog has a chain of groups that each add a feature, and a product in each that uses the first.
func deepCatalog(depth int) input.Source {
	groups, blocks := make([]testGroup, depth), make([]string, depth)
	for i := range depth {
		groups[i] = testGroup{parent: i - 1, features: map[int]bool{i: i == 0}}
		blocks[i] = block("TREE-1.0", strconv.Itoa(i), feature(featureName(0), "1"), feature(featureName(i+1), "1"))
	}
	return catalog(inheritingSystem(depth+1, groups), blocks...)
}

func TestDeepTree(t *testing.T) {
	const depth = 5000
	result := check(t, deepCatalog(depth))
	if got := outcome(result, rule.ClassUnknownFeature).Count; got != depth || result.Counts.Error != depth {
		t.Errorf("%d unknown features among %d errors, want %d", got, result.Counts.Error, depth)
	}
}

func TestManyMissingFeaturesAreCutShort(t *testing.T) {
	demanding := testGroup{parent: -1, features: map[int]bool{}}
	for f := range 500 {
		demanding.features[f] = true
	}
	result := check(t, catalog(inheritingSystem(500, []testGroup{demanding}), block("TREE-1.0", "0")))
	if got := outcome(result, rule.ClassMandatoryFeature).Count; got != 101 {
		t.Errorf("%d findings, want 100 and one for the rest", got)
	}
}

func BenchmarkDeepTree(b *testing.B) {
	source := deepCatalog(50_000)
	for b.Loop() {
		check(b, source)
	}
}
