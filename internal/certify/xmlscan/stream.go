package xmlscan

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime/debug"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan/charset"
)

const (
	// batchSize keeps a batch and its text in the processor's cache.
	batchSize = 1024
	// batchBytes ends a batch of long texts early, to bound what is in flight.
	batchBytes = 1 << 20
	// batchesInFlight lets scanner and reader ride out each other's pauses.
	batchesInFlight = 6
)

// ErrStopped follows a Fault after which the rest of the document cannot be read.
var ErrStopped = errors.New("the document cannot be read to its end")

// ReadError is how a reader blames the file rather than the machine, as for
// a damaged archive. The stream turns it into a last Fault.
type ReadError struct{ Problem *rule.Problem }

func (e *ReadError) Error() string { return e.Problem.Message.String() }

// Verifier is a reader that can tell damage only from a checksum at its end.
// The stream asks it before it gives up on what looks like broken XML.
type Verifier interface {
	// Verify reads the rest, and returns the error that Read would.
	Verify(ctx context.Context) error
}

// Prolog is what is known of a document apart from its tokens.
type Prolog struct {
	HasDoctype bool
	// Declared is the encoding as the declaration spells it, if it names one.
	Declared string
	// Encoding is what the text has been decoded from so far.
	Encoding charset.Encoding
}

type batch struct {
	tokens   []Token
	prolog   Prolog
	verbatim bool
	// err follows the tokens.
	err error
}

// Stream is a document that is being scanned in a goroutine of its own.
type Stream struct {
	ctx     context.Context
	cancel  context.CancelFunc
	full    chan batch
	free    chan []Token
	done    chan struct{}
	current batch
}

// Open starts to scan a document in any encoding. The stream must be closed.
func Open(ctx context.Context, source io.Reader, limits Limits) *Stream {
	return start(ctx, newScanner(source, limits))
}

func start(ctx context.Context, s *scanner) *Stream {
	ctx, cancel := context.WithCancel(ctx)
	stream := &Stream{
		ctx: ctx, cancel: cancel, done: make(chan struct{}),
		full: make(chan batch, batchesInFlight), free: make(chan []Token, batchesInFlight),
	}
	for range batchesInFlight - 1 {
		stream.free <- nil
	}
	s.stream = stream
	go stream.run(s)
	return stream
}

func (st *Stream) run(s *scanner) {
	defer close(st.done)
	defer func() {
		// No caller can recover for this goroutine, and a server must stay up.
		if cause := recover(); cause != nil {
			s.err = fmt.Errorf("scanning XML: %v\n%s", cause, debug.Stack())
		}
		st.full <- s.batch()
	}()
	s.document()
	s.stop(io.EOF)
}

// exchange trades a full batch for an empty one. There is always room for it,
// since the channel holds as many batches as exist.
func (st *Stream) exchange(b batch) ([]Token, error) {
	var tokens []Token
	st.full <- b
	select {
	case tokens = <-st.free:
	case <-st.ctx.Done():
	}
	if tokens == nil {
		tokens = make([]Token, 0, batchSize)
	}
	// The other core holds this memory in its cache. Taking it back in one sweep
	// is much cheaper than stalling on it token by token.
	clear(tokens[:cap(tokens)])
	return tokens[:0], st.ctx.Err()
}

// Next returns the next tokens, at least one, in a slice that is valid until
// the next call. After the last it returns [io.EOF], or [ErrStopped] if the
// last was a Fault that ends the scan. Any other error is the reader's or the context's.
func (st *Stream) Next() ([]Token, error) {
	for st.current.err == nil {
		if err := st.ctx.Err(); err != nil {
			return nil, err
		}
		if st.current.tokens != nil {
			st.free <- st.current.tokens
			st.current.tokens = nil
		}
		select {
		case st.current = <-st.full:
		case <-st.ctx.Done():
		}
		if len(st.current.tokens) > 0 {
			return st.current.tokens, nil
		}
	}
	return nil, st.current.err
}

// Prolog is complete once Next has returned the root element.
func (st *Stream) Prolog() Prolog { return st.current.prolog }

// PlainText reports whether the bytes read so far needed no decoding, so that
// offsets in the text are offsets in the source.
func (st *Stream) PlainText() bool { return st.current.verbatim }

// Close stops the scan. The source is not read after it returns.
func (st *Stream) Close() {
	st.cancel()
	for {
		select {
		case <-st.full:
		case <-st.done:
			return
		}
	}
}
