package certify

import (
	"context"
	"errors"
	"fmt"

	"catseal/internal/certify/bmecat"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/input"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan"
)

// document is an upload, unpacked and read up to its root element.
type document struct {
	*grammar.Document
	file   *input.File
	stream *xmlscan.Stream
}

// withDocument opens a source and hands it to use. If it holds no XML
// element, the reason is in the log and use is not called.
func withDocument(ctx context.Context, source input.Source, limits input.Limits, log *rule.Log, use func(document) error) error {
	log.Ran(rule.InputUnsupported, rule.InputLimit, rule.XMLMalformed, rule.XMLEncoding, rule.XMLGarbledText, rule.XMLExternalEntity)
	file, refusal, err := input.Open(source, limits)
	if err != nil {
		return err
	}
	if refusal != nil {
		log.Report(rule.Place{}, refusal)
		log.Stop()
		return nil
	}
	defer file.Close()
	stream := xmlscan.Open(ctx, file, limits.XML)
	defer stream.Close()
	doc, err := grammar.Open(stream, log, limits.Record)
	if err != nil || doc.Root() == nil {
		return err
	}
	return use(document{Document: doc, file: file, stream: stream})
}

// ErrNoCatalog means that a file given to [Read] is not a BMEcat catalog that can be read to its end.
var ErrNoCatalog = errors.New("not a readable BMEcat catalog")

// Read streams a catalog's content to a visitor without judging it.
func Read(ctx context.Context, source input.Source, limits input.Limits, visitor model.Visitor) (err error) {
	defer recoverAsError(&err)
	var lastFatal rule.Finding
	log := rule.NewLog(nil, func(finding rule.Finding) {
		if r, _ := rule.Lookup(finding.Rule); r.Locked || r == rule.SchemaVersion {
			lastFatal = finding
		}
	})
	err = withDocument(ctx, source, limits.OrDefaults(), log, func(doc document) error {
		if doc.Root().Name != bmecatRoot {
			return fmt.Errorf("%w: its root element is %s", ErrNoCatalog, doc.Root().Name)
		}
		return bmecat.Read(doc.Document, visitor)
	})
	if err == nil && log.Stopped() {
		err = fmt.Errorf("%w: %s", ErrNoCatalog, lastFatal.Message)
	}
	if err != nil {
		return fmt.Errorf("read %s: %w", source.Name, err)
	}
	return nil
}
