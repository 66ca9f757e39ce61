package store

import (
	"crypto/rand"
	"strings"
)

// NewID returns 26 random letters and digits. With 130 bits it cannot be
// guessed, so it may serve as the secret of a link.
func NewID() string { return strings.ToLower(rand.Text()) }

// IsID reports whether text looks like what [NewID] returns. Asking first
// keeps bytes that PostgreSQL refuses out of queries.
func IsID(text string) bool {
	return len(text) == 26 && strings.Trim(text, "abcdefghijklmnopqrstuvwxyz234567") == ""
}
