package accounts

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"encoding/base64"
	"errors"
	"fmt"
	"runtime"
	"strings"

	"golang.org/x/crypto/argon2"
	"golang.org/x/sync/semaphore"
	"golang.org/x/text/unicode/norm"
)

// PasswordCost sets argon2id's effort. Stored hashes name their own cost, so
// it can change at any time.
type PasswordCost struct {
	MemoryKiB uint32
	Passes    uint32
}

// defaultPasswordCost is one of the settings that OWASP recommends.
var defaultPasswordCost = PasswordCost{MemoryKiB: 19 * 1024, Passes: 2}

const (
	costFormat = "m=%d,t=%d,p=1"
	saltBytes  = 16
	keyBytes   = 32
)

// hasher runs only a few hashes at a time, since each takes much memory.
type hasher struct {
	cost  PasswordCost
	slots *semaphore.Weighted
}

func newHasher(cost PasswordCost) hasher {
	return hasher{cost: cost, slots: semaphore.NewWeighted(int64(min(runtime.GOMAXPROCS(0), 4)))}
}

// hash returns the password's hash in the PHC string format.
func (h hasher) hash(ctx context.Context, password string) (string, error) {
	salt := make([]byte, saltBytes)
	rand.Read(salt)
	key, err := h.derive(ctx, password, salt, h.cost)
	if err != nil {
		return "", err
	}
	encode := base64.RawStdEncoding.EncodeToString
	return fmt.Sprintf("$argon2id$v=%d$"+costFormat+"$%s$%s", argon2.Version, h.cost.MemoryKiB, h.cost.Passes, encode(salt), encode(key)), nil
}

// matches takes as long for an empty hash as for a real one, so that the time
// of an answer does not tell whether an account exists.
func (h hasher) matches(ctx context.Context, password, hash string) (bool, error) {
	if hash == "" {
		_, err := h.hash(ctx, password)
		return false, err
	}
	parts := strings.Split(hash, "$")
	if len(parts) != 6 || parts[1] != "argon2id" {
		return false, errors.New("the stored password hash is not argon2id")
	}
	var cost PasswordCost
	_, costErr := fmt.Sscanf(parts[3], costFormat, &cost.MemoryKiB, &cost.Passes)
	salt, saltErr := base64.RawStdEncoding.DecodeString(parts[4])
	want, keyErr := base64.RawStdEncoding.DecodeString(parts[5])
	if err := errors.Join(costErr, saltErr, keyErr); err != nil {
		return false, fmt.Errorf("read the stored password hash: %w", err)
	}
	got, err := h.derive(ctx, password, salt, cost)
	return subtle.ConstantTimeCompare(got, want) == 1, err
}

func (h hasher) derive(ctx context.Context, password string, salt []byte, cost PasswordCost) ([]byte, error) {
	if err := h.slots.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer h.slots.Release(1)
	// Keyboards differ in whether ü is one code point or two.
	return argon2.IDKey([]byte(norm.NFKC.String(password)), salt, cost.Passes, cost.MemoryKiB, 1, keyBytes), nil
}
