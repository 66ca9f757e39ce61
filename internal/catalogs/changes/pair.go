package changes

import (
	"cmp"
	"context"
	"slices"

	"catseal/internal/certify/rule"
)

// printsPerPass bounds the memory to about 100 MB. More findings take more passes.
const printsPerPass = 4 << 20

// entry is a finding's fingerprint and its position in its upload.
type entry struct {
	fingerprint
	at int
}

// pair marks the findings that have a like one in the other upload. Each
// counts once: of three like findings and then two, one was mended.
func pair(ctx context.Context, earlier, later Upload, perPass int) (inEarlier, inLater bitSet, err error) {
	printer, passes := newPrinter(), (earlier.count()+later.count())/perPass+1
	collect := func(upload Upload, pass int, entries []entry) ([]entry, error) {
		// Shares are never quite even, and growing would double the memory.
		entries = slices.Grow(entries[:0], upload.count()/passes*21/20)
		err := upload.each(ctx, func(at int, finding rule.Finding) {
			if hash := printer.fingerprint(&finding); hash.low%uint64(passes) == uint64(pass) {
				entries = append(entries, entry{hash, at})
			}
		})
		slices.SortFunc(entries, func(a, b entry) int { return cmp.Or(a.compare(b.fingerprint), a.at-b.at) })
		return entries, err
	}
	var before, after []entry
	for pass := range passes {
		if before, err = collect(earlier, pass, before); err != nil {
			return nil, nil, err
		}
		if after, err = collect(later, pass, after); err != nil {
			return nil, nil, err
		}
		for i, j := 0, 0; i < len(before) && j < len(after); {
			switch order := before[i].compare(after[j].fingerprint); {
			case order < 0:
				i++
			case order > 0:
				j++
			default:
				inEarlier.add(before[i].at)
				inLater.add(after[j].at)
				i, j = i+1, j+1
			}
		}
	}
	return inEarlier, inLater, nil
}

type bitSet []uint64

func (s *bitSet) add(n int) {
	if missing := n/64 + 1 - len(*s); missing > 0 {
		*s = append(*s, make(bitSet, missing)...)
	}
	(*s)[n/64] |= 1 << (n % 64)
}

func (s *bitSet) has(n int) bool { return n/64 < len(*s) && (*s)[n/64]&(1<<(n%64)) != 0 }
