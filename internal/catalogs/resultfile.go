package catalogs

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/klauspost/compress/s2"

	"catseal/internal/certify"
	"catseal/internal/store"
)

// saveResult writes two JSON values, the result and then its findings, so that
// a page can read the first without paying for the second.
func saveResult(ctx context.Context, files store.Files, key string, result *certify.Result) error {
	head := *result
	head.Findings = nil
	err := writePacked(ctx, files, key, func(packed *s2.Writer) error {
		encoder := json.NewEncoder(packed)
		return errors.Join(encoder.Encode(head), encoder.Encode(result.Findings))
	})
	if err != nil {
		return fmt.Errorf("store result: %w", err)
	}
	return nil
}

func loadResult(ctx context.Context, files store.Files, key string, withFindings bool) (*certify.Result, error) {
	file, err := files.Open(ctx, key)
	if err != nil {
		return nil, fmt.Errorf("load result: %w", err)
	}
	defer file.Close()
	var result certify.Result
	decoder := json.NewDecoder(unpack(file))
	if err = decoder.Decode(&result); err == nil && withFindings {
		err = decoder.Decode(&result.Findings)
	}
	if err != nil {
		return nil, fmt.Errorf("load result: %w", err)
	}
	return &result, nil
}

// packedBlockSize is the least that must be unpacked to read any part of a packed file.
const packedBlockSize = 64 << 10

// writePacked stores a compressed file in which a reader can seek.
func writePacked(ctx context.Context, files store.Files, key string, write func(*s2.Writer) error) error {
	draft, err := files.Create(ctx, key)
	if err != nil {
		return err
	}
	defer draft.Discard()
	packed := s2.NewWriter(draft, s2.WriterAddIndex(), s2.WriterBlockSize(packedBlockSize), s2.WriterConcurrency(1))
	if err := errors.Join(write(packed), packed.Close()); err != nil {
		return err
	}
	return draft.Commit()
}

func unpack(file store.File) *s2.Reader {
	return s2.NewReader(store.Reader(file), s2.ReaderMaxBlockSize(packedBlockSize))
}
