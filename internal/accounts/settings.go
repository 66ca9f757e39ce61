package accounts

import (
	"context"
	"fmt"

	"catseal/internal/i18n"
)

// Settings are the administrators' switches.
type Settings struct {
	// OpenRegistration lets companies sign up without an invitation.
	OpenRegistration bool
	// VisitorChecks lets people check a file without an account.
	VisitorChecks bool
}

// settingsID is the id of the table's only row.
const settingsID = 1

type settingsRow struct {
	ID int
	Settings
	BaseURL string
}

func (settingsRow) TableName() string { return "settings" }

func (s *Service) settingsRow(ctx context.Context) (row settingsRow, err error) {
	if err := s.db.Conn(ctx).Take(&row, settingsID).Error; err != nil {
		return row, fmt.Errorf("load settings: %w", err)
	}
	return row, nil
}

// Settings returns the switches. They are no secret.
func (s *Service) Settings(ctx context.Context) (Settings, error) {
	row, err := s.settingsRow(ctx)
	return row.Settings, err
}

// UpdateSettings lets an administrator set the switches.
func (s *Service) UpdateSettings(ctx context.Context, actor Actor, settings Settings) error {
	if err := actor.RequireAdmin(); err != nil {
		return err
	}
	return s.db.Tx(ctx, func(ctx context.Context) error {
		row, err := s.settingsRow(ctx)
		if err != nil {
			return err
		}
		var events []i18n.Message
		note := func(before, after bool, on, off i18n.Text) {
			if after && !before {
				events = append(events, i18n.M(on))
			} else if before && !after {
				events = append(events, i18n.M(off))
			}
		}
		note(row.OpenRegistration, settings.OpenRegistration, "Opened registration.", "Closed registration.")
		note(row.VisitorChecks, settings.VisitorChecks, "Allowed checks without an account.", "Stopped checks without an account.")
		row.Settings = settings
		if err := s.db.Conn(ctx).Save(&row).Error; err != nil {
			return fmt.Errorf("store settings: %w", err)
		}
		return s.Audit(ctx, actor, "", events...)
	})
}
