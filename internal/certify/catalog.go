package certify

import (
	"context"
	"errors"
	"fmt"

	"catseal/internal/certify/bmecat"
	"catseal/internal/certify/classification"
	"catseal/internal/certify/input"
	"catseal/internal/certify/media"
	"catseal/internal/certify/model"
)

const bmecatRoot = "BMECAT"

// catalog checks a BMEcat document, with every rule in the same single pass.
func (c *check) catalog(ctx context.Context, doc document) (model.Summary, error) {
	classes := classification.NewChecker(doc.Document, c.Classifications)
	options := bmecat.Options{AsOf: c.AsOf, Published: c.published(ctx, classes)}
	policies, err := c.policies(ctx, doc, classes)
	if err != nil {
		return model.Summary{}, err
	}
	files := media.NewChecker(ctx, doc.Document, doc.file.Archive)
	options.Visitors = append(options.Visitors, classes, files, policies)
	summary, err := bmecat.Check(doc.Document, options)
	return summary, errors.Join(err, files.Err(), policies.Err())
}

// published returns how to replay the published catalog, or nil if that is not known.
func (c *check) published(ctx context.Context, classes *classification.Checker) func(model.Identity, model.Visitor) error {
	if c.Published == nil {
		return nil
	}
	return func(identity model.Identity, visitor model.Visitor) error {
		return c.replayPublished(ctx, identity, classes.Published(visitor))
	}
}

func (c *check) replayPublished(ctx context.Context, identity model.Identity, visitor model.Visitor) error {
	sources, err := c.Published(ctx, identity)
	if err != nil {
		return fmt.Errorf("find the published catalog: %w", err)
	}
	return c.replay(ctx, sources, visitor)
}

// replay reads a catalog and its updates into a visitor, in order.
func (c *check) replay(ctx context.Context, sources []input.Source, visitor model.Visitor) error {
	for _, source := range sources {
		if err := Read(ctx, source, c.Limits, visitor); err != nil {
			return err
		}
	}
	return nil
}
