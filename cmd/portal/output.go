package main

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"golang.org/x/term"
)

// output is where a command's result goes. A file appears whole on commit, or
// stays as it was.
type output struct {
	io.Writer
	// file is nil for standard output.
	file *os.File
	// target is the name that file takes on commit. It is empty for a device or pipe.
	target string
}

// createOutput is called before the work, so that a wrong path costs no wait.
func createOutput(path string, stdout io.Writer, inputs *inputFiles) (*output, error) {
	// Replacing what /dev/stdout points at would lose a log that is being appended to.
	if path == "" || path == standardStream || path == "/dev/stdout" {
		return &output{Writer: stdout}, nil
	}
	out, err := createFile(path, inputs)
	if err != nil {
		return nil, fmt.Errorf("cannot write %s: %w", path, withoutPath(err))
	}
	return out, nil
}

func createFile(path string, inputs *inputFiles) (*output, error) {
	existing, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return createBeside(path)
	case err != nil:
		return nil, err
	case !existing.Mode().IsRegular():
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		return &output{Writer: file, file: file}, err
	case inputs.includes(existing):
		return nil, errors.New("it is one of the input files")
	}
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		return nil, err
	}
	out, err := createBeside(target)
	if err != nil {
		return nil, err
	}
	if err := out.file.Chmod(existing.Mode().Perm()); err != nil {
		out.discard()
		return nil, err
	}
	return out, nil
}

// createBeside does without os.CreateTemp, whose files only their owner may read.
func createBeside(target string) (*output, error) {
	name := filepath.Join(filepath.Dir(target), ".catseal-"+rand.Text())
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	return &output{Writer: file, file: file, target: target}, err
}

func (o *output) commit() error {
	switch {
	case o.file == nil:
		return nil
	case o.target == "":
		return o.file.Close()
	}
	if err := errors.Join(o.file.Sync(), o.file.Close()); err != nil {
		return fmt.Errorf("cannot write %s: %w", o.target, err)
	}
	return os.Rename(o.file.Name(), o.target)
}

// discard drops what was not committed.
func (o *output) discard() {
	if o.file != nil {
		o.file.Close()
	}
	if o.target != "" {
		os.Remove(o.file.Name())
	}
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}
