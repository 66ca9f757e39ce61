package accounts

import (
	"cmp"
	"context"
	"time"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
)

type clientKey struct{}

// WithClient returns a context that carries the IP address that a request came from.
func WithClient(ctx context.Context, address string) context.Context {
	return context.WithValue(ctx, clientKey{}, address)
}

// CountUpload refuses more than so many files an hour from one company or,
// without an account, from one client. Call it outside any transaction.
func (s *Service) CountUpload(ctx context.Context, actor Actor, perHour int) error {
	client, _ := ctx.Value(clientKey{}).(string)
	sender := cmp.Or(string(actor.CompanyID), string(actor.UserID), network(client))
	err := s.attempt(ctx, limit{"upload", perHour, time.Hour}.of(sender))
	if refusal := apperr.From(err); apperr.Is(err, apperr.RateLimited) {
		refusal.Message = i18n.Plural(wholeMinutes(refusal.RetryAfter),
			"You have sent as many files as one hour allows. Please try again in {0:n} minute.",
			"You have sent as many files as one hour allows. Please try again in {0:n} minutes.")
	}
	return err
}
