package accounts

import (
	"context"
	"fmt"
	"slices"
	"time"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
	"catseal/internal/store"
)

// User is a person with an account.
type User struct {
	ID UserID
	// CompanyID and Company are nil for an administrator. A [Team] leaves
	// Company out.
	CompanyID *CompanyID
	Company   *Company
	Role      Role
	Email     string
	Name      string
	// Lang is the language of the user's mails.
	Lang i18n.Lang
	// PasswordHash is empty until a password is set.
	PasswordHash string
	SearchText   string
	// ConfirmedAt is when the address was shown to be the user's.
	ConfirmedAt *time.Time
	SignedInAt  *time.Time
	CreatedAt   time.Time
}

// IsConfirmed reports whether the address is known to be the user's.
func (u User) IsConfirmed() bool { return u.ConfirmedAt != nil }

// actor needs the user's Company to be loaded.
func (u User) actor() Actor {
	actor := Actor{UserID: u.ID, Name: u.Name, Email: u.Email, Role: u.Role}
	if u.Company != nil {
		actor.CompanyID, actor.CompanyName, actor.CompanyStatus = u.Company.ID, u.Company.Name, u.Company.Status
	}
	return actor
}

// Me returns the actor's own account.
func (s *Service) Me(ctx context.Context, actor Actor) (User, error) {
	if err := actor.RequireUser(); err != nil {
		return User{}, err
	}
	return s.userByID(ctx, actor.UserID)
}

// Details is what users may change about themselves.
type Details struct {
	Name string
	Lang i18n.Lang
}

// UpdateDetails stores the actor's name and language.
func (s *Service) UpdateDetails(ctx context.Context, actor Actor, details Details) error {
	if err := actor.RequireUser(); err != nil {
		return err
	}
	check := newChecker()
	name := check.personName(details.Name)
	if !slices.Contains(i18n.Languages(), details.Lang) {
		check.Add("lang", "Choose one of the languages.")
	}
	if err := check.Err(); err != nil {
		return err
	}
	return s.updateUser(ctx, actor.UserID, User{Name: name, Lang: details.Lang, SearchText: searchText(actor.Email, name)})
}

// UserFilter narrows the list of users. Empty fields match all.
type UserFilter struct {
	Query
	Role Role
}

// Users lists users with their companies by address, for administrators.
func (s *Service) Users(ctx context.Context, actor Actor, filter UserFilter) (Listing[User], error) {
	if err := actor.RequireAdmin(); err != nil {
		return Listing[User]{}, err
	}
	rows := s.db.Conn(ctx).Model(&User{}).Joins("Company")
	rows = filter.Words(rows, `users.search_text || ' ' || COALESCE("Company".search_text, '')`)
	if filter.Role.Label() != "" {
		rows = rows.Where("users.role = ?", filter.Role)
	}
	return List[User](rows, filter.Query, "users.email")
}

// findUser returns the matching user with the company loaded, or nil.
func (s *Service) findUser(ctx context.Context, condition string, args ...any) (*User, error) {
	var users []*User
	if err := s.db.Conn(ctx).Joins("Company").Where(condition, args...).Limit(1).Find(&users).Error; err != nil {
		return nil, fmt.Errorf("find user: %w", err)
	}
	if len(users) == 0 {
		return nil, nil
	}
	return users[0], nil
}

// userByID is [apperr.Missing] if there is no such user.
func (s *Service) userByID(ctx context.Context, id UserID) (User, error) {
	if store.IsID(string(id)) {
		user, err := s.findUser(ctx, "users.id = ?", id)
		if err != nil {
			return User{}, err
		}
		if user != nil {
			return *user, nil
		}
	}
	return User{}, apperr.Missing()
}

func (s *Service) userByEmail(ctx context.Context, email string) (*User, error) {
	return s.findUser(ctx, "users.email = ?", normalEmail(email))
}

// knownUser is for callers who may learn whether an address has an account.
func (s *Service) knownUser(ctx context.Context, email string) (*User, error) {
	user, err := s.userByEmail(ctx, email)
	if user == nil && err == nil {
		return nil, apperr.New(apperr.NotFound, "There is no account with the email address {0}.", email)
	}
	return user, err
}

// createUser fills in the user's id, language and time.
func (s *Service) createUser(ctx context.Context, user *User) error {
	user.ID, user.Lang, user.CreatedAt = newID[UserID](), i18n.From(ctx), s.clock.Now()
	user.SearchText = searchText(user.Email, user.Name)
	if user.Company != nil {
		user.CompanyID = &user.Company.ID
	}
	return explainTaken(s.db.Conn(ctx).Omit("Company").Create(user).Error)
}

// updateUser stores those fields of changes that are not zero.
func (s *Service) updateUser(ctx context.Context, id UserID, changes User) error {
	return explainTaken(s.db.Conn(ctx).Model(&User{ID: id}).Updates(changes).Error)
}

const addressTaken i18n.Text = "There is already an account with this email address."

func explainTaken(err error) error {
	if store.IsDuplicate(err) {
		return apperr.Field("email", addressTaken)
	}
	if err != nil {
		return fmt.Errorf("store user: %w", err)
	}
	return nil
}

// valueOf reads a nullable column, with NULL as the empty id.
func valueOf[ID ~string](id *ID) ID {
	if id == nil {
		return ""
	}
	return *id
}
