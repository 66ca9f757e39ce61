package accounts

import (
	"cmp"
	"context"

	"catseal/internal/i18n"
)

// neverHandedOut selects links that have no secret yet.
const neverHandedOut = "id NOT IN (SELECT link_id FROM link_secrets)"

// Handover is a link for someone to pass on. Its address is shown only once.
type Handover struct {
	Link
	URL string
}

// OpenLinks lists the links that nobody has used yet, the newest first, for
// administrators.
func (s *Service) OpenLinks(ctx context.Context, actor Actor, query Query) (Listing[Link], error) {
	if err := actor.RequireAdmin(); err != nil {
		return Listing[Link]{}, err
	}
	return List[Link](query.Words(s.openLinks(ctx).Where("purpose <> ?", Setup), "email"), query, "created_at DESC, id")
}

// UnsentLinks is the first page of those open links that were neither mailed
// nor copied, the oldest first.
func (s *Service) UnsentLinks(ctx context.Context, actor Actor) (Listing[Link], error) {
	if err := actor.RequireAdmin(); err != nil {
		return Listing[Link]{}, err
	}
	return List[Link](s.openLinks(ctx).Where(neverHandedOut), Query{}, "created_at, id")
}

// CopyLink gives an administrator a working address for an open link.
func (s *Service) CopyLink(ctx context.Context, actor Actor, id LinkID) (handover Handover, err error) {
	if err := actor.RequireAdmin(); err != nil {
		return handover, err
	}
	err = s.db.Tx(ctx, func(ctx context.Context) error {
		link, err := s.openLink(ctx, id)
		if err != nil {
			return err
		}
		handover, err = s.handOver(ctx, actor, link)
		return err
	})
	return handover, err
}

// PasswordLink gives an administrator a link that sets a user's password.
func (s *Service) PasswordLink(ctx context.Context, actor Actor, id UserID) (Handover, error) {
	if err := actor.RequireAdmin(); err != nil {
		return Handover{}, err
	}
	user, err := s.userByID(ctx, id)
	if err != nil {
		return Handover{}, err
	}
	return s.passwordLink(ctx, actor, &user)
}

func (s *Service) passwordLink(ctx context.Context, actor Actor, user *User) (handover Handover, err error) {
	err = s.db.Tx(ctx, func(ctx context.Context) error {
		link, err := s.userLink(ctx, PasswordReset, user)
		if err != nil {
			return err
		}
		handover, err = s.handOver(ctx, actor, link)
		return err
	})
	return handover, err
}

func (s *Service) handOver(ctx context.Context, actor Actor, link Link) (Handover, error) {
	url, err := s.secretURL(ctx, link)
	if err != nil {
		return Handover{}, err
	}
	event := i18n.M("Copied the link “{0:t}” for {1}.", string(link.Purpose.Label()), link.Email)
	return Handover{Link: link, URL: url}, s.Audit(ctx, actor, valueOf(link.CompanyID), event)
}

func (s *Service) secretURL(ctx context.Context, link Link) (string, error) {
	stored, err := s.settingsRow(ctx)
	if err != nil {
		return "", err
	}
	path, err := s.secretPath(ctx, link)
	return cmp.Or(s.baseURL, stored.BaseURL) + path, err
}
