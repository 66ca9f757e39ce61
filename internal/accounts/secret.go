package accounts

import (
	"crypto/sha256"
	"encoding/hex"
)

// hashSecret is what the database keeps of a session, link or token. They are
// random, so a fast hash without salt is enough.
func hashSecret(secret string) string {
	sum := sha256.Sum256([]byte(secret))
	return hex.EncodeToString(sum[:])
}
