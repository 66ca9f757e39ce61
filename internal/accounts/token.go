package accounts

import (
	"context"
	"fmt"
	"strconv"
	"time"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
	"catseal/internal/store"
)

const (
	// tokenPrefix lets people and secret scanners recognise a token.
	tokenPrefix      = "catseal_"
	tokenEndingChars = 4
	maxTokensPerUser = 100
)

// TokenID identifies an API token. It is not the token's secret.
type TokenID string

// Token lets a program act as a user through the API.
type Token struct {
	ID         TokenID
	UserID     UserID
	Name       string
	SecretHash string
	// Ending is the secret's last characters, to tell tokens apart.
	Ending    string
	CreatedAt time.Time
	UsedAt    *time.Time
}

// TableName implements gorm's Tabler.
func (Token) TableName() string { return "api_tokens" }

// Tokens lists the actor's tokens, the newest first.
func (s *Service) Tokens(ctx context.Context, actor Actor) (tokens []Token, err error) {
	if err := actor.RequireUser(); err != nil {
		return nil, err
	}
	if err := s.db.Conn(ctx).Order("created_at DESC, id").Find(&tokens, "user_id = ?", actor.UserID).Error; err != nil {
		return nil, fmt.Errorf("list tokens: %w", err)
	}
	return tokens, nil
}

// CreateToken returns a new token's secret, which cannot be read again.
func (s *Service) CreateToken(ctx context.Context, actor Actor, name string) (string, error) {
	return s.createToken(ctx, actor, actor, name)
}

func (s *Service) createToken(ctx context.Context, creator, owner Actor, typedName string) (string, error) {
	tokens, err := s.Tokens(ctx, owner)
	if err != nil {
		return "", err
	}
	if len(tokens) >= maxTokensPerUser {
		return "", apperr.New(apperr.Conflict, "An account can have {0:n} tokens. Revoke one that is no longer needed.", strconv.Itoa(maxTokensPerUser))
	}
	check := newChecker()
	name := check.line("name", typedName, "Enter a name that says where the token is used.")
	if err := check.Err(); err != nil {
		return "", err
	}
	secret := tokenPrefix + store.NewID() + store.NewID()
	token := Token{
		ID: newID[TokenID](), UserID: owner.UserID, Name: name, CreatedAt: s.clock.Now(),
		SecretHash: hashSecret(secret), Ending: secret[len(secret)-tokenEndingChars:],
	}
	return secret, s.db.Tx(ctx, func(ctx context.Context) error {
		if err := s.db.Conn(ctx).Create(&token).Error; err != nil {
			return fmt.Errorf("create token: %w", err)
		}
		return s.Audit(ctx, creator, owner.CompanyID, i18n.M("Created the API token “{0}” for {1}.", name, owner.Email))
	})
}

// RevokeToken ends one of the actor's own tokens.
func (s *Service) RevokeToken(ctx context.Context, actor Actor, id TokenID) error {
	if err := actor.RequireUser(); err != nil {
		return err
	}
	return s.db.Tx(ctx, func(ctx context.Context) error {
		token, err := byID[Token](ctx, s.db, id)
		if err != nil {
			return err
		}
		if token.UserID != actor.UserID {
			return apperr.Missing()
		}
		if err := s.db.Conn(ctx).Delete(&token).Error; err != nil {
			return fmt.Errorf("revoke token: %w", err)
		}
		return s.Audit(ctx, actor, actor.CompanyID, i18n.M("Revoked the API token “{0}”.", token.Name))
	})
}

// TokenActor returns whose token this is. Unlike an ended session, a bad token
// is refused, so that a script does not carry on as a visitor.
func (s *Service) TokenActor(ctx context.Context, secret string) (Actor, error) {
	var token Token
	err := s.db.Conn(ctx).Take(&token, "secret_hash = ?", hashSecret(secret)).Error
	if store.IsNotFound(err) {
		return Actor{}, apperr.New(apperr.Unauthenticated, "This API token is unknown or has been revoked.")
	}
	if err != nil {
		return Actor{}, fmt.Errorf("load token: %w", err)
	}
	if now := s.clock.Now(); token.UsedAt == nil || now.Sub(*token.UsedAt) > touchInterval {
		_ = s.db.Conn(ctx).Model(&token).Update("used_at", now).Error // It is only shown in the list of tokens.
	}
	actor, err := s.activeActor(ctx, token.UserID)
	if err == nil && actor.IsVisitor() {
		return Actor{}, apperr.New(apperr.Forbidden, "The company of this API token is suspended.")
	}
	return actor, err
}
