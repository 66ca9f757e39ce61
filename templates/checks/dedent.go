package checks

import (
	"math"
	"slices"
	"strings"

	"catseal/internal/certify/excerpt"
)

// dedent drops the indentation that all lines share, which would only cost width.
func dedent(lines []excerpt.Line) []excerpt.Line {
	shared := math.MaxInt
	for _, line := range lines {
		if text := strings.TrimLeft(line.Before, " \t"); text != "" || line.Spot {
			shared = min(shared, len(line.Before)-len(text))
		}
	}
	lines = slices.Clone(lines)
	for i, line := range lines {
		lines[i].Before = line.Before[min(shared, len(line.Before)):]
	}
	return lines
}
