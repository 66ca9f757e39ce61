// Package input finds the document in an upload: it recognises ZIP and gzip
// by content, unpacks them as a stream, and says what else a file is.
package input

import (
	"bytes"
	"cmp"
	"io"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/xmlscan"
)

// Source is a file as it was sent.
type Source struct {
	// Name is shown to people. It never decides how the file is read.
	Name string
	Data io.ReaderAt
	Size int64

	// document is set by [Source.WithDocument].
	document *io.SectionReader
}

// FromBytes makes a source of a file in memory.
func FromBytes(name string, data []byte) Source {
	return Source{Name: name, Data: bytes.NewReader(data), Size: int64(len(data))}
}

// Limits bound what one file may cost. A zero field takes its default.
type Limits struct {
	// FileBytes is the size of the file as it was sent.
	FileBytes int64
	// UnpackedBytes is the size of all that a ZIP or gzip holds.
	UnpackedBytes int64
	// Entries is the number of files and folders in a ZIP.
	Entries int
	// XML bounds the document itself.
	XML xmlscan.Limits
	// Record bounds one product, or another entry that is read whole.
	Record grammar.Limits
}

// DefaultLimits returns limits that no ordinary document comes near.
func DefaultLimits() Limits { return Limits{}.OrDefaults() }

// OrDefaults fills in the fields that are zero.
func (l Limits) OrDefaults() Limits {
	return Limits{
		FileBytes:     cmp.Or(l.FileBytes, 4<<30),
		UnpackedBytes: cmp.Or(l.UnpackedBytes, 16<<30),
		Entries:       cmp.Or(l.Entries, 500_000),
		XML:           l.XML.OrDefaults(),
		Record:        l.Record.OrDefaults(),
	}
}
