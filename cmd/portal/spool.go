package main

import (
	"bufio"
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"io"

	"catseal/internal/certify/rule"
	"catseal/internal/reports"
	"catseal/internal/scratch"
)

// findingSpool keeps every finding of a check on disk until the report is written.
type findingSpool struct {
	file    *scratch.File
	buffer  *bufio.Writer
	encoder *gob.Encoder
	err     error
}

func newFindingSpool() (*findingSpool, error) {
	file, err := scratch.New()
	if err != nil {
		return nil, err
	}
	buffer := bufio.NewWriterSize(file, 64<<10)
	return &findingSpool{file: file, buffer: buffer, encoder: gob.NewEncoder(buffer)}, nil
}

func (s *findingSpool) add(finding rule.Finding) {
	if s.err == nil {
		s.err = s.encoder.Encode(&finding)
	}
}

// all streams what was added, or the reason why some of it is lost.
func (s *findingSpool) all(ctx context.Context) reports.Findings {
	return func(yield func(rule.Finding, error) bool) {
		if err := s.rewind(); err != nil {
			yield(rule.Finding{}, fmt.Errorf("keep findings in a temporary file: %w", err))
			return
		}
		decoder := gob.NewDecoder(bufio.NewReaderSize(s.file, 64<<10))
		for {
			var finding rule.Finding
			err := ctx.Err()
			if err == nil {
				err = decoder.Decode(&finding)
			}
			if errors.Is(err, io.EOF) || !yield(finding, err) || err != nil {
				return
			}
		}
	}
}

func (s *findingSpool) rewind() error {
	if s.err != nil {
		return s.err
	}
	if err := s.buffer.Flush(); err != nil {
		return err
	}
	_, err := s.file.Seek(0, io.SeekStart)
	return err
}
