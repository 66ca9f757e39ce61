package catalogs

import (
	"context"
	"crypto/ed25519"
	"crypto/rand"
	"fmt"
	"time"

	"gorm.io/gorm/clause"

	"catseal/internal/store"
)

type signingKeyRow struct {
	ID        int
	Seed      []byte
	CreatedAt time.Time
}

func (signingKeyRow) TableName() string { return "signing_keys" }

// PublicKey returns the key that verifies this portal's certificates. The first call ever makes it.
func (s *Service) PublicKey(ctx context.Context) (ed25519.PublicKey, error) {
	key, err := s.signingKey(ctx)
	if err != nil {
		return nil, err
	}
	return key.Public().(ed25519.PublicKey), nil
}

func (s *Service) signingKey(ctx context.Context) (ed25519.PrivateKey, error) {
	var row signingKeyRow
	err := s.db.Conn(ctx).Take(&row).Error
	if store.IsNotFound(err) {
		// Of processes that start at once, one inserts its key, and all read that.
		offer := signingKeyRow{ID: 1, Seed: make([]byte, ed25519.SeedSize), CreatedAt: s.clock.Now()}
		rand.Read(offer.Seed)
		if err = s.db.Conn(ctx).Clauses(clause.OnConflict{DoNothing: true}).Create(&offer).Error; err == nil {
			err = s.db.Conn(ctx).Take(&row).Error
		}
	}
	if err != nil {
		return nil, fmt.Errorf("load signing key: %w", err)
	}
	if len(row.Seed) != ed25519.SeedSize {
		return nil, fmt.Errorf("the signing key in the database is damaged: it has %d bytes", len(row.Seed))
	}
	return ed25519.NewKeyFromSeed(row.Seed), nil
}
