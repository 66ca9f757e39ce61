// Package logging makes the portal's log, and keeps secrets out of it.
package logging

import (
	"fmt"
	"io"
	"log/slog"
	"regexp"
	"sync"
)

// Format is how a line is written.
type Format string

// The formats.
const (
	Text Format = "text"
	JSON Format = "json"
)

// New returns a logger that blanks out secrets, wherever a line got them from.
func New(out io.Writer, format Format, level slog.Level) *slog.Logger {
	options := &slog.HandlerOptions{Level: level, ReplaceAttr: redactAttribute}
	if format == JSON {
		return slog.New(slog.NewJSONHandler(out, options))
	}
	return slog.New(slog.NewTextHandler(out, options))
}

func redactAttribute(_ []string, attribute slog.Attr) slog.Attr {
	if kind := attribute.Value.Kind(); kind == slog.KindString || kind == slog.KindAny {
		attribute.Value = slog.StringValue(redact(fmt.Sprint(attribute.Value.Any())))
	}
	return attribute
}

var (
	passwordInURL = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(://[^\s:/@]*:)\S*@`) })
	// Ids, link secrets and tokens are all base32. An error about a stored file
	// names its submission, and a trial's id is the secret of its link.
	randomText = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`((?:^|[^a-z0-9])[a-z2-7]{6})[a-z2-7]{20,}\b`) })
)

// redact leaves the start of an id, which is enough to find it in the database.
func redact(text string) string {
	text = passwordInURL().ReplaceAllString(text, "${1}…@")
	return randomText().ReplaceAllString(text, "${1}…")
}
