// Package scratch makes temporary files for what is too large for memory.
package scratch

import (
	"errors"
	"fmt"
	"os"
)

// File is a temporary file that is gone once it is closed.
type File struct {
	*os.File
	unlinked bool
}

// New creates a file in the system's folder for temporary files.
func New() (*File, error) {
	file, err := os.CreateTemp("", "catseal-")
	if err != nil {
		return nil, fmt.Errorf("create a temporary file: %w", err)
	}
	// Where an open file can lose its name, not even a killed process leaves it behind.
	return &File{File: file, unlinked: os.Remove(file.Name()) == nil}, nil
}

// Close closes and removes the file.
func (f *File) Close() error {
	err := f.File.Close()
	if !f.unlinked {
		return errors.Join(err, os.Remove(f.Name()))
	}
	return err
}
