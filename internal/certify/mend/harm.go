package mend

import (
	"context"
	"hash/fnv"
	"slices"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// harm is the errors that a draft has and the current version has not.
type harm struct {
	first    i18n.Message
	products productSet
}

// productSet holds hashes of product numbers. All that is outside a product counts as one.
type productSet map[uint64]bool

// try carries out a plan and checks the result. It returns the draft or else
// its harm, and neither if the plan is empty.
func (m *mender) try(ctx context.Context, p plan) (*draft, *harm, error) {
	next, err := m.current.write(ctx, p)
	if next == nil {
		return nil, nil, err
	}
	var found *harm
	known := newLedger(m.current.standing)
	err = m.check(ctx, next.version, func(finding *rule.Finding) {
		// Once a text can be read, it is judged. Such errors were there before, unseen.
		if p.stage != content && !concernsXML(finding) || known.strike(identify(finding)) {
			return
		}
		if found == nil {
			found = &harm{first: finding.Message, products: productSet{}}
		}
		found.products[hash(finding.Product)] = true
	})
	switch {
	case err != nil:
		next.close()
		return nil, nil, err
	case found == nil && p.stage == encoding && next.classes[class{kind: rule.MendEncoding}] > 0:
		found = &harm{} // The new bytes look like another encoding again.
		fallthrough
	case found != nil:
		next.close()
		return nil, found, nil
	}
	return next, nil, nil
}

func concernsXML(finding *rule.Finding) bool {
	return finding.Rule == rule.XMLMalformed.ID || finding.Rule == rule.XMLEncoding.ID || finding.Rule == rule.InputLimit.ID
}

// identify gives an error a number that repairs elsewhere do not change.
func identify(finding *rule.Finding) uint64 {
	if concernsXML(finding) {
		return hash(string(finding.Message.Text)) // Even its product's number may be about to be mended.
	}
	return hash(finding.Rule + " " + withoutIndexes(finding.Path) + " " + finding.Product)
}

func hash(text string) uint64 {
	sum := fnv.New64a()
	sum.Write([]byte(text))
	return sum.Sum64()
}

// ledger lets each of a sorted list of errors be struck off once.
type ledger struct {
	errors []uint64
	// struck counts at the first of equal errors.
	struck []uint32
}

func newLedger(errors []uint64) ledger { return ledger{errors, make([]uint32, len(errors))} }

func (l ledger) strike(id uint64) bool {
	first, listed := slices.BinarySearch(l.errors, id)
	if !listed {
		return false
	}
	next := first + int(l.struck[first])
	if next == len(l.errors) || l.errors[next] != id {
		return false
	}
	l.struck[first]++
	return true
}
