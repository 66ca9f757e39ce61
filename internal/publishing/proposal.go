package publishing

import (
	"context"
	"fmt"
	"strconv"
	"time"

	"gorm.io/gorm"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/certificate"
	"catseal/internal/certify/model"
	"catseal/internal/i18n"
	"catseal/internal/publishing/shelf"
)

// Proposal is what publishing a submission would do.
type Proposal struct {
	Submission catalogs.Submission
	Summary    model.Summary
	// Catalog is the one that the file belongs to. Its ID is empty if there is none yet.
	Catalog Catalog
	// Audience is the catalog's so far, or all buyers for a new one.
	Audience Audience
	Effect   shelf.Effect
	// Published is set if the file is part of the catalog already.
	Published bool
	// Obstacle says why the file cannot be published, and Outdated that a new check may clear it.
	Obstacle i18n.Message
	Outdated bool

	certificate certificateRow
	head        *Revision
}

type certificateRow struct {
	Record    certificate.Record `gorm:"serializer:json"`
	ExpiresAt time.Time
	RevokedAt *time.Time
}

func (certificateRow) TableName() string { return "certificates" }

// Propose says what [Service.Publish] would do, and changes nothing.
func (s *Service) Propose(ctx context.Context, actor accounts.Actor, id catalogs.SubmissionID) (Proposal, error) {
	p, err := s.open(ctx, actor, id)
	if err != nil {
		return p, err
	}
	if err := s.all(ctx).Scopes(p.catalog).Find(&p.Catalog).Error; err != nil {
		return p, fmt.Errorf("load catalog: %w", err)
	}
	err = s.assess(ctx, &p)
	return p, err
}

// open reads what never changes of a submission that the actor may publish.
func (s *Service) open(ctx context.Context, actor accounts.Actor, id catalogs.SubmissionID) (p Proposal, err error) {
	if p.Submission, err = s.catalogs.Submission(ctx, actor, id); err != nil {
		return p, err
	}
	if p.Submission.IsTrial() {
		return p, apperr.New(apperr.Conflict, "This check earned no certificate, so the file cannot be published.")
	}
	if err := requireOwner(actor, *p.Submission.CompanyID); err != nil {
		return p, err
	}
	if err := requireApproval(actor); err != nil {
		return p, err
	}
	if p.Submission.CertificateID != "" {
		if p.Summary, err = s.catalogs.Summary(ctx, p.Submission); err != nil {
			return p, err
		}
	}
	if identity := p.Summary.Catalog; identity == nil || identity.ID == "" {
		return p, apperr.New(apperr.Conflict, "Only a catalog that has passed its check can be published.")
	}
	return p, nil
}

func (p *Proposal) catalog(rows *gorm.DB) *gorm.DB {
	return rows.Where("company_id = ? AND catalog_id = ?", p.Submission.CompanyID, p.Summary.Catalog.ID)
}

// assess holds the file against the catalog as it stands now.
func (s *Service) assess(ctx context.Context, p *Proposal) (err error) {
	if err := s.db.Conn(ctx).Take(&p.certificate, "id = ?", p.Submission.CertificateID).Error; err != nil {
		return fmt.Errorf("load certificate: %w", err)
	}
	if p.head, err = s.head(ctx, *p.Submission.CompanyID, p.Summary.Catalog.ID); err != nil {
		return err
	}
	if p.Audience = (Audience{AllBuyers: true}); p.Catalog.HeadID != 0 {
		if p.Audience, err = s.comingAudience(ctx, p.Catalog); err != nil {
			return err
		}
	}
	own, err := firstRevision(s.db.Conn(ctx).Where("submission_id = ?", p.Submission.ID))
	if err != nil {
		return err
	}
	latest, err := firstRevision(s.db.Conn(ctx).Where("id = ?", p.Catalog.HeadID))
	if err != nil {
		return err
	}
	otherRules := s.catalogs.RequireAdmittedRules(ctx, p.Submission)
	if otherRules != nil && !apperr.Is(otherRules, apperr.Conflict) {
		return otherRules
	}
	p.Published, p.Effect = own != nil, p.effect()
	switch {
	case p.certificate.RevokedAt != nil:
		p.Obstacle = i18n.M("The certificate of this file has been revoked, so it cannot be published.")
	case p.Published && own.Shelf != latest.Shelf:
		p.Obstacle = i18n.M("This file has been replaced by a newer version of the catalog.")
	case !s.clock.Now().Before(p.certificate.ExpiresAt):
		p.Obstacle = i18n.M("The certificate of this file has expired. Send the catalog in again to get a new one.")
	case p.Published:
	case otherRules != nil:
		p.Obstacle, p.Outdated = apperr.From(otherRules).Message, true
	case p.isOutdated():
		p.Obstacle, p.Outdated = p.whatHappened(), true
	default:
		p.Obstacle, err = s.clash(ctx, p)
	}
	return err
}

func (p *Proposal) effect() shelf.Effect {
	switch kind := p.Summary.Format.Kind; {
	case kind == model.UpdatePrices:
		return shelf.PriceUpdate
	case kind == model.UpdateProducts:
		return shelf.ProductUpdate
	case p.head != nil && p.head.Version == p.Summary.Catalog.Version:
		return shelf.AddedLanguage
	default:
		return shelf.NewVersion
	}
}

func (p *Proposal) isOutdated() bool {
	var present int64
	if p.head != nil {
		present = p.head.ID
	}
	return p.Submission.JudgedAgainst != nil && *p.Submission.JudgedAgainst != present
}

func (p *Proposal) whatHappened() i18n.Message {
	head, identity := p.head, p.Summary.Catalog
	switch {
	case head == nil:
		return i18n.M("Since this file was checked, the catalog {0} has been withdrawn or has lost its certificate. Check the file again.", identity.ID)
	case p.Summary.Format.IsUpdate() && head.Version == identity.Version && identity.PreviousVersion != nil && *identity.PreviousVersion == head.NextUpdate-1:
		return i18n.M("Another update, {0}, was published as number {1} after this file was checked. The next update must have prev_version=\"{2}\".",
			head.FileName, strconv.Itoa(head.NextUpdate-1), strconv.Itoa(head.NextUpdate))
	default:
		return i18n.M("Since this file was checked, {0} has been published for the catalog {1}. Check the file again to see whether it still fits.", head.FileName, identity.ID)
	}
}

// Recheck sends in again a file whose check is outdated, and returns the new submission.
func (s *Service) Recheck(ctx context.Context, actor accounts.Actor, id catalogs.SubmissionID) (catalogs.Submission, error) {
	p, err := s.Propose(ctx, actor, id)
	if err != nil {
		return catalogs.Submission{}, err
	}
	if !p.Outdated {
		return catalogs.Submission{}, apperr.New(apperr.Conflict, "Nothing has been published that calls for a new check of this file.")
	}
	return s.catalogs.Repeat(ctx, actor, id)
}
