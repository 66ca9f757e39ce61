package mend

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

// origins says where each stretch of a version's text stood in the version
// before. It is a file of pairs of offsets, here and there.
type origins struct {
	file  *tape
	pairs window
	// shift is the difference of the latest pair, and index the pair that was asked for last.
	shift, index int64
	pair         [pairSize]byte
}

const pairSize = 16

func (o *origins) note(here, there int64) {
	if there-here == o.shift && o.file.size > 0 {
		return
	}
	o.shift = there - here
	binary.LittleEndian.PutUint64(o.pair[:], uint64(here))
	binary.LittleEndian.PutUint64(o.pair[pairSize/2:], uint64(there))
	_, _ = o.file.Write(o.pair[:]) // finish has the error.
}

func (o *origins) finish() (err error) {
	o.pairs.data, err = o.file.written()
	return err
}

func (o *origins) at(index int64) (here, there int64) {
	pair := o.pairs.slice(index*pairSize, (index+1)*pairSize)
	return int64(binary.LittleEndian.Uint64(pair)), int64(binary.LittleEndian.Uint64(pair[pairSize/2:]))
}

// find walks on from the last answer, since questions come nearly in order.
func (o *origins) find(offset int64) int64 {
	for ; (o.index+1)*pairSize < o.file.size; o.index++ {
		if next, _ := o.at(o.index + 1); next > offset {
			break
		}
	}
	for ; ; o.index-- {
		if here, there := o.at(o.index); here <= offset || o.index == 0 {
			return there + offset - here
		}
	}
}

func (o *origins) close() { o.file.close() }

// trail leads from a place in the current version back to the original.
type trail struct {
	steps []*origins
	// breaks counts the line breaks before offset in the original.
	offset int64
	breaks int
}

func (t *trail) locate(original *window, offset int64) (originalOffset int64, line int) {
	for _, step := range slices.Backward(t.steps) {
		offset = step.find(offset)
	}
	t.breaks += lineBreaks(original, t.offset, offset) - lineBreaks(original, offset, t.offset)
	t.offset = offset
	return offset, t.breaks + 1
}

// lineBreaks counts as XML does: \n, \r\n, and \r alone.
func lineBreaks(text *window, from, to int64) (count int) {
	text.pieces(from, to, func(piece []byte, at int64) {
		count += bytes.Count(piece, []byte("\n"))
		if returns := bytes.Count(piece, []byte("\r")); returns > 0 {
			count += returns - bytes.Count(text.slice(at, at+int64(len(piece))+1), []byte("\r\n"))
		}
	})
	return count
}

func (t *trail) err() (err error) {
	for _, step := range t.steps {
		err = errors.Join(err, step.pairs.err)
	}
	return err
}

func (t *trail) close() {
	for _, step := range t.steps {
		step.close()
	}
}
