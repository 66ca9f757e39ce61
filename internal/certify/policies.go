package certify

import (
	"context"
	"fmt"
	"strings"

	"catseal/internal/certify/classification"
	"catseal/internal/certify/datatype"
	"catseal/internal/certify/model"
	"catseal/internal/certify/ruleset"
)

// policies prepares the rule set's own rules for one catalog.
func (c *check) policies(ctx context.Context, doc document, classes *classification.Checker) (*ruleset.Checker, error) {
	options := ruleset.Options{AsOf: datatype.DayOf(c.AsOf), Archive: doc.file.Archive, ClassDepth: classes.Depth}
	if c.Published != nil {
		options.Published = func(header *model.Header, visitor model.Visitor) error {
			// A new catalog replaces whichever version is the latest.
			identity := model.Identity{ID: strings.Clone(header.ID.Text)}
			if header.Format.IsUpdate() {
				identity.Version = strings.Clone(header.Version.Text)
			}
			return c.replayPublished(ctx, identity, visitor)
		}
	}
	checker, err := c.RuleSet.NewChecker(c.log, options)
	if err != nil {
		return nil, fmt.Errorf("rule set %s: %w", c.RuleSet.Name, err)
	}
	return checker, nil
}
