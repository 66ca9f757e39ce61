package ledger

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"catseal/internal/certify/index"
	"catseal/internal/certify/model"
)

// history enters the published transactions of one catalog into a ledger.
type history struct {
	model.NopVisitor
	ledger      *Ledger
	id, version string

	// found is set while the catalog is published. updates counts them since
	// the last T_NEW_CATALOG, which may have been one that added a language.
	found   bool
	updates int
	// otherVersion is a version of the catalog that is published in its place.
	otherVersion string

	effect effect
	// unfinished counts the transactions that were not read to their end.
	unfinished int
}

// effect is what the transaction being replayed does to the catalog.
type effect uint8

const (
	ignored effect = iota
	applied
	translating
)

func (l *Ledger) replay(h *model.Header, into *Ledger) (*history, error) {
	past := &history{ledger: into, id: h.ID.Text, version: h.Version.Text}
	err := l.published(h.Identity(), past)
	if err == nil && past.unfinished > 0 {
		err = errors.New("it ends early")
	}
	if err != nil {
		return nil, fmt.Errorf("read the published catalog: %w", err)
	}
	return past, nil
}

func (past *history) Header(h *model.Header) {
	past.unfinished++
	past.effect = past.effectOf(h)
	if past.effect != ignored {
		past.ledger.begin(h)
	}
}

// effectOf follows the standard's table of transactions.
func (past *history) effectOf(h *model.Header) effect {
	sameVersion, l := h.Version.Text == past.version, past.ledger
	switch {
	case h.ID.Text != past.id:
		return ignored
	case h.Format.IsUpdate():
		if !sameVersion || !past.found {
			return ignored
		}
		past.updates++
		return applied
	case !sameVersion:
		past.found, past.otherVersion = false, strings.Clone(h.Version.Text)
		l.clear()
		return ignored
	case !past.found:
		past.found, past.updates, l.whole = true, 0, true
		return applied
	case l.languages.bringsNew(h):
		past.updates = 0
		return translating
	default:
		return ignored
	}
}

func (l *Ledger) clear() { *l = Ledger{log: l.log, published: l.published, numbers: l.numbers} }

func (past *history) Group(g *model.Group) {
	if past.effect == applied {
		past.ledger.Group(g)
	}
}

func (past *history) Product(p *model.Product) {
	switch l := past.ledger; past.effect {
	case applied:
		l.Product(p)
	case translating:
		if id := l.find(p); id != index.None {
			l.products.Row(id).languages |= l.languages.current
		}
	}
}

func (past *history) Mapping(m *model.Mapping) {
	if past.effect == applied {
		past.ledger.Mapping(m)
	}
}

func (past *history) Finish() { past.unfinished-- }

// find returns the catalog's product of that supplier and number, or None.
func (l *Ledger) find(p *model.Product) index.ID {
	id := l.products.Find(keyOf(l.suppliers.Published(p.Supplier), p.Number.Text))
	if id == index.None || !l.products.Row(id).is(present) {
		return index.None
	}
	return id
}

// languageSet has a bit for each of [languages.codes]. Those beyond its size share the last.
type languageSet uint32

// languages are those of the transactions so far.
type languages struct {
	codes        []string
	current, all languageSet
}

func (s *languages) begin(h *model.Header) {
	const lastBit = 31
	s.current = 0
	if h.Format.Kind == model.UpdatePrices {
		return // It has no texts, whatever language its header names.
	}
	for _, language := range h.Languages {
		if !language.Usable() {
			continue
		}
		at := slices.Index(s.codes, language.Code)
		if at < 0 {
			at, s.codes = len(s.codes), append(s.codes, strings.Clone(language.Code))
		}
		s.current |= 1 << min(at, lastBit)
	}
	s.all |= s.current
}

func (s *languages) bringsNew(h *model.Header) bool {
	return slices.ContainsFunc(h.Languages, func(language model.Language) bool { return !slices.Contains(s.codes, language.Code) })
}

// othersPublished reports whether the catalog has languages that the current transaction lacks.
func (s *languages) othersPublished() bool { return s.all != s.current }
