package rulesets

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
)

// Offer is what someone's files may be judged by.
type Offer struct {
	// Sets is never empty. The first applies unless another is asked for.
	Sets []Set
	// Assigned is set if an administrator has left only that one.
	Assigned bool
}

// Offer returns a supplier's assigned set, or else the default and those
// offered to all. An administrator may try every set that is in use.
func (s *Service) Offer(ctx context.Context, actor accounts.Actor) (Offer, error) {
	if actor.IsAdmin() {
		return s.offer(ctx, "", Default, Offered, ByAssignment)
	}
	return s.offer(ctx, actor.CompanyID, Default, Offered)
}

func (s *Service) offer(ctx context.Context, company accounts.CompanyID, open ...Availability) (offer Offer, err error) {
	err = s.db.Conn(ctx).Find(&offer.Sets, "id IN (SELECT rule_set_id FROM rule_set_assignments WHERE company_id = ?)", company).Error
	if offer.Assigned = len(offer.Sets) > 0; err == nil && !offer.Assigned {
		err = s.db.Conn(ctx).Order(usualOrder).Find(&offer.Sets, "latest <> ? AND availability IN ?", Draft, open).Error
	}
	if err != nil {
		return Offer{}, fmt.Errorf("list rule sets: %w", err)
	}
	return offer, nil
}

func (o Offer) find(idOrName string) (Set, bool) {
	key := nameKey(idOrName)
	if at := slices.IndexFunc(o.Sets, func(set Set) bool { return string(set.ID) == key || set.NameKey == key }); at >= 0 {
		return o.Sets[at], true
	}
	return Set{}, false
}

// Choices implements [catalogs.RuleSets].
func (s *Service) Choices(ctx context.Context, actor accounts.Actor) (choices []catalogs.RuleSetChoice, err error) {
	offer, err := s.Offer(ctx, actor)
	for _, set := range offer.Sets {
		choices = append(choices, catalogs.RuleSetChoice{ID: string(set.ID), Name: set.Name})
	}
	return choices, err
}

// Choose implements [catalogs.RuleSets]. A set may be asked for by its id or its name.
func (s *Service) Choose(ctx context.Context, actor accounts.Actor, requested string) (string, error) {
	offer, err := s.Offer(ctx, actor)
	if err != nil {
		return "", err
	}
	set, found := offer.find(requested)
	switch {
	case found:
		return set.versionID(), nil
	case strings.TrimSpace(requested) == "":
		return offer.Sets[0].versionID(), nil
	case offer.Assigned:
		return "", invalid("rule_set", "Your company's files are checked by the rule set “{0}”, and no other can be chosen.", offer.Sets[0].Name)
	}
	var names []string
	for _, set := range offer.Sets {
		names = append(names, set.Name)
	}
	return "", invalid("rule_set", "There is no rule set {0} on offer. Choose from: {1}.", requested, strings.Join(names, ", "))
}

// Renew implements [catalogs.RuleSets].
func (s *Service) Renew(ctx context.Context, actor accounts.Actor, earlierVersionID string) (string, error) {
	offer, err := s.Offer(ctx, actor)
	if err != nil {
		return "", err
	}
	id, _, _ := strings.Cut(earlierVersionID, "/")
	if set, found := offer.find(id); found {
		return set.versionID(), nil
	}
	return offer.Sets[0].versionID(), nil
}

// versionID is what a submission keeps of the version in force.
func (s Set) versionID() string { return string(s.ID) + "/" + s.Latest.String() }

// Load implements [catalogs.RuleSets].
func (s *Service) Load(ctx context.Context, versionID string) (catalogs.RuleSetVersion, error) {
	id, digits, _ := strings.Cut(versionID, "/")
	number, err := strconv.Atoi(digits)
	if err != nil || Number(number) == Draft {
		return catalogs.RuleSetVersion{}, fmt.Errorf("%q names no published version of a rule set", versionID)
	}
	version, err := s.loadVersion(ctx, ID(id), Number(number))
	if err != nil {
		return catalogs.RuleSetVersion{}, err
	}
	systems, err := s.loadSystems(ctx, version.Classifications)
	return catalogs.RuleSetVersion{Set: version.Rules, Number: number, Classifications: systems}, err
}

// Admits implements [catalogs.RuleSets].
func (s *Service) Admits(ctx context.Context, supplier accounts.CompanyID, versionID string) error {
	offer, err := s.offer(ctx, supplier, Default)
	if err != nil || !offer.Assigned || strings.HasPrefix(versionID, string(offer.Sets[0].ID)+"/") {
		return err
	}
	return apperr.New(apperr.Conflict, "This file was checked by another rule set than “{0}”, which now applies to the company. Check the file again.", offer.Sets[0].Name)
}

// Continues implements [catalogs.RuleSets].
func (s *Service) Continues(ctx context.Context, supplier accounts.CompanyID, firstVersionID, versionID string) error {
	id, _, _ := strings.Cut(firstVersionID, "/")
	if strings.HasPrefix(versionID, id+"/") {
		return nil
	}
	offer, err := s.offer(ctx, supplier, Default, Offered)
	if err != nil {
		return err
	}
	if set, found := offer.find(id); found {
		return apperr.New(apperr.Conflict, "The published version was checked by the rule set “{0}”, and this file by another. Send the file in again and choose “{0}”.", set.Name)
	}
	set, err := s.loadSet(ctx, ID(id))
	if err != nil {
		return err
	}
	return apperr.New(apperr.Conflict, "The published version was checked by the rule set “{0}”, which your company can no longer use, so nothing can be added to it. Raise CATALOG_VERSION and send the whole catalog.", set.Name)
}

// Edition is a set together with one of its versions.
type Edition struct {
	Set Set
	Version
}

// InForce returns the latest version of a set that the actor may use. For
// all but administrators, other sets do not exist.
func (s *Service) InForce(ctx context.Context, actor accounts.Actor, id ID) (Edition, error) {
	offer, err := s.Offer(ctx, actor)
	if err != nil {
		return Edition{}, err
	}
	set, found := offer.find(string(id))
	if !found {
		return Edition{}, apperr.Missing()
	}
	version, err := s.loadVersion(ctx, set.ID, set.Latest)
	return Edition{Set: set, Version: version}, err
}

// Edition returns the draft or any version of a set, to an administrator.
func (s *Service) Edition(ctx context.Context, actor accounts.Actor, id ID, number Number) (Edition, error) {
	if err := actor.RequireAdmin(); err != nil {
		return Edition{}, err
	}
	// The set comes first: its revision must never be newer than the draft that is shown with it.
	set, err := s.loadSet(ctx, id)
	if err != nil {
		return Edition{}, err
	}
	version, err := s.loadVersion(ctx, id, number)
	return Edition{Set: set, Version: version}, err
}
