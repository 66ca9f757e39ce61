package classification

import (
	"strconv"

	"catseal/internal/i18n"
)

// LoadError says why a file cannot serve as a classification system.
type LoadError struct {
	Message i18n.Message
	// Line is where the fault is in a BMEcat file, or 0.
	Line int
}

func loadError(text i18n.Text, args ...string) error {
	return &LoadError{Message: i18n.M(text, args...)}
}

// In renders the error for a reader.
func (e *LoadError) In(lang i18n.Lang) string {
	if e.Line == 0 {
		return e.Message.In(lang)
	}
	return lang.T("Line {0}: {1}", strconv.Itoa(e.Line), e.Message.In(lang))
}

func (e *LoadError) Error() string { return e.In(i18n.English) }
