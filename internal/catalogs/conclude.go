package catalogs

import (
	"context"
	"fmt"
	"strconv"
	"strings"
	"time"

	"catseal/internal/certify"
	"catseal/internal/i18n"
	"catseal/internal/mail"
)

// conclude makes this run's files the submission's result, unless it has one
// already. The verdict, the certificate and the mail stand or fall together.
func (r *run) conclude(ctx context.Context, result *certify.Result) error {
	first := false
	err := r.db.Tx(ctx, func(ctx context.Context) error {
		ended := r.pending(ctx, r.submission.ID).Updates(r.outcome(result))
		if first = ended.RowsAffected > 0; !first {
			return ended.Error
		}
		return r.recordConsequences(ctx, result)
	})
	switch {
	case err != nil:
		// The commit may have got through, so the files stay for whoever ends the check.
		return fmt.Errorf("store result: %w", err)
	case first:
		r.discardRunsBut(ctx, r.submission.ID, r.id)
	default:
		r.discard(ctx, runKey(r.submission.ID, r.id))
	}
	return nil
}

// outcome holds the columns that a result sets.
func (r *run) outcome(result *certify.Result) Submission {
	outcome := Submission{
		Status: Failed, Progress: 100, RunID: r.id, FinishedAt: new(r.clock.Now()),
		Format: result.Format, Products: result.Products, Counts: result.Counts, JudgedAgainst: r.comparison.revision,
		EarlierID: r.followUp.earlier,
	}
	outcome.Format.Version, outcome.Format.Guideline = plainLabel(result.Format.Version), plainLabel(result.Format.Guideline)
	if result.Verdict == certify.Passed {
		outcome.Status = Passed
	}
	if catalog := result.Catalog; catalog != nil {
		outcome.CatalogID, outcome.CatalogVersion = plainLabel(catalog.ID), plainLabel(catalog.Version)
		outcome.SearchText = strings.ToLower(r.submission.FileName + " " + outcome.CatalogID + " " + plainLabel(catalog.Name))
	}
	return outcome
}

func (r *run) recordConsequences(ctx context.Context, result *certify.Result) error {
	if needsText(result) && !r.quick {
		// A second pass over a large file must not hold up its verdict.
		if err := r.jobs.Enqueue(ctx, textArgs{Submission: r.submission.ID}); err != nil {
			return err
		}
	}
	if r.submission.IsTrial() {
		return nil
	}
	if r.followUp.earlier != "" && !r.followUp.compared {
		if err := r.jobs.Enqueue(ctx, changesArgs{Submission: r.submission.ID}); err != nil {
			return err
		}
	}
	if err := r.recordFaults(ctx, r.submission.ID, result); err != nil {
		return err
	}
	if result.Verdict == certify.Passed {
		if err := r.issueCertificate(ctx, r.submission, r.ruleSet, result); err != nil {
			return err
		}
	}
	if r.submission.UserID == nil {
		return nil
	}
	return r.accounts.MailUser(ctx, *r.submission.UserID, resultLetter(r.submission, result))
}

// discardRunsBut clears what runs that were killed have left, however recently.
func (s *Service) discardRunsBut(ctx context.Context, id SubmissionID, kept string) {
	runs, err := s.files.Stale(ctx, runsKey(id), time.Now().AddDate(1, 0, 0))
	if err != nil {
		s.log.Warn("earlier runs could not be listed", "error", err)
	}
	for _, other := range runs {
		if other != kept {
			s.discard(ctx, runKey(id, other))
		}
	}
}

func resultLetter(submission Submission, result *certify.Result) mail.Letter {
	letter := mail.Letter{Subject: i18n.M("{0} has passed the check", submission.FileName), Action: "Read the report:", Path: "/submissions/" + string(submission.ID)}
	if result.Verdict != certify.Passed {
		letter.Subject = i18n.M("{0} has not passed the check", submission.FileName)
	}
	letter.Paragraphs = []i18n.Message{i18n.M("The check of {0} has ended. Errors: {1:n}. Warnings: {2:n}.",
		submission.FileName, strconv.Itoa(result.Counts.Error), strconv.Itoa(result.Counts.Warning))}
	switch {
	case result.Verdict != certify.Passed:
	case result.Format.IsCatalog():
		letter.Paragraphs = append(letter.Paragraphs, i18n.M("The catalog is now certified."))
	default:
		letter.Paragraphs = append(letter.Paragraphs, i18n.M("Your company now has a certificate for the document type {0}.", result.Format.Kind))
	}
	return letter
}
