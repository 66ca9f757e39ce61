package rulesets

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify/ruleset"
	"catseal/internal/i18n"
	"catseal/internal/store"
)

// Number counts a set's versions from 1.
type Number int32

// Draft is the number of the one version that can be edited, and judges no submission.
const Draft Number = 0

func (n Number) String() string { return strconv.Itoa(int(n)) }

// Content is all that a verdict depends on.
type Content struct {
	Rules           *ruleset.Set
	Classifications []ClassificationFile
}

// Version is a set's draft, or one of its published states.
type Version struct {
	Content `gorm:"-"`

	RuleSetID ID     `gorm:"primaryKey"`
	Number    Number `gorm:"primaryKey;autoIncrement:false"`
	// File is Rules as a rule-set file.
	File string
	// SavedBy is an email address, and empty for what is built in.
	SavedBy string
	SavedAt time.Time
}

// TableName is for gorm.
func (Version) TableName() string { return "rule_set_versions" }

type attachment struct {
	RuleSetID ID
	Number    Number
	FileID    string
}

func (attachment) TableName() string { return "rule_set_attachments" }

const ofVersion = "rule_set_id = ? AND number = ?"

func (s *Service) loadVersion(ctx context.Context, id ID, number Number) (version Version, err error) {
	err = s.db.Conn(ctx).Take(&version, ofVersion, id, number).Error
	if store.IsNotFound(err) {
		return version, apperr.Missing()
	}
	if err == nil {
		version.Rules, err = ruleset.Parse([]byte(version.File))
	}
	if err == nil {
		attached := s.db.Conn(ctx).Model(&attachment{}).Select("file_id").Where(ofVersion, id, number)
		err = s.db.Conn(ctx).Order(fileOrder).Find(&version.Classifications, "id IN (?)", attached).Error
	}
	if err != nil {
		return version, fmt.Errorf("load version %d of rule set %s: %w", number, id, err)
	}
	return version, nil
}

// storeVersion adds a published version, or replaces the draft.
func (s *Service) storeVersion(ctx context.Context, actor accounts.Actor, id ID, number Number, content Content) error {
	file, err := content.Rules.YAML()
	if err != nil {
		return err
	}
	// What cannot be read back, such as a set beyond the size of a file, could never be opened again.
	_, err = ruleset.Parse(file)
	if faults, ok := errors.AsType[*ruleset.FaultsError](err); ok {
		return apperr.New(apperr.Invalid, "The rule set was not saved, because it could not be exported. {0}", faults.In(i18n.From(ctx)))
	}
	db := s.db.Conn(ctx)
	if number == Draft {
		err = db.Delete(&Version{}, ofVersion, id, Draft).Error
	}
	if err == nil {
		err = db.Create(&Version{RuleSetID: id, Number: number, File: string(file), SavedBy: actor.Email, SavedAt: s.clock.Now()}).Error
	}
	for _, attached := range content.Classifications {
		if err == nil {
			err = db.Create(&attachment{RuleSetID: id, Number: number, FileID: attached.ID}).Error
		}
	}
	if err != nil {
		return fmt.Errorf("store rule set: %w", err)
	}
	return nil
}

// Versions lists a set's published versions for an administrator, the latest first, without their content.
func (s *Service) Versions(ctx context.Context, actor accounts.Actor, id ID) (versions []Version, err error) {
	if err := actor.RequireAdmin(); err != nil {
		return nil, err
	}
	return versions, s.db.Conn(ctx).Omit("file").Order("number DESC").Find(&versions, "rule_set_id = ? AND number <> ?", id, Draft).Error
}

// PendingChanges lists what publishing would change. A first version is compared with the standards alone.
func (s *Service) PendingChanges(ctx context.Context, actor accounts.Actor, draft Edition) ([]ruleset.Change, error) {
	if err := actor.RequireAdmin(); err != nil {
		return nil, err
	}
	if !draft.Set.IsPublished() {
		return Diff(Content{Rules: &ruleset.Set{}}, draft.Content), nil
	}
	latest, err := s.loadVersion(ctx, draft.Set.ID, draft.Set.Latest)
	if err != nil {
		return nil, err
	}
	return Diff(latest.Content, draft.Content), nil
}

// Diff lists what differs between two versions.
func Diff(before, after Content) []ruleset.Change {
	changes := ruleset.Diff(before.Rules, after.Rules)
	if slices.Equal(fileIDs(before.Classifications), fileIDs(after.Classifications)) {
		return changes
	}
	labels := func(files []ClassificationFile) (list []i18n.Message) {
		for _, file := range files {
			list = append(list, file.Label())
		}
		return list
	}
	return append(changes, ruleset.Change{
		Key: ClassificationsField, Label: i18n.M("Classification systems"),
		Before: labels(before.Classifications), After: labels(after.Classifications),
	})
}

// Publish makes the draft the version in force. The revision is the one that
// the administrator looked at, so that nothing is published unseen.
func (s *Service) Publish(ctx context.Context, actor accounts.Actor, id ID, revision int) (number Number, err error) {
	err = s.changeSet(ctx, actor, id, func(ctx context.Context, set *Set) error {
		if err := set.requireRevision(revision); err != nil {
			return err
		}
		if !set.Unpublished {
			return apperr.New(apperr.Conflict, "The draft is the same as version {0}, so there is nothing to publish.", set.Latest.String())
		}
		draft, err := s.loadVersion(ctx, id, Draft)
		if err != nil {
			return err
		}
		if err := s.requireFreeName(ctx, id, draft.Rules.Name); err != nil {
			return err
		}
		number = set.Latest + 1
		set.Latest, set.Unpublished = number, false
		set.rename(draft.Rules.Name)
		if err := s.storeVersion(ctx, actor, id, number, draft.Content); err != nil {
			return err
		}
		return s.audit(ctx, actor, "Published version {1} of the rule set {0}.", set.Name, number.String())
	})
	return number, err
}

func (s Set) requireRevision(revision int) error {
	if revision != s.Revision {
		return apperr.New(apperr.Conflict, "The draft was changed after you opened this page, so nothing was done. Look at it again, and then repeat the step.")
	}
	return nil
}
