package mend

import (
	"bufio"
	"cmp"
	"io"

	"catseal/internal/scratch"
)

const bufferSize = 64 << 10

// tape is a temporary file that is written from start to end, and then read anywhere.
type tape struct {
	file   *scratch.File
	buffer *bufio.Writer
	size   int64
}

func newTape() (*tape, error) {
	file, err := scratch.New()
	if err != nil {
		return nil, err
	}
	return &tape{file: file, buffer: bufio.NewWriterSize(file, bufferSize)}, nil
}

func (t *tape) Write(p []byte) (int, error) {
	n, err := t.buffer.Write(p)
	t.size += int64(n)
	return n, err
}

// written returns all that was written, or the first error in writing it.
func (t *tape) written() (*io.SectionReader, error) {
	return io.NewSectionReader(t.file, 0, t.size), t.buffer.Flush()
}

func (t *tape) close() {
	if t != nil {
		t.file.Close()
	}
}

// window makes many small reads of a file cheap, as long as they lie close together.
type window struct {
	data  *io.SectionReader
	held  []byte
	start int64
	// err is the first failure, after which the bytes are not the file's.
	err error
}

// slice returns as much of the range as the file has. It is valid until the next call.
func (w *window) slice(from, to int64) []byte {
	to = min(max(to, 0), w.data.Size())
	from = min(max(from, 0), to)
	if from < w.start || to > w.start+int64(len(w.held)) {
		w.start = max(from-bufferSize/4, 0)
		size := min(max(to, w.start+bufferSize), w.data.Size()) - w.start
		if int64(cap(w.held)) < size {
			w.held = make([]byte, size)
		}
		w.held = w.held[:size]
		if n, err := w.data.ReadAt(w.held, w.start); n < len(w.held) {
			w.err = cmp.Or(w.err, err)
		}
	}
	return w.held[from-w.start : to-w.start]
}

// pieces calls use with one part of the range after the other, and the offset of each.
func (w *window) pieces(from, to int64, use func(piece []byte, at int64)) {
	const size = bufferSize / 2
	for ; from < to; from += size {
		use(w.slice(from, min(from+size, to)), from)
	}
}

// reader reads the whole file.
func (w *window) reader() io.Reader { return io.NewSectionReader(w.data, 0, w.data.Size()) }
