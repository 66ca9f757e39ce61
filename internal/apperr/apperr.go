// Package apperr holds the errors that services give for a user's request.
// Their messages are meant to be shown; any other error is an internal fault.
package apperr

import (
	"errors"
	"maps"
	"net/http"
	"slices"
	"strings"
	"time"

	"catseal/internal/i18n"
)

// Code says what kind of refusal an error is.
type Code string

// The codes.
const (
	Internal        Code = "internal"
	Invalid         Code = "invalid"
	Unauthenticated Code = "unauthenticated"
	Forbidden       Code = "forbidden"
	NotFound        Code = "not-found"
	Conflict        Code = "conflict"
	TooLarge        Code = "too-large"
	RateLimited     Code = "rate-limited"
	Unavailable     Code = "unavailable"
)

var statuses = map[Code]int{
	Internal:        http.StatusInternalServerError,
	Invalid:         http.StatusUnprocessableEntity,
	Unauthenticated: http.StatusUnauthorized,
	Forbidden:       http.StatusForbidden,
	NotFound:        http.StatusNotFound,
	Conflict:        http.StatusConflict,
	TooLarge:        http.StatusRequestEntityTooLarge,
	RateLimited:     http.StatusTooManyRequests,
	Unavailable:     http.StatusServiceUnavailable,
}

// Status is the HTTP status that stands for the code.
func (c Code) Status() int { return statuses[c] }

// Error is a refusal that its reader can act on.
type Error struct {
	Code    Code
	Message i18n.Message
	// Fields holds what is wrong with each input, for [Invalid].
	Fields Fields
	// RetryAfter says how long to wait, for [RateLimited].
	RetryAfter time.Duration
	// Cause is for the log, and is never shown.
	Cause error
}

// New returns a refusal with a message for the user.
func New(code Code, text i18n.Text, args ...string) *Error {
	return &Error{Code: code, Message: i18n.M(text, args...)}
}

// Missing is the answer both for what does not exist and for what belongs to
// someone else, so that the two cannot be told apart.
func Missing() *Error {
	return New(NotFound, "There is nothing at this address. The link may be mistyped, or what it led to has been deleted.")
}

// Because notes the underlying error.
func (e *Error) Because(cause error) *Error {
	e.Cause = cause
	return e
}

func (e *Error) Error() string {
	parts := []string{e.Message.String()}
	for _, name := range slices.Sorted(maps.Keys(e.Fields)) {
		parts = append(parts, name+": "+e.Fields[name].String())
	}
	if e.Cause != nil {
		parts = append(parts, "("+e.Cause.Error()+")")
	}
	return strings.Join(parts, " ")
}

func (e *Error) Unwrap() error { return e.Cause }

// From returns the refusal within err, or else an [Internal] one that gives
// nothing away. It returns nil for nil.
func From(err error) *Error {
	if err == nil {
		return nil
	}
	if refusal, ok := errors.AsType[*Error](err); ok {
		return refusal
	}
	return New(Internal, "Something went wrong on our side. Please try again in a moment.").Because(err)
}

// Is reports whether err has the code.
func Is(err error, code Code) bool { return err != nil && From(err).Code == code }

// Fields maps the name of a form field to what is wrong with its value.
type Fields map[string]i18n.Message

// Add notes a fault, unless the field has one already.
func (f Fields) Add(field string, text i18n.Text, args ...string) {
	if _, taken := f[field]; !taken {
		f[field] = i18n.M(text, args...)
	}
}

// Err returns an [Invalid] error, or nil if no field is at fault.
func (f Fields) Err() error {
	if len(f) == 0 {
		return nil
	}
	return &Error{Code: Invalid, Message: i18n.M("Please correct the marked entries."), Fields: f}
}

// Field returns an [Invalid] error for a single field.
func Field(name string, text i18n.Text, args ...string) error {
	return Fields{name: i18n.M(text, args...)}.Err()
}
