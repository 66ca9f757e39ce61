package accounts

import (
	"context"
	"slices"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
	"catseal/internal/mail"
)

// Invitee is someone who is to found a company in the portal, or to become
// an administrator.
type Invitee struct {
	Email   string
	Role    Role
	Company string
	// Lang is the language of the mail. If it is empty, the inviter's is used.
	Lang i18n.Lang
}

// Invite lets an administrator invite a supplier, a buyer or another
// administrator. An invited buyer needs no further approval.
func (s *Service) Invite(ctx context.Context, actor Actor, invitee Invitee) (Link, error) {
	if err := actor.RequireAdmin(); err != nil {
		return Link{}, err
	}
	check := newChecker()
	check.role(invitee.Role)
	link := Link{Email: check.email("email", invitee.Email), Role: invitee.Role}
	if invitee.Role != Admin {
		link.CompanyName = check.companyName("company", invitee.Company)
	}
	if slices.Contains(i18n.Languages(), invitee.Lang) {
		ctx = i18n.WithLang(ctx, invitee.Lang)
	}
	return s.invite(ctx, actor, check, link)
}

// InviteColleague invites someone into an existing company.
func (s *Service) InviteColleague(ctx context.Context, actor Actor, id CompanyID, email string) (Link, error) {
	company, err := s.Company(ctx, actor, id)
	if err != nil {
		return Link{}, err
	}
	inviter, err := s.Me(ctx, actor)
	if err != nil {
		return Link{}, err
	}
	if !inviter.IsConfirmed() {
		return Link{}, apperr.New(apperr.Conflict, "Please confirm your own email address before you invite others.")
	}
	check := newChecker()
	link := Link{Email: check.email("email", email), Role: company.Role, CompanyID: &company.ID, CompanyName: company.Name}
	if check.Err() == nil && !actor.IsAdmin() {
		if err := s.attempt(ctx, mailsPerUser.of(string(actor.UserID)), mailsPerAddress.of(link.Email, string(id))); err != nil {
			return Link{}, err
		}
	}
	return s.invite(ctx, actor, check, link)
}

func (s *Service) invite(ctx context.Context, actor Actor, check checker, link Link) (Link, error) {
	existing, err := s.userByEmail(ctx, link.Email)
	if err != nil {
		return Link{}, err
	}
	// Who has an account elsewhere is not the inviter's business. The link tells its recipient.
	if existing != nil && actor.RequireAccessTo(valueOf(existing.CompanyID)) == nil {
		check.Add("email", addressTaken)
	}
	if err := check.Err(); err != nil {
		return Link{}, err
	}
	link.Purpose, link.InviterID = Invitation, &actor.UserID
	company := valueOf(link.CompanyID)
	err = s.db.Tx(ctx, func(ctx context.Context) error {
		if err := s.deleteLinks(ctx, "purpose = ? AND email = ? AND COALESCE(company_id, '') = ?", Invitation, link.Email, company); err != nil {
			return err
		}
		if link, err = s.createLink(ctx, link, purposes[Invitation].lifetime); err != nil {
			return err
		}
		if err := s.mailLink(ctx, link, i18n.From(ctx), invitationLetter(actor, link)); err != nil {
			return err
		}
		return s.Audit(ctx, actor, company, i18n.M("Invited {0} with the role “{1:t}”.", link.Email, string(link.Role.Label())))
	})
	return link, err
}

func invitationLetter(inviter Actor, link Link) mail.Letter {
	var text i18n.Text
	switch {
	case link.Role == Admin:
		text = "{0} invites you to be an administrator of our supplier portal."
	case link.CompanyID != nil:
		text = "{0} invites you to join your colleagues at {1} in our supplier portal."
	case link.Role == Buyer:
		text = "{0} invites {1} to our supplier portal, where you can browse certified catalogs."
	default:
		text = "{0} invites {1} to our supplier portal, where you can check your catalogs and have them certified."
	}
	return mail.Letter{
		Subject:    i18n.M("Your invitation to the supplier portal"),
		Paragraphs: []i18n.Message{i18n.M(text, inviter.Email, link.CompanyName)},
		Action:     "Accept the invitation:",
	}
}

// WithdrawInvitation ends an invitation. A company's users may withdraw those
// into their company, administrators any.
func (s *Service) WithdrawInvitation(ctx context.Context, actor Actor, id LinkID) error {
	if err := actor.RequireUser(); err != nil {
		return err
	}
	return s.db.Tx(ctx, func(ctx context.Context) error {
		link, err := byID[Link](ctx, s.db, id)
		if err != nil {
			return err
		}
		company := valueOf(link.CompanyID)
		if link.Purpose != Invitation || actor.RequireAccessTo(company) != nil {
			return apperr.Missing()
		}
		if err := s.useLink(ctx, link); err != nil {
			return err
		}
		return s.Audit(ctx, actor, company, i18n.M("Withdrew the invitation of {0}.", link.Email))
	})
}
