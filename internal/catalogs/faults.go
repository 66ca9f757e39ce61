package catalogs

import (
	"context"
	"fmt"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/certify"
	"catseal/internal/certify/rule"
)

type faultRow struct {
	SubmissionID SubmissionID
	Rule         string
	Severity     rule.Severity
	Findings     int
}

func (faultRow) TableName() string { return "submission_faults" }

func (s *Service) recordFaults(ctx context.Context, id SubmissionID, result *certify.Result) error {
	var rows []faultRow
	for _, outcome := range result.Rules {
		if outcome.Count > 0 {
			rows = append(rows, faultRow{SubmissionID: id, Rule: outcome.ID, Severity: outcome.Severity, Findings: outcome.Count})
		}
	}
	if len(rows) == 0 {
		return nil
	}
	if err := s.db.Conn(ctx).Create(rows).Error; err != nil {
		return fmt.Errorf("store faults: %w", err)
	}
	return nil
}

// FaultStatistics says which rules suppliers break most.
type FaultStatistics struct {
	// Checked counts the submissions that came to a verdict.
	Checked int
	// Faults come by the number of submissions that have them, the highest first.
	Faults []FrequentFault
}

// FrequentFault counts where one rule was broken.
type FrequentFault struct {
	Rule                             string
	Severity                         rule.Severity
	Submissions, Suppliers, Findings int
}

// FrequentFaults sums up suppliers' submissions of a recent period, for an administrator.
func (s *Service) FrequentFaults(ctx context.Context, actor accounts.Actor, period time.Duration) (statistics FaultStatistics, err error) {
	if err := actor.RequireAdmin(); err != nil {
		return statistics, err
	}
	since := s.clock.Now().Add(-period)
	err = s.db.Conn(ctx).Raw(`SELECT COUNT(*) FROM submissions WHERE company_id IS NOT NULL AND status IN ? AND created_at >= ?`,
		[]Status{Passed, Failed}, since).Scan(&statistics.Checked).Error
	if err != nil {
		return statistics, fmt.Errorf("count submissions: %w", err)
	}
	err = s.db.Conn(ctx).Raw(`
		SELECT rule, severity, COUNT(*) AS submissions, COUNT(DISTINCT company_id) AS suppliers, CAST(SUM(findings) AS BIGINT) AS findings
		FROM submission_faults JOIN submissions ON submissions.id = submission_id
		WHERE created_at >= ?
		GROUP BY rule, severity
		ORDER BY COUNT(*) DESC, SUM(findings) DESC, rule`, since).Scan(&statistics.Faults).Error
	if err != nil {
		return statistics, fmt.Errorf("count faults: %w", err)
	}
	return statistics, nil
}
