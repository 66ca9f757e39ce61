package catalogs

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/catalogs/changes"
	"catseal/internal/catalogs/findingfile"
	"catseal/internal/certify"
	"catseal/internal/certify/excerpt"
	"catseal/internal/certify/rule"
	"catseal/internal/reports"
)

const (
	// FindingsPerPage is the size of a page of one rule's findings.
	FindingsPerPage = 50
	// previewSize is how many findings stand for each rule where not all fit on a page.
	previewSize  = 3
	contextLines = 1
)

// FindingFilter narrows a report. Zero fields let everything through.
type FindingFilter struct {
	Severity rule.Severity
	Rule     string
	Product  string
	// Change picks the findings that were mended, are new or remain since the upload before.
	Change changes.Kind
	// Page counts from 1. One beyond either end gives the nearest page.
	Page int
}

// Report is a result with the findings that one page shows.
type Report struct {
	Submission Submission
	// Result lists no findings: they are in Groups.
	Result *certify.Result
	// Groups come gravest first.
	Groups []FindingGroup
	// Matching counts the findings that the filter lets through.
	Matching int
	// Page is 0 for an overview, which shows the first few findings of every
	// group. Findings of a single rule come in pages instead.
	Page int
	// SourcePending is set while the source lines of a large file are still being prepared.
	SourcePending bool
	// Changes is nil unless the submission follows an upload of the same catalog.
	Changes *SinceEarlier
	// Change is the filter's, if it applies.
	Change changes.Kind
}

// FindingGroup is one rule's findings of one severity. Count may exceed those shown.
type FindingGroup struct {
	findingfile.Tally
	Findings []ShownFinding
}

// ShownFinding is a finding with the lines around it.
type ShownFinding struct {
	rule.Finding
	Source []excerpt.Line
}

// Export is all of a result, for a download. It must be closed.
type Export struct {
	Submission Submission
	Result     *certify.Result
	findings   *findingfile.Reader
	// concealed names the rules whose findings are given without their details.
	concealed []string
	io.Closer
}

// Findings streams every finding, beyond those that the result lists.
func (e *Export) Findings() reports.Findings {
	return func(yield func(rule.Finding, error) bool) {
		for finding, err := range e.findings.All() {
			if !yield(e.shown(finding), err) {
				return
			}
		}
	}
}

// Export opens the result of a submission that the actor may see.
func (s *Service) Export(ctx context.Context, actor accounts.Actor, id SubmissionID) (*Export, error) {
	submission, err := s.Submission(ctx, actor, id)
	if err != nil {
		return nil, err
	}
	return s.openResult(ctx, submission, true)
}

func (s *Service) openResult(ctx context.Context, submission Submission, withFindings bool) (*Export, error) {
	return s.openResultWith(ctx, submission, findingsKey(submission.ID, submission.RunID), withFindings)
}

// openResultWith opens a result together with the findings file of that key.
func (s *Service) openResultWith(ctx context.Context, submission Submission, key string, withFindings bool) (*Export, error) {
	if !submission.Status.HasReport() {
		return nil, apperr.New(apperr.Conflict, "There is no report, because the check has not come to a verdict.")
	}
	result, err := loadResult(ctx, s.files, resultKey(submission.ID, submission.RunID), withFindings)
	if err != nil {
		return nil, err
	}
	file, err := s.files.Open(ctx, key)
	if err != nil {
		return nil, fmt.Errorf("open findings: %w", err)
	}
	findings, err := findingfile.Open(file, file.Size())
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return &Export{Submission: submission, Result: result, findings: findings, Closer: file}, nil
}

// Report returns one page of the report of a submission that the actor may see.
func (s *Service) Report(ctx context.Context, actor accounts.Actor, id SubmissionID, filter FindingFilter) (*Report, error) {
	submission, err := s.Submission(ctx, actor, id)
	if err != nil {
		return nil, err
	}
	report, key := &Report{Submission: submission}, findingsKey(submission.ID, submission.RunID)
	if report.Changes, err = s.loadChanges(ctx, submission); err != nil {
		return nil, err
	}
	if report.Changes != nil && !report.Changes.Pending && slices.Contains(changes.Kinds(), filter.Change) {
		report.Change, key = filter.Change, sinceKey(submission, string(filter.Change))
	}
	stored, err := s.openResultWith(ctx, submission, key, false)
	if err != nil {
		return nil, err
	}
	defer stored.Close()
	selection := stored.findings.Everything()
	if product := strings.TrimSpace(filter.Product); product != "" {
		if selection, err = stored.findings.OfProduct(ctx, product); err != nil {
			return nil, err
		}
	}
	report.Result = stored.Result
	if err := report.pick(selection, filter); err != nil {
		return nil, err
	}
	return report, s.addSource(ctx, report)
}

func (r *Report) pick(selection *findingfile.Selection, filter FindingFilter) error {
	tallies := slices.DeleteFunc(selection.Tallies(), func(tally findingfile.Tally) bool {
		return filter.Severity != 0 && tally.Severity != filter.Severity || filter.Rule != "" && tally.Rule != filter.Rule
	})
	for _, tally := range tallies {
		r.Matching += tally.Count
	}
	if len(tallies) > 1 && filter.Rule == "" && r.Matching > FindingsPerPage {
		for _, tally := range tallies {
			if err := r.addGroup(selection, tally, 0, previewSize); err != nil {
				return err
			}
		}
		return nil
	}
	r.Page = max(1, min(filter.Page, (r.Matching+FindingsPerPage-1)/FindingsPerPage))
	// start and end bound the page, counted from the first finding of each group in turn.
	start, end := (r.Page-1)*FindingsPerPage, r.Page*FindingsPerPage
	for _, tally := range tallies {
		if skip := max(start, 0); skip < min(end, tally.Count) {
			if err := r.addGroup(selection, tally, skip, end-skip); err != nil {
				return err
			}
		}
		start, end = start-tally.Count, end-tally.Count
	}
	return nil
}

func (r *Report) addGroup(selection *findingfile.Selection, tally findingfile.Tally, skip, limit int) error {
	findings, err := selection.Read(tally.Group, skip, limit)
	group := FindingGroup{Tally: tally}
	for _, finding := range findings {
		group.Findings = append(group.Findings, ShownFinding{Finding: finding})
	}
	r.Groups = append(r.Groups, group)
	return err
}

func (s *Service) addSource(ctx context.Context, report *Report) error {
	var placed []*ShownFinding
	for _, group := range report.Groups {
		for i := range group.Findings {
			if group.Findings[i].Line > 0 {
				placed = append(placed, &group.Findings[i])
			}
		}
	}
	// Mended findings point into the earlier file.
	if len(placed) == 0 || report.Change == changes.Mended {
		return nil
	}
	text, closer, err := s.openText(ctx, report.Submission.ID, report.Result)
	if errors.Is(err, fs.ErrNotExist) && !report.Result.PlainText {
		report.SourcePending = true
		return nil
	}
	if err != nil {
		return fmt.Errorf("open source text: %w", err)
	}
	defer closer.Close()
	for _, finding := range placed {
		// A finding is worth showing even without its lines.
		if finding.Source, err = excerpt.Around(text, finding.Place, contextLines); err != nil {
			s.log.Warn("source lines could not be read", "sha256", report.Submission.SHA256, "error", err)
		}
	}
	return nil
}
