package grammar

import (
	"errors"
	"fmt"
	"slices"
	"sync"
)

// Grammar is a loaded schema. It is safe for concurrent use.
type Grammar struct {
	roots    []*element
	elements []*element
	// symbols numbers the distinct element names, so that automata index tables by them.
	symbols map[qualifiedName]int
	// typeNames lists the value types that a run must supply.
	typeNames []string
}

// qualifiedName is an element's name. Its space is the prefix of an imported
// grammar, and empty for the document's own namespace.
type qualifiedName struct{ space, local string }

func (n qualifiedName) String() string {
	if n.space == "" {
		return n.local
	}
	return n.space + ":" + n.local
}

type contentKind uint8

const (
	holdsNothing contentKind = iota
	holdsValue
	holdsChildren
	holdsAnything
)

type element struct {
	qualifiedName
	symbol     int
	kind       contentKind
	value      []valueCheck
	model      *particle
	attributes []attribute
	mandatory  int // how many attributes are
	tags       []string
	// freeLength is the number of bytes up to which any text that is not blank is right.
	freeLength int
	// delegated is set if another grammar defines the element.
	delegated bool
	// xsd and prose are stricter definitions that only one of the two authorities holds.
	xsd, prose *element
	// automaton compiles the model on first use, since a document uses few of a grammar's elements.
	automaton func() *automaton
}

type attribute struct {
	qualifiedName
	mandatory bool
	value     []valueCheck
}

const unbounded = -1

// particle is a part of a content model: an element, a run of extensions, or
// a sequence or choice of parts.
type particle struct {
	element    *element
	extensions bool
	parts      []*particle
	choice     bool
	min, max   int
}

// children lists the elements that the particle names, each once.
func (p *particle) children() []*element {
	if p == nil {
		return nil
	}
	if p.element != nil {
		return []*element{p.element}
	}
	var all []*element
	for _, part := range p.parts {
		for _, child := range part.children() {
			if !slices.Contains(all, child) {
				all = append(all, child)
			}
		}
	}
	return all
}

func (g *Grammar) newElement(name qualifiedName) *element {
	symbol, known := g.symbols[name]
	if !known {
		symbol = len(g.symbols)
		g.symbols[name] = symbol
	}
	e := &element{qualifiedName: name, symbol: symbol}
	e.automaton = sync.OnceValue(func() *automaton { return compile(e.model, len(g.symbols)) })
	return e
}

func (g *Grammar) typeIndex(name string) int {
	if i := slices.Index(g.typeNames, name); i >= 0 {
		return i
	}
	g.typeNames = append(g.typeNames, name)
	return len(g.typeNames) - 1
}

// parentsOf names the elements that may hold one with that local name.
func (g *Grammar) parentsOf(local string) []string {
	var parents []string
	for _, e := range g.elements {
		holds := slices.ContainsFunc(e.model.children(), func(child *element) bool { return child.local == local })
		if holds && !slices.Contains(parents, e.local) {
			parents = append(parents, e.local)
		}
	}
	return parents
}

// Verify finds the faults that [Load] leaves for first use: a bad pattern,
// an example that breaks its pattern, one name with two shapes in a parent,
// and a value type that types lacks. Tests call it on every grammar.
func (g *Grammar) Verify(types Types) error {
	_, err := g.bind(types)
	for _, main := range g.elements {
		for _, e := range []*element{main, main.xsd, main.prose} {
			if e == nil {
				continue
			}
			if fault := e.verify(); fault != nil {
				err = errors.Join(err, fmt.Errorf("%s: %w", e, fault))
			}
		}
	}
	return err
}

func (e *element) verify() error {
	seen := map[int]bool{}
	for _, child := range e.model.children() {
		if seen[child.symbol] {
			return fmt.Errorf("holds two shapes of %s", child)
		}
		seen[child.symbol] = true
	}
	checks := slices.Clone(e.value)
	for _, attr := range e.attributes {
		checks = append(checks, attr.value...)
	}
	for _, check := range checks {
		if err := check.pattern.verify(); err != nil {
			return err
		}
	}
	return nil
}

// bind looks up the value types in the order that the grammar's checks index them.
func (g *Grammar) bind(types Types) ([]Type, error) {
	bound := make([]Type, len(g.typeNames))
	for i, name := range g.typeNames {
		if bound[i] = types[name]; bound[i].Check == nil {
			return nil, fmt.Errorf("the grammar uses the unknown value type %q", name)
		}
	}
	return bound, nil
}
