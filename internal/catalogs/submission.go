package catalogs

import (
	"context"
	"fmt"
	"time"

	"gorm.io/gorm"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
	"catseal/internal/store"
)

// SubmissionID identifies a submission. For a trial it is the secret of the link.
type SubmissionID string

// Status is how far the check of a submission has come.
type Status string

// The statuses. Errored means that the check itself broke down, and says nothing about the file.
const (
	Queued  Status = "queued"
	Running Status = "running"
	Passed  Status = "passed"
	Failed  Status = "failed"
	Errored Status = "error"
)

// Statuses lists them all.
func Statuses() []Status { return []Status{Passed, Failed, Queued, Running, Errored} }

// IsPending reports whether the status will still change.
func (s Status) IsPending() bool { return s == Queued || s == Running }

// HasReport reports whether the check came to a verdict.
func (s Status) HasReport() bool { return s == Passed || s == Failed }

// Submission is one file sent in, and the gist of its result.
type Submission struct {
	ID SubmissionID
	// CompanyID and UserID are nil for a trial.
	CompanyID *accounts.CompanyID
	UserID    *accounts.UserID
	FileName  string
	Size      int64
	SHA256    string `gorm:"column:sha256"`
	RuleSetID string
	ByVisitor bool

	Status Status
	// Progress is the percentage of the file that a running check has read.
	Progress int
	RunID    string

	Format         model.Format `gorm:"embedded"`
	CatalogID      string
	CatalogVersion string
	Products       int
	Counts         rule.Counts `gorm:"embedded;embeddedPrefix:count_"`
	SearchText     string
	// JudgedAgainst is the [Standing.Revision] that the check compared with, or nil if it did not.
	JudgedAgainst *int64
	// MatchedWith is the published catalog, then its updates, that a business document is compared with.
	MatchedWith []SubmissionID `gorm:"serializer:json"`
	// EarlierID is the upload that the findings are compared with, or empty.
	EarlierID SubmissionID

	CreatedAt  time.Time
	FinishedAt *time.Time
	ExpiresAt  *time.Time
	// TrialCompanyID is the company whose quota a trial counts against, if any.
	TrialCompanyID *accounts.CompanyID

	// These are read from other tables, and are empty where there is none.
	CompanyName        string        `gorm:"->"`
	CertificateID      CertificateID `gorm:"->"`
	CertificateRevoked bool          `gorm:"->"`
}

// IsTrial reports whether the submission belongs to no company. A trial is
// open to whoever has its link, earns no certificate, and expires.
func (s Submission) IsTrial() bool { return s.CompanyID == nil }

func (s *Service) submissions(ctx context.Context) *gorm.DB {
	return s.db.Conn(ctx).Model(&Submission{}).
		Select("submissions.*, COALESCE(companies.name, '') AS company_name, COALESCE(certificates.id, '') AS certificate_id, " +
			"certificates.revoked_at IS NOT NULL AS certificate_revoked").
		Joins("LEFT JOIN companies ON companies.id = submissions.company_id").
		Joins("LEFT JOIN certificates ON certificates.submission_id = submissions.id")
}

// load asks for no permission. An expired submission is gone even before it is swept away.
func (s *Service) load(ctx context.Context, id SubmissionID) (submission Submission, err error) {
	if !store.IsID(string(id)) {
		return submission, apperr.Missing()
	}
	err = s.submissions(ctx).Take(&submission, "submissions.id = ?", id).Error
	switch {
	case store.IsNotFound(err), submission.ExpiresAt != nil && !s.clock.Now().Before(*submission.ExpiresAt):
		return Submission{}, apperr.Missing()
	case err != nil:
		return Submission{}, fmt.Errorf("load submission: %w", err)
	}
	return submission, nil
}

// Submission returns a submission to its company and to administrators, and a trial to anyone.
func (s *Service) Submission(ctx context.Context, actor accounts.Actor, id SubmissionID) (Submission, error) {
	submission, err := s.load(ctx, id)
	if err != nil || submission.IsTrial() {
		return submission, err
	}
	if err := actor.RequireAccessTo(*submission.CompanyID); err != nil {
		return Submission{}, err
	}
	return submission, nil
}

// Await is [Service.Submission], but gives a pending check some time to end first.
func (s *Service) Await(ctx context.Context, actor accounts.Actor, id SubmissionID, patience time.Duration) (Submission, error) {
	const pollInterval = 25 * time.Millisecond
	for deadline := time.Now().Add(patience); ; time.Sleep(pollInterval) {
		submission, err := s.Submission(ctx, actor, id)
		if err != nil || !submission.Status.IsPending() || time.Now().After(deadline) {
			return submission, err
		}
	}
}

// Original opens the file as it was sent. A trial's is not given out, or
// anyone could use the portal to pass files around.
func (s *Service) Original(ctx context.Context, actor accounts.Actor, id SubmissionID) (Submission, store.File, error) {
	submission, err := s.Submission(ctx, actor, id)
	if err != nil {
		return submission, nil, err
	}
	if submission.IsTrial() {
		return Submission{}, nil, apperr.Missing()
	}
	file, err := s.files.Open(ctx, uploadKey(id))
	return submission, file, err
}

// Delete removes a submission with its files, unless a certificate or a queued copy of its mended file rests on it.
func (s *Service) Delete(ctx context.Context, actor accounts.Actor, id SubmissionID) error {
	submission, err := s.Submission(ctx, actor, id)
	if err != nil {
		return err
	}
	err = s.db.Tx(ctx, func(ctx context.Context) error {
		if err := s.requireMendedUnused(ctx, id); err != nil {
			return err
		}
		// A certificate comes only with a change of status, so this also holds against a check that ends just now.
		deleted := s.db.Conn(ctx).Where("id = ? AND status = ? AND id NOT IN (SELECT submission_id FROM certificates)", id, submission.Status).Delete(&Submission{})
		switch {
		case deleted.Error != nil:
			return fmt.Errorf("delete submission: %w", deleted.Error)
		case deleted.RowsAffected == 0:
			return apperr.New(apperr.Conflict, "A submission cannot be deleted while it is being checked, or once it is certified.")
		case submission.IsTrial():
			return nil
		}
		return s.accounts.Audit(ctx, actor, *submission.CompanyID, i18n.M("Deleted the submission {0}.", submission.FileName))
	})
	if err == nil {
		s.discard(ctx, folderKey(id))
	}
	return err
}
