// Package mail writes plain-text mails in the recipient's language and hands
// them to an SMTP server. Queueing and retrying are the caller's business.
package mail

import (
	"strings"

	"catseal/internal/i18n"
)

// Letter is a mail that is not yet rendered in any language.
type Letter struct {
	Subject    i18n.Message   `json:"subject"`
	Paragraphs []i18n.Message `json:"paragraphs"`
	// Action introduces the link, as in "Read the report:".
	Action i18n.Text `json:"action,omitempty"`
	// Path is where the link leads, from the portal's root.
	Path string `json:"path,omitempty"`
}

// subject is one line, whatever a file or company was named.
func (l Letter) subject(lang i18n.Lang) string {
	return strings.Join(strings.Fields(l.Subject.In(lang)), " ")
}

func (l Letter) body(lang i18n.Lang, baseURL string) string {
	blocks := []string{lang.T("Hello,")}
	for _, paragraph := range l.Paragraphs {
		blocks = append(blocks, paragraph.In(lang))
	}
	if l.Path != "" {
		blocks = append(blocks, lang.T(l.Action)+"\n"+baseURL+l.Path)
	}
	blocks = append(blocks, "-- \n"+lang.T("This mail was sent by the supplier portal at {0}", baseURL))
	return strings.Join(blocks, "\n\n") + "\n"
}
