package findingfile

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"iter"

	"catseal/internal/certify/rule"
)

// Reader reads a file that a [Writer] wrote.
type Reader struct {
	file io.ReaderAt
	index
}

// Open reads the file's index.
func Open(file io.ReaderAt, size int64) (*Reader, error) {
	r := &Reader{file: file}
	end := size - int64(trailerSize)
	if end < 0 {
		return nil, errDamaged
	}
	trailer, err := r.read(end, trailerSize)
	if err != nil {
		return nil, err
	}
	indexSize := binary.LittleEndian.Uint64(trailer)
	if string(trailer[8:]) != signature || indexSize > uint64(end) {
		return nil, errDamaged
	}
	content, err := r.frame(end-int64(indexSize), int(indexSize))
	if err != nil {
		return nil, err
	}
	r.index, err = decodeIndex(content)
	return r, err
}

func (r *Reader) read(offset int64, size int) ([]byte, error) {
	data := make([]byte, size)
	if n, err := r.file.ReadAt(data, offset); n < size {
		return nil, fmt.Errorf("read findings: %w", err)
	}
	return data, nil
}

func (r *Reader) frame(offset int64, size int) (*decoder, error) {
	frame, err := r.read(offset, size)
	if err != nil {
		return nil, err
	}
	return unpack(frame)
}

// key is what findings are selected by.
type key struct {
	group   int
	product []byte
}

func (r *Reader) nextKey(keys *decoder) key {
	return key{group: keys.below(len(r.groups)), product: keys.bytes()}
}

// decodeBlock returns those findings of a block that are wanted.
func (r *Reader) decodeBlock(b block, wanted func(key) bool) ([]rule.Finding, error) {
	keys, keysErr := r.frame(b.offset, b.keysSize)
	details, detailsErr := r.frame(b.offset+int64(b.keysSize), b.detailsSize)
	if err := errors.Join(keysErr, detailsErr); err != nil {
		return nil, err
	}
	var findings []rule.Finding
	for len(keys.rest) > 0 {
		k, record := r.nextKey(keys), decoder{rest: details.bytes()}
		if keys.err == nil && wanted(k) {
			finding := rule.Finding{Rule: r.groups[k.group].Rule, Severity: r.groups[k.group].Severity}
			finding.Product = string(k.product)
			record.details(&finding, r.texts)
			findings = append(findings, finding)
		}
		if err := cmp.Or(keys.err, details.err, record.err); err != nil {
			return nil, err
		}
	}
	return findings, nil
}

// All streams every finding in the order of writing, and ends after the first error.
func (r *Reader) All() iter.Seq2[rule.Finding, error] {
	return func(yield func(rule.Finding, error) bool) {
		for _, b := range r.blocks {
			findings, err := r.decodeBlock(b, func(key) bool { return true })
			if err != nil {
				yield(rule.Finding{}, err)
				return
			}
			for _, finding := range findings {
				if !yield(finding, nil) {
					return
				}
			}
		}
	}
}
