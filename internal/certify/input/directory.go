package input

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"math"
)

// readDirectory loads a ZIP's list of entries, unless it is too long.
func readDirectory(data *io.SectionReader, limit int) ([]*zip.File, error) {
	stated, err := statedEntries(data)
	if err != nil {
		return nil, err
	}
	if stated > uint64(limit) {
		return nil, refuse(tooManyEntries(limit))
	}
	guard := &directoryGuard{data: data, limit: limit, loading: true}
	reader, err := zip.NewReader(guard, data.Size())
	guard.loading = false
	// Names are never used as paths, so none is insecure.
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, blame(err, damagedZIP)
	}
	if len(reader.File) > limit {
		return nil, refuse(tooManyEntries(limit))
	}
	return reader.File, nil
}

// statedEntries reads the count from the end of a ZIP, or 0 if it is not there.
func statedEntries(data *io.SectionReader) (uint64, error) {
	const longestEnd, countAt, count64At = 66 << 10, 10, 32
	tail := make([]byte, min(data.Size(), longestEnd))
	if _, err := data.ReadAt(tail, data.Size()-int64(len(tail))); err != nil {
		return 0, err
	}
	end := bytes.LastIndex(tail, []byte("PK\x05\x06"))
	if end < 0 || end+countAt+2 > len(tail) {
		return 0, nil
	}
	count := uint64(binary.LittleEndian.Uint16(tail[end+countAt:]))
	if end64 := bytes.LastIndex(tail[:end], []byte("PK\x06\x06")); count == math.MaxUint16 && end64 >= 0 && end64+count64At+8 <= end {
		count = binary.LittleEndian.Uint64(tail[end64+count64At:])
	}
	return count, nil
}

// directoryGuard stops a directory from loading that is much longer than
// stated: archive/zip compares only the last 16 bits of the count.
type directoryGuard struct {
	data           io.ReaderAt
	loading        bool
	limit          int
	headers, bytes int
}

func (g *directoryGuard) ReadAt(p []byte, offset int64) (int, error) {
	// The slack covers the end of the file, which is read more than once.
	const slack, bytesPerEntry = 2000, 400
	n, err := g.data.ReadAt(p, offset)
	if g.loading {
		g.headers += bytes.Count(p[:n], []byte("PK\x01\x02"))
		if g.bytes += n; g.headers-slack > g.limit || g.bytes/bytesPerEntry-slack > g.limit {
			return 0, refuse(tooManyEntries(g.limit))
		}
	}
	return n, err
}
