package catalogs

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/klauspost/compress/s2"
	"github.com/riverqueue/river"

	"catseal/internal/apperr"
	"catseal/internal/certify"
	"catseal/internal/certify/excerpt"
	"catseal/internal/certify/rule"
	"catseal/internal/jobs"
)

// needsText reports whether source lines must come from a copy of the text,
// because the upload is packed or in another encoding.
func needsText(result *certify.Result) bool {
	return !result.PlainText && slices.ContainsFunc(result.Findings, func(f rule.Finding) bool { return f.Line > 0 })
}

type textArgs struct {
	Submission SubmissionID `json:"submission"`
}

func (textArgs) Kind() string                 { return "catalogs.copy-text" }
func (textArgs) InsertOpts() river.InsertOpts { return river.InsertOpts{Queue: jobs.Heavy} }

func (s *Service) copyTextLater(ctx context.Context, job *river.Job[textArgs]) error {
	submission, err := s.load(ctx, job.Args.Submission)
	if apperr.Is(err, apperr.NotFound) {
		return nil
	}
	if err != nil {
		return err
	}
	return s.copyText(ctx, submission)
}

func (s *Service) copyText(ctx context.Context, submission Submission) error {
	source, closer, err := s.openSource(ctx, submission)
	if err != nil {
		return err
	}
	defer closer.Close()
	text, err := excerpt.Text(source, s.limits(submission.ByVisitor))
	if err != nil {
		return fmt.Errorf("copy text: %w", err)
	}
	defer text.Close()
	return writePacked(ctx, s.files, textKey(submission.ID), func(packed *s2.Writer) error {
		const betweenChecks = 16 << 20
		for ctx.Err() == nil {
			if _, err := io.CopyN(packed, text, betweenChecks); errors.Is(err, io.EOF) {
				return nil
			} else if err != nil {
				return fmt.Errorf("copy text: %w", err)
			}
		}
		return ctx.Err()
	})
}

// openText opens the text that the offsets of findings count.
func (s *Service) openText(ctx context.Context, id SubmissionID, result *certify.Result) (io.ReaderAt, io.Closer, error) {
	if result.PlainText {
		file, err := s.files.Open(ctx, uploadKey(id))
		return file, file, err
	}
	file, err := s.files.Open(ctx, textKey(id))
	if err != nil {
		return nil, nil, err
	}
	text, err := unpack(file).ReadSeeker(true, nil)
	if err != nil {
		return nil, nil, errors.Join(err, file.Close())
	}
	return text, file, nil
}
