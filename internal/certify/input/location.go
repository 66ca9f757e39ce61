package input

import (
	"archive/zip"
	"compress/bzip2"
	"io"

	"github.com/klauspost/compress/flate"
)

// Location is where an entry lies in its ZIP. With it the entry can be read
// later without the ZIP's directory, which may list half a million files.
type Location struct {
	Offset     int64  `json:"offset"`
	PackedSize int64  `json:"packed_size"`
	Size       int64  `json:"size"`
	Method     uint16 `json:"method"`
}

// Location returns where the entry lies.
func (e *Entry) Location() (Location, error) {
	offset, err := e.file.DataOffset()
	return Location{Offset: offset, PackedSize: int64(e.file.CompressedSize64), Size: e.Size, Method: e.file.Method}, err
}

// Open unpacks an entry that [Entry.Open] was able to read. It does not test the checksum again.
func (l Location) Open(archive io.ReaderAt) io.Reader {
	var content io.Reader = io.NewSectionReader(archive, l.Offset, l.PackedSize)
	switch l.Method {
	case zip.Store:
	case zip.Deflate:
		content = flate.NewReader(content)
	default:
		content = bzip2.NewReader(content)
	}
	return io.LimitReader(content, l.Size)
}
