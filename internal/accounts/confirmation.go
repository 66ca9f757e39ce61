package accounts

import (
	"context"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
	"catseal/internal/mail"
)

// ResendConfirmation sends the actor a new confirmation link. The address may
// differ from the one registered, to mend a typing error.
func (s *Service) ResendConfirmation(ctx context.Context, actor Actor, typedEmail string) error {
	user, err := s.Me(ctx, actor)
	if err != nil {
		return err
	}
	if user.IsConfirmed() {
		return apperr.New(apperr.Conflict, "Your email address is already confirmed.")
	}
	check := newChecker()
	user.Email = check.email("email", typedEmail)
	if err := check.Err(); err != nil {
		return err
	}
	if err := s.attempt(ctx, mailsPerUser.of(string(user.ID)), mailsPerAddress.of(user.Email, string(Confirmation))); err != nil {
		return err
	}
	return s.db.Tx(ctx, func(ctx context.Context) error {
		if user.Email != actor.Email {
			if err := s.correctAddress(ctx, actor, user); err != nil {
				return err
			}
		}
		return s.sendConfirmation(ctx, &user)
	})
}

func (s *Service) correctAddress(ctx context.Context, actor Actor, user User) error {
	// Links to the old address prove nothing about the new one.
	if err := s.deleteLinks(ctx, "user_id = ?", user.ID); err != nil {
		return err
	}
	// Clearing the confirmation covers a link that was used a moment ago.
	changes := User{Email: user.Email, SearchText: searchText(user.Email, user.Name)}
	err := s.db.Conn(ctx).Model(&User{ID: user.ID}).Select("email", "search_text", "confirmed_at").Updates(changes).Error
	if err != nil {
		return explainTaken(err)
	}
	return s.Audit(ctx, actor, actor.CompanyID, i18n.M("Corrected their email address to {0}.", user.Email))
}

func (s *Service) sendConfirmation(ctx context.Context, user *User) error {
	link, err := s.userLink(ctx, Confirmation, user)
	if err != nil {
		return err
	}
	// Anyone can have this mail sent anywhere, so it repeats nothing that was typed.
	return s.mailLink(ctx, link, user.Lang, mail.Letter{
		Subject: i18n.M("Please confirm your email address"),
		Paragraphs: []i18n.Message{
			i18n.M("This address was used to register at our supplier portal. If that was not you, you can ignore this mail."),
		},
		Action: "Confirm your address:",
	})
}

// Confirm uses a confirmation link. It signs nobody in.
func (s *Service) Confirm(ctx context.Context, secret string) error {
	return s.db.Tx(ctx, func(ctx context.Context) error {
		user, err := s.useUserLink(ctx, Confirmation, secret)
		if err != nil {
			return err
		}
		if err := s.updateUser(ctx, user.ID, User{ConfirmedAt: new(s.clock.Now())}); err != nil {
			return err
		}
		return s.Audit(ctx, user.actor(), valueOf(user.CompanyID), i18n.M("Confirmed their email address."))
	})
}
