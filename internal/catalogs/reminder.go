package catalogs

import (
	"context"
	"fmt"
	"slices"
	"time"

	"catseal/internal/certificate"
	"catseal/internal/certify/model"
	"catseal/internal/i18n"
	"catseal/internal/mail"
)

const longestNotice = 30 * 24 * time.Hour

// reminderTime gives a short-lived certificate a quarter of its time as notice.
func reminderTime(record certificate.Record) time.Time {
	return record.ExpiresAt.Add(-min(longestNotice, record.ExpiresAt.Sub(record.IssuedAt)/4))
}

func (s *Service) remindOfExpiries(ctx context.Context) error {
	var due []CertificateID
	if err := s.db.Conn(ctx).Model(&certificateRow{}).Where("remind_at <= ?", s.clock.Now()).Pluck("id", &due).Error; err != nil {
		return err
	}
	for _, id := range due {
		if err := s.db.Tx(ctx, func(ctx context.Context) error { return s.remind(ctx, id) }); err != nil {
			return err
		}
	}
	return nil
}

// remind clears the date in the transaction that queues the mail, so it is sent once.
func (s *Service) remind(ctx context.Context, id CertificateID) error {
	taken := s.db.Conn(ctx).Model(&certificateRow{}).Where("id = ? AND remind_at IS NOT NULL", id).Update("remind_at", nil)
	if taken.Error != nil || taken.RowsAffected == 0 {
		return taken.Error
	}
	row, record, err := s.loadCertificate(ctx, id)
	if err != nil || row.standing(s.clock.Now()).Status != certificate.Valid {
		return err
	}
	if matters, err := s.expiryMatters(ctx, row); err != nil || !matters {
		return err
	}
	return s.accounts.MailCompany(ctx, row.CompanyID, expiryLetter(record))
}

// expiryMatters is false for a file that is not published and that a later one
// of its kind outlasts, or every draft that passed would bring a mail.
func (s *Service) expiryMatters(ctx context.Context, row certificateRow) (bool, error) {
	submission, err := s.load(ctx, row.SubmissionID)
	if err != nil {
		return false, err
	}
	var later int64
	err = s.submissions(ctx).Where("submissions.company_id = ? AND catalog_id = ? AND standard = ? AND kind = ?",
		row.CompanyID, submission.CatalogID, submission.Format.Standard, submission.Format.Kind).
		Where("certificates.expires_at > ? AND certificates.revoked_at IS NULL", row.ExpiresAt).Count(&later).Error
	if err != nil {
		return false, fmt.Errorf("count later certificates: %w", err)
	}
	if later == 0 || s.published == nil || !submission.Format.IsCatalog() {
		return later == 0, nil
	}
	standing, err := s.published.Standing(ctx, row.CompanyID, model.Identity{ID: submission.CatalogID})
	return slices.Contains(standing.Submissions, submission.ID), err
}

func expiryLetter(record certificate.Record) mail.Letter {
	day := record.ExpiresAt.Format(time.DateOnly)
	advice := i18n.M("Send a document of the type {0} again to get a new one.", record.Format.Kind)
	if record.Format.IsCatalog() {
		advice = i18n.M("Buyers do not see a catalog whose certificate has expired. To keep the catalog {0} listed, raise its CATALOG_VERSION, send the whole catalog and publish it.", record.CatalogID)
	}
	return mail.Letter{
		Subject:    i18n.M("The certificate for {0} expires on {1:d}", record.FileName, day),
		Paragraphs: []i18n.Message{i18n.M("The certificate for {0} is valid until {1:d}.", record.FileName, day), advice},
		Action:     "See the certificate:", Path: record.ID.Path(),
	}
}
