package catalogs

import (
	"context"
	"fmt"
	"slices"

	"github.com/riverqueue/river"

	"catseal/internal/accounts"
)

// DeleteCompany is [accounts.Service.DeleteCompany], and has the company's files removed too.
func (s *Service) DeleteCompany(ctx context.Context, actor accounts.Actor, company accounts.CompanyID, typedName string) error {
	if _, err := s.accounts.ConfirmDeletion(ctx, actor, company, typedName); err != nil {
		return err
	}
	// From here on, a closed browser must not leave the company half deleted.
	ctx = context.WithoutCancel(ctx)
	if s.published != nil {
		if err := s.published.Clear(ctx, company); err != nil {
			return err
		}
	}
	return s.db.Tx(ctx, func(ctx context.Context) error {
		if err := s.lockCompany(ctx, company); err != nil {
			return err
		}
		var submissions []SubmissionID
		if err := s.sentBy(ctx, company).Pluck("id", &submissions).Error; err != nil {
			return fmt.Errorf("list submissions: %w", err)
		}
		if err := s.accounts.DeleteCompany(ctx, actor, company, typedName); err != nil {
			return err
		}
		for batch := range slices.Chunk(submissions, sweepBatch) {
			if err := s.jobs.Enqueue(ctx, deleteFilesArgs{Submissions: batch}); err != nil {
				return err
			}
		}
		return nil
	})
}

type deleteFilesArgs struct {
	Submissions []SubmissionID `json:"submissions"`
}

func (deleteFilesArgs) Kind() string { return "catalogs.delete-files" }

func (s *Service) deleteFiles(ctx context.Context, job *river.Job[deleteFilesArgs]) error {
	for _, id := range job.Args.Submissions {
		if err := s.files.Delete(ctx, folderKey(id)); err != nil {
			return err
		}
	}
	return nil
}
