package accounts

import (
	"context"
	"errors"
	"fmt"

	"github.com/riverqueue/river"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
	"catseal/internal/mail"
)

// mailAttempts spreads over about a day and a half with River's growing pauses.
const mailAttempts = 15

// mailArgs is one mail to one recipient. A link's secret is made only when the
// mail is sent, so that the job table never holds one.
type mailArgs struct {
	To     string      `json:"to"`
	Lang   i18n.Lang   `json:"lang"`
	Letter mail.Letter `json:"letter"`
	Link   LinkID      `json:"link,omitempty"`
}

func (mailArgs) Kind() string { return "mail" }

func (mailArgs) InsertOpts() river.InsertOpts { return river.InsertOpts{MaxAttempts: mailAttempts} }

// SendsMail reports whether there is a mail server.
func (s *Service) SendsMail() bool { return s.sender != nil }

// MailCompany queues a letter to each of a company's confirmed users, in their
// own language. Within a transaction, it is sent only if that commits. Without
// a mail server it does nothing.
func (s *Service) MailCompany(ctx context.Context, company CompanyID, letter mail.Letter) error {
	return s.mailUsers(ctx, letter, "company_id = ?", company)
}

// MailUser is [Service.MailCompany] for one user.
func (s *Service) MailUser(ctx context.Context, user UserID, letter mail.Letter) error {
	return s.mailUsers(ctx, letter, "id = ?", user)
}

func (s *Service) mailUsers(ctx context.Context, letter mail.Letter, condition string, args ...any) error {
	if !s.SendsMail() {
		return nil
	}
	var users []User
	if err := s.db.Conn(ctx).Where(condition, args...).Find(&users, "confirmed_at IS NOT NULL").Error; err != nil {
		return fmt.Errorf("list recipients: %w", err)
	}
	for _, user := range users {
		if err := s.jobs.Enqueue(ctx, mailArgs{To: user.Email, Lang: user.Lang, Letter: letter}); err != nil {
			return err
		}
	}
	return nil
}

func (s *Service) mailLink(ctx context.Context, link Link, lang i18n.Lang, letter mail.Letter) error {
	if !s.SendsMail() {
		return nil
	}
	letter.Paragraphs = append(letter.Paragraphs, i18n.M("The link works once, until {0}.", lang.DateTime(link.ExpiresAt)))
	return s.jobs.Enqueue(ctx, mailArgs{To: link.Email, Lang: lang, Letter: letter, Link: link.ID})
}

func (s *Service) deliver(ctx context.Context, job *river.Job[mailArgs]) error {
	if !s.SendsMail() {
		return errors.New("this process has no mail server: give every process the same --smtp")
	}
	letter := job.Args.Letter
	if job.Args.Link != "" {
		link, err := s.openLink(ctx, job.Args.Link)
		if apperr.Is(err, apperr.NotFound) {
			return nil // It has been used, withdrawn or replaced, or has expired.
		}
		if err != nil {
			return err
		}
		if letter.Path, err = s.secretPath(ctx, link); err != nil {
			return err
		}
	}
	err := s.sender.Send(ctx, job.Args.To, job.Args.Lang, letter)
	if errors.Is(err, mail.ErrRefused) {
		return river.JobCancel(err)
	}
	return err
}
