package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"

	"catseal/internal/certify/input"
	"catseal/internal/scratch"
)

// standardStream is the file name that stands for standard input or output.
const standardStream = "-"

var errFolder = errors.New("it is a folder; name a file in it, or pack it as a ZIP")

// inputFiles opens the files that a command reads, and remembers them so that
// it writes over none.
type inputFiles struct {
	stdin io.Reader
	// maxBytes ends the copy of an endless pipe.
	maxBytes int64

	stdinTaken bool
	opened     []fs.FileInfo
	closers    []io.Closer
}

func (in *inputFiles) open(ctx context.Context, path string) (input.Source, error) {
	if path == "" {
		return input.Source{}, errors.New("the file name is empty")
	}
	if path == standardStream {
		if in.stdinTaken {
			return input.Source{}, errors.New("standard input can be read only once")
		}
		in.stdinTaken = true
		return in.source(ctx, "stdin", in.stdin)
	}
	file, err := os.Open(path)
	if err != nil {
		return input.Source{}, fmt.Errorf("cannot read %s: %w", path, withoutPath(err))
	}
	in.closers = append(in.closers, file)
	return in.source(ctx, path, file)
}

func (in *inputFiles) openAll(ctx context.Context, paths []string) ([]input.Source, error) {
	var sources []input.Source
	for _, path := range paths {
		source, err := in.open(ctx, path)
		if err != nil {
			return nil, err
		}
		sources = append(sources, source)
	}
	return sources, nil
}

func (in *inputFiles) source(ctx context.Context, name string, stream io.Reader) (input.Source, error) {
	file, isFile := stream.(*os.File)
	if !isFile {
		return in.spool(ctx, name, stream)
	}
	info, err := file.Stat()
	if err != nil {
		return input.Source{}, fmt.Errorf("cannot read %s: %w", name, withoutPath(err))
	}
	if info.IsDir() {
		return input.Source{}, fmt.Errorf("cannot read %s: %w", name, errFolder)
	}
	in.opened = append(in.opened, info)
	if offset, err := file.Seek(0, io.SeekCurrent); err == nil && offset == 0 && info.Mode().IsRegular() {
		return input.Source{Name: name, Data: file, Size: info.Size()}, nil
	}
	return in.spool(ctx, name, stream)
}

// spool copies a pipe to a file, since a ZIP is read from its end.
func (in *inputFiles) spool(ctx context.Context, name string, pipe io.Reader) (input.Source, error) {
	file, err := scratch.New()
	if err != nil {
		return input.Source{}, err
	}
	in.closers = append(in.closers, file)

	// A read from a silent pipe cannot be interrupted, only left behind.
	var size int64
	copied := make(chan error, 1)
	go func() {
		var err error
		// One byte more than allowed lets the check itself name the limit.
		size, err = io.Copy(file, io.LimitReader(pipe, in.maxBytes+1))
		copied <- err
	}()
	select {
	case <-ctx.Done():
		return input.Source{}, ctx.Err()
	case err := <-copied:
		if err != nil {
			return input.Source{}, fmt.Errorf("copy %s to a temporary file: %w", name, err)
		}
		return input.Source{Name: name, Data: file, Size: size}, nil
	}
}

// includes reports whether a file is one of the inputs, by whatever name or link.
func (in *inputFiles) includes(file fs.FileInfo) bool {
	return slices.ContainsFunc(in.opened, func(info fs.FileInfo) bool { return os.SameFile(info, file) })
}

func (in *inputFiles) close() {
	for _, file := range in.closers {
		file.Close()
	}
}

// withoutPath is the bare cause, for a message that names the file in its own words.
func withoutPath(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}
