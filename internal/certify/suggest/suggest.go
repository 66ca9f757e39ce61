// Package suggest guesses which known word a misspelt one was meant to be.
package suggest

import "strings"

// longestWord bounds the work: nobody mistypes a name of this length.
const longestWord = 100

// Nearest returns the candidate closest to word, ignoring letter case, if one
// is close enough to be a likely slip. Of equally close ones the first wins.
func Nearest(word string, candidates []string) (string, bool) {
	if len(word) > longestWord {
		return "", false
	}
	typed := []rune(strings.ToLower(word))
	best, bestDistance := "", min(len(typed)/3, 3)+1
	for _, candidate := range candidates {
		if d := distance(typed, []rune(strings.ToLower(candidate)), bestDistance); d < bestDistance {
			best, bestDistance = candidate, d
		}
	}
	return best, best != ""
}

// OneSlip reports whether two words differ, apart from letter case, by at
// most one added, dropped, changed or swapped letter.
func OneSlip(a, b string) bool {
	return distance([]rune(strings.ToLower(a)), []rune(strings.ToLower(b)), 2) < 2
}

// distance counts the edits between two words, a swap of neighbours as one.
// It gives up at limit.
func distance(a, b []rune, limit int) int {
	if max(len(a)-len(b), len(b)-len(a)) >= limit {
		return limit
	}
	width := len(b) + 1
	rows := make([]int, 3*width)
	beforeLast, last, row := rows[:width], rows[width:2*width], rows[2*width:]
	for j := range last {
		last[j] = j
	}
	for i := range a {
		row[0] = i + 1
		for j := range b {
			change := last[j]
			if a[i] != b[j] {
				change++
			}
			row[j+1] = min(change, last[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], beforeLast[j-1]+1)
			}
		}
		beforeLast, last, row = last, row, beforeLast
	}
	return min(last[len(b)], limit)
}
