package findingfile

import (
	"bytes"
	"cmp"
	"context"
	"slices"

	"catseal/internal/certify/rule"
)

// Selection is some or all of a file's findings.
type Selection struct {
	reader *Reader
	// blocks count only the selected findings.
	blocks  []block
	matches func(product []byte) bool
}

// Tally is a group with the number of its findings.
type Tally struct {
	Group
	Count int
}

// Everything selects all findings, from the index alone.
func (r *Reader) Everything() *Selection {
	return &Selection{reader: r, blocks: r.blocks, matches: func([]byte) bool { return true }}
}

// OfProduct selects the findings of the product with that number or, if there
// are none, of all products whose number contains it in any letter case.
func (r *Reader) OfProduct(ctx context.Context, number string) (*Selection, error) {
	exact, err := r.where(ctx, func(product []byte) bool { return string(bytes.TrimSpace(product)) == number })
	if err != nil || len(exact.blocks) > 0 {
		return exact, err
	}
	part := bytes.ToLower([]byte(number))
	return r.where(ctx, func(product []byte) bool { return bytes.Contains(bytes.ToLower(product), part) })
}

func (r *Reader) where(ctx context.Context, matches func(product []byte) bool) (*Selection, error) {
	selection := &Selection{reader: r, matches: matches}
	for _, b := range r.blocks {
		keys, err := r.frame(b.offset, b.keysSize)
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return nil, err
		}
		b.counts = make([]int, len(r.groups))
		for len(keys.rest) > 0 {
			k := r.nextKey(keys)
			if keys.err != nil {
				return nil, keys.err
			}
			if matches(k.product) {
				b.counts[k.group]++
			}
		}
		if slices.Max(b.counts) > 0 {
			selection.blocks = append(selection.blocks, b)
		}
	}
	return selection, nil
}

// Tallies lists the groups that have findings: the gravest first, then the most frequent.
func (s *Selection) Tallies() []Tally {
	var tallies []Tally
	for at, group := range s.reader.groups {
		tally := Tally{Group: group}
		for _, b := range s.blocks {
			tally.Count += b.counts[at]
		}
		if tally.Count > 0 {
			tallies = append(tallies, tally)
		}
	}
	slices.SortStableFunc(tallies, func(a, b Tally) int {
		return cmp.Or(cmp.Compare(b.Severity, a.Severity), cmp.Compare(b.Count, a.Count))
	})
	return tallies
}

// Read returns up to limit findings of a group, after the first skip.
func (s *Selection) Read(group Group, skip, limit int) ([]rule.Finding, error) {
	at := slices.Index(s.reader.groups, group)
	if at < 0 {
		return nil, nil
	}
	wanted := func(k key) bool {
		if limit == 0 || k.group != at || !s.matches(k.product) {
			return false
		}
		if skip > 0 {
			skip--
			return false
		}
		limit--
		return true
	}
	var page []rule.Finding
	for _, b := range s.blocks {
		if limit == 0 {
			break
		}
		if skip >= b.counts[at] {
			skip -= b.counts[at]
			continue
		}
		findings, err := s.reader.decodeBlock(b, wanted)
		if err != nil {
			return nil, err
		}
		page = append(page, findings...)
	}
	return page, nil
}
