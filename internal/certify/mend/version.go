package mend

import (
	"context"
	"errors"
	"hash/crc32"
	"io"
	"slices"

	"catseal/internal/certify"
	"catseal/internal/certify/input"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan/charset"
)

// version is the file at one point of its mending.
type version struct {
	source input.Source
	// document holds the bytes of the source's document. The original has none.
	document *tape

	// These are what its check found.
	result *certify.Result
	offers *spool[edit]
	// classes counts the offers of each class.
	classes map[class]int
	// standing identifies, in ascending order, the errors that will not be mended.
	standing []uint64

	// These are set by decode. text is what the spans of offers count.
	text    *window
	decoded *tape
	decoder *charset.Decoder
	// reversible is set if encoding the text gives the document's bytes again.
	reversible bool
}

func newVersion(source input.Source) *version {
	return &version{source: source, offers: newSpool(func(e *edit) int64 { return e.Start }), classes: map[class]int{}}
}

// check judges a version. onError, if any, gets each error that will not be mended.
func (m *mender) check(ctx context.Context, v *version, onError func(*rule.Finding)) (err error) {
	options := m.Check
	options.SHA256, options.OnProgress = "not needed", m.progress()
	options.OnFinding = func(finding rule.Finding) {
		if finding.Mend != nil {
			offer := offerOf(&finding)
			v.offers.add(offer)
			v.classes[offer.class()]++
		}
		if finding.Severity == rule.Error && !m.expectsToMend(&finding) {
			v.standing = append(v.standing, identify(&finding))
			if onError != nil {
				onError(&finding)
			}
		}
	}
	m.checks++
	v.result, err = certify.Check(ctx, v.source, options)
	slices.Sort(v.standing)
	return errors.Join(err, v.offers.err)
}

func (m *mender) expectsToMend(finding *rule.Finding) bool {
	return finding.Mend != nil && m.wants(finding.Mend.Kind)
}

// decode reads the document to its end, which the check may not have done.
func (v *version) decode(ctx context.Context, limits input.Limits) error {
	file, refusal, err := input.Open(v.source, limits)
	if err != nil {
		return err
	}
	if refusal != nil {
		return errors.New(refusal.Message.String()) // Only a file that changed since its check gets here.
	}
	defer file.Close()
	if v.decoded, err = newTape(); err != nil {
		return err
	}
	before := crc32.NewIEEE()
	v.decoder = charset.NewDecoder(io.TeeReader(file, before))
	if _, err := io.Copy(contextWriter{ctx, v.decoded}, v.decoder); err != nil {
		return err
	}
	text, err := v.decoded.written()
	if err != nil {
		return err
	}
	v.text, v.reversible = &window{data: text}, v.decoder.Verbatim()
	if v.reversible {
		return nil
	}
	after := crc32.NewIEEE()
	encoder := v.decoder.Encoding().NewWriter(contextWriter{ctx, after})
	_, err = io.Copy(encoder, v.text.reader())
	err = errors.Join(err, encoder.Close())
	v.reversible = before.Sum32() == after.Sum32()
	return err
}

// err says whether anything that was read from the version is unsound.
func (v *version) err() error {
	if v.text == nil {
		return v.offers.err
	}
	return errors.Join(v.offers.err, v.text.err)
}

func (v *version) close() {
	v.offers.close()
	v.document.close()
	v.decoded.close()
}
