package catalogs

import (
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/i18n"
)

// Budget says how much senders may ask of the portal. A zero field means its default.
type Budget struct {
	// QuotaBytes is what a company may keep, unless an administrator says otherwise.
	QuotaBytes int64
	// UploadsPerHour holds for each company, and VisitorUploadsPerHour for each client without an account.
	UploadsPerHour, VisitorUploadsPerHour int
	// KeepFailedDays is how long a submission stays that did not pass.
	KeepFailedDays int
}

// OrDefaults fills in the fields that are zero.
func (b Budget) OrDefaults() Budget {
	return Budget{
		QuotaBytes:            cmp.Or(b.QuotaBytes, 50<<30),
		UploadsPerHour:        cmp.Or(b.UploadsPerHour, 1000),
		VisitorUploadsPerHour: cmp.Or(b.VisitorUploadsPerHour, 100),
		KeepFailedDays:        cmp.Or(b.KeepFailedDays, 90),
	}
}

// Storage says how much of its quota a company uses. What counts is the size
// of the files that it has sent, trials included.
type Storage struct {
	UsedBytes, QuotaBytes int64
	// OwnQuota is set if the quota is not the portal's default.
	OwnQuota       bool
	KeepFailedDays int
}

func (s Storage) room() int64 { return max(s.QuotaBytes-s.UsedBytes, 0) }

func (s Storage) noRoom(lang i18n.Lang) *apperr.Error {
	return apperr.New(apperr.TooLarge, "The file does not fit in your company's storage quota: {0} of {1} are in use. Delete submissions that you no longer need, or ask the administrator for more room.",
		lang.Bytes(s.UsedBytes), lang.Bytes(s.QuotaBytes))
}

type storageQuota struct {
	CompanyID accounts.CompanyID `gorm:"primaryKey"`
	Bytes     int64
}

func (storageQuota) TableName() string { return "storage_quotas" }

// Storage returns a company's use of the storage to its users and to administrators.
func (s *Service) Storage(ctx context.Context, actor accounts.Actor, company accounts.CompanyID) (Storage, error) {
	if err := actor.RequireAccessTo(company); err != nil {
		return Storage{}, err
	}
	return s.storage(ctx, company)
}

func (s *Service) sentBy(ctx context.Context, company accounts.CompanyID) *gorm.DB {
	return s.db.Conn(ctx).Model(&Submission{}).Where("company_id = ? OR trial_company_id = ?", company, company)
}

func (s *Service) storage(ctx context.Context, company accounts.CompanyID) (Storage, error) {
	var own storageQuota
	if err := s.db.Conn(ctx).Find(&own, "company_id = ?", company).Error; err != nil {
		return Storage{}, fmt.Errorf("load quota: %w", err)
	}
	storage := Storage{QuotaBytes: cmp.Or(own.Bytes, s.budget.QuotaBytes), OwnQuota: own.Bytes > 0, KeepFailedDays: s.budget.KeepFailedDays}
	if err := s.sentBy(ctx, company).Select("CAST(COALESCE(SUM(size), 0) AS BIGINT)").Scan(&storage.UsedBytes).Error; err != nil {
		return Storage{}, fmt.Errorf("add up storage: %w", err)
	}
	return storage, nil
}

const mostQuotaGiB = 1_000_000

// SetQuota gives a company a quota of so many GiB, as an administrator typed
// them. Nothing typed means the default. No file is deleted for a lower quota.
func (s *Service) SetQuota(ctx context.Context, actor accounts.Actor, id accounts.CompanyID, typedGiB string) error {
	if err := actor.RequireAdmin(); err != nil {
		return err
	}
	company, err := s.accounts.Company(ctx, actor, id)
	if err != nil {
		return err
	}
	typedGiB = strings.TrimSpace(typedGiB)
	gib, err := strconv.ParseInt(typedGiB, 10, 64)
	if typedGiB != "" && (err != nil || gib < 1 || gib > mostQuotaGiB) {
		return apperr.Field("quota", "Enter a whole number from 1 to {0:n}.", strconv.Itoa(mostQuotaGiB))
	}
	return s.db.Tx(ctx, func(ctx context.Context) (err error) {
		quota := storageQuota{CompanyID: id, Bytes: gib << 30}
		event := i18n.M("Set the storage quota of {0} to {1:n} GiB.", company.Name, strconv.FormatInt(gib, 10))
		if gib == 0 {
			event, err = i18n.M("Gave {0} the default storage quota.", company.Name), s.db.Conn(ctx).Delete(&quota).Error
		} else {
			err = s.db.Conn(ctx).Clauses(clause.OnConflict{UpdateAll: true}).Create(&quota).Error
		}
		if err != nil {
			return fmt.Errorf("store quota: %w", err)
		}
		return s.accounts.Audit(ctx, actor, id, event)
	})
}

// countUpload applies the actor's rate limit.
func (s *Service) countUpload(ctx context.Context, actor accounts.Actor) error {
	if actor.IsVisitor() {
		return s.accounts.CountUpload(ctx, actor, s.budget.VisitorUploadsPerHour)
	}
	return s.accounts.CountUpload(ctx, actor, s.budget.UploadsPerHour)
}

// boundFor returns the most that the actor may send now, and the refusal of more.
func (s *Service) boundFor(ctx context.Context, actor accounts.Actor, allowance Allowance, leastSize int64) (boundedReader, error) {
	bound := boundedReader{left: allowance.FileBytes, beyond: allowance.TooLarge(i18n.From(ctx))}
	// More room would not help a file that is too large in any case.
	if actor.CompanyID == "" || leastSize > bound.left {
		return bound, nil
	}
	storage, err := s.storage(ctx, actor.CompanyID)
	if storage.room() < bound.left {
		bound = boundedReader{left: storage.room(), beyond: storage.noRoom(i18n.From(ctx))}
	}
	return bound, err
}

// insert stores a new submission if its company has room for it. It must run
// in a transaction, which makes uploads that end together take turns.
func (s *Service) insert(ctx context.Context, submission *Submission) error {
	if company := cmp.Or(submission.CompanyID, submission.TrialCompanyID); company != nil {
		if err := s.lockCompany(ctx, *company); err != nil {
			return err
		}
		storage, err := s.storage(ctx, *company)
		if err != nil {
			return err
		}
		if submission.Size > storage.room() {
			return storage.noRoom(i18n.From(ctx))
		}
	}
	if err := s.db.Conn(ctx).Create(submission).Error; err != nil {
		return fmt.Errorf("store submission: %w", err)
	}
	return nil
}

func (s *Service) lockCompany(ctx context.Context, company accounts.CompanyID) error {
	var found []string
	err := s.db.Conn(ctx).Table("companies").Clauses(clause.Locking{Strength: "NO KEY UPDATE"}).Where("id = ?", company).Pluck("id", &found).Error
	if err == nil && len(found) == 0 {
		return apperr.Missing()
	}
	return err
}
