// Package excerpt shows the source lines around a finding.
package excerpt

import (
	"errors"
	"fmt"
	"io"

	"catseal/internal/certify/input"
	"catseal/internal/certify/xmlscan"
	"catseal/internal/certify/xmlscan/charset"
)

// ErrNoText means that a source holds no XML document, so no finding has a line.
var ErrNoText = errors.New("the file holds no XML document")

// Text returns the text that the offsets of findings count: the source's
// document, unpacked and decoded to UTF-8. The text of a damaged archive
// ends where the check had to stop.
func Text(source input.Source, limits input.Limits) (io.ReadCloser, error) {
	file, refusal, err := input.Open(source, limits)
	if err != nil {
		return nil, err
	}
	if refusal != nil {
		return nil, fmt.Errorf("%w: %s", ErrNoText, refusal.Message)
	}
	return textReader{charset.NewDecoder(file), file}, nil
}

type textReader struct {
	decoder *charset.Decoder
	io.Closer
}

func (r textReader) Read(p []byte) (int, error) {
	n, err := r.decoder.Read(p)
	if _, damaged := errors.AsType[*xmlscan.ReadError](err); damaged {
		err = io.EOF
	}
	return n, err
}
