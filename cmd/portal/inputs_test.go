package main

import (
	"context"
	"crypto/rand"
	"errors"
	"io"
	"testing"
)

func TestAnEndlessPipeIsCopiedJustPastTheLimit(t *testing.T) {
	files := &inputFiles{stdin: rand.Reader, maxBytes: 1000}
	defer files.close()
	if source, err := files.open(t.Context(), "-"); err != nil || source.Size != 1001 {
		t.Errorf("size %d, %v", source.Size, err)
	}
}

func TestASilentPipeCanBeInterrupted(t *testing.T) {
	pipe, _ := io.Pipe()
	defer pipe.Close()
	files := &inputFiles{stdin: pipe, maxBytes: 1000}
	defer files.close()
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := files.open(ctx, "-"); !errors.Is(err, context.Canceled) {
		t.Errorf("error %v", err)
	}
}
