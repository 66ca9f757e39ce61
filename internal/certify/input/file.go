package input

import (
	"bufio"
	"context"
	"errors"
	"io"
	"sync/atomic"

	"github.com/klauspost/compress/gzip"

	"catseal/internal/certify/input/filetype"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan"
)

// File reads the XML document in a source, unpacked but not decoded. Damage
// to an archive comes as an [xmlscan.ReadError]; any other error is the source's own.
type File struct {
	// Entry is the document's name within a ZIP.
	Entry string
	// Packed is set for ZIP and gzip.
	Packed bool
	// Archive is nil unless the source is a ZIP.
	Archive *Archive

	document *bufio.Reader
	stored   *countingReader
	size     int64
	entry    *entryReader
}

// Open finds the document in a source. If there is none that can be checked,
// it returns a problem that says why. An error means that the source could not be read.
func Open(source Source, limits Limits) (*File, *rule.Problem, error) {
	file, err := open(source, limits.OrDefaults())
	if refusal, ok := errors.AsType[*xmlscan.ReadError](err); ok {
		return nil, refusal.Problem, nil
	}
	return file, nil, err
}

func open(source Source, limits Limits) (*File, error) {
	if source.Size > limits.FileBytes {
		return nil, refuse(tooLarge(limits.FileBytes))
	}
	data := io.NewSectionReader(exactReader{source}, 0, source.Size)
	f := &File{stored: &countingReader{section: data}, size: source.Size}
	kind, err := f.start(f.stored)
	switch {
	case err != nil:
	case kind == filetype.ZIP:
		kind, err = f.openZIP(data, limits)
	case kind == filetype.Gzip:
		kind, err = f.openGzip(limits)
	case kind == filetype.OldOffice:
		kind, err = oldOfficeType(data)
	}
	if err == nil && source.document != nil {
		f.stored = &countingReader{section: io.NewSectionReader(source.document, 0, source.document.Size())}
		kind, err = f.start(f.stored)
	}
	if err == nil && kind != filetype.XML {
		err = refuse(unsupported(kind, f.Packed))
	}
	if err != nil {
		return nil, err
	}
	return f, nil
}

// start makes content the document, and tells its type.
func (f *File) start(content io.Reader) (filetype.Type, error) {
	f.document = bufio.NewReaderSize(content, filetype.HeadSize)
	head, err := f.document.Peek(filetype.HeadSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return filetype.Unknown, err
	}
	return filetype.Detect(head), nil
}

func (f *File) openGzip(limits Limits) (filetype.Type, error) {
	f.Packed = true
	unpacked, err := gzip.NewReader(bufio.NewReaderSize(f.document, packedBufferSize))
	if err != nil {
		return filetype.Unknown, blame(err, damagedGzip)
	}
	return f.start(&gzipReader{unpacked: unpacked, limit: limits.UnpackedBytes})
}

func (f *File) openZIP(data *io.SectionReader, limits Limits) (filetype.Type, error) {
	archive, err := openArchive(data, limits)
	if err != nil {
		return filetype.Unknown, err
	}
	if kind, isOffice := archive.officeType(); isOffice {
		return kind, nil
	}
	document, err := archive.chooseDocument()
	if err != nil {
		return filetype.Unknown, err
	}
	content, err := document.open()
	if err != nil {
		return filetype.Unknown, err
	}
	f.Entry, f.Packed, f.Archive = document.Name, true, archive
	f.entry, f.stored = content, content.stored
	return f.start(content)
}

// Read implements [io.Reader].
func (f *File) Read(p []byte) (int, error) { return f.document.Read(p) }

// Verify implements [xmlscan.Verifier].
func (f *File) Verify(ctx context.Context) error {
	if !f.Packed {
		return nil
	}
	return drain(ctx, f)
}

// Progress is how many of the source's bytes are done with. Any goroutine may ask.
func (f *File) Progress() int64 {
	return int64(float64(f.stored.count.Load()) / float64(max(f.stored.section.Size(), 1)) * float64(f.size))
}

// Close releases the buffers. The source stays open, and the archive usable.
func (f *File) Close() error {
	if f.entry == nil {
		return nil
	}
	return f.entry.Close()
}

func drain(ctx context.Context, r io.Reader) error {
	for ctx.Err() == nil {
		if _, err := io.CopyN(io.Discard, r, 1<<20); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
	return ctx.Err()
}

type countingReader struct {
	section *io.SectionReader
	count   atomic.Int64
}

func (c *countingReader) Read(p []byte) (int, error) {
	n, err := c.section.Read(p)
	c.count.Add(int64(n))
	return n, err
}

type gzipReader struct {
	unpacked    *gzip.Reader
	size, limit int64
}

func (g *gzipReader) Read(p []byte) (int, error) {
	n, err := g.unpacked.Read(p)
	switch g.size += int64(n); {
	case g.size > g.limit:
		return 0, refuse(tooLargeUnpacked(g.limit))
	case errors.Is(err, io.EOF), errors.Is(err, gzip.ErrHeader):
		// Like gzip itself, ignore padding behind data whose checksum was right.
		return n, io.EOF
	case err != nil:
		return n, blame(err, damagedGzip)
	}
	return n, nil
}
