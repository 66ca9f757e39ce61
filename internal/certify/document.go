package certify

import (
	"context"
	"fmt"
	"time"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/match"
	"catseal/internal/certify/model"
)

// documentCheck applies one standard's rules to a business document, and hands each of its lines to onLine.
type documentCheck func(doc *grammar.Document, asOf time.Time, onLine func(*model.Line)) (model.Summary, error)

// businessDocument checks an order, an invoice or the like, and compares its lines with the catalog if there is one.
func (c *check) businessDocument(ctx context.Context, doc document, checkDocument documentCheck) (model.Summary, error) {
	var replay match.Replay
	if len(c.Catalog) > 0 {
		replay = func(visitor model.Visitor) error { return c.replay(ctx, c.Catalog, visitor) }
	}
	matcher := match.New(c.log, replay, datatype.DayOf(c.AsOf))
	summary, err := checkDocument(doc.Document, c.AsOf, matcher.Add)
	if err != nil {
		return summary, err
	}
	if summary.Lines, err = matcher.Finish(); err != nil {
		return summary, fmt.Errorf("compare with the catalog: %w", err)
	}
	return summary, nil
}
