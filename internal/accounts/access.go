package accounts

import "catseal/internal/apperr"

// RequireUser refuses a visitor.
func (a Actor) RequireUser() error {
	if a.IsVisitor() {
		return apperr.New(apperr.Unauthenticated, "Please sign in first.")
	}
	return nil
}

// RequireAdmin refuses everyone but an administrator.
func (a Actor) RequireAdmin() error {
	if a.IsVisitor() || a.IsAdmin() {
		return a.RequireUser()
	}
	return apperr.New(apperr.Forbidden, "This is only for the portal's administrators.")
}

// RequireCompany refuses everyone who is not a user of some company.
func (a Actor) RequireCompany() error {
	if a.IsAdmin() {
		return apperr.New(apperr.Forbidden, "This is only for suppliers and buyers. An administrator belongs to no company.")
	}
	return a.RequireUser()
}

// RequireAccessTo lets the company's own users and administrators through.
// For other users, what belongs to the company does not exist.
func (a Actor) RequireAccessTo(company CompanyID) error {
	if a.IsVisitor() || a.IsAdmin() || a.WorksFor(company) {
		return a.RequireUser()
	}
	return apperr.Missing()
}
