package accounts

import "context"

// UserID identifies a user. It is random, so it may appear in addresses.
type UserID string

// CompanyID identifies a company. It is random, so it may appear in addresses.
type CompanyID string

// Role is what a user does in the portal. All users of a company share one.
type Role string

// The roles. An administrator belongs to no company.
const (
	Supplier Role = "supplier"
	Buyer    Role = "buyer"
	Admin    Role = "admin"
)

// Status is how far a company has come in onboarding.
type Status string

// The statuses of a company.
const (
	Onboarding       Status = "onboarding"
	Submitted        Status = "submitted"
	ChangesRequested Status = "changes_requested"
	Approved         Status = "approved"
	Rejected         Status = "rejected"
	Suspended        Status = "suspended"
)

// Actor is whoever makes a request. Services take one to decide what may be
// seen and done. The zero value is a visitor.
type Actor struct {
	UserID UserID
	Name   string
	Email  string
	Role   Role

	CompanyID     CompanyID
	CompanyName   string
	CompanyStatus Status
}

// IsVisitor reports whether nobody is signed in.
func (a Actor) IsVisitor() bool { return a.Role == "" }

// IsAdmin reports whether the actor runs the portal.
func (a Actor) IsAdmin() bool { return a.Role == Admin }

// IsSupplier reports whether the actor works for a supplier, approved or not.
func (a Actor) IsSupplier() bool { return a.Role == Supplier }

// IsBuyer reports whether the actor works for a buyer, approved or not.
func (a Actor) IsBuyer() bool { return a.Role == Buyer }

// IsApproved reports whether an administrator has approved the actor's
// company. Only then may a supplier publish, or a buyer see prices.
func (a Actor) IsApproved() bool { return a.CompanyStatus == Approved }

// WorksFor reports whether the actor is a user of the company.
func (a Actor) WorksFor(company CompanyID) bool { return company != "" && a.CompanyID == company }

type actorKey struct{}

// WithActor returns a context that carries the actor.
func WithActor(ctx context.Context, actor Actor) context.Context {
	return context.WithValue(ctx, actorKey{}, actor)
}

// ActorFrom returns the context's actor, a visitor if it has none.
func ActorFrom(ctx context.Context) Actor {
	actor, _ := ctx.Value(actorKey{}).(Actor)
	return actor
}
