package catalogs

import "context"

// All files of a submission lie below one key:
//
//	submissions/ID/upload             the file as it was sent
//	submissions/ID/text               its decoded text, if findings cannot be shown from the upload
//	submissions/ID/runs/RUN/result    what one run of the check found
//	submissions/ID/runs/RUN/findings
//	submissions/ID/runs/RUN/changes/… the findings by what became of them since the upload before
const submissionsKey = "submissions"

func folderKey(id SubmissionID) string { return submissionsKey + "/" + string(id) }
func uploadKey(id SubmissionID) string { return folderKey(id) + "/upload" }
func textKey(id SubmissionID) string   { return folderKey(id) + "/text" }
func runsKey(id SubmissionID) string   { return folderKey(id) + "/runs" }

func runKey(id SubmissionID, run string) string      { return runsKey(id) + "/" + run }
func resultKey(id SubmissionID, run string) string   { return runKey(id, run) + "/result" }
func findingsKey(id SubmissionID, run string) string { return runKey(id, run) + "/findings" }

// changesSummary stands beside a file for each kind of change.
const changesSummary = "summary"

func sinceKey(submission Submission, name string) string {
	return runKey(submission.ID, submission.RunID) + "/changes/" + name
}

// discard removes files that nothing refers to, even if the request has been
// cancelled. A failure costs only space, so it is just logged.
func (s *Service) discard(ctx context.Context, key string) {
	if err := s.files.Delete(context.WithoutCancel(ctx), key); err != nil {
		s.log.Warn("unused files could not be removed", "error", err)
	}
}
