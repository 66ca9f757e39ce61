package accounts

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"
)

func TestHashOutlivesAChangeOfCost(t *testing.T) {
	hash, err := newHasher(defaultPasswordCost).hash(t.Context(), "grüne Äpfel")
	if err != nil || !strings.HasPrefix(hash, "$argon2id$v=19$m=19456,t=2,p=1$") {
		t.Fatalf("%q, %v", hash, err)
	}
	cheap := newHasher(PasswordCost{MemoryKiB: 8, Passes: 1})
	for password, want := range map[string]bool{"gru\u0308ne A\u0308pfel": true, "grune Apfel": false} {
		if got, err := cheap.matches(t.Context(), password, hash); got != want || err != nil {
			t.Errorf("%q: got %v, %v", password, got, err)
		}
	}
}

func TestHashingWaitsForASlot(t *testing.T) {
	h := newHasher(PasswordCost{MemoryKiB: 8, Passes: 1})
	taken := 0
	for h.slots.TryAcquire(1) {
		taken++
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Millisecond)
	defer cancel()
	if _, err := h.hash(ctx, "password"); !errors.Is(err, context.DeadlineExceeded) || taken > 4 {
		t.Errorf("with all %d slots taken: %v", taken, err)
	}
}
