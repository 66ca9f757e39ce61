package catalogs

import "context"

// CountByStatus counts all stored submissions, for the metrics.
func (s *Service) CountByStatus(ctx context.Context) (map[Status]int64, error) {
	var rows []struct {
		Status Status
		Count  int64
	}
	err := s.db.Conn(ctx).Model(&Submission{}).Select("status, COUNT(*) AS count").Group("status").Scan(&rows).Error
	counts := map[Status]int64{}
	for _, status := range Statuses() {
		counts[status] = 0
	}
	for _, row := range rows {
		counts[row.Status] = row.Count
	}
	return counts, err
}
