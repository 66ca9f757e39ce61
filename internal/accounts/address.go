package accounts

import (
	"cmp"
	"context"
)

// BaseURL is the portal's address: this process's own, or else the one that the portal was last started with.
func (s *Service) BaseURL(ctx context.Context) (string, error) {
	stored, err := s.settingsRow(ctx)
	return cmp.Or(s.baseURL, stored.BaseURL), err
}
