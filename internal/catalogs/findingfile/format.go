// Package findingfile keeps every finding of a check in one compact file that
// is written as a stream and read a page at a time.
//
// The file is a run of blocks, then an index, then the index's length as eight
// bytes, then a signature that holds the format's version. Findings keep the
// order in which they came. A block is two frames: the keys, which give each
// finding's group and product, and the details. So a search for a product
// unpacks only keys, and the index, which counts each block's findings by
// group, leads straight to the blocks of a page. Rule ids and message texts
// stand in the index alone. A frame is a Snappy block and ends with a CRC-32.
package findingfile

import (
	"encoding/binary"
	"errors"
	"hash/crc32"

	"github.com/klauspost/compress/s2"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

const (
	signature   = "CatSeal findings 1"
	trailerSize = 8 + len(signature)
	// blockSize is how many bytes of details end a block.
	blockSize = 64 << 10
)

var errDamaged = errors.New("the findings file is damaged or of an unknown version")

// Group is the findings of one rule at one severity.
type Group struct {
	Rule     string
	Severity rule.Severity
}

// index refers to groups and texts by their position in it.
type index struct {
	groups []Group
	texts  []i18n.Text
	blocks []block
}

type block struct {
	keysSize, detailsSize int
	// counts has an entry for each group known when the block was written.
	counts []int
	// offset follows from the sizes, and is not stored.
	offset int64
}

func (x *index) encode() []byte {
	var out encoder
	out.number(len(x.groups))
	for _, group := range x.groups {
		out.text(group.Rule)
		out.text(group.Severity.String())
	}
	out.number(len(x.texts))
	for _, text := range x.texts {
		out.text(string(text))
	}
	out.number(len(x.blocks))
	for _, b := range x.blocks {
		out.number(b.keysSize)
		out.number(b.detailsSize)
		out.number(len(b.counts))
		for _, count := range b.counts {
			out.number(count)
		}
	}
	return out
}

func decodeIndex(in *decoder) (x index, err error) {
	for range in.length() {
		group := Group{Rule: in.text()}
		if group.Severity, err = rule.ParseSeverity(in.text()); err != nil {
			return x, errDamaged
		}
		x.groups = append(x.groups, group)
	}
	for range in.length() {
		x.texts = append(x.texts, i18n.Text(in.text()))
	}
	var offset int64
	for range in.length() {
		b := block{keysSize: in.number(), detailsSize: in.number(), counts: make([]int, len(x.groups)), offset: offset}
		for group := range in.below(len(x.groups) + 1) {
			b.counts[group] = in.number()
		}
		x.blocks = append(x.blocks, b)
		offset += int64(b.keysSize + b.detailsSize)
	}
	return x, in.err
}

// pack makes a frame, in buffer if that is large enough.
func pack(buffer, content []byte) []byte {
	frame := s2.EncodeSnappy(buffer[:cap(buffer)], content)
	return binary.LittleEndian.AppendUint32(frame, crc32.ChecksumIEEE(frame))
}

func unpack(frame []byte) (*decoder, error) {
	end := len(frame) - crc32.Size
	if end < 0 || crc32.ChecksumIEEE(frame[:end]) != binary.LittleEndian.Uint32(frame[end:]) {
		return nil, errDamaged
	}
	content, err := s2.Decode(nil, frame[:end])
	return &decoder{rest: content}, err
}
