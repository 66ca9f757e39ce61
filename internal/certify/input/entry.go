package input

import (
	"archive/zip"
	"bufio"
	"compress/bzip2"
	"context"
	"errors"
	"hash/crc32"
	"io"
	"sync"

	"github.com/klauspost/compress/flate"

	"catseal/internal/certify/input/filetype"
	"catseal/internal/certify/rule"
)

const packedBufferSize = 32 << 10

// Entry is a file in a ZIP.
type Entry struct {
	// Name is its path in UTF-8, with slashes. Never use it as a path on disk.
	Name string
	// Size is its size unpacked, which reading never exceeds.
	Size int64

	otherNames []string
	file       *zip.File
}

// Open unpacks the file as a stream. Damage comes as an [xmlscan.ReadError], at the latest at its end.
func (e *Entry) Open() (io.ReadCloser, error) {
	content, err := e.open()
	if err != nil {
		return nil, err
	}
	return content, nil
}

// Inspect tells what the file is, and reads it to its end to see that it is whole.
func (e *Entry) Inspect(ctx context.Context) (filetype.Type, error) {
	content, err := e.open()
	if err != nil {
		return filetype.Unknown, err
	}
	defer content.Close()
	head, err := io.ReadAll(io.LimitReader(content, filetype.HeadSize))
	if err == nil {
		err = drain(ctx, content)
	}
	return filetype.Detect(head), err
}

func (e *Entry) head(size int64) ([]byte, error) {
	content, err := e.open()
	if err != nil {
		return nil, err
	}
	defer content.Close()
	return io.ReadAll(io.LimitReader(content, size))
}

// inflater is costly enough to be reused across a ZIP's many small files.
type inflater struct {
	packed   *bufio.Reader
	unpacked io.ReadCloser
}

var inflaters = sync.Pool{New: func() any {
	packed := bufio.NewReaderSize(nil, packedBufferSize)
	return &inflater{packed, flate.NewReader(packed)}
}}

// entryReader checks size and checksum itself, since archive/zip trusts a
// checksum of zero and does not tell how far it has read.
type entryReader struct {
	entry    *Entry
	stored   *countingReader
	unpacked io.Reader
	inflater *inflater
	size     int64
	checksum uint32
	err      error
}

func (e *Entry) open() (*entryReader, error) {
	const methodBzip2 = 12
	raw, err := e.file.OpenRaw()
	section, ok := raw.(*io.SectionReader)
	if !ok {
		return nil, blame(err, e.damaged)
	}
	r := &entryReader{entry: e, stored: &countingReader{section: section}}
	switch e.file.Method {
	case zip.Store:
		r.unpacked = r.stored
	case zip.Deflate:
		r.inflater = inflaters.Get().(*inflater)
		r.inflater.packed.Reset(r.stored)
		r.unpacked, err = r.inflater.unpacked, r.inflater.unpacked.(flate.Resetter).Reset(r.inflater.packed, nil)
	case methodBzip2:
		r.unpacked = bzip2.NewReader(r.stored)
	default:
		err = refuse(rule.InputUnsupported.
			Problem("{0} is packed with a method that few programs can unpack, such as Deflate64 or LZMA.", e.Name).
			Suggest("Pack the ZIP again with the ordinary method, Deflate. For very large files Windows chooses Deflate64, so use another program."))
	}
	return r, err
}

func (r *entryReader) Read(p []byte) (int, error) {
	if r.err != nil {
		return 0, r.err
	}
	n, err := r.unpacked.Read(p)
	r.size += int64(n)
	r.checksum = crc32.Update(r.checksum, crc32.IEEETable, p[:n])
	switch {
	case r.size > r.entry.Size:
		n, r.err = 0, refuse(r.entry.damaged())
	case errors.Is(err, io.EOF) && r.size == r.entry.Size && r.checksum == r.entry.file.CRC32:
		r.err = io.EOF
	case err != nil:
		r.err = blame(err, r.entry.damaged)
	}
	return n, r.err
}

func (r *entryReader) Close() error {
	if r.inflater != nil {
		r.inflater.packed.Reset(nil)
		inflaters.Put(r.inflater)
	}
	r.inflater, r.err = nil, io.ErrClosedPipe
	return nil
}
