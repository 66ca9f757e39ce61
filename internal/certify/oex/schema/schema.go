// Package schema holds the OEX grammars and the value types that they use.
package schema

import (
	"embed"
	"io/fs"
	"strings"
	"sync"

	"catseal/internal/certify/grammar"
)

//go:embed grammars
var embedded embed.FS

// loaded holds each *grammar.Grammar used so far, by name.
var loaded sync.Map

// Envelope returns the grammar of a file, which delegates the documents in it.
func Envelope() *grammar.Grammar { return load("envelope") }

// Document returns the grammar of one of the seven document types, such as ORDERS.
func Document(code string) *grammar.Grammar { return load(strings.ToLower(code)) }

func load(name string) *grammar.Grammar {
	if g, ok := loaded.Load(name); ok {
		return g.(*grammar.Grammar)
	}
	files, err := fs.Sub(embedded, "grammars")
	if err != nil {
		panic(err) // The name is constant and valid.
	}
	fresh, err := grammar.Load(name, files)
	if err != nil {
		panic(err) // A test loads every grammar.
	}
	g, _ := loaded.LoadOrStore(strings.Clone(name), fresh)
	return g.(*grammar.Grammar)
}
