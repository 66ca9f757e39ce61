package mail

import (
	"context"
	"errors"
	"fmt"
	netmail "net/mail"

	gomail "github.com/wneessen/go-mail"

	"catseal/internal/i18n"
)

// ErrRefused marks a mail that the server will never take, so that sending it
// again is pointless.
var ErrRefused = errors.New("the mail was refused for good")

// Sender hands letters to one SMTP server. It is safe for concurrent use.
type Sender struct {
	host    string
	options []gomail.Option
	from    *netmail.Address
	baseURL string
}

// Send delivers a letter on a connection of its own.
func (s *Sender) Send(ctx context.Context, to string, lang i18n.Lang, letter Letter) error {
	message := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
	message.FromMailAddress(s.from)
	if err := message.To(to); err != nil {
		return fmt.Errorf("%w: %w", ErrRefused, err)
	}
	message.Subject(letter.subject(lang))
	message.SetGenHeader("Auto-Submitted", "auto-generated") // Keeps out-of-office replies away.
	message.SetBodyString(gomail.TypeTextPlain, letter.body(lang, s.baseURL))

	client, err := s.newClient()
	if err != nil {
		return err
	}
	err = client.DialAndSendWithContext(ctx, message)
	switch {
	case err == nil || message.IsDelivered(): // A failed goodbye must not send the mail twice.
		return nil
	case isPermanent(err):
		return fmt.Errorf("%w: %w", ErrRefused, err)
	default:
		return fmt.Errorf("send mail through %s: %w", s.host, err)
	}
}

func (s *Sender) newClient() (*gomail.Client, error) {
	client, err := gomail.NewClient(s.host, s.options...)
	if err != nil {
		return nil, fmt.Errorf("set up the mail server: %w", err)
	}
	return client, nil
}

// isPermanent is true only for a refused recipient. A refused sender or
// sign-in is a fault in the configuration, which the operator can still mend.
func isPermanent(err error) bool {
	refusal, ok := errors.AsType[*gomail.SendError](err)
	return ok && refusal.Reason == gomail.ErrSMTPRcptTo && refusal.ErrorCode() >= 500
}
