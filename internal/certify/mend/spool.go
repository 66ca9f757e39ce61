package mend

import (
	"cmp"
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/klauspost/compress/s2"
)

const (
	// runLength is how many items a spool holds in memory.
	runLength    = 32 << 10
	runBlockSize = 16 << 10
)

// spool sorts any number of items by a key. What does not fit in memory goes
// to a temporary file in sorted runs. Items with one key keep their order.
type spool[T any] struct {
	key    func(*T) int64
	latest []T
	file   *tape
	runs   []*io.SectionReader
	// err is the first failure, after which items are missing.
	err error
}

func newSpool[T any](key func(*T) int64) *spool[T] { return &spool[T]{key: key} }

func (s *spool[T]) add(item T) {
	if s.latest = append(s.latest, item); len(s.latest) == runLength {
		s.fail(s.spill())
		s.latest = s.latest[:0]
	}
}

func (s *spool[T]) fail(err error) {
	if err != nil && s.err == nil {
		s.err = fmt.Errorf("keep repairs in a temporary file: %w", err)
	}
}

func (s *spool[T]) sortLatest() {
	slices.SortStableFunc(s.latest, func(a, b T) int { return cmp.Compare(s.key(&a), s.key(&b)) })
}

func (s *spool[T]) spill() (err error) {
	if s.file == nil {
		if s.file, err = newTape(); err != nil {
			return err
		}
	}
	s.sortLatest()
	start := s.file.size
	packed := s2.NewWriter(s.file, s2.WriterBlockSize(runBlockSize), s2.WriterConcurrency(1))
	encoder := gob.NewEncoder(packed)
	for i := range s.latest {
		if err := encoder.Encode(&s.latest[i]); err != nil {
			return err
		}
	}
	if err := packed.Close(); err != nil {
		return err
	}
	written, err := s.file.written()
	s.runs = append(s.runs, io.NewSectionReader(written, start, s.file.size-start))
	return err
}

// runReader is a run and the item that is next in it.
type runReader[T any] struct {
	item  T
	index int
	next  func() (T, bool)
}

// all yields the items in order, by merging the runs.
func (s *spool[T]) all(yield func(T) bool) {
	var waiting []*runReader[T] // sorted, the next one last
	advance := func(r *runReader[T]) {
		var more bool
		if r.item, more = r.next(); more {
			at, _ := slices.BinarySearchFunc(waiting, r, func(a, b *runReader[T]) int {
				return cmp.Or(cmp.Compare(s.key(&b.item), s.key(&a.item)), b.index-a.index)
			})
			waiting = slices.Insert(waiting, at, r)
		}
	}
	for i, run := range s.runs {
		advance(&runReader[T]{index: i, next: s.readRun(run)})
	}
	advance(&runReader[T]{index: len(s.runs), next: s.readLatest()})
	for len(waiting) > 0 {
		r := waiting[len(waiting)-1]
		if waiting = waiting[:len(waiting)-1]; !yield(r.item) {
			return
		}
		advance(r)
	}
}

func (s *spool[T]) readRun(run *io.SectionReader) func() (T, bool) {
	decoder := gob.NewDecoder(s2.NewReader(io.NewSectionReader(run, 0, run.Size()), s2.ReaderMaxBlockSize(runBlockSize)))
	return func() (item T, more bool) {
		err := decoder.Decode(&item)
		if !errors.Is(err, io.EOF) {
			s.fail(err)
		}
		return item, err == nil
	}
}

func (s *spool[T]) readLatest() func() (T, bool) {
	s.sortLatest()
	rest := s.latest
	return func() (item T, more bool) {
		if more = len(rest) > 0; more {
			item, rest = rest[0], rest[1:]
		}
		return item, more
	}
}

func (s *spool[T]) close() { s.file.close() }
