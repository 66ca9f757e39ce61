package backup

import (
	"archive/tar"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/klauspost/compress/gzip"

	"catseal/internal/store"
)

// Create writes a backup to a path, whole or not at all. It replaces an earlier
// backup there, but no other file. The portal may be running.
func (i Installation) Create(ctx context.Context, path string) (Contents, error) {
	if err := i.checkSourceAndTarget(path); err != nil {
		return Contents{}, err
	}
	target, err := store.OpenFolder(filepath.Dir(path))
	if err != nil {
		return Contents{}, err
	}
	draft, err := target.Create(ctx, filepath.Base(path))
	if err != nil {
		return Contents{}, err
	}
	defer draft.Discard()
	scratch, err := os.MkdirTemp(filepath.Dir(path), ".snapshot-")
	if err != nil {
		return Contents{}, err
	}
	defer os.RemoveAll(scratch)
	packed, err := gzip.NewWriterLevel(draft, gzip.BestSpeed)
	if err != nil {
		return Contents{}, err
	}
	w := &writer{archive: tar.NewWriter(packed), taken: time.Now()}
	if err := w.addInstallation(ctx, i, scratch); err != nil {
		return Contents{}, err
	}
	if err := errors.Join(w.archive.Close(), packed.Close()); err != nil {
		return Contents{}, err
	}
	return w.contents, draft.Commit()
}

func (i Installation) checkSourceAndTarget(path string) error {
	for _, source := range []string{i.database, i.files} {
		if _, err := os.Stat(source); err != nil {
			return fmt.Errorf("there is no installation to copy: %w", err)
		}
	}
	if isWithin(path, i.files) {
		return errors.New("it would lie within the files that it copies")
	}
	existing, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return err
	}
	defer existing.Close()
	if _, err := newReader(existing); err != nil {
		return fmt.Errorf("it exists, and %w", err)
	}
	return nil
}

func isWithin(path, folder string) bool {
	path, pathErr := filepath.Abs(path)
	folder, folderErr := filepath.Abs(folder)
	return pathErr == nil && folderErr == nil && strings.HasPrefix(path, folder+string(filepath.Separator))
}

type writer struct {
	archive  *tar.Writer
	taken    time.Time
	contents Contents
}

// addInstallation relies on files being stored before the database names them.
// With deletions on hold, all that the snapshot names is still there afterwards.
// Files that are newer do no harm: the first start sweeps them away.
func (w *writer) addInstallation(ctx context.Context, i Installation, scratch string) error {
	files, err := store.OpenFolder(i.files)
	if err != nil {
		return err
	}
	hold, err := files.HoldDeletions()
	if err != nil {
		return err
	}
	defer hold.Close()
	snapshot := filepath.Join(scratch, databaseEntry)
	if err := store.SnapshotSQLite(ctx, i.database, snapshot); err != nil {
		return fmt.Errorf("copy the database: %w", err)
	}
	if err := w.add(w.header(layoutEntry, int64(len(layoutVersion))), strings.NewReader(layoutVersion)); err != nil {
		return err
	}
	if err := w.addFile(ctx, databaseEntry, snapshot); err != nil {
		return err
	}
	return files.EachKey(ctx, func(key string) error {
		return w.addFile(ctx, filesEntry+"/"+key, filepath.Join(i.files, key))
	})
}

func (w *writer) addFile(ctx context.Context, name, path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	header := w.header(name, info.Size())
	w.contents.add(header)
	return w.add(header, interruptible{ctx, file})
}

func (w *writer) header(name string, size int64) *tar.Header {
	return &tar.Header{Typeflag: tar.TypeReg, Name: name, Size: size, Mode: 0o600, ModTime: w.taken.Truncate(time.Second)}
}

func (w *writer) add(header *tar.Header, content io.Reader) error {
	if err := w.archive.WriteHeader(header); err != nil {
		return err
	}
	_, err := io.Copy(w.archive, content)
	return err
}
