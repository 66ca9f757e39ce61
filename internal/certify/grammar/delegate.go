package grammar

import (
	"fmt"
	"slices"
)

// binding is a grammar, made ready for one run.
type binding struct {
	grammar *Grammar
	valueJudge
	names    resolver
	isRecord []bool // by symbol
}

// root returns the root element of that name, or nil.
func (g *Grammar) root(local string) *element {
	for _, root := range g.roots {
		if root.local == local {
			return root
		}
	}
	return nil
}

// prepare binds a grammar that is to read the element named root.
func (v *validator) prepare(g *Grammar, root string) error {
	if g.root(root) == nil {
		return fmt.Errorf("the grammar has no root %s", root)
	}
	if _, bound := v.parked[g]; bound {
		return nil
	}
	types, err := g.bind(v.config.Types)
	if err != nil {
		return err
	}
	isRecord := make([]bool, len(g.symbols))
	for name, symbol := range g.symbols {
		isRecord[symbol] = slices.Contains(v.config.Records, name.local)
	}
	v.parked[g] = binding{
		grammar: g, isRecord: isRecord,
		valueJudge: valueJudge{log: v.Log(), types: types, matches: map[match]struct{}{}},
		names:      resolver{symbols: g.symbols, namespace: v.namespace, imports: v.config.Imports},
	}
	return nil
}

// use makes a prepared grammar the one that the next tokens are read by.
func (v *validator) use(g *Grammar) {
	if v.grammar != nil {
		v.parked[v.grammar] = v.binding
	}
	v.binding = v.parked[g]
}

// delegate changes to the grammar that defines an element, and returns that
// definition and the grammar to go back to. If there is none, e stays as it is.
func (v *validator) delegate(e *element, parent *Node) (defined *element, outer *Grammar) {
	inner := v.config.Delegate(parent)
	if inner == nil {
		return e, nil
	}
	if err := v.prepare(inner, e.local); err != nil {
		v.failure = err
		return e, nil
	}
	outer = v.grammar
	v.use(inner)
	return inner.root(e.local), outer
}
