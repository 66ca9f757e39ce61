package input

import "io"

// List returns the files in a ZIP that need not hold a document. It returns
// none for any other file, or one past a limit; [Open] then says what is wrong.
func List(source Source, limits Limits) []*Entry {
	limits = limits.OrDefaults()
	if source.Size > limits.FileBytes {
		return nil
	}
	archive, err := openArchive(io.NewSectionReader(source.Data, 0, source.Size), limits)
	if err != nil {
		return nil
	}
	return archive.entries
}
