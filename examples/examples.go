// Package examples embeds the catalogs that the start page offers.
package examples

import "embed"

// The files' names. The faulty catalog is the clean one with typical faults put in.
const (
	Clean  = "clean-catalog.xml"
	Faulty = "faulty-catalog.xml"
	// Invoice bills three products of the clean catalog.
	Invoice = "opentrans-invoice.xml"
)

// Files holds the examples under their names.
//
//go:embed *.xml
var Files embed.FS

// MustRead returns the example that one of the constants names.
func MustRead(name string) []byte {
	content, err := Files.ReadFile(name)
	if err != nil {
		panic(err)
	}
	return content
}
