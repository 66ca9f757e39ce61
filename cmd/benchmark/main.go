//go:build unix

// Command benchmark measures `portal check` on catalogs of its own making,
// beside xmllint, and prints the table of docs/performance.md.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"

	"catseal/internal/synthetic"
)

// trial is one row of the table.
type trial struct {
	name    string
	catalog synthetic.Catalog
	// xsd is the official schema to run xmllint with, if the trial compares the two.
	xsd string
}

// trials returns the reference catalog first, and last the small file, which shows what starting costs.
func trials(products int) []trial {
	return []trial{
		{"BMEcat 2005", synthetic.Catalog{Products: products}, "bmecat_2005.xsd"},
		{"BMEcat 1.2", synthetic.Catalog{Products: products, Version: "1.2"}, "bmecat_new_catalog_1_2.xsd"},
		{"Ten times the products", synthetic.Catalog{Products: 10 * products}, ""},
		{"Two faults in every product", synthetic.Catalog{Products: products, FaultInEveryProduct: true}, ""},
		{"On one line", synthetic.Catalog{Products: products, OneLine: true}, ""},
		{"ISO-8859-1", synthetic.Catalog{Products: products, Latin1: true}, ""},
		{"All with variants, numbers prefix each other", synthetic.Catalog{Products: products, PrefixedVariants: true}, ""},
		{"One product with 50,000 features", synthetic.Catalog{Products: 1, Features: 50_000}, ""},
		{"Fifty such products", synthetic.Catalog{Products: 50, Features: 50_000}, ""},
		{"A group tree 50,000 deep", synthetic.Catalog{Products: 1, GroupDepth: 50_000}, ""},
		{"A small file", synthetic.Catalog{Products: 3}, ""},
	}
}

type bench struct {
	folder, xsds string
	runs         int
}

func main() {
	var b bench
	flag.StringVar(&b.xsds, "xsd", "", "folder with the official BMEcat XSDs; without it xmllint is not run")
	flag.IntVar(&b.runs, "runs", 5, "runs of each command, of which the median counts")
	products := flag.Int("products", 100_000, "products in the reference catalog")
	flag.Parse()
	if b.runs < 1 || *products < 1 {
		log.Fatal("-runs and -products must be at least 1")
	}
	if err := b.run(trials(*products)); err != nil {
		log.Fatal(err)
	}
}

func (b bench) run(trials []trial) (err error) {
	if b.folder, err = os.MkdirTemp("", "catseal-benchmark"); err != nil {
		return err
	}
	defer os.RemoveAll(b.folder)
	portal := filepath.Join(b.folder, "portal")
	if output, err := exec.Command("go", "build", "-o", portal, "catseal/cmd/portal").CombinedOutput(); err != nil {
		return fmt.Errorf("build the portal: %w\n%s", err, output)
	}
	rows := make([]row, len(trials))
	for i, t := range trials {
		rows[i] = row{trial: t, path: filepath.Join(b.folder, strconv.Itoa(i)+".xml")}
		if rows[i].bytes, err = writeCatalog(rows[i].path, t.catalog); err != nil {
			return err
		}
	}
	// Going round spreads any drift in the machine's speed over all rows, so that their ratios hold.
	for round := range b.runs {
		log.Printf("round %d of %d", round+1, b.runs)
		for i := range rows {
			if err := b.try(portal, &rows[i]); err != nil {
				return fmt.Errorf("%s: %w", rows[i].name, err)
			}
		}
	}
	fmt.Print(table(rows))
	return nil
}

// try adds one run of each command to a row.
func (b bench) try(portal string, r *row) error {
	verdict := 0
	if r.catalog.FaultInEveryProduct {
		verdict = 1
	}
	if err := r.portal.add(verdict, portal, "check", "--format", "json", r.path); err != nil || b.xsds == "" || r.xsd == "" {
		return err
	}
	return r.xmllint.add(0, "xmllint", "--noout", "--nonet", "--stream", "--schema", filepath.Join(b.xsds, r.xsd), r.path)
}

func writeCatalog(path string, catalog synthetic.Catalog) (size int64, err error) {
	file, err := os.Create(path)
	if err != nil {
		return 0, err
	}
	// Sync, so that writing back does not compete with what is measured.
	if err := errors.Join(catalog.Write(file), file.Sync(), file.Close()); err != nil {
		return 0, err
	}
	info, err := os.Stat(path)
	if err != nil {
		return 0, err
	}
	return info.Size(), nil
}
