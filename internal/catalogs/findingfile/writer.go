package findingfile

import (
	"encoding/binary"
	"io"
	"slices"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// Writer writes findings as they come, and holds only one block and the index in memory.
type Writer struct {
	out io.Writer
	err error

	index   index
	groupAt map[Group]int
	textAt  map[i18n.Text]int

	keys, details, record encoder
	counts                []int
	frame                 []byte
}

// NewWriter starts a file.
func NewWriter(out io.Writer) *Writer {
	return &Writer{out: out, groupAt: map[Group]int{}, textAt: map[i18n.Text]int{}}
}

// Add appends a finding. After a failed write it does nothing: see [Writer.Err].
func (w *Writer) Add(finding rule.Finding) {
	if w.err != nil {
		return
	}
	group := intern(w.groupAt, &w.index.groups, Group{finding.Rule, finding.Severity})
	if group == len(w.counts) {
		w.counts = append(w.counts, 0)
	}
	w.counts[group]++
	w.keys.number(group)
	w.keys.text(finding.Product)

	w.record = w.record[:0]
	w.record.details(&finding, intern(w.textAt, &w.index.texts, finding.Message.Text), intern(w.textAt, &w.index.texts, finding.Suggestion.Text))
	w.details.number(len(w.record))
	w.details = append(w.details, w.record...)
	if len(w.details) >= blockSize {
		w.endBlock()
	}
}

func intern[T comparable](positions map[T]int, table *[]T, value T) int {
	at, known := positions[value]
	if !known {
		at = len(*table)
		positions[value], *table = at, append(*table, value)
	}
	return at
}

// Err returns the first error in writing.
func (w *Writer) Err() error { return w.err }

// Close completes the file, but does not close the underlying writer.
func (w *Writer) Close() error {
	if len(w.keys) > 0 {
		w.endBlock()
	}
	size := w.writeFrame(w.index.encode())
	w.write(append(binary.LittleEndian.AppendUint64(nil, uint64(size)), signature...))
	return w.err
}

func (w *Writer) endBlock() {
	w.index.blocks = append(w.index.blocks, block{keysSize: w.writeFrame(w.keys), detailsSize: w.writeFrame(w.details), counts: slices.Clone(w.counts)})
	w.keys, w.details = w.keys[:0], w.details[:0]
	clear(w.counts)
}

func (w *Writer) writeFrame(content []byte) int {
	w.frame = pack(w.frame, content)
	w.write(w.frame)
	return len(w.frame)
}

func (w *Writer) write(data []byte) {
	if w.err == nil {
		_, w.err = w.out.Write(data)
	}
}
