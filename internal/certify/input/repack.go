package input

import (
	"archive/zip"
	"encoding/binary"
	"errors"
	"io"
	"strings"
	"time"

	"github.com/klauspost/compress/gzip"
)

// WithDocument returns a source that opens as if it held another document.
// A ZIP's media are still there, without having been copied.
func (s Source) WithDocument(document *io.SectionReader) Source {
	s.document = document
	return s
}

// Repack writes the source as a file. A document that [Source.WithDocument]
// gave it is packed as the one before it was, and all else is copied as it is.
func (s Source) Repack(w io.Writer, limits Limits) error {
	data := io.NewSectionReader(exactReader{s}, 0, s.Size)
	if s.document == nil {
		_, err := io.Copy(w, data)
		return err
	}
	file, err := open(s, limits.OrDefaults())
	if err != nil {
		return err
	}
	defer file.Close()
	switch {
	case file.Archive != nil:
		return repackZIP(w, data, file.Archive.document.file, file)
	case file.Packed:
		return repackGzip(w, data, file)
	default:
		_, err := io.Copy(w, file)
		return err
	}
}

func repackGzip(w io.Writer, original, document io.Reader) error {
	before, err := gzip.NewReader(original)
	if err != nil {
		return err
	}
	packed := gzip.NewWriter(w)
	packed.Name, packed.Comment, packed.ModTime, packed.OS = before.Name, before.Comment, before.ModTime, before.OS
	_, err = io.Copy(packed, document)
	return errors.Join(err, packed.Close())
}

func repackZIP(w io.Writer, original *io.SectionReader, replaced *zip.File, document io.Reader) error {
	before, err := zip.NewReader(original, original.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return err
	}
	packed := zip.NewWriter(w)
	for _, file := range before.File {
		header := file.FileHeader
		// Extra has the time already. Sizes and offsets are written anew where they need 64 bits.
		header.Modified, header.Extra = time.Time{}, withoutZip64(header.Extra)
		switch {
		case strings.HasSuffix(file.Name, "/"):
			_, err = packed.CreateHeader(&header)
		case file.Name == replaced.Name && file.CRC32 == replaced.CRC32:
			err = packAnew(packed, &header, document)
		default:
			err = copyRaw(packed, &header, file)
		}
		if err != nil {
			return err
		}
	}
	return errors.Join(packed.SetComment(before.Comment), packed.Close())
}

func packAnew(packed *zip.Writer, header *zip.FileHeader, content io.Reader) error {
	if header.Method != zip.Store {
		header.Method = zip.Deflate
	}
	entry, err := packed.CreateHeader(header)
	if err == nil {
		_, err = io.Copy(entry, content)
	}
	return err
}

func copyRaw(packed *zip.Writer, header *zip.FileHeader, file *zip.File) error {
	raw, err := file.OpenRaw()
	if err != nil {
		return err
	}
	entry, err := packed.CreateRaw(header)
	if err == nil {
		_, err = io.Copy(entry, raw)
	}
	return err
}

func withoutZip64(extra []byte) (kept []byte) {
	const zip64, fieldHead = 1, 4
	for len(extra) >= fieldHead {
		size := min(fieldHead+int(binary.LittleEndian.Uint16(extra[2:])), len(extra))
		if binary.LittleEndian.Uint16(extra) != zip64 {
			kept = append(kept, extra[:size]...)
		}
		extra = extra[size:]
	}
	return kept
}
