// Package certificate is what a certificate is anywhere: its record, the
// signature, the file that holds both, and its look on paper and as a badge.
// It knows no database, so that a certificate can be verified offline.
package certificate

import (
	"time"

	"catseal/internal/certify/model"
	"catseal/internal/i18n"
)

// ID identifies a certificate. It cannot be guessed, so only those who were given it find the page.
type ID string

// Path is where a portal shows the certificate.
func (id ID) Path() string { return "/certificates/" + string(id) }

// KeyPath is where a portal publishes its key.
const KeyPath = "/certificates/key.pem"

// Record is what a certificate states. It pins all that the verdict depended
// on, holds no prices, and never changes.
type Record struct {
	ID ID `json:"id"`
	// Issuer is the address of the portal.
	Issuer  string `json:"issuer"`
	Company string `json:"company"`
	// CompanyVerified says whether the operator had confirmed who the company is by then.
	CompanyVerified bool `json:"company_verified"`

	// For a business document these name the catalog that it was compared with, if any.
	CatalogID      string `json:"catalog_id,omitempty"`
	CatalogVersion string `json:"catalog_version,omitempty"`
	CatalogName    string `json:"catalog_name,omitempty"`

	Format   model.Format `json:"format"`
	FileName string       `json:"file_name"`
	Size     int64        `json:"size"`
	SHA256   string       `json:"sha256"`

	// Products counts the lines of a business document.
	Products int `json:"products"`
	Warnings int `json:"warnings"`
	// RulesNotRun names the rules that apply but were not run, or not on everything.
	RulesNotRun []string `json:"rules_not_run"`

	RuleSet        string `json:"rule_set"`
	RuleSetVersion int    `json:"rule_set_version"`
	Engine         string `json:"engine"`

	CheckedAsOf time.Time `json:"checked_as_of"`
	IssuedAt    time.Time `json:"issued_at"`
	ExpiresAt   time.Time `json:"expires_at"`
}

// HasExpired reports whether the record's time is up.
func (r Record) HasExpired(now time.Time) bool { return !now.Before(r.ExpiresAt) }

// Status says whether a certificate holds today.
type Status string

// The statuses. Where several apply, the later one here counts.
const (
	Valid      Status = "valid"
	Expired    Status = "expired"
	Superseded Status = "superseded"
	Revoked    Status = "revoked"
)

var statusLabels = map[Status]i18n.Text{Valid: "Valid", Expired: "Expired", Superseded: "Superseded", Revoked: "Revoked"}

// Label is the word shown to people.
func (s Status) Label() i18n.Text { return statusLabels[s] }

// Standing is what may change about a certificate. It is not signed: only the portal knows it.
type Standing struct {
	Status Status `json:"status"`
	// CompanyVerified is set while the operator vouches for who the company is.
	CompanyVerified bool        `json:"company_verified"`
	Revocation      *Revocation `json:"revocation,omitempty"`
}

// Revocation says when and why the operator took a certificate back.
type Revocation struct {
	At     time.Time `json:"at"`
	Reason string    `json:"reason"`
}

// Certificate is a signed record and how it stands today.
type Certificate struct {
	Record Record
	Signed Signed
	Standing
}
