package accounts

import (
	"context"
	"fmt"
	"time"

	"catseal/internal/apperr"
	"catseal/internal/store"
)

const (
	// SessionLifetime ends even a session that is used every day.
	SessionLifetime = 30 * 24 * time.Hour
	sessionIdleTime = 7 * 24 * time.Hour
	// touchInterval spares the database a write for each request.
	touchInterval = 10 * time.Minute
)

// Session is a user who has just signed in.
type Session struct {
	// Secret is for the browser's cookie.
	Secret string
	Actor  Actor
}

type sessionRow struct {
	SecretHash string `gorm:"primaryKey"`
	UserID     UserID
	CreatedAt  time.Time
	UsedAt     time.Time
}

func (sessionRow) TableName() string { return "sessions" }

// SessionActor returns whose session this is, or a visitor if it has ended.
func (s *Service) SessionActor(ctx context.Context, secret string) (Actor, error) {
	now := s.clock.Now()
	var session sessionRow
	err := s.db.Conn(ctx).Take(&session, "secret_hash = ? AND created_at > ? AND used_at > ?",
		hashSecret(secret), now.Add(-SessionLifetime), now.Add(-sessionIdleTime)).Error
	if store.IsNotFound(err) {
		return Actor{}, nil
	}
	if err != nil {
		return Actor{}, fmt.Errorf("load session: %w", err)
	}
	if now.Sub(session.UsedAt) > touchInterval {
		// Only the idle time depends on this, so a full disk must not lock readers out.
		_ = s.db.Conn(ctx).Model(&session).Update("used_at", now).Error
	}
	return s.activeActor(ctx, session.UserID)
}

// activeActor is a visitor if the user is gone or the company suspended.
func (s *Service) activeActor(ctx context.Context, id UserID) (Actor, error) {
	user, err := s.findUser(ctx, "users.id = ?", id)
	if user == nil || user.actor().CompanyStatus == Suspended {
		return Actor{}, err
	}
	return user.actor(), nil
}

// SignOut ends a session, if there is one.
func (s *Service) SignOut(ctx context.Context, secret string) error {
	return s.endSessions(ctx, "secret_hash = ?", hashSecret(secret))
}

func (s *Service) endSessions(ctx context.Context, condition string, args ...any) error {
	if err := s.db.Conn(ctx).Where(condition, args...).Delete(&sessionRow{}).Error; err != nil {
		return fmt.Errorf("end sessions: %w", err)
	}
	return nil
}

// startSession needs a transaction, and a user with the company loaded.
func (s *Service) startSession(ctx context.Context, user *User) (Session, error) {
	if user.actor().CompanyStatus == Suspended {
		return Session{}, suspension(user.Company)
	}
	now := s.clock.Now()
	// A reset while the old password was being checked must keep its user out.
	unchanged := s.db.Conn(ctx).Model(&User{ID: user.ID}).Where("password_hash = ?", user.PasswordHash).Update("signed_in_at", now)
	if unchanged.Error != nil {
		return Session{}, fmt.Errorf("start session: %w", unchanged.Error)
	}
	if unchanged.RowsAffected == 0 {
		return Session{}, wrongCredentials()
	}
	secret := store.NewID()
	if err := s.db.Conn(ctx).Create(&sessionRow{SecretHash: hashSecret(secret), UserID: user.ID, CreatedAt: now, UsedAt: now}).Error; err != nil {
		return Session{}, fmt.Errorf("start session: %w", err)
	}
	return Session{Secret: secret, Actor: user.actor()}, nil
}

// sessionTx runs work in a transaction, and signs in the user that it returns.
func (s *Service) sessionTx(ctx context.Context, work func(context.Context) (*User, error)) (session Session, err error) {
	err = s.db.Tx(ctx, func(ctx context.Context) error {
		user, err := work(ctx)
		if err != nil {
			return err
		}
		session, err = s.startSession(ctx, user)
		return err
	})
	return session, err
}

func suspension(company *Company) error {
	return apperr.New(apperr.Forbidden, "An administrator has suspended {0}. The reason given: {1}", company.Name, company.StatusReason)
}
