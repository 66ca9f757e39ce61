package input

import (
	"errors"
	"fmt"
	"io"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan"
)

// sourceError is a failure of the disk or the network, for which the file is not to blame.
type sourceError struct {
	name string
	err  error
}

func (e *sourceError) Error() string { return fmt.Sprintf("read %s: %v", e.name, e.err) }
func (e *sourceError) Unwrap() error { return e.err }

var errShortSource = errors.New("it is shorter than its stated size")

// exactReader marks the source's errors, so that they can be told from an unpacker's.
type exactReader struct{ source Source }

func (r exactReader) ReadAt(p []byte, offset int64) (int, error) {
	n, err := r.source.Data.ReadAt(p, offset)
	switch {
	case n == len(p):
		return n, nil
	case err == nil, errors.Is(err, io.EOF):
		err = errShortSource
	}
	return n, &sourceError{r.source.Name, err}
}

func refuse(problem *rule.Problem) error { return &xmlscan.ReadError{Problem: problem} }

// blame turns an unpacker's error into a refusal, unless it only passed it on.
func blame(err error, damaged func() *rule.Problem) error {
	_, fromSource := errors.AsType[*sourceError](err)
	if _, refused := errors.AsType[*xmlscan.ReadError](err); refused || fromSource {
		return err
	}
	return refuse(damaged())
}
