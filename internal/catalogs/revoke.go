package catalogs

import (
	"context"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certificate"
	"catseal/internal/i18n"
	"catseal/internal/mail"
)

// longestReason is what [plainLabel] keeps.
const longestReason = 200

// Revoke lets an administrator take a certificate back for good, and tells the supplier.
func (s *Service) Revoke(ctx context.Context, actor accounts.Actor, id CertificateID, typedReason string) error {
	if err := actor.RequireAdmin(); err != nil {
		return err
	}
	row, record, err := s.loadCertificate(ctx, id)
	if err != nil {
		return err
	}
	reason, err := checkReason(typedReason)
	if err != nil {
		return err
	}
	return s.db.Tx(ctx, func(ctx context.Context) error {
		revoked := s.db.Conn(ctx).Model(&certificateRow{}).Where("id = ? AND revoked_at IS NULL", id).
			Updates(certificateRow{RevokedAt: new(s.clock.Now()), RevocationReason: reason})
		switch {
		case revoked.Error != nil:
			return fmt.Errorf("revoke certificate: %w", revoked.Error)
		case revoked.RowsAffected == 0:
			return apperr.New(apperr.Conflict, "This certificate has already been revoked.")
		}
		event := i18n.M("Revoked the certificate {0} of {1}. The reason given: {2}", string(id), record.Company, reason)
		if err := s.accounts.Audit(ctx, actor, row.CompanyID, event); err != nil {
			return err
		}
		return s.accounts.MailCompany(ctx, row.CompanyID, revocationLetter(record, reason))
	})
}

func checkReason(typed string) (string, error) {
	line := strings.Join(strings.Fields(typed), " ")
	switch reason := plainLabel(line); {
	case reason == "":
		return "", apperr.Field("reason", "Give a reason. Everyone who opens the certificate will see it.")
	case utf8.RuneCountInString(line) > longestReason:
		return "", apperr.Field("reason", "Keep the reason within {0:n} characters.", strconv.Itoa(longestReason))
	default:
		return reason, nil
	}
}

func revocationLetter(record certificate.Record, reason string) mail.Letter {
	letter := mail.Letter{
		Subject: i18n.M("The certificate for {0} has been revoked", record.FileName),
		Paragraphs: []i18n.Message{
			i18n.M("An administrator has revoked the certificate for {0}.", record.FileName),
			i18n.M("The reason given: {0}", reason),
		},
		Action: "See the certificate:", Path: record.ID.Path(),
	}
	if record.Format.IsCatalog() {
		letter.Paragraphs = append(letter.Paragraphs, i18n.M("If the published catalog rests on this file, buyers no longer see it."))
	}
	return letter
}
