package accounts

import (
	"context"
	"fmt"
	"slices"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
	"catseal/internal/mail"
)

// Step is one thing that a company must do before it asks for approval.
type Step struct {
	Title i18n.Message
	Help  i18n.Message
	Done  bool
	// Action labels the link to Path, the page on which the step is done.
	Action i18n.Text
	Path   string
}

// Requirement adds steps to suppliers' checklists from what other packages
// know, such as a passing catalog or a document of some type.
type Requirement interface {
	OnboardingSteps(ctx context.Context, supplier CompanyID) ([]Step, error)
}

// Require adds a requirement. Call it while wiring, before any request.
func (s *Service) Require(requirement Requirement) {
	s.requirements = append(s.requirements, requirement)
}

// Checklist is a company's way to approval.
type Checklist struct {
	Company Company
	Steps   []Step
}

// IsComplete reports whether all steps are done.
func (c Checklist) IsComplete() bool {
	return !slices.ContainsFunc(c.Steps, func(step Step) bool { return !step.Done })
}

// IsOpen reports whether it is the company's turn, rather than an administrator's.
func (c Checklist) IsOpen() bool {
	return c.Company.Status == Onboarding || c.Company.Status == ChangesRequested
}

// Checklist returns the checklist of the company that the actor works for.
func (s *Service) Checklist(ctx context.Context, actor Actor) (Checklist, error) {
	company, err := s.OwnCompany(ctx, actor)
	if err != nil {
		return Checklist{}, err
	}
	return s.checklist(ctx, company)
}

func (s *Service) checklist(ctx context.Context, company Company) (Checklist, error) {
	confirmed, err := s.findUser(ctx, "users.company_id = ? AND users.confirmed_at IS NOT NULL", company.ID)
	if err != nil {
		return Checklist{}, err
	}
	confirmHelp := i18n.M("Open the link in the mail that we sent you.")
	if !s.SendsMail() {
		confirmHelp = i18n.M("This portal sends no mail by itself. An administrator will pass your confirmation link on to you.")
	}
	check := newChecker()
	check.profile(company.Profile, company.Role)
	list := Checklist{Company: company, Steps: []Step{{
		Title: i18n.M("Confirm your email address"), Help: confirmHelp, Done: confirmed != nil,
		Action: "Correct the address or ask again", Path: "/account",
	}, {
		Title: i18n.M("Complete the company profile"), Help: i18n.M("Tell us your address, your company's numbers and whom we can ask."),
		Done: check.Err() == nil, Action: "Fill in the profile", Path: "/company",
	}}}
	if company.Role != Supplier {
		return list, nil
	}
	for _, requirement := range s.requirements {
		steps, err := requirement.OnboardingSteps(ctx, company.ID)
		if err != nil {
			return Checklist{}, fmt.Errorf("list onboarding steps: %w", err)
		}
		list.Steps = append(list.Steps, steps...)
	}
	return list, nil
}

// Submit asks the administrators to approve the actor's company.
func (s *Service) Submit(ctx context.Context, actor Actor) error {
	if err := actor.RequireCompany(); err != nil {
		return err
	}
	return s.changeCompany(ctx, actor.CompanyID, func(ctx context.Context, company *Company) error {
		list, err := s.checklist(ctx, *company)
		switch {
		case err != nil:
			return err
		case !list.IsOpen():
			return notInThisStatus(company)
		case !list.IsComplete():
			return apperr.New(apperr.Conflict, "Please finish the other steps before you submit.")
		}
		company.Status, company.StatusReason, company.StatusAt = Submitted, "", s.clock.Now()
		if err := s.Audit(ctx, actor, company.ID, i18n.M("Submitted {0} for approval.", company.Name)); err != nil {
			return err
		}
		return s.mailUsers(ctx, mail.Letter{
			Subject:    i18n.M("{0} is waiting for approval", company.Name),
			Paragraphs: []i18n.Message{i18n.M("{0} has finished all steps of onboarding.", company.Name)},
			Action:     "Review the company and decide:",
			Path:       "/admin/companies/" + string(company.ID),
		}, "role = ?", Admin)
	})
}
