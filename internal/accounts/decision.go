package accounts

import (
	"context"
	"slices"
	"strings"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
	"catseal/internal/mail"
)

// Decision is an administrator's ruling on a company.
type Decision struct {
	Status Status
	// Reason is shown to the company. Only an approval may go without one.
	Reason string
	// Seen is the [Profile.IdentityDigest] of the company as it was shown. If it
	// is given, an approval holds only while the company still claims the same.
	Seen string
}

// Decisions lists the statuses that an administrator can give a company next.
// Approval needs no finished checklist: the operator may know the company.
func (s Status) Decisions() []Status {
	switch s {
	case Submitted:
		return []Status{Approved, ChangesRequested, Rejected, Suspended}
	case Approved:
		return []Status{ChangesRequested, Suspended}
	case Rejected:
		return []Status{Approved, ChangesRequested, Suspended}
	case Suspended:
		return []Status{Approved, ChangesRequested}
	default:
		return []Status{Approved, Rejected, Suspended}
	}
}

// decisionTexts all take the company's name.
var decisionTexts = map[Status]struct{ subject, body i18n.Text }{
	Approved:         {"{0} is approved", "An administrator has approved {0}. Welcome!"},
	ChangesRequested: {"Changes are needed for {0}", "An administrator asks for changes before {0} can be approved. Please make them and submit again."},
	Rejected:         {"{0} was not approved", "An administrator has decided not to approve {0}."},
	Suspended:        {"{0} is suspended", "An administrator has suspended {0}. Its users cannot sign in, and its API tokens do not work."},
}

// Decide lets an administrator set a company's status, and tells the company.
// A suspension ends its users' sessions.
func (s *Service) Decide(ctx context.Context, actor Actor, id CompanyID, decision Decision) error {
	if err := actor.RequireAdmin(); err != nil {
		return err
	}
	return s.changeCompany(ctx, id, func(ctx context.Context, company *Company) error {
		reason, err := decision.check()
		if err != nil {
			return err
		}
		if !slices.Contains(company.Status.Decisions(), decision.Status) {
			return notInThisStatus(company)
		}
		if decision.Status == Approved && decision.Seen != "" && decision.Seen != company.IdentityDigest() {
			return apperr.New(apperr.Conflict, "The name, the country or a number of this company has changed since you opened the page. Check the profile, and decide again.")
		}
		company.Status, company.StatusReason, company.StatusAt = decision.Status, reason, s.clock.Now()
		if company.Status == Suspended {
			if err := s.endSessions(ctx, "user_id IN (SELECT id FROM users WHERE company_id = ?)", id); err != nil {
				return err
			}
		}
		return s.announce(ctx, actor, company)
	})
}

// check returns the reason, tidied but with its line breaks.
func (d Decision) check() (string, error) {
	var lines []string
	for line := range strings.Lines(d.Reason) {
		lines = append(lines, oneLine(line))
	}
	check := newChecker()
	reason := check.limit("reason", strings.TrimSpace(strings.Join(lines, "\n")), maxReasonLength)
	if _, isDecision := decisionTexts[d.Status]; !isDecision {
		check.Add("status", "Choose a decision.")
	} else if reason == "" && d.Status != Approved {
		check.Add("reason", "Give a reason. The company will see it.")
	}
	return reason, check.Err()
}

func (s *Service) announce(ctx context.Context, actor Actor, company *Company) error {
	texts := decisionTexts[company.Status]
	event := i18n.M("Approved {0}.", company.Name) // All other decisions have a reason.
	letter := mail.Letter{Subject: i18n.M(texts.subject, company.Name), Paragraphs: []i18n.Message{i18n.M(texts.body, company.Name)}}
	if company.StatusReason != "" {
		event = i18n.M("Set the status of {0} to “{1:t}”. The reason given: {2}", company.Name, string(company.Status.Label()), company.StatusReason)
		letter.Paragraphs = append(letter.Paragraphs, i18n.M("The reason given: {0}", company.StatusReason))
	}
	if company.Status != Suspended {
		letter.Action, letter.Path = "Go to the portal:", "/onboarding"
	}
	if err := s.Audit(ctx, actor, company.ID, event); err != nil {
		return err
	}
	return s.MailCompany(ctx, company.ID, letter)
}

func notInThisStatus(company *Company) error {
	return apperr.New(apperr.Conflict, "That is not possible now, since the status of {0} is “{1:t}”.", company.Name, string(company.Status.Label()))
}
