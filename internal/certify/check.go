package certify

import (
	"context"
	"time"

	"catseal/internal/certify/input"
	"catseal/internal/certify/oex"
	"catseal/internal/certify/opentrans"
	"catseal/internal/certify/rule"
)

const progressInterval = 200 * time.Millisecond

// check is one run of [Check].
type check struct {
	Options
	log    *rule.Log
	result *Result
}

func (c *check) run(ctx context.Context, source input.Source) error {
	return withDocument(ctx, source, c.Limits, c.log, func(doc document) (err error) {
		defer c.reportProgress(doc.file, source.Size)()
		c.result.Entry = doc.file.Entry
		rootPlace := doc.Root().Place()
		switch root := doc.Root(); {
		case root.Name == bmecatRoot:
			c.result.Summary, err = c.catalog(ctx, doc)
		case opentrans.Recognizes(doc.Document):
			c.result.Summary, err = c.businessDocument(ctx, doc, opentrans.Check)
		case root.Name == oex.Root:
			c.result.Summary, err = c.businessDocument(ctx, doc, oex.Check)
		default:
			doc.Report(root.Value(), foreignRoot(root.Name, doc.Namespace()))
			c.log.Stop()
		}
		c.RuleSet.CheckFormat(c.log, rootPlace, c.result.Format)
		doc.stream.Close()
		c.result.PlainText = !doc.file.Packed && doc.stream.PlainText()
		return err
	})
}

// reportProgress calls OnProgress until the function that it returns is called.
func (c *check) reportProgress(file *input.File, total int64) (stop func()) {
	if c.OnProgress == nil {
		return func() {}
	}
	stopping := make(chan struct{})
	go func() {
		ticker := time.NewTicker(progressInterval)
		defer ticker.Stop()
		for {
			select {
			case <-ticker.C:
				c.OnProgress(file.Progress(), total)
			case <-stopping:
				return
			}
		}
	}()
	return func() {
		stopping <- struct{}{} // Unbuffered, so no call is still under way afterwards.
		c.OnProgress(total, total)
	}
}
