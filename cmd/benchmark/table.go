//go:build unix

package main

import "fmt"

const megabyte = 1e6

const tableHead = `| Catalog | Products | MB | portal check | MB/s | Peak MB | Time per byte | xmllint | Times as fast |
|---|--:|--:|--:|--:|--:|--:|--:|--:|
`

type row struct {
	trial
	bytes           int64
	portal, xmllint cost
}

func (r row) megabytesPerSecond() float64 {
	return float64(r.bytes) / megabyte / r.portal.elapsed.Seconds()
}

func (r row) markdown(reference row) string {
	speed, perByte, comparison := "", "", " | "
	if r.bytes >= megabyte { // Below that, process start is all there is to see.
		speed = fmt.Sprintf("%.0f", r.megabytesPerSecond())
		perByte = fmt.Sprintf("%.2f×", reference.megabytesPerSecond()/r.megabytesPerSecond())
	}
	if r.xmllint.elapsed > 0 {
		comparison = fmt.Sprintf("%.2f s | %.1f", r.xmllint.elapsed.Seconds(), r.xmllint.elapsed.Seconds()/r.portal.elapsed.Seconds())
	}
	return fmt.Sprintf("| %s | %d | %.1f | %.3f s | %s | %.0f | %s | %s |", r.name, r.catalog.Products, float64(r.bytes)/megabyte,
		r.portal.elapsed.Seconds(), speed, float64(r.portal.peakBytes)/megabyte, perByte, comparison)
}
