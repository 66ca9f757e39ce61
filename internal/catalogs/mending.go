package catalogs

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
	"time"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify/mend"
	"catseal/internal/certify/rule"
	"catseal/internal/store"
)

// MendingState is how far the mending of a submission has come.
type MendingState string

// The states. A mending that broke down says nothing about the file.
const (
	MendingPending MendingState = "pending"
	MendingDone    MendingState = "done"
	MendingBroken  MendingState = "broken"
)

// Mending is the latest request to mend a submission. It is open to whoever
// may see the submission, and is deleted with it.
type Mending struct {
	SubmissionID SubmissionID `gorm:"primaryKey"`
	RunID        string
	LeftOut      []rule.MendKind `gorm:"serializer:json"`
	State        MendingState
	Progress     int

	Size    int64
	SHA256  string `gorm:"column:sha256"`
	Changes int

	Submission Submission `gorm:"-"`
}

// HasFile reports whether there is a mended file, which differs from the original.
func (m Mending) HasFile() bool { return m.State == MendingDone && m.Changes > 0 }

// FileName marks the original's name: catalog.xml.gz becomes catalog-mended.xml.gz.
func (m Mending) FileName() string { return m.stem() + "-mended" + m.extension() }

// ChangesName is the name of the change list.
func (m Mending) ChangesName() string { return m.stem() + "-changes.csv" }

func (m Mending) stem() string {
	return strings.TrimSuffix(strings.TrimSuffix(m.Submission.FileName, m.extension()), "-mended")
}

func (m Mending) extension() string {
	name := m.Submission.FileName
	last := path.Ext(name)
	if inner := path.Ext(strings.TrimSuffix(name, last)); strings.EqualFold(inner, ".xml") {
		return inner + last
	}
	return last
}

// The files of a mending lie below submissions/ID/mended/RUN.
func (m Mending) key() string        { return folderKey(m.SubmissionID) + "/mended/" + m.RunID }
func (m Mending) fileKey() string    { return m.key() + "/file" }
func (m Mending) changesKey() string { return m.key() + "/changes" }
func (m Mending) outcomeKey() string { return m.key() + "/outcome" }

// Mending returns the mending of a submission. Its state is empty if none was asked for.
func (s *Service) Mending(ctx context.Context, actor accounts.Actor, id SubmissionID) (Mending, error) {
	submission, err := s.Submission(ctx, actor, id)
	if err != nil {
		return Mending{}, err
	}
	return s.loadMending(ctx, submission)
}

func (s *Service) loadMending(ctx context.Context, submission Submission) (mending Mending, err error) {
	if err := s.db.Conn(ctx).Take(&mending, "submission_id = ?", submission.ID).Error; err != nil && !store.IsNotFound(err) {
		return Mending{}, fmt.Errorf("load mending: %w", err)
	}
	mending.SubmissionID, mending.Submission = submission.ID, submission
	return mending, nil
}

// AwaitMending is [Service.Mending], but gives a pending one some time to end first.
func (s *Service) AwaitMending(ctx context.Context, actor accounts.Actor, id SubmissionID, patience time.Duration) (Mending, error) {
	const pollInterval = 25 * time.Millisecond
	for deadline := time.Now().Add(patience); ; time.Sleep(pollInterval) {
		mending, err := s.Mending(ctx, actor, id)
		if err != nil || mending.State != MendingPending || time.Now().After(deadline) {
			return mending, err
		}
	}
}

// Mend queues the mending of a checked submission, in place of an earlier one
// that left out other kinds.
func (s *Service) Mend(ctx context.Context, actor accounts.Actor, id SubmissionID, leftOut []rule.MendKind) error {
	earlier, err := s.Mending(ctx, actor, id)
	if err != nil {
		return err
	}
	next := Mending{SubmissionID: id, RunID: store.NewID(), State: MendingPending, LeftOut: []rule.MendKind{}}
	for _, kind := range mend.Kinds() {
		if slices.Contains(leftOut, kind.ID) {
			next.LeftOut = append(next.LeftOut, kind.ID)
		}
	}
	switch {
	case !earlier.Submission.Status.HasReport():
		return apperr.New(apperr.Conflict, "The file cannot be mended before its check has come to a verdict.")
	case earlier.RunID != "" && earlier.State != MendingBroken && slices.Equal(earlier.LeftOut, next.LeftOut):
		return nil
	case earlier.State == MendingPending:
		return apperr.New(apperr.Conflict, "The file is being mended. Wait for the result, and then choose again.")
	}
	job := mendArgs{Submission: id, Run: next.RunID, Quick: s.isQuick(ctx, earlier.Submission)}
	err = s.db.Tx(ctx, func(ctx context.Context) error {
		if err := s.requireMendedUnused(ctx, id); err != nil {
			return err
		}
		// Of two requests at once, the second finds another run in the row and does nothing.
		unchanged := clause.Where{Exprs: []clause.Expression{gorm.Expr("mendings.run_id = ?", earlier.RunID)}}
		stored := s.db.Conn(ctx).Clauses(clause.OnConflict{UpdateAll: true, Where: unchanged}).Create(&next)
		if stored.RowsAffected == 0 {
			return stored.Error
		}
		return s.jobs.Enqueue(ctx, job)
	})
	if err != nil {
		return fmt.Errorf("queue mending: %w", err)
	}
	if earlier.RunID != "" {
		s.discard(ctx, earlier.key())
	}
	return nil
}

// MendingOutcome returns what a mending that is done has changed and left.
func (s *Service) MendingOutcome(ctx context.Context, mending Mending) (*mend.Outcome, error) {
	file, err := s.files.Open(ctx, mending.outcomeKey())
	if err != nil {
		return nil, fmt.Errorf("load outcome of mending: %w", err)
	}
	defer file.Close()
	var outcome mend.Outcome
	if err := json.NewDecoder(unpack(file)).Decode(&outcome); err != nil {
		return nil, fmt.Errorf("load outcome of mending: %w", err)
	}
	return &outcome, nil
}

// mended returns a mending that has a file.
func (s *Service) mended(ctx context.Context, actor accounts.Actor, id SubmissionID) (Mending, error) {
	mending, err := s.Mending(ctx, actor, id)
	if err == nil && !mending.HasFile() {
		err = apperr.New(apperr.Conflict, "There is no mended file. Open the report to have one made.")
	}
	return mending, err
}

// MendedFile opens the mended file.
func (s *Service) MendedFile(ctx context.Context, actor accounts.Actor, id SubmissionID) (Mending, store.File, error) {
	mending, err := s.mended(ctx, actor, id)
	if err != nil {
		return Mending{}, nil, err
	}
	file, err := s.files.Open(ctx, mending.fileKey())
	return mending, file, err
}

// Changes is the full list of what a mending changed. It must be closed.
type Changes struct {
	Mending Mending
	file    store.File
}

// Changes opens the list of changes.
func (s *Service) Changes(ctx context.Context, actor accounts.Actor, id SubmissionID) (*Changes, error) {
	mending, err := s.mended(ctx, actor, id)
	if err != nil {
		return nil, err
	}
	file, err := s.files.Open(ctx, mending.changesKey())
	if err != nil {
		return nil, fmt.Errorf("open changes: %w", err)
	}
	return &Changes{Mending: mending, file: file}, nil
}

// Each calls use with every change, in the order of the original file.
func (c *Changes) Each(use func(mend.Change) error) error {
	for decoder := json.NewDecoder(unpack(c.file)); ; {
		var change mend.Change
		if err := decoder.Decode(&change); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return fmt.Errorf("read changes: %w", err)
		}
		if err := use(change); err != nil {
			return err
		}
	}
}

// Close implements [io.Closer].
func (c *Changes) Close() error { return c.file.Close() }
