package accounts

import (
	"context"
	"fmt"
	"time"

	"catseal/internal/i18n"
	"catseal/internal/store"
)

// AuditEntry says who changed what.
type AuditEntry struct {
	ID        int64
	CreatedAt time.Time
	// ActorEmail is empty for the command line.
	ActorEmail string
	// CompanyID is the company concerned, if any.
	CompanyID  CompanyID
	Event      i18n.Message `gorm:"serializer:json"`
	SearchText string
}

// Audit notes what an actor did, as in "Approved {0}.". Call it within the
// change's transaction. company may be empty.
func (s *Service) Audit(ctx context.Context, actor Actor, company CompanyID, events ...i18n.Message) error {
	for _, event := range events {
		words := []string{actor.Email, actor.CompanyName}
		for _, lang := range i18n.Languages() {
			words = append(words, oneLine(event.In(lang)))
		}
		entry := AuditEntry{CreatedAt: s.clock.Now(), ActorEmail: actor.Email, CompanyID: company, Event: event, SearchText: searchText(words...)}
		if err := s.db.Conn(ctx).Create(&entry).Error; err != nil {
			return fmt.Errorf("write audit log: %w", err)
		}
	}
	return nil
}

// AuditFilter narrows the audit log. Empty fields match all.
type AuditFilter struct {
	Query
	Company CompanyID
}

// AuditLog lists entries, the newest first, for administrators.
func (s *Service) AuditLog(ctx context.Context, actor Actor, filter AuditFilter) (Listing[AuditEntry], error) {
	if err := actor.RequireAdmin(); err != nil {
		return Listing[AuditEntry]{}, err
	}
	rows := filter.Words(s.db.Conn(ctx).Model(&AuditEntry{}), "search_text")
	if store.IsID(string(filter.Company)) {
		rows = rows.Where("company_id = ?", filter.Company)
	}
	return List[AuditEntry](rows, filter.Query, "id DESC")
}
