package mend

import (
	"bufio"
	"context"
	"errors"
	"io"
	"iter"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan/charset"
)

// plan says how to get from the current version to another.
type plan struct {
	stage    stage
	encoding charset.Encoding
	// edits are in order and do not overlap. They can be read more than once.
	edits iter.Seq[edit]
}

// draft is a version that may become the current one.
type draft struct {
	*version
	edits   iter.Seq[edit]
	origins *origins
}

func (d *draft) close() {
	if d != nil {
		d.version.close()
		d.origins.close()
	}
}

// write carries out a plan. It returns nil if that has no edits.
func (v *version) write(ctx context.Context, p plan) (*draft, error) {
	d := &draft{version: newVersion(v.source), edits: p.edits, origins: &origins{}}
	edited, err := d.fill(ctx, v, p)
	if err != nil || !edited {
		d.close()
		return nil, err
	}
	return d, nil
}

func (d *draft) fill(ctx context.Context, from *version, p plan) (edited bool, err error) {
	if d.document, err = newTape(); err != nil {
		return false, err
	}
	if d.origins.file, err = newTape(); err != nil {
		return false, err
	}
	encoder := p.encoding.NewWriter(contextWriter{ctx, d.document})
	w := rewriter{text: from.text, out: bufio.NewWriterSize(encoder, bufferSize), origins: d.origins}
	for e := range p.edits {
		w.apply(&e)
		edited = true
	}
	if !edited {
		return false, from.err()
	}
	w.copyUpTo(from.text.data.Size())
	err = errors.Join(w.out.Flush(), encoder.Close(), d.origins.finish(), from.err())
	document, unwritten := d.document.written()
	d.source = d.source.WithDocument(document)
	return true, errors.Join(err, unwritten)
}

// rewriter copies a text with edits. Its errors wait in out.
type rewriter struct {
	text          *window
	out           *bufio.Writer
	origins       *origins
	read, written int64
}

func (w *rewriter) apply(e *edit) {
	for i, slot := range e.slots() {
		w.copyUpTo(slot.Start)
		w.copy(e.Order[i])
		w.read = slot.End
	}
	if e.Kind != rule.MendOrder {
		w.copyUpTo(e.Start)
		w.origins.note(w.written, e.Start)
		n, _ := io.WriteString(w.out, e.Text)
		w.read, w.written = e.End, w.written+int64(n)
	}
}

func (w *rewriter) copyUpTo(end int64) { w.copy(rule.Span{Start: w.read, End: end}) }

func (w *rewriter) copy(span rule.Span) {
	w.origins.note(w.written, span.Start)
	w.text.pieces(span.Start, span.End, func(piece []byte, _ int64) {
		n, _ := w.out.Write(piece)
		w.written += int64(n)
	})
}
