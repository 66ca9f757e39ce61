package mend

import (
	"cmp"
	"context"
	"iter"
	"maps"
	"slices"
)

// selection holds the classes of repairs to make, each with the products to spare.
type selection map[class]productSet

// search looks for the most repairs that do no harm. An error may show far
// from its cause, so the cause is found by trial.
type search struct {
	*mender
	stage stage
	taken selection
	best  *draft
}

// search returns a draft with a stage's harmless repairs, or nil if there are none.
func (m *mender) search(ctx context.Context, stage stage) (*draft, error) {
	classes := slices.DeleteFunc(slices.Collect(maps.Keys(m.current.classes)), func(c class) bool {
		return KindOf(c.kind).stage != stage || !m.wants(c.kind)
	})
	slices.SortFunc(classes, func(a, b class) int { return cmp.Or(cmp.Compare(a.kind, b.kind), cmp.Compare(a.path, b.path)) })
	s := search{mender: m, stage: stage, taken: selection{}}
	if err := s.admit(ctx, classes); err != nil {
		s.best.close()
		return nil, err
	}
	return s.best, nil
}

// admit takes the classes if they do no harm, and else tries each half. Of a
// single class it tries what lies outside the products that came to harm.
func (s *search) admit(ctx context.Context, classes []class) error {
	if len(classes) == 0 {
		return nil
	}
	if s.checks >= maxChecks {
		s.obstacle = reasonBound
		return nil
	}
	harm, err := s.extend(ctx, classes, nil)
	if harm == nil {
		return err
	}
	if len(classes) == 1 {
		s.harms[classes[0]] = harm.first
		_, err := s.extend(ctx, classes, harm.products)
		return err
	}
	if err := s.admit(ctx, classes[:len(classes)/2]); err != nil {
		return err
	}
	return s.admit(ctx, classes[len(classes)/2:])
}

// extend adds classes to those taken, unless that does harm.
func (s *search) extend(ctx context.Context, classes []class, spared productSet) (*harm, error) {
	wider := maps.Clone(s.taken)
	for _, c := range classes {
		wider[c] = spared
	}
	next, harm, err := s.try(ctx, plan{stage: s.stage, encoding: s.current.decoder.Encoding(), edits: s.current.edits(wider)})
	if next != nil {
		s.best.close()
		s.best, s.taken = next, wider
	}
	return harm, err
}

// edits yields the selected repairs. One that lies within another is left to the next round.
func (v *version) edits(selected selection) iter.Seq[edit] {
	return func(yield func(edit) bool) {
		var end int64
		for offer := range v.offers.all {
			spared, taken := selected[offer.class()]
			if !taken || offer.Start < end || len(spared) > 0 && spared[hash(offer.Product)] {
				continue
			}
			if e, fits := v.fit(offer); fits && e.Start >= end {
				if end = e.End; !yield(e) {
					return
				}
			}
		}
	}
}
