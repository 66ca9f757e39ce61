package catalogs

import (
	"context"
	"fmt"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/store"
)

// CertificateID identifies a certificate. It cannot be guessed, so only those who were given it find the page.
type CertificateID string

// Record is what a certificate states. It pins all that the verdict depended
// on, holds no prices, and never changes.
type Record struct {
	ID      CertificateID `json:"id"`
	Company string        `json:"company"`

	CatalogID      string       `json:"catalog_id"`
	CatalogVersion string       `json:"catalog_version"`
	CatalogName    string       `json:"catalog_name,omitempty"`
	Format         model.Format `json:"format"`
	FileName       string       `json:"file_name"`
	Size           int64        `json:"size"`
	SHA256         string       `json:"sha256"`

	Products int `json:"products"`
	Warnings int `json:"warnings"`
	// RulesNotRun names the rules that apply but were not run, or not on everything.
	RulesNotRun []string `json:"rules_not_run"`

	RuleSet        string `json:"rule_set"`
	RuleSetVersion int    `json:"rule_set_version"`
	Engine         string `json:"engine"`

	CheckedAsOf time.Time `json:"checked_as_of"`
	IssuedAt    time.Time `json:"issued_at"`
	ExpiresAt   time.Time `json:"expires_at"`
}

// CertificateStatus says whether a certificate holds today.
type CertificateStatus string

// The statuses of a certificate.
const (
	Valid   CertificateStatus = "valid"
	Expired CertificateStatus = "expired"
)

// Certificate is a record and how it stands today.
type Certificate struct {
	Record Record
	Status CertificateStatus
	// CompanyVerified is set while the operator vouches for who the company is.
	CompanyVerified bool
	// SubmissionID is set only for an actor who may see the submission.
	SubmissionID SubmissionID
}

type certificateRow struct {
	ID           CertificateID
	SubmissionID SubmissionID
	CompanyID    accounts.CompanyID
	Record       Record `gorm:"serializer:json"`
	ExpiresAt    time.Time
}

func (certificateRow) TableName() string { return "certificates" }

func (s *Service) issueCertificate(ctx context.Context, submission Submission, ruleSet RuleSetVersion, result *certify.Result) error {
	now := s.clock.Now().Truncate(time.Second)
	record := Record{
		ID: CertificateID(store.NewID()), Company: submission.CompanyName,
		Format: result.Format, FileName: submission.FileName, Size: submission.Size, SHA256: submission.SHA256,
		Products: result.Products, Warnings: result.Counts.Warning, RulesNotRun: rulesNotRun(result),
		RuleSet: ruleSet.Set.Name, RuleSetVersion: ruleSet.Number, Engine: result.Engine,
		CheckedAsOf: result.AsOf, IssuedAt: now, ExpiresAt: now.AddDate(0, 0, ruleSet.Set.LifetimeDays()),
	}
	if catalog := result.Catalog; catalog != nil {
		record.CatalogID, record.CatalogVersion, record.CatalogName = catalog.ID, catalog.Version, catalog.Name
	}
	row := certificateRow{ID: record.ID, SubmissionID: submission.ID, CompanyID: *submission.CompanyID, Record: record, ExpiresAt: record.ExpiresAt}
	if err := s.db.Conn(ctx).Create(&row).Error; err != nil {
		return fmt.Errorf("store certificate: %w", err)
	}
	return nil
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

// Certificate returns a certificate to anyone who has its id.
func (s *Service) Certificate(ctx context.Context, actor accounts.Actor, id CertificateID) (Certificate, error) {
	if !store.IsID(string(id)) {
		return Certificate{}, apperr.Missing()
	}
	var row certificateRow
	if err := s.db.Conn(ctx).Take(&row, "id = ?", id).Error; store.IsNotFound(err) {
		return Certificate{}, apperr.Missing()
	} else if err != nil {
		return Certificate{}, fmt.Errorf("load certificate: %w", err)
	}
	standing, err := s.accounts.CompanyStanding(ctx, row.CompanyID)
	if err != nil {
		return Certificate{}, err
	}
	certificate := Certificate{Record: row.Record, Status: Valid, CompanyVerified: standing.IsVerified()}
	if !s.clock.Now().Before(row.ExpiresAt) {
		certificate.Status = Expired
	}
	if actor.RequireAccessTo(row.CompanyID) == nil {
		certificate.SubmissionID = row.SubmissionID
	}
	return certificate, nil
}
