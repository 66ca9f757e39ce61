package input

import (
	"errors"
	"io"
)

// List returns the files in a ZIP that need not hold a document. It returns
// none for any other file, or one past a limit; [Open] then says what is wrong.
// An error means that the source could not be read.
func List(source Source, limits Limits) ([]*Entry, error) {
	limits = limits.OrDefaults()
	if source.Size > limits.FileBytes {
		return nil, nil
	}
	archive, err := openArchive(io.NewSectionReader(exactReader{source}, 0, source.Size), limits)
	if err == nil {
		return archive.entries, nil
	}
	if _, fromSource := errors.AsType[*sourceError](err); fromSource {
		return nil, err
	}
	return nil, nil
}
