package rulesets

import (
	"context"
	"fmt"

	"gorm.io/gorm/clause"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/i18n"
)

// Availability says who is judged by a set, besides the suppliers that it is assigned to.
type Availability string

// The availabilities. Exactly one set is the default.
const (
	Default      Availability = "default"
	Offered      Availability = "offered"
	ByAssignment Availability = "by-assignment"
	Retired      Availability = "retired"
)

var availabilityLabels = map[Availability]i18n.Text{
	Default: "Default", Offered: "Offered to all", ByAssignment: "By assignment only", Retired: "Retired",
}

// Label is the word shown to people.
func (a Availability) Label() i18n.Text { return availabilityLabels[a] }

// SetAvailability offers, retires or reinstates a published set. If it
// becomes the default, the former default stays on offer.
func (s *Service) SetAvailability(ctx context.Context, actor accounts.Actor, id ID, availability Availability) error {
	return s.changeSet(ctx, actor, id, func(ctx context.Context, set *Set) (err error) {
		switch {
		case availability.Label() == "":
			return invalid("availability", "Choose who may use the rule set.")
		case availability == set.Availability:
			return nil
		case !set.IsPublished():
			return apperr.New(apperr.Conflict, "Publish the rule set first.")
		case set.Availability == Default:
			return apperr.New(apperr.Conflict, "There must be a default. Make another rule set the default first.")
		case availability == Default:
			err = s.db.Conn(ctx).Model(&Set{}).Where("availability = ?", Default).Update("availability", Offered).Error
		case availability == Retired:
			err = s.requireUnassigned(ctx, id)
		}
		if err != nil {
			return err
		}
		set.Availability = availability
		return s.audit(ctx, actor, "Set the rule set {0} to “{1:t}”.", set.Name, string(availability.Label()))
	})
}

// requireUnassigned keeps suppliers from being moved to other rules without anyone deciding so.
func (s *Service) requireUnassigned(ctx context.Context, id ID) error {
	var suppliers int64
	if err := s.db.Conn(ctx).Model(&assignment{}).Where("rule_set_id = ?", id).Count(&suppliers).Error; err != nil {
		return fmt.Errorf("count assignments: %w", err)
	}
	if suppliers > 0 {
		return apperr.New(apperr.Conflict, "The rule set is still assigned. Release its suppliers, or assign them another set, before you retire it.")
	}
	return nil
}

type assignment struct {
	CompanyID accounts.CompanyID `gorm:"primaryKey"`
	RuleSetID ID
}

func (assignment) TableName() string { return "rule_set_assignments" }

// Supplier is a company, and the set that is assigned to it, if any.
type Supplier struct {
	ID          accounts.CompanyID
	Name        string
	RuleSetID   ID
	RuleSetName string
}

// Suppliers lists all suppliers by name, for an administrator.
func (s *Service) Suppliers(ctx context.Context, actor accounts.Actor) (suppliers []Supplier, err error) {
	if err := actor.RequireAdmin(); err != nil {
		return nil, err
	}
	return suppliers, s.db.Conn(ctx).Table("companies").
		Select("companies.id, companies.name, COALESCE(rule_sets.id, '') AS rule_set_id, COALESCE(rule_sets.name, '') AS rule_set_name").
		Joins("LEFT JOIN rule_set_assignments ON company_id = companies.id LEFT JOIN rule_sets ON rule_sets.id = rule_set_id").
		Where("role = ?", accounts.Supplier).Order("companies.search_text, companies.id").Scan(&suppliers).Error
}

// Assign makes a set the only one that a supplier's files are judged by.
func (s *Service) Assign(ctx context.Context, actor accounts.Actor, id ID, supplier accounts.CompanyID) error {
	return s.changeSet(ctx, actor, id, func(ctx context.Context, set *Set) error {
		company, err := s.accounts.Company(ctx, actor, supplier)
		switch {
		case apperr.Is(err, apperr.NotFound), err == nil && company.Role != accounts.Supplier:
			return invalid("supplier", "Choose a supplier.")
		case err != nil:
			return err
		case !set.IsInUse():
			return apperr.New(apperr.Conflict, "Only a rule set that is published and not retired can be assigned.")
		}
		if err := s.db.Conn(ctx).Clauses(clause.OnConflict{UpdateAll: true}).Create(&assignment{CompanyID: supplier, RuleSetID: id}).Error; err != nil {
			return fmt.Errorf("assign rule set: %w", err)
		}
		return s.accounts.Audit(ctx, actor, supplier, i18n.M("Assigned the rule set {0} to {1}.", set.Name, company.Name))
	})
}

// Release ends a supplier's assignment to this set, if it has one.
func (s *Service) Release(ctx context.Context, actor accounts.Actor, id ID, supplier accounts.CompanyID) error {
	return s.changeSet(ctx, actor, id, func(ctx context.Context, set *Set) error {
		company, err := s.accounts.Company(ctx, actor, supplier)
		if err != nil {
			return err
		}
		released := s.db.Conn(ctx).Delete(&assignment{}, "company_id = ? AND rule_set_id = ?", supplier, id)
		if released.RowsAffected == 0 {
			return released.Error
		}
		return s.accounts.Audit(ctx, actor, supplier, i18n.M("Released {1} from the rule set {0}.", set.Name, company.Name))
	})
}
