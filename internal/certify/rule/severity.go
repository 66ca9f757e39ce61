package rule

import (
	"fmt"
	"slices"

	"catseal/internal/i18n"
)

// Severity says how much a finding weighs. Higher is worse, and the zero
// value means "not stated".
type Severity uint8

// The severities. One error fails a check; Off silences a rule.
const (
	Off Severity = iota + 1
	Info
	Warning
	Error
)

var (
	severityNames  = []string{Off: "off", Info: "info", Warning: "warning", Error: "error"}
	severityLabels = []i18n.Text{Off: "Off", Info: "Info", Warning: "Warning", Error: "Error"}
)

// ParseSeverity reads what [Severity.String] writes.
func ParseSeverity(name string) (Severity, error) {
	if i := slices.Index(severityNames, name); i > 0 {
		return Severity(i), nil
	}
	return 0, fmt.Errorf("unknown severity %q: use error, warning, info or off", name)
}

// String is the name used in JSON, CSV and rule-set files.
func (s Severity) String() string { return severityNames[s] }

// Label is the word shown to people.
func (s Severity) Label() i18n.Text { return severityLabels[s] }

// MarshalText implements [encoding.TextMarshaler].
func (s Severity) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (s *Severity) UnmarshalText(text []byte) (err error) {
	*s, err = ParseSeverity(string(text))
	return err
}
