// Package rule declares every rule once, and collects what a check finds.
//
// Each family of rules has a file here. The code that applies a rule lives
// with the format that it judges.
package rule

import (
	"maps"
	"slices"
	"strings"

	"catseal/internal/i18n"
)

// Rule is one thing that a document must, or should, get right.
type Rule struct {
	// ID is permanent: scripts and rule sets name it.
	ID string
	// Severity applies unless a rule set says otherwise.
	Severity Severity
	// Locked rules cannot be lowered, since nothing else can be trusted once they fail.
	Locked bool
	// Source cites the sections of the standards behind the rule.
	Source i18n.Text

	// Title names the fault in a few words.
	Title i18n.Text
	// Explanation says what is checked and why a receiver cares.
	Explanation i18n.Text
	// Fix says how to mend such a fault in general.
	Fix i18n.Text
}

// Family is the part of the id before the dot.
func (r *Rule) Family() string {
	family, _, _ := strings.Cut(r.ID, ".")
	return family
}

var declared = map[string]*Rule{}

func declare(r Rule) *Rule {
	if _, taken := declared[r.ID]; taken {
		panic("rule declared twice: " + r.ID)
	}
	declared[r.ID] = &r
	return &r
}

// All returns the built-in rules, sorted by id.
func All() []*Rule { return slices.SortedFunc(maps.Values(declared), byID) }

// Lookup returns the built-in rule with that id.
func Lookup(id string) (*Rule, bool) {
	r, ok := declared[id]
	return r, ok
}

func byID(a, b *Rule) int { return strings.Compare(a.ID, b.ID) }
