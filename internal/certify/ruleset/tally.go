package ruleset

import (
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify/grammar"
)

// tally counts one product's values of a field. It is reused.
type tally struct {
	// languages counts per language, so that a translation is not a second value.
	languages []languageCount
	wanted    []wanted
	// faulty is set if a value could not be judged, and may be one of the wanted.
	faulty          bool
	reportedMissing bool
}

type languageCount struct {
	lang  string
	count int
}

// wanted is one value of [Policy.Includes].
type wanted struct {
	text, key string
	found     bool
}

func (t *tally) reset() {
	t.languages, t.faulty, t.reportedMissing = t.languages[:0], false, false
	for i := range t.wanted {
		t.wanted[i].found = false
	}
}

// total is the count in the fullest language, with the values that have none.
func (t *tally) total() int {
	neutral, fullest := 0, 0
	for _, language := range t.languages {
		if language.lang == "" {
			neutral = language.count
		} else {
			fullest = max(fullest, language.count)
		}
	}
	return neutral + fullest
}

func (j *judge) count(v *value) {
	// More languages than ISO has are faults, and must not make the search long.
	const maxLanguages = 500
	t := &j.tally
	if i := slices.IndexFunc(t.languages, func(l languageCount) bool { return l.lang == v.lang }); i >= 0 {
		t.languages[i].count++
	} else if len(t.languages) < maxLanguages {
		t.languages = append(t.languages, languageCount{v.lang, 1})
	}
	t.faulty = t.faulty || v.Faulty
	if len(t.wanted) > 0 {
		key := j.matcher.keyOf(v.Text)
		for i := range t.wanted {
			t.wanted[i].found = t.wanted[i].found || t.wanted[i].key == string(key)
		}
	}
}

// judgeTally applies the checks of all of a product's values together.
func (j *judge) judgeTally(owner *grammar.Node) {
	total := j.tally.total()
	if total > 0 {
		j.complete++
	}
	var absent []string
	for _, w := range j.tally.wanted {
		if !w.found && !j.tally.faulty {
			absent = append(absent, w.text)
		}
	}
	switch {
	case j.MaxCount != nil && total > *j.MaxCount:
		j.report(owner.Value(), j.problem("The number of values for “{0:t}” is {1:n}, but the rule set allows at most {2:n}.",
			strconv.Itoa(total), strconv.Itoa(*j.MaxCount)).Suggest("Keep the most important ones."))
	case j.tally.reportedMissing:
	case j.MinCount != nil && total < *j.MinCount:
		j.report(owner.Value(), j.problem("The number of values for “{0:t}” is {1:n}, but the rule set demands at least {2:n}.",
			strconv.Itoa(total), strconv.Itoa(*j.MinCount)).Suggest("Add more."))
	case len(absent) > 0:
		j.report(owner.Value(), j.problem("“{0:t}” does not include {1}, which the rule set requires.", strings.Join(absent, ", ")).Suggest("Add it."))
	}
}
