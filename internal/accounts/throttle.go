package accounts

import (
	"context"
	"fmt"
	"math"
	"net/netip"
	"strings"
	"time"

	"gorm.io/gorm"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
)

// limit allows so many attempts within a window that starts with the first.
type limit struct {
	name     string
	attempts int
	window   time.Duration
}

var (
	// A stranger's guesses lock out the stranger long before they lock out the owner.
	guessesPerAccountAndClient = limit{"guess", 5, 15 * time.Minute}
	guessesPerAccount          = limit{"guess-account", 50, 15 * time.Minute}
	guessesPerClient           = limit{"guess-client", 100, 15 * time.Minute}

	signUpsPerClient = limit{"sign-up", 100, time.Hour}
	resetsPerClient  = limit{"reset-client", 30, time.Hour}
	mailsPerAddress  = limit{"mail-to", 5, time.Hour}
	mailsPerUser     = limit{"mail-by", 30, time.Hour}
)

// throttle is one limit, applied to one account or client. It is counted in
// the database, so that all of a portal's processes share it.
type throttle struct {
	limit
	keyHash string
}

type throttleRow struct {
	KeyHash  string `gorm:"primaryKey"`
	Attempts int
	EndsAt   time.Time
}

func (throttleRow) TableName() string { return "throttles" }

func (l limit) of(subject ...string) throttle {
	return throttle{l, hashSecret(l.name + "\n" + strings.Join(subject, "\n"))}
}

// network stands for a client's IP address. One IPv6 client has a whole /64.
func network(client string) string {
	address, err := netip.ParseAddr(client)
	if err != nil || address.Unmap().Is4() {
		return client
	}
	return netip.PrefixFrom(address, 64).Masked().String()
}

// attempt counts an attempt before it is made, so that parallel ones cannot
// slip through. One that is refused counts for none of the throttles. Call it
// outside the attempt's transaction, whose failure would undo the count.
func (s *Service) attempt(ctx context.Context, throttles ...throttle) error {
	return s.db.Tx(ctx, func(ctx context.Context) error {
		now := s.clock.Now()
		for _, t := range throttles {
			row, err := s.count(ctx, t, now)
			if err != nil {
				return fmt.Errorf("count attempt: %w", err)
			}
			if row.Attempts > t.attempts {
				return tooManyAttempts(row.EndsAt.Sub(now))
			}
		}
		return nil
	})
}

func (s *Service) count(ctx context.Context, t throttle, now time.Time) (row throttleRow, err error) {
	err = s.db.Conn(ctx).Exec(`
		INSERT INTO throttles (key_hash, attempts, ends_at) VALUES (?, 1, ?)
		ON CONFLICT (key_hash) DO UPDATE SET
			attempts = CASE WHEN throttles.ends_at > ? THEN throttles.attempts + 1 ELSE 1 END,
			ends_at  = CASE WHEN throttles.ends_at > ? THEN throttles.ends_at ELSE excluded.ends_at END`,
		t.keyHash, now.Add(t.window), now, now).Error
	if err != nil {
		return row, err
	}
	return row, s.db.Conn(ctx).Take(&row, "key_hash = ?", t.keyHash).Error
}

// forgive takes back an attempt that turned out to be honest.
func (s *Service) forgive(ctx context.Context, throttles ...throttle) error {
	for _, t := range throttles {
		err := s.db.Conn(ctx).Model(&throttleRow{KeyHash: t.keyHash}).Update("attempts", gorm.Expr("attempts - 1")).Error
		if err != nil {
			return fmt.Errorf("forgive attempt: %w", err)
		}
	}
	return nil
}

func wholeMinutes(wait time.Duration) int { return int(math.Ceil(wait.Minutes())) }

func tooManyAttempts(wait time.Duration) error {
	return &apperr.Error{Code: apperr.RateLimited, RetryAfter: wait, Message: i18n.Plural(wholeMinutes(wait),
		"There were too many attempts. Please try again in {0:n} minute.",
		"There were too many attempts. Please try again in {0:n} minutes.")}
}
