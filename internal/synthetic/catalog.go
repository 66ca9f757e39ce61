// Package synthetic writes made-up BMEcat catalogs of any size, for benchmarks and load tests.
package synthetic

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"

	"golang.org/x/text/encoding/charmap"
)

// Catalog describes a catalog. As it stands it has no fault, and about 2.4 kB a product.
type Catalog struct {
	// Version is "1.2" or "2005", the default.
	Version string
	// ID is the catalog's id, "SYNTHETIC" by default.
	ID       string
	Products int

	// FaultInEveryProduct gives each product an unknown unit and a misplaced element.
	FaultInEveryProduct bool
	OneLine             bool
	Latin1              bool
	// PrefixedVariants gives every product variants, and a number that begins ten others.
	PrefixedVariants bool
	// Features is the number that each product has, if not the usual few.
	Features int
	// GroupDepth hangs the leaf groups below a chain of that many groups.
	GroupDepth int
}

const leafGroups = 250

// writer writes one catalog. Its templates are in the 2005 spelling.
type writer struct {
	Catalog
	out       *bufio.Writer
	random    *rand.Rand
	dialect   *strings.Replacer
	templates map[string]string
}

// Write writes the catalog, the same bytes every time.
func (c Catalog) Write(out io.Writer) error {
	encoding, namespace := "UTF-8", "bmecat/2005"
	var replacements []string
	if c.Version = cmp.Or(c.Version, "2005"); c.Version == "1.2" {
		namespace = "XMLSchema/1.2/bmecat_new_catalog"
		replacements = []string{"PRODUCT", "ARTICLE", "SUPPLIER_PID", "SUPPLIER_AID", "PROD_ID", "ART_ID"}
	}
	if c.OneLine {
		replacements = append(replacements, "\n", "")
	}
	if c.Latin1 {
		encoding, out = "ISO-8859-1", charmap.ISO8859_1.NewEncoder().Writer(out)
	}
	w := &writer{
		Catalog: c, out: bufio.NewWriterSize(out, 1<<16), random: rand.New(rand.NewPCG(1, 1)),
		dialect: strings.NewReplacer(replacements...), templates: map[string]string{},
	}
	fmt.Fprintf(w.out, w.spell(headerTemplate), encoding, c.Version, namespace, cmp.Or(c.ID, "SYNTHETIC"))
	w.groups()
	for i := range c.Products {
		w.product(i)
	}
	for i := range c.Products {
		fmt.Fprintf(w.out, w.spell(mappingTemplate), c.Number(i), i%leafGroups)
	}
	fmt.Fprint(w.out, w.spell("</T_NEW_CATALOG>\n</BMECAT>\n"))
	return w.out.Flush()
}

// Number is the number of a product, counted from 0.
func (c Catalog) Number(product int) string {
	if c.PrefixedVariants {
		return fmt.Sprintf("EX-%d", product+1)
	}
	return fmt.Sprintf("EX-%07d", product)
}

func (w *writer) spell(template string) string {
	spelt, known := w.templates[template]
	if !known {
		spelt = w.dialect.Replace(template)
		w.templates[template] = spelt
	}
	return spelt
}

func (w *writer) groups() {
	fmt.Fprintf(w.out, "<CATALOG_GROUP_SYSTEM>"+w.spell(groupTemplate), "root", "1", "0")
	parent := "1"
	for depth := range w.GroupDepth {
		id := fmt.Sprintf("N%d", depth)
		fmt.Fprintf(w.out, w.spell(groupTemplate), "node", id, parent)
		parent = id
	}
	for leaf := range min(leafGroups, w.Products) {
		fmt.Fprintf(w.out, w.spell(groupTemplate), "leaf", fmt.Sprintf("L%d", leaf), parent)
	}
	fmt.Fprint(w.out, w.spell("</CATALOG_GROUP_SYSTEM>\n"))
}

const headerTemplate = `<?xml version="1.0" encoding="%s"?>
<BMECAT version="%s" xmlns="http://www.bmecat.org/%s">
<HEADER>
 <CATALOG>
  <LANGUAGE>deu</LANGUAGE>
  <CATALOG_ID>%s</CATALOG_ID>
  <CATALOG_VERSION>1.0</CATALOG_VERSION>
  <CURRENCY>EUR</CURRENCY>
 </CATALOG>
 <SUPPLIER><SUPPLIER_NAME>Example Großhandel GmbH</SUPPLIER_NAME></SUPPLIER>
</HEADER>
<T_NEW_CATALOG>
`

const groupTemplate = `<CATALOG_STRUCTURE type="%s"><GROUP_ID>%s</GROUP_ID><GROUP_NAME>Warengruppe %[2]s</GROUP_NAME><PARENT_ID>%s</PARENT_ID></CATALOG_STRUCTURE>
`

const mappingTemplate = `<PRODUCT_TO_CATALOGGROUP_MAP><PROD_ID>%s</PROD_ID><CATALOG_GROUP_ID>L%d</CATALOG_GROUP_ID></PRODUCT_TO_CATALOGGROUP_MAP>
`
