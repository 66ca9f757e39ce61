package catalogs

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"time"

	"github.com/klauspost/compress/s2"
	"github.com/riverqueue/river"

	"catseal/internal/apperr"
	"catseal/internal/catalogs/changes"
	"catseal/internal/catalogs/findingfile"
	"catseal/internal/certify"
	"catseal/internal/certify/rule"
	"catseal/internal/jobs"
	"catseal/internal/store"
)

const (
	// fewFindings are compared in a few milliseconds, and so before the verdict.
	fewFindings = 2000
	// earlierUploadsTried bounds the search for one that was read to its end.
	earlierUploadsTried = 10
)

// SinceEarlier says how a submission's findings differ from those of the upload before it.
type SinceEarlier struct {
	// Pending is set, and nothing else, while many findings are still being compared.
	Pending bool `json:"-"`

	EarlierName string    `json:"earlier_name"`
	EarlierAt   time.Time `json:"earlier_at"`
	changes.Summary
}

type changesArgs struct {
	Submission SubmissionID `json:"submission"`
}

func (changesArgs) Kind() string                 { return "catalogs.compare" }
func (changesArgs) InsertOpts() river.InsertOpts { return river.InsertOpts{Queue: jobs.Heavy} }

// followUp is the upload that a run's findings are compared with, if there is one.
type followUp struct {
	earlier  SubmissionID
	compared bool
}

// compareWithEarlier never fails a check: what it cannot do is logged, or left to a job.
func (r *run) compareWithEarlier(ctx context.Context, result *certify.Result) {
	earlier, err := r.earlierUpload(ctx, result)
	findings := earlier.Counts.Total() + result.Counts.Total()
	if err == nil && earlier.ID != "" && findings > 0 {
		r.followUp.earlier = earlier.ID
		if findings <= fewFindings {
			later := r.submission
			later.RunID, later.Status = r.id, r.outcome(result).Status
			err = r.saveChanges(ctx, earlier, later)
			r.followUp.compared = err == nil
		}
	}
	if err != nil && ctx.Err() == nil {
		r.log.Warn("findings could not be compared with the upload before", "error", err)
	}
}

// earlierUpload finds the company's last file of the same catalog and kind, or
// none. A file that broke off is compared with nothing: its findings are too few.
func (r *run) earlierUpload(ctx context.Context, result *certify.Result) (none Submission, err error) {
	if r.submission.IsTrial() || result.Catalog == nil || !wasReadToEnd(result) {
		return none, nil
	}
	var candidates []Submission
	err = r.db.Conn(ctx).Where("company_id = ? AND catalog_id = ? AND kind = ?", r.submission.CompanyID, plainLabel(result.Catalog.ID), result.Format.Kind).
		Where("id <> ? AND created_at <= ? AND status IN ?", r.submission.ID, r.submission.CreatedAt, []Status{Passed, Failed}).
		Order("created_at DESC").Limit(earlierUploadsTried).Find(&candidates).Error
	if err != nil {
		return none, fmt.Errorf("find earlier uploads: %w", err)
	}
	for _, candidate := range candidates {
		theirs, err := loadResult(ctx, r.files, resultKey(candidate.ID, candidate.RunID), false)
		if err != nil || wasReadToEnd(theirs) {
			return candidate, err
		}
	}
	return none, nil
}

// wasReadToEnd relies on no rule passing where a file breaks off.
func wasReadToEnd(result *certify.Result) bool {
	return slices.ContainsFunc(result.Rules, func(outcome rule.Outcome) bool { return outcome.Status == rule.Passed })
}

func (s *Service) compareLater(ctx context.Context, job *river.Job[changesArgs]) error {
	later, err := s.load(ctx, job.Args.Submission)
	if apperr.Is(err, apperr.NotFound) {
		return nil
	}
	if err != nil {
		return err
	}
	earlier, err := s.load(ctx, later.EarlierID)
	if apperr.Is(err, apperr.NotFound) {
		return s.db.Conn(ctx).Model(&Submission{ID: later.ID}).Update("earlier_id", "").Error
	}
	if err != nil {
		return err
	}
	return s.saveChanges(ctx, earlier, later)
}

// saveChanges writes the summary last, so where that exists the lists do.
func (s *Service) saveChanges(ctx context.Context, earlier, later Submission) error {
	var sides []changes.Upload
	for _, submission := range []Submission{earlier, later} {
		stored, err := s.openResult(ctx, submission, false)
		if err != nil {
			return err
		}
		defer stored.Close()
		sides = append(sides, changes.Upload{Rules: stored.Result.Rules, Findings: stored.Findings()})
	}
	summary, err := s.saveChangedFindings(ctx, later, sides[0], sides[1])
	if err != nil {
		return fmt.Errorf("compare findings: %w", err)
	}
	return writePacked(ctx, s.files, sinceKey(later, changesSummary), func(packed *s2.Writer) error {
		return json.NewEncoder(packed).Encode(SinceEarlier{EarlierName: earlier.FileName, EarlierAt: earlier.CreatedAt, Summary: summary})
	})
}

func (s *Service) saveChangedFindings(ctx context.Context, submission Submission, earlier, later changes.Upload) (changes.Summary, error) {
	drafts, writers := map[changes.Kind]store.Draft{}, map[changes.Kind]*findingfile.Writer{}
	for _, kind := range changes.Kinds() {
		draft, err := s.files.Create(ctx, sinceKey(submission, string(kind)))
		if err != nil {
			return changes.Summary{}, err
		}
		defer draft.Discard()
		drafts[kind], writers[kind] = draft, findingfile.NewWriter(draft)
	}
	summary, err := changes.Compare(ctx, earlier, later, func(kind changes.Kind, finding rule.Finding) { writers[kind].Add(finding) })
	for kind, writer := range writers {
		if err = errors.Join(err, writer.Close()); err == nil {
			err = drafts[kind].Commit()
		}
	}
	return summary, err
}

// loadChanges returns nil for a submission that follows no other.
func (s *Service) loadChanges(ctx context.Context, submission Submission) (*SinceEarlier, error) {
	if submission.EarlierID == "" {
		return nil, nil
	}
	file, err := s.files.Open(ctx, sinceKey(submission, changesSummary))
	if errors.Is(err, fs.ErrNotExist) {
		return &SinceEarlier{Pending: true}, nil
	}
	if err != nil {
		return nil, fmt.Errorf("load changes: %w", err)
	}
	defer file.Close()
	var found SinceEarlier
	if err := json.NewDecoder(unpack(file)).Decode(&found); err != nil {
		return nil, fmt.Errorf("load changes: %w", err)
	}
	return &found, nil
}
