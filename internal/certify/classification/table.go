package classification

import (
	"strconv"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// table collects the definitions of one kind while a system is read. A
// reference may come before its definition, so both lead to the same entry.
type table[T any] struct {
	// repeated takes the id and a line, and undefined the id.
	repeated, undefined i18n.Text

	byID map[string]*entry[T]
	// defined is in the order of the file, and wanted in that of first references.
	defined, wanted []*entry[T]
	// lost counts the definitions whose id is missing or taken. Each may be
	// what a reference meant, so as many dangling references go unreported.
	lost int
}

type entry[T any] struct {
	id   string
	item *T
	// line is where the entry is defined, and 0 until then.
	line int
	// wantedAt is the first reference, while there is no definition.
	wantedAt *rule.Place
	// disputed is set if there are two definitions, or a damaged one.
	disputed bool
}

func (e *entry[T]) isDefined() bool { return e != nil && e.line > 0 }

// isSound reports whether products may be judged by the entry.
func (e *entry[T]) isSound() bool { return e.isDefined() && !e.disputed }

func (t *table[T]) entry(id string) *entry[T] {
	e := t.byID[id]
	if e == nil {
		if t.byID == nil {
			t.byID = map[string]*entry[T]{}
		}
		e = &entry[T]{id: strings.Clone(id), item: new(T)}
		t.byID[e.id] = e
	}
	return e
}

// define returns the entry to fill in, or nil if the id is missing or taken.
func (t *table[T]) define(id grammar.Value, log *rule.Log) *entry[T] {
	if id.Text == "" {
		t.lost++
		return nil
	}
	e := t.entry(id.Text)
	if e.isDefined() {
		t.lost++
		e.disputed = true
		log.Report(id.Place(), rule.ClassDefinition.Problem(t.repeated, id.Text, strconv.Itoa(e.line)).
			Suggest("Remove one of the two, or give it an identifier of its own."))
		return nil
	}
	e.line, e.wantedAt = id.Node.Line, nil
	t.defined = append(t.defined, e)
	return e
}

// refer returns the entry that a reference leads to, or nil if the reference is itself at fault.
func (t *table[T]) refer(id grammar.Value) *entry[T] {
	if id.Text == "" || id.Faulty && !t.byID[id.Text].isDefined() {
		return nil
	}
	e := t.entry(id.Text)
	if !e.isDefined() && e.wantedAt == nil {
		place := keep(id.Place())
		e.wantedAt = &place
		t.wanted = append(t.wanted, e)
	}
	return e
}

// reportUndefined reports each missing definition once, at its first reference.
func (t *table[T]) reportUndefined(log *rule.Log) {
	var missing []*entry[T]
	for _, e := range t.wanted {
		if !e.isDefined() {
			missing = append(missing, e)
		}
	}
	if len(missing) <= t.lost {
		return
	}
	for _, e := range missing {
		log.Report(*e.wantedAt, rule.ClassDefinition.Problem(t.undefined, e.id).
			Suggest("Correct the reference, or add the definition to the system."))
	}
}

// keep frees a place from the read buffer.
func keep(place rule.Place) rule.Place {
	place.Value = strings.Clone(place.Value)
	return place
}
