package accounts

import (
	"context"
	"crypto/sha256"
	"fmt"
	"strconv"
	"strings"

	"catseal/internal/i18n"
)

// Profile is what a company says about itself.
type Profile struct {
	Name       string
	Street     string
	PostalCode string
	City       string
	// Country is an ISO 3166-1 alpha-2 code.
	Country      string
	VATID        string `gorm:"column:vat_id"`
	GLN          string
	DUNS         string
	ContactName  string
	ContactEmail string
	ContactPhone string
}

// ProfileField is one entry of a profile.
type ProfileField struct {
	// Name is the entry's name in forms and errors.
	Name  string
	Label i18n.Text
	Value string
	// identifies marks what an approval vouches for.
	identifies bool
}

// Fields lists the profile's entries in reading order.
func (p Profile) Fields() []ProfileField {
	return []ProfileField{
		{"name", "Company name", p.Name, true},
		{"street", "Street and number", p.Street, false},
		{"postal_code", "Postal code", p.PostalCode, false},
		{"city", "City", p.City, false},
		{"country", "Country", p.Country, true},
		{"vat_id", "VAT id", p.VATID, true},
		{"gln", "GLN", p.GLN, true},
		{"duns", "DUNS number", p.DUNS, true},
		{"contact_name", "Contact person", p.ContactName, false},
		{"contact_email", "Contact's email address", p.ContactEmail, false},
		{"contact_phone", "Contact's phone number", p.ContactPhone, false},
	}
}

// IdentityDigest changes with any entry that an approval vouches for.
func (p Profile) IdentityDigest() string {
	var entries []byte
	for _, field := range p.Fields() {
		if field.identifies {
			entries = strconv.AppendQuote(entries, field.Value)
		}
	}
	return fmt.Sprintf("%x", sha256.Sum256(entries))
}

func (p Profile) searchText() string {
	return searchText(p.Name, p.City, p.VATID, p.GLN, p.DUNS, p.ContactEmail)
}

// IsLocked reports whether the actor may not change an entry. Once a company
// has asked for approval, only an administrator changes who it claims to be:
// otherwise it could put another firm's name on verified certificates.
func (c Company) IsLocked(field ProfileField, actor Actor) bool {
	return field.identifies && field.Value != "" && !actor.IsAdmin() && (c.Status == Submitted || c.Status == Approved)
}

// UpdateProfile tidies, checks and stores a company's profile.
func (s *Service) UpdateProfile(ctx context.Context, actor Actor, id CompanyID, typed Profile) error {
	if err := actor.RequireAccessTo(id); err != nil {
		return err
	}
	return s.changeCompany(ctx, id, func(ctx context.Context, company *Company) error {
		check := newChecker()
		profile := check.profile(typed, company.Role)
		after := profile.Fields()
		for i, before := range company.Fields() {
			if before.Value != after[i].Value && company.IsLocked(before, actor) {
				check.Add(before.Name, "Only an administrator can change this now. It must stay {0}.", before.Value)
			}
		}
		if err := check.Err(); err != nil {
			return err
		}
		changes := profileChanges(company.Profile, profile)
		company.Profile = profile
		return s.Audit(ctx, actor, id, changes...)
	})
}

// profileChanges has an event for each entry that differs, but only one for
// filling in a profile that held just a name.
func profileChanges(before, after Profile) []i18n.Message {
	var events []i18n.Message
	isFirst := before == Profile{Name: before.Name}
	if isFirst {
		events = append(events, i18n.M("Filled in the profile of {0}.", after.Name))
	}
	newFields := after.Fields()
	for i, old := range before.Fields() {
		switch label, value := string(old.Label), newFields[i].Value; {
		case old.Value == value:
		case old.Value != "":
			events = append(events, i18n.M("Changed “{1:t}” of {0} from “{2}” to “{3}”.", after.Name, label, old.Value, value))
		case !isFirst:
			events = append(events, i18n.M("Set “{1:t}” of {0} to “{2}”.", after.Name, label, value))
		}
	}
	return events
}

func (c checker) profile(typed Profile, role Role) Profile {
	profile := Profile{
		Name:         c.companyName("name", typed.Name),
		Street:       c.line("street", typed.Street, "Enter the street and number."),
		PostalCode:   strings.ToUpper(c.optionalLine("postal_code", typed.PostalCode)), // Some countries have none.
		City:         c.line("city", typed.City, "Enter the city."),
		Country:      c.country(typed.Country),
		GLN:          c.gln(typed.GLN),
		DUNS:         c.duns(typed.DUNS),
		ContactName:  c.line("contact_name", typed.ContactName, "Enter the name of someone we can ask."),
		ContactEmail: c.email("contact_email", typed.ContactEmail),
		ContactPhone: c.phone(typed.ContactPhone),
	}
	// A buyer may be a public body, with neither a VAT id nor a trade number.
	if role == Supplier || compact(typed.VATID) != "" {
		profile.VATID = c.vatID(typed.VATID, profile.Country)
	}
	if role == Supplier && profile.GLN == "" && profile.DUNS == "" {
		c.Add("gln", "Enter a GLN or a DUNS number. One of the two is enough.")
	}
	return profile
}
