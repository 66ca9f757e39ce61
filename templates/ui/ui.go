// Package ui is the design system: the layout and the components that all
// pages are built from. Parameters of type i18n.Text are translated here;
// strings are shown as they are.
//
// Pages arrange components with these classes: stack (a column; add tight),
// row (a wrapping line; add spread or bottom), grid (equal columns) and
// with-aside (content and a side column). Text takes muted, small or nowrap;
// table cells take number, long or wide-only.
package ui

//go:generate go tool templ generate -path ../..

import (
	"context"

	"catseal/internal/i18n"
)

// CSRFField names the form field that holds the token against forged requests.
const CSRFField = "csrf"

// Frame is what the layout shows around every page.
type Frame struct {
	// Address is where to return to after switching the language.
	Address    string
	CSRFToken  string
	Navigation []Link
	// User is nil for a visitor.
	User  *User
	Flash Flash
}

// User is whoever is signed in.
type User struct {
	Name, Company string
	Menu          []Link
}

// Flash is a message left by the request before.
type Flash struct {
	Tone Tone
	Text string
}

// Link is an entry of a navigation.
type Link struct {
	Label   i18n.Text
	URL     string
	Current bool
}

type frameKey struct{}

// WithFrame returns a context to render pages with.
func WithFrame(ctx context.Context, frame Frame) context.Context {
	return context.WithValue(ctx, frameKey{}, frame)
}

// FrameFrom returns what [WithFrame] stored.
func FrameFrom(ctx context.Context) Frame {
	frame, _ := ctx.Value(frameKey{}).(Frame)
	return frame
}

// Page is what a page tells the layout.
type Page struct {
	Title string
	Width Width
	// Waiting makes a browser without JavaScript reload the page until it changes.
	Waiting bool
}

// Width limits how wide a page's content is.
type Width string

// The widths: for tables, for reading, and for a short form.
const (
	Wide   Width = ""
	Medium Width = "medium"
	Narrow Width = "narrow"
)

// Tone is the meaning of a badge or notice. Each has its own icon as well as its colour.
type Tone string

// The tones.
const (
	Neutral Tone = "neutral"
	Success Tone = "success"
	Info    Tone = "info"
	Warning Tone = "warning"
	Danger  Tone = "danger"
)

// Class is the CSS class that sets the tone's colours.
func (t Tone) Class() string { return "tone-" + string(t) }

// Icon is the tone's symbol.
func (t Tone) Icon() Symbol {
	switch t {
	case Success:
		return IconPassed
	case Info:
		return IconInfo
	case Warning:
		return IconWarning
	case Danger:
		return IconFailed
	default:
		return IconNeutral
	}
}

// Style is the weight of a button. A page has one primary button at most.
type Style string

// The styles.
const (
	Secondary   Style = ""
	Primary     Style = "primary"
	Destructive Style = "danger"
	Quiet       Style = "quiet"
)

// Column heads a table's column. Give its cells the same class.
type Column struct {
	Label i18n.Text
	// Class is number, wide-only (not shown on phones), both or neither.
	Class string
	// Unlabelled keeps the label for screen readers only, as over a column of buttons.
	Unlabelled bool
}

// LanguageName is never translated: it is for a reader of that language.
func LanguageName(lang i18n.Lang) string {
	return map[i18n.Lang]string{i18n.English: "English", i18n.German: "Deutsch"}[lang]
}
