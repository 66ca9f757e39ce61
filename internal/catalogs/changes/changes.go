// Package changes tells which findings of one upload were mended in the next,
// which are new, and which remain.
package changes

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"catseal/internal/certify/rule"
	"catseal/internal/reports"
)

// Kind is what became of a finding.
type Kind string

// The kinds. A mended finding is the earlier upload's; the others are the later one's.
const (
	Mended    Kind = "mended"
	New       Kind = "new"
	Remaining Kind = "remaining"
)

// Kinds lists them all.
func Kinds() []Kind { return []Kind{Mended, New, Remaining} }

// Tally counts findings by kind.
type Tally map[Kind]int

// RuleTally is one rule's share.
type RuleTally struct {
	Rule     string        `json:"rule"`
	Severity rule.Severity `json:"severity"`
	Tally    Tally         `json:"tally"`
}

// Summary is the exact outcome of a comparison.
type Summary struct {
	Total Tally `json:"total"`
	// Unchecked counts earlier findings that are gone because their rule was not run again in full.
	Unchecked int `json:"unchecked"`
	// Rules come gravest first.
	Rules []RuleTally `json:"rules"`
}

// Upload is one side of a comparison. Its findings are read several times.
type Upload struct {
	Rules    []rule.Outcome
	Findings reports.Findings
}

func (u Upload) count() (findings int) {
	for _, outcome := range u.Rules {
		findings += outcome.Count
	}
	return findings
}

// fullyRun names the rules whose silence means that nothing is wrong.
func (u Upload) fullyRun() map[string]bool {
	run := map[string]bool{}
	for _, outcome := range u.Rules {
		run[outcome.ID] = outcome.Status != rule.NotRun && outcome.Reason.IsZero()
	}
	return run
}

// Compare hands each finding to emit with its kind, in each upload's order.
func Compare(ctx context.Context, earlier, later Upload, emit func(Kind, rule.Finding)) (Summary, error) {
	return compare(ctx, earlier, later, printsPerPass, emit)
}

func compare(ctx context.Context, earlier, later Upload, perPass int, emit func(Kind, rule.Finding)) (Summary, error) {
	pairedEarlier, pairedLater, err := pair(ctx, earlier, later, perPass)
	if err != nil {
		return Summary{}, err
	}
	summary, rules, fullyRun := Summary{Total: Tally{}}, map[string]*RuleTally{}, later.fullyRun()
	add := func(kind Kind, finding rule.Finding) {
		tally := rules[finding.Rule]
		if tally == nil {
			tally = &RuleTally{Rule: finding.Rule, Tally: Tally{}}
			rules[finding.Rule] = tally
		}
		tally.Severity = max(tally.Severity, finding.Severity)
		tally.Tally[kind]++
		summary.Total[kind]++
		emit(kind, finding)
	}
	err = earlier.each(ctx, func(at int, finding rule.Finding) {
		switch {
		case pairedEarlier.has(at):
		case fullyRun[finding.Rule]:
			add(Mended, finding)
		default:
			summary.Unchecked++
		}
	})
	if err != nil {
		return Summary{}, err
	}
	err = later.each(ctx, func(at int, finding rule.Finding) {
		if pairedLater.has(at) {
			add(Remaining, finding)
		} else {
			add(New, finding)
		}
	})
	for _, tally := range slices.SortedFunc(maps.Values(rules), gravestFirst) {
		summary.Rules = append(summary.Rules, *tally)
	}
	return summary, err
}

func gravestFirst(a, b *RuleTally) int {
	return cmp.Or(cmp.Compare(b.Severity, a.Severity), cmp.Compare(b.Tally[New], a.Tally[New]),
		cmp.Compare(b.Tally[Remaining], a.Tally[Remaining]), cmp.Compare(a.Rule, b.Rule))
}

func (u Upload) each(ctx context.Context, visit func(at int, finding rule.Finding)) error {
	at := 0
	for finding, err := range u.Findings {
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return err
		}
		visit(at, finding)
		at++
	}
	return nil
}
