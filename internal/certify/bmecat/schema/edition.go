// Package schema holds the BMEcat grammars, and chooses the one that a document is written in.
package schema

import (
	"embed"
	"io/fs"
	"sync"

	"catseal/internal/certify/grammar"
)

//go:embed grammars
var embedded embed.FS

// Files returns the grammars, for standards that import them, such as "bmecat-2005".
func Files() fs.FS {
	files, err := fs.Sub(embedded, "grammars")
	if err != nil {
		panic(err) // The name is constant and valid.
	}
	return files
}

// Edition is a version of BMEcat or of a guideline. Its value names its grammar.
type Edition string

// The editions.
const (
	V101   Edition = "bmecat-1.01"
	V12    Edition = "bmecat-1.2"
	V2005  Edition = "bmecat-2005"
	V20051 Edition = "bmecat-2005.1"
	V20052 Edition = "bmecat-2005.2"
	ETIM31 Edition = "bmecat-etim-3.1"
	ETIM50 Edition = "bmecat-etim-5.0"

	// These stand in for the versions of the guideline that have no grammar of their own.
	nearETIM31 Edition = "bmecat-etim-near-3.1"
	nearETIM50 Edition = "bmecat-etim-near-5.0"
)

// loaded holds a *grammar.Grammar for each Edition used so far.
var loaded sync.Map

func (e Edition) grammar() *grammar.Grammar {
	g, ok := loaded.Load(e)
	if !ok {
		fresh, err := grammar.Load(string(e), Files())
		if err != nil {
			panic(err) // A test loads every edition.
		}
		g, _ = loaded.LoadOrStore(e, fresh)
	}
	return g.(*grammar.Grammar)
}

// version is the version of BMEcat that the edition is or builds on.
func (e Edition) version() string {
	switch e {
	case V101, V12, V2005, V20051, V20052:
		return string(e[len("bmecat-"):])
	default:
		return V2005.version()
	}
}

// versions lists the values of the version attribute, oldest first.
func versions() []string { return []string{"1.01", "1.2", "2005", "2005.1", "2005.2"} }

func editionOf(version string) Edition { return Edition("bmecat-" + version) }
