// Package i18n renders English source texts in the reader's language.
//
// A text is its own key, as in gettext: every constant of type [Text] is
// looked up in the JSON files of the language's folder, and stays English if
// it is not there. So a stored message remains readable whatever later
// versions do to the wording.
package i18n

import (
	"context"
	"strconv"
	"strings"
)

// Lang is a language that CatSeal speaks, as an ISO 639-1 code.
type Lang string

// The languages that CatSeal speaks.
const (
	English Lang = "en"
	German  Lang = "de"
)

// Languages lists them, the default first.
func Languages() []Lang { return []Lang{English, German} }

// Text is a whole English sentence or label. Placeholders name an argument
// by its index and may say how to show it:
//
//	{0}    as it is
//	{0:n}  a number such as 1234.5, with local separators
//	{0:d}  a date such as 2026-11-30, in the local form
//	{0:b}  a size in bytes such as 1536, as 1.5 KiB
//	{0:t}  a Text, translated
type Text string

// Message is a text with its arguments, not yet rendered in any language.
type Message struct {
	Text Text     `json:"text"`
	Args []string `json:"args,omitempty"`
}

// M makes a message.
func M(text Text, args ...string) Message { return Message{Text: text, Args: args} }

// Plural makes a message whose wording depends on count. The count is
// argument 0, and args follow it.
func Plural(count int, one, many Text, args ...string) Message {
	args = append([]string{strconv.Itoa(count)}, args...)
	if count == 1 {
		return M(one, args...)
	}
	return M(many, args...)
}

// IsZero reports whether there is no message.
func (m Message) IsZero() bool { return m.Text == "" }

// In renders the message in a language.
func (m Message) In(lang Lang) string { return lang.T(m.Text, m.Args...) }

// String renders the message in English.
func (m Message) String() string { return m.In(English) }

// T translates a text and fills its placeholders. Arguments are never
// searched for placeholders themselves.
func (l Lang) T(text Text, args ...string) string {
	rest := l.lookUp(text)
	if len(args) == 0 {
		return rest
	}
	var out strings.Builder
	for {
		before, after, found := strings.Cut(rest, "{")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		placeholder, tail, closed := strings.Cut(after, "}")
		number, style, _ := strings.Cut(placeholder, ":")
		index, err := strconv.ParseUint(number, 10, 8)
		if !closed || err != nil || int(index) >= len(args) {
			out.WriteByte('{')
			rest = after
			continue
		}
		out.WriteString(l.argument(args[index], style))
		rest = tail
	}
}

func (l Lang) argument(value, style string) string {
	switch style {
	case "n":
		return l.Decimal(value)
	case "d":
		return l.isoDate(value)
	case "b":
		return l.byteCount(value)
	case "t":
		return l.lookUp(Text(value))
	default:
		return value
	}
}

type contextKey struct{}

// WithLang returns a context that carries the reader's language.
func WithLang(ctx context.Context, lang Lang) context.Context {
	return context.WithValue(ctx, contextKey{}, lang)
}

// From returns the reader's language, English if the context has none.
func From(ctx context.Context) Lang {
	if lang, ok := ctx.Value(contextKey{}).(Lang); ok {
		return lang
	}
	return English
}

// T renders a text in the context's language.
func T(ctx context.Context, text Text, args ...string) string { return From(ctx).T(text, args...) }

// N renders a [Plural] message in the context's language.
func N(ctx context.Context, count int, one, many Text, args ...string) string {
	return Plural(count, one, many, args...).In(From(ctx))
}
