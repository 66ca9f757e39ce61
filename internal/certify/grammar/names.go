package grammar

import (
	"maps"
	"slices"

	"catseal/internal/certify/xmlscan"
)

// resolver turns a document's names into a grammar's symbols.
type resolver struct {
	symbols   map[qualifiedName]int
	namespace string
	imports   map[string]func(uri string) bool
	byID      []int32
}

const unresolved = -2

// symbol returns dead for a name that the grammar lacks.
func (r *resolver) symbol(name *xmlscan.Name) int {
	if uint(name.ID) < uint(len(r.byID)) && r.byID[name.ID] != unresolved {
		return int(r.byID[name.ID])
	}
	return r.resolve(name)
}

func (r *resolver) resolve(name *xmlscan.Name) int {
	symbol := dead
	if space, known := r.space(name.Space); known {
		if found, ok := r.symbols[qualifiedName{space, name.Local}]; ok {
			symbol = found
		}
	}
	if name.ID >= 0 {
		for len(r.byID) <= name.ID {
			r.byID = append(r.byID, unresolved)
		}
		r.byID[name.ID] = int32(symbol)
	}
	return symbol
}

// space returns the grammar's prefix for a namespace URI.
func (r *resolver) space(uri string) (string, bool) {
	if uri == r.namespace {
		return "", true
	}
	for _, prefix := range slices.Sorted(maps.Keys(r.imports)) {
		if r.imports[prefix](uri) {
			return prefix, true
		}
	}
	return "", false
}
