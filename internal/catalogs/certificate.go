package catalogs

import (
	"context"
	"fmt"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certificate"
	"catseal/internal/certify"
	"catseal/internal/certify/rule"
	"catseal/internal/store"
)

// CertificateID identifies a certificate.
type CertificateID = certificate.ID

// Certificate is a certificate as one actor may see it.
type Certificate struct {
	certificate.Certificate
	// SubmissionID is set only for an actor who may see the submission.
	SubmissionID SubmissionID
}

type certificateRow struct {
	ID           CertificateID
	SubmissionID SubmissionID
	CompanyID    accounts.CompanyID
	// Record holds the signed bytes.
	Record    string
	Signature certificate.Signature `gorm:"serializer:json"`

	ExpiresAt                         time.Time
	RemindAt, SupersededAt, RevokedAt *time.Time
	RevocationReason                  string
}

func (certificateRow) TableName() string { return "certificates" }

func (row certificateRow) signed() certificate.Signed {
	return certificate.Signed{Record: []byte(row.Record), Signature: row.Signature}
}

func (row certificateRow) standing(now time.Time) certificate.Standing {
	switch {
	case row.RevokedAt != nil:
		return certificate.Standing{Status: certificate.Revoked, Revocation: &certificate.Revocation{At: row.RevokedAt.UTC(), Reason: row.RevocationReason}}
	case row.SupersededAt != nil:
		return certificate.Standing{Status: certificate.Superseded}
	case !now.Before(row.ExpiresAt):
		return certificate.Standing{Status: certificate.Expired}
	default:
		return certificate.Standing{Status: certificate.Valid}
	}
}

func (s *Service) issueCertificate(ctx context.Context, submission Submission, ruleSet RuleSetVersion, result *certify.Result) error {
	company, err := s.accounts.CompanyStanding(ctx, *submission.CompanyID)
	if err != nil {
		return err
	}
	record := newRecord(submission, ruleSet, result, s.clock.Now().UTC().Truncate(time.Second))
	record.Company, record.CompanyVerified = company.Name, company.IsVerified()
	if record.Issuer, err = s.accounts.BaseURL(ctx); err != nil {
		return err
	}
	key, err := s.signingKey(ctx)
	if err != nil {
		return err
	}
	signed, err := certificate.Sign(record, key)
	if err != nil {
		return err
	}
	row := certificateRow{
		ID: record.ID, SubmissionID: submission.ID, CompanyID: *submission.CompanyID,
		Record: string(signed.Record), Signature: signed.Signature, ExpiresAt: record.ExpiresAt, RemindAt: new(reminderTime(record)),
	}
	if err := s.db.Conn(ctx).Create(&row).Error; err != nil {
		return fmt.Errorf("store certificate: %w", err)
	}
	return nil
}

func newRecord(submission Submission, ruleSet RuleSetVersion, result *certify.Result, now time.Time) certificate.Record {
	record := certificate.Record{
		ID:     CertificateID(store.NewID()),
		Format: result.Format, FileName: submission.FileName, Size: submission.Size, SHA256: submission.SHA256,
		Products: result.Products, Warnings: result.Counts.Warning, RulesNotRun: rulesNotRun(result),
		RuleSet: ruleSet.Set.Name, RuleSetVersion: ruleSet.Number, Engine: result.Engine,
		CheckedAsOf: result.AsOf, IssuedAt: now, ExpiresAt: now.AddDate(0, 0, ruleSet.Set.LifetimeDays()),
	}
	catalog := result.Catalog
	if result.Lines != nil {
		catalog = result.Lines.Catalog
	}
	if catalog != nil {
		record.CatalogID, record.CatalogVersion, record.CatalogName = plainLabel(catalog.ID), plainLabel(catalog.Version), plainLabel(catalog.Name)
	}
	return record
}

func rulesNotRun(result *certify.Result) []string {
	ids := []string{}
	for _, outcome := range result.Rules {
		builtIn, known := rule.Lookup(outcome.ID)
		// A rule that is off by default is no gap in the check.
		optional := known && builtIn.Severity == rule.Off && outcome.Severity == rule.Off
		if !optional && (outcome.Status == rule.NotRun || !outcome.Reason.IsZero()) {
			ids = append(ids, outcome.ID)
		}
	}
	return ids
}

func (s *Service) loadCertificate(ctx context.Context, id CertificateID) (row certificateRow, record certificate.Record, err error) {
	if !store.IsID(string(id)) {
		return row, record, apperr.Missing()
	}
	if err := s.db.Conn(ctx).Take(&row, "id = ?", id).Error; store.IsNotFound(err) {
		return row, record, apperr.Missing()
	} else if err != nil {
		return row, record, fmt.Errorf("load certificate: %w", err)
	}
	record, err = row.signed().Decode()
	return row, record, err
}

// Certificate returns a certificate to anyone who has its id.
func (s *Service) Certificate(ctx context.Context, actor accounts.Actor, id CertificateID) (found Certificate, err error) {
	row, record, err := s.loadCertificate(ctx, id)
	if err != nil {
		return found, err
	}
	company, err := s.accounts.CompanyStanding(ctx, row.CompanyID)
	if err != nil {
		return found, err
	}
	found.Record, found.Signed, found.Standing = record, row.signed(), row.standing(s.clock.Now())
	// An approval says nothing about a name that the company had dropped by then.
	found.CompanyVerified = company.IsVerified() && (record.CompanyVerified || company.Name == record.Company)
	if actor.RequireAccessTo(row.CompanyID) == nil {
		found.SubmissionID = row.SubmissionID
	}
	return found, nil
}
