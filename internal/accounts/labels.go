package accounts

import "catseal/internal/i18n"

// Roles lists all roles.
func Roles() []Role { return []Role{Supplier, Buyer, Admin} }

// Label names the role for a reader. It is empty for an unknown one.
func (r Role) Label() i18n.Text {
	switch r {
	case Supplier:
		return "Supplier"
	case Buyer:
		return "Buyer"
	case Admin:
		return "Administrator"
	}
	return ""
}

// Statuses lists all statuses in the order of onboarding.
func Statuses() []Status {
	return []Status{Onboarding, Submitted, ChangesRequested, Approved, Rejected, Suspended}
}

// Label names the status for a reader. It is empty for an unknown one.
func (s Status) Label() i18n.Text {
	switch s {
	case Onboarding:
		return "Onboarding"
	case Submitted:
		return "Waiting for approval"
	case ChangesRequested:
		return "Changes requested"
	case Approved:
		return "Approved"
	case Rejected:
		return "Rejected"
	case Suspended:
		return "Suspended"
	}
	return ""
}
