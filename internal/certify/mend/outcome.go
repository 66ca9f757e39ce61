package mend

import (
	"cmp"
	"errors"
	"slices"

	"catseal/internal/certify"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// mostExamples is how many different changes stand for a kind.
const mostExamples = 5

// Outcome says what mending did and what it left. Its JSON can be stored.
type Outcome struct {
	Format model.Format `json:"format"`
	// Before and After count the findings of the original and of the mended file.
	Before rule.Counts `json:"before"`
	After  rule.Counts `json:"after"`
	// Passed is the verdict on the mended file, and Remaining the rules that it still breaks, gravest first.
	Passed    bool           `json:"passed"`
	Remaining []rule.Outcome `json:"remaining,omitempty"`

	// Kinds has those that were made or left out, in the order of [Kinds].
	Kinds []Tally `json:"kinds,omitempty"`
	Held  []Held  `json:"held,omitempty"`
	// Obstacle is set if something kept the whole file from being mended any further.
	Obstacle i18n.Text `json:"obstacle,omitempty"`
}

// Tally sums up one kind of repair.
type Tally struct {
	Kind rule.MendKind `json:"kind"`
	// LeftOut is set for a kind that was skipped. The rest then says what it would change.
	LeftOut  bool     `json:"left_out,omitempty"`
	Count    int      `json:"count"`
	Examples []Change `json:"examples"`
}

// Held is repairs of one kind in one element that a rule offers, but that are not safe.
type Held struct {
	Count   int       `json:"count"`
	Example Change    `json:"example"`
	Reason  i18n.Text `json:"reason"`
	// Harm is an error that the repairs would lead to, if that is the reason.
	Harm i18n.Message `json:"harm,omitzero"`
}

// Changes counts the repairs that were made.
func (o *Outcome) Changes() (count int) {
	for _, tally := range o.Kinds {
		if !tally.LeftOut {
			count += tally.Count
		}
	}
	return count
}

func (m *mender) outcome() (*Outcome, error) {
	after := m.current.result
	o := &Outcome{
		Format: after.Format, Before: m.original.result.Counts, After: after.Counts,
		Passed: after.Verdict == certify.Passed, Obstacle: m.obstacle,
		Remaining: slices.DeleteFunc(after.Rules, func(r rule.Outcome) bool { return r.Count == 0 }),
	}
	slices.SortStableFunc(o.Remaining, func(a, b rule.Outcome) int { return cmp.Or(cmp.Compare(b.Severity, a.Severity), b.Count-a.Count) })
	for change := range m.changes.all {
		o.count(change, false)
		if m.OnChange != nil {
			if err := m.OnChange(change); err != nil {
				return nil, err
			}
		}
	}
	if m.current.text != nil {
		m.listUnmade(o)
	}
	rank := func(t Tally) int { return slices.IndexFunc(kinds, func(k Kind) bool { return k.ID == t.Kind }) }
	slices.SortFunc(o.Kinds, func(a, b Tally) int { return rank(a) - rank(b) })
	return o, errors.Join(m.changes.err, m.current.err(), m.original.err(), m.trail.err())
}

func (o *Outcome) count(change Change, leftOut bool) {
	i := slices.IndexFunc(o.Kinds, func(t Tally) bool { return t.Kind == change.Kind })
	if i < 0 {
		i, o.Kinds = len(o.Kinds), append(o.Kinds, Tally{Kind: change.Kind, LeftOut: leftOut})
	}
	tally := &o.Kinds[i]
	tally.Count++
	if len(tally.Examples) < mostExamples && !slices.ContainsFunc(tally.Examples, func(c Change) bool { return c.Before == change.Before }) {
		tally.Examples = append(tally.Examples, change)
	}
}

// listUnmade accounts for the offers that the last version still has.
func (m *mender) listUnmade(o *Outcome) {
	type group struct {
		class
		reason i18n.Text
	}
	indexes := map[group]int{}
	for offer := range m.current.offers.all {
		e, fits := m.current.fit(offer)
		held := Held{Reason: reasonHarm}
		switch {
		case !fits:
			e, held.Reason = offer, reasonMarkup
		case !m.wants(offer.Kind):
			o.count(m.describe(e), true)
			continue
		case m.obstacle != "":
			continue
		default:
			held.Harm = m.harms[offer.class()]
		}
		key := group{offer.class(), held.Reason}
		if _, listed := indexes[key]; !listed {
			held.Example, indexes[key] = m.describe(e), len(o.Held)
			o.Held = append(o.Held, held)
		}
		o.Held[indexes[key]].Count++
	}
}
