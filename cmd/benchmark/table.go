//go:build unix

package main

import (
	"fmt"
	"strings"
)

const megabyte = 1e6

const tableHead = `| Catalog | Products | MB | portal check | Peak MB | Time per byte | Without start | xmllint | Times as fast |
|---|--:|--:|--:|--:|--:|--:|--:|--:|
`

type row struct {
	trial
	path            string
	bytes           int64
	portal, xmllint runs
}

// table compares each row with the first, and takes the last one's time for the program's start.
func table(rows []row) string {
	var out strings.Builder
	out.WriteString(tableHead)
	for i := range rows {
		out.WriteString(rows[i].markdown(&rows[0], rows[len(rows)-1].portal.seconds()))
	}
	return out.String()
}

func (r *row) secondsPerByte(without float64) float64 {
	return (r.portal.seconds() - without) / float64(r.bytes)
}

func (r *row) markdown(reference *row, start float64) string {
	perByte, comparison := " | ", " | "
	if r.bytes >= megabyte { // Below that, the start is all there is to see.
		perByte = fmt.Sprintf("%.2f× | %.2f×", r.secondsPerByte(0)/reference.secondsPerByte(0), r.secondsPerByte(start)/reference.secondsPerByte(start))
	}
	if len(r.xmllint.times) > 0 {
		comparison = fmt.Sprintf("%.2f s | %.1f", r.xmllint.seconds(), r.xmllint.seconds()/r.portal.seconds())
	}
	return fmt.Sprintf("| %s | %d | %.1f | %.3f s | %.0f | %s | %s |\n", r.name, r.catalog.Products, float64(r.bytes)/megabyte,
		r.portal.seconds(), float64(r.portal.peakBytes)/megabyte, perByte, comparison)
}
