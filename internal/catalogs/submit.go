package catalogs

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"
	"unicode"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify/input"
	"catseal/internal/i18n"
	"catseal/internal/store"
)

const (
	// DefaultVisitorFileBytes limits a file sent without an account.
	DefaultVisitorFileBytes = 100 << 20
	// visitorUnpacking is how many times its limit a visitor's file may unpack to.
	visitorUnpacking = 20
	// TrialLifetime is how long a trial is kept.
	TrialLifetime = 24 * time.Hour
)

func limitsForVisitors(limits input.Limits, fileBytes int64) input.Limits {
	limits.FileBytes = min(limits.FileBytes, cmp.Or(fileBytes, DefaultVisitorFileBytes))
	if limits.UnpackedBytes/visitorUnpacking > limits.FileBytes {
		limits.UnpackedBytes = visitorUnpacking * limits.FileBytes
	}
	return limits
}

func (s *Service) limits(byVisitor bool) input.Limits {
	if byVisitor {
		return s.visitorLimits
	}
	return s.userLimits
}

// Allowance says what an actor may send in.
type Allowance struct {
	// Allowed is false for a visitor where checks need an account.
	Allowed bool
	// Trial is set if the actor's files earn no certificate and are not kept.
	Trial     bool
	FileBytes int64
	visitor   bool
}

// Allowance returns what the actor may send in.
func (s *Service) Allowance(ctx context.Context, actor accounts.Actor) (Allowance, error) {
	allowance := Allowance{Allowed: true, Trial: !actor.IsSupplier(), FileBytes: s.limits(actor.IsVisitor()).FileBytes, visitor: actor.IsVisitor()}
	if !actor.IsVisitor() {
		return allowance, nil
	}
	settings, err := s.accounts.Settings(ctx)
	allowance.Allowed = settings.VisitorChecks
	return allowance, err
}

// TooLarge is the refusal of a file beyond FileBytes.
func (a Allowance) TooLarge(lang i18n.Lang) *apperr.Error {
	if a.visitor {
		return apperr.New(apperr.TooLarge, "The file is larger than {0}, the limit without an account. Pack it as a ZIP, or sign in to send larger files.", lang.Bytes(a.FileBytes))
	}
	return apperr.New(apperr.TooLarge, "The file is larger than the limit of {0}. Pack it as a ZIP, or split the catalog.", lang.Bytes(a.FileBytes))
}

// Upload is a file to check.
type Upload struct {
	FileName string
	Content  io.Reader
	// LeastSize, if known, lets a file that is too large be refused unread.
	LeastSize int64
	// RuleSet is empty for the default.
	RuleSet string
	// Catalog is the CATALOG_ID of one of the supplier's published catalogs, to compare a business document with.
	Catalog string
	// Trial asks for a trial even though the actor is a supplier.
	Trial bool
}

// Submit stores a file and queues its check. Once it returns without an
// error, the file is safe and will be checked; after an error nothing is kept.
func (s *Service) Submit(ctx context.Context, actor accounts.Actor, upload Upload) (Submission, error) {
	allowance, err := s.Allowance(ctx, actor)
	if err != nil {
		return Submission{}, err
	}
	if !allowance.Allowed {
		return Submission{}, actor.RequireUser()
	}
	submission := s.newSubmission(actor, upload.FileName, upload.Trial || allowance.Trial)
	if submission.MatchedWith, err = s.catalogToMatch(ctx, actor, upload.Catalog); err != nil {
		return Submission{}, err
	}
	if submission.RuleSetID, err = s.ruleSets.Choose(ctx, actor, upload.RuleSet); err != nil {
		return Submission{}, err
	}
	bound, err := s.boundFor(ctx, actor, allowance, upload.LeastSize)
	if err != nil {
		return Submission{}, err
	}
	if upload.LeastSize > bound.left {
		return Submission{}, bound.beyond
	}
	if err := s.countUpload(ctx, actor); err != nil {
		return Submission{}, err
	}
	bound.content = upload.Content
	err = s.receive(ctx, &submission, &bound)
	if store.IsFull(err) {
		err = apperr.New(apperr.Unavailable, "The portal has run out of storage space, so the file was not accepted. Please try again later.").Because(err)
	}
	return submission, err
}

func (s *Service) newSubmission(actor accounts.Actor, fileName string, trial bool) Submission {
	// Old browsers send the whole path.
	fileName = cmp.Or(plainLabel(fileName[strings.LastIndexAny(fileName, `/\`)+1:]), "upload")
	submission := Submission{
		ID: SubmissionID(store.NewID()), FileName: fileName, SearchText: strings.ToLower(fileName),
		ByVisitor: actor.IsVisitor(), Status: Queued, CreatedAt: s.clock.Now(),
	}
	if trial {
		submission.ExpiresAt = new(submission.CreatedAt.Add(TrialLifetime))
		if actor.CompanyID != "" {
			submission.TrialCompanyID = &actor.CompanyID
		}
	} else {
		submission.CompanyID, submission.UserID = &actor.CompanyID, &actor.UserID
	}
	return submission
}

func (s *Service) receive(ctx context.Context, submission *Submission, content io.Reader) error {
	saved, err := store.Save(ctx, s.files, uploadKey(submission.ID), content)
	if err != nil {
		s.discard(ctx, folderKey(submission.ID))
		return fmt.Errorf("store upload: %w", err)
	}
	submission.Size, submission.SHA256 = saved.Size, saved.SHA256
	job := checkArgs{Submission: submission.ID, Quick: s.isQuick(ctx, *submission) && s.areQuick(ctx, submission.MatchedWith)}
	// A commit cut off by a closing browser could leave it unknown whether the file is needed.
	err = s.db.Tx(context.WithoutCancel(ctx), func(ctx context.Context) error {
		if err := s.insert(ctx, submission); err != nil {
			return err
		}
		return s.jobs.Enqueue(ctx, job)
	})
	if err != nil {
		s.discard(ctx, folderKey(submission.ID))
	}
	return err
}

// quickBytes is as much as the engine reads in a fraction of a second.
const quickBytes = 16 << 20

// isQuick looks into a packed file, since a small one can hold a huge document.
func (s *Service) isQuick(ctx context.Context, submission Submission) bool {
	if submission.Size > quickBytes {
		return false
	}
	source, closer, err := s.openSource(ctx, submission)
	if err != nil {
		return false
	}
	defer closer.Close()
	file, refusal, err := input.Open(source, input.Limits{})
	if refusal != nil || err != nil {
		return err == nil
	}
	defer file.Close()
	if !file.Packed {
		return true
	}
	unpacked, _ := io.CopyN(io.Discard, file, quickBytes+1) // Damage is for the check to report.
	if file.Archive != nil {
		for _, entry := range file.Archive.Media() {
			unpacked += entry.Size
		}
	}
	return unpacked <= quickBytes
}

func (s *Service) openSource(ctx context.Context, submission Submission) (input.Source, io.Closer, error) {
	file, err := s.files.Open(ctx, uploadKey(submission.ID))
	if err != nil {
		return input.Source{}, nil, fmt.Errorf("open upload: %w", err)
	}
	if file.Size() != submission.Size {
		// Its hash is taken on trust, so no verdict may come from other bytes.
		return input.Source{}, nil, errors.Join(fmt.Errorf("the stored upload has %d bytes, not %d", file.Size(), submission.Size), file.Close())
	}
	return input.Source{Name: submission.FileName, Data: file, Size: file.Size()}, file, nil
}

// plainLabel makes a user's text fit for a column, a header or a mail's subject.
func plainLabel(text string) string {
	const longest = 200
	text = strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Cc, unicode.Bidi_Control) {
			return -1
		}
		return r
	}, strings.ToValidUTF8(text, string(unicode.ReplacementChar)))
	return fmt.Sprintf("%.*s", longest, strings.TrimSpace(text))
}

// boundedReader fails once more than left bytes have come.
type boundedReader struct {
	content io.Reader
	left    int64
	beyond  error
}

func (r *boundedReader) Read(p []byte) (int, error) {
	n, err := r.content.Read(p)
	if r.left -= int64(n); r.left < 0 {
		return 0, r.beyond
	}
	return n, err
}
