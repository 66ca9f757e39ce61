package ruleset

import (
	"strconv"
	"strings"

	"catseal/internal/certify/suggest"
	"catseal/internal/i18n"
)

// Fault is one thing that is wrong with a rule set.
type Fault struct {
	// Line is the line in the file, and 0 if the set did not come from one.
	Line int
	Where
	Message i18n.Message
	// Hint says what may have been meant.
	Hint i18n.Message
}

// Where names a setting, so that a form can mark its input.
type Where struct {
	// Policy counts the policies from 1. It is 0 outside of them.
	Policy int
	// Key is such as valid_days, severities.code.unit or, within a policy,
	// when.field. It is empty for the policy or the file as a whole.
	Key string
}

// In renders the fault, with its line and key.
func (f Fault) In(lang i18n.Lang) string {
	text := strings.TrimSpace(f.Message.In(lang) + " " + f.Hint.In(lang))
	if f.Key != "" {
		text = f.Key + ": " + text
	}
	switch {
	case f.Line > 0:
		return lang.T("line {0}: {1}", strconv.Itoa(f.Line), text)
	case f.Policy > 0:
		return lang.T("policy {0}: {1}", strconv.Itoa(f.Policy), text)
	default:
		return text
	}
}

// Faults is all that is wrong with a rule set.
type Faults []Fault

// In renders one fault a line.
func (faults Faults) In(lang i18n.Lang) string {
	lines := make([]string, len(faults))
	for i, fault := range faults {
		lines[i] = fault.In(lang)
	}
	return strings.Join(lines, "\n")
}

// FaultsError is the error for a rule set that cannot be used.
type FaultsError struct{ Faults }

func (e *FaultsError) Error() string { return e.In(i18n.English) }

// nearMiss names the likely word, or else all of them if they are few.
func nearMiss(word string, known []string) i18n.Message {
	const few = 30
	if near, ok := suggest.Nearest(word, known); ok {
		return i18n.M("Did you mean {0}?", near)
	}
	if family, _, dotted := strings.Cut(word, "."); dotted && len(known) > few {
		var relatives []string
		for _, name := range known {
			if strings.HasPrefix(name, family+".") {
				relatives = append(relatives, name)
			}
		}
		known = relatives
	}
	if len(known) == 0 || len(known) > few {
		return i18n.Message{}
	}
	return i18n.M("Choose from: {0}.", strings.Join(known, ", "))
}
