package ui

import (
	"slices"
	"strings"
)

// Joined lists the parts that are not empty, with dots between them.
func Joined(parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return part == "" }), " · ")
}
