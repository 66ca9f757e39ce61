package xsdtest

import (
	"encoding/xml"
	"math/rand/v2"
	"slices"
	"strings"

	"catseal/internal/certify/grammar"
)

// Change is a kind of mutation.
type Change string

// The changes. Many leave the document valid, which tests as much as those that do not.
const (
	Unchanged     Change = "unchanged"
	Drop          Change = "drop"
	Repeat        Change = "repeat"
	Swap          Change = "swap"
	Rename        Change = "rename"
	Shuffle       Change = "shuffle"
	StrayText     Change = "stray text"
	DropAttribute Change = "drop attribute"
	AddAttribute  Change = "add attribute"
	SetValue      Change = "set value"
)

// Mutant is a small document with one change to one element.
type Mutant struct {
	Change Change
	// Element is the one whose children, attributes or value were changed, and Path leads to it.
	Element, Path string
	// Part is the child or the @attribute concerned, if there is just one.
	Part string
	// Value is the new value, and Type the XSD's name for its type, or for the nearest base that has one.
	Value, Type string
	// Children names the element's children after the change.
	Children []string

	// essential mutants try a fact that the XSD states, and are never left out of a sample.
	essential bool
	at        *site
	changed   node
}

const (
	// shuffles is how many random lists of children are tried for each child that an element may have.
	shuffles = 2
	// longList is the length from which an enumeration is a code list, and is tried whole only once.
	longList = 100
)

type mutator struct {
	maker
	random *rand.Rand
	// outlines are our grammar's, to try the values that only it lists.
	outlines map[string]grammar.Outline
	// probed holds the families of value types that have had the rare probes.
	probed  map[string]bool
	mutants []Mutant
}

func (m *mutator) add(at *site, n node, mutant Mutant) {
	mutant.Element, mutant.Path, mutant.at, mutant.changed = at.name.Local, at.path(), at, n
	mutant.essential = mutant.essential || mutant.Change == Unchanged
	for _, child := range n.children {
		mutant.Children = append(mutant.Children, child.name.Local)
	}
	m.mutants = append(m.mutants, mutant)
}

// sample keeps the essential mutants, and count of the others.
func (m *mutator) sample(count int) {
	m.random.Shuffle(len(m.mutants), func(i, j int) { m.mutants[i], m.mutants[j] = m.mutants[j], m.mutants[i] })
	m.mutants = slices.DeleteFunc(m.mutants, func(mutant Mutant) bool {
		if !mutant.essential {
			count--
		}
		return !mutant.essential && count < 0
	})
}

func (m *mutator) mutate(at *site) {
	n := m.smallest(at.declaration)
	m.add(at, n, Mutant{Change: Unchanged})
	m.mutateAttributes(at, n)
	if at.value != nil {
		for _, value := range m.values(at.value, n.text, m.outlines[at.name.Local].Values[""]) {
			n.text = value
			m.add(at, n, Mutant{Change: SetValue, Value: value, Type: at.value.name(), essential: at.value.states(value)})
		}
		return
	}
	n.text = "x"
	m.add(at, n, Mutant{Change: StrayText})
	m.mutateChildren(at)
	m.shuffleChildren(at)
}

func (m *mutator) mutateAttributes(at *site, n node) {
	with := func(attrs []xml.Attr) node {
		changed := n
		changed.attrs = attrs
		return changed
	}
	if len(n.attrs) > 0 || m.random.IntN(10) == 0 {
		unknown := xml.Attr{Name: xml.Name{Local: "unheard"}, Value: "a"}
		m.add(at, with(append(slices.Clone(n.attrs), unknown)), Mutant{Change: AddAttribute, Part: "@unheard"})
	}
	for i, attr := range at.attributes {
		part := "@" + attr.name.Local
		m.add(at, with(slices.Delete(slices.Clone(n.attrs), i, i+1)), Mutant{Change: DropAttribute, Part: part})
		for _, value := range m.values(attr.value, n.attrs[i].Value, m.outlines[at.name.Local].Values[attr.name.Local]) {
			attrs := slices.Clone(n.attrs)
			attrs[i].Value = value
			m.add(at, with(attrs), Mutant{Change: SetValue, Part: part, Value: value, Type: attr.value.name(), essential: attr.value.states(value)})
		}
	}
}

// values lists what to try in place of a valid value.
func (m *mutator) values(t *valueType, valid string, ours []string) []string {
	values := slices.Concat(t.limits(), ours, []string{" " + valid})
	family := t.family()
	if !m.probed[family] {
		m.probed[family] = true
		values = slices.Concat(values, t.allowed(), probes, rareProbes)
	}
	switch {
	case len(t.listed) >= longList:
		values = append(values, "x")
	case len(t.listed) > 0:
		values = slices.Concat(values, t.listed, []string{"", "x", strings.ToUpper(valid)})
	default:
		values = slices.Concat(values, t.allowed(), probes)
	}
	slices.Sort(values)
	return slices.Compact(values)
}

// mutateChildren changes each child, among as many siblings as go with it.
func (m *mutator) mutateChildren(at *site) {
	var previous []*particle
	for _, leaf := range at.model.leaves() {
		children := at.model.fill(leaf, true)
		n, i := m.element(at.declaration, children), slices.Index(children, leaf)
		if !slices.Equal(children, previous) {
			m.add(at, n, Mutant{Change: Unchanged})
		}
		previous = children

		child := n.children[i]
		replace := func(change Change, count int, with ...node) {
			changed := n
			changed.children = slices.Replace(slices.Clone(n.children), i, i+count, with...)
			m.add(at, changed, Mutant{Change: change, Part: child.name.Local})
		}
		replace(Drop, 1)
		for _, count := range slices.Compact([]int{2, max(leaf.max, 2), max(leaf.max+1, 2)}) {
			replace(Repeat, 1, slices.Repeat([]node{child}, count)...)
		}
		if i+1 < len(children) {
			replace(Swap, 2, n.children[i+1], child)
		}
		renamed := child
		renamed.name.Local += "X"
		replace(Rename, 1, renamed)
	}
}

// shuffleChildren makes several changes at once, and mixes the branches of choices.
func (m *mutator) shuffleChildren(at *site) {
	leaves := at.model.leaves()
	for range shuffles * len(leaves) {
		one := at.model.fill(leaves[m.random.IntN(len(leaves))], m.random.IntN(2) == 0)
		extra := leaves[m.random.IntN(len(leaves))]
		var children []*particle
		for _, leaf := range leaves {
			if slices.Contains(one, leaf) != (m.random.IntN(2*len(leaves)) == 0) || leaf == extra {
				children = append(children, leaf)
			}
		}
		if m.random.IntN(4) == 0 {
			children = slices.Insert(children, m.random.IntN(len(children)+1), leaves[m.random.IntN(len(leaves))])
		}
		m.add(at, m.element(at.declaration, children), Mutant{Change: Shuffle})
	}
}
