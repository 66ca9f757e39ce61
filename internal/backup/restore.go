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

	"catseal/internal/store"
)

// Restore brings a backup back, where there is no data yet. Nothing is put in
// place before the whole archive has proved sound.
func (i Installation) Restore(ctx context.Context, path string) (Contents, error) {
	if err := i.checkVacant(); err != nil {
		return Contents{}, err
	}
	file, err := os.Open(path)
	if err != nil {
		return Contents{}, err
	}
	defer file.Close()
	archive, err := newReader(file)
	if err != nil {
		return Contents{}, err
	}
	// Each part is unpacked on the disk where it will stay.
	databaseStage, err := newStage(filepath.Dir(i.database))
	if err != nil {
		return Contents{}, err
	}
	defer os.RemoveAll(databaseStage.path)
	filesStage, err := newStage(i.files)
	if err != nil {
		return Contents{}, err
	}
	defer os.RemoveAll(filesStage.path)

	contents, err := unpack(ctx, archive, databaseStage, filesStage)
	if err != nil {
		return Contents{}, err
	}
	database := filepath.Join(databaseStage.path, databaseEntry)
	if err := checkDatabase(ctx, database); err != nil {
		return Contents{}, err
	}
	if err := filesStage.moveUp(); err != nil {
		return Contents{}, err
	}
	return contents, os.Rename(database, i.database)
}

func (i Installation) checkVacant() error {
	occupied := func(path string) error {
		return fmt.Errorf("%s holds data already; move it away, or choose another folder with --data", path)
	}
	// A log that is left over would be replayed into the restored database.
	for _, path := range []string{i.database, i.database + "-wal"} {
		if _, err := os.Lstat(path); err == nil {
			return occupied(path)
		}
	}
	entries, err := os.ReadDir(i.files)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	for _, entry := range entries {
		if entry.Name() != "lost+found" {
			return occupied(i.files)
		}
	}
	return nil
}

// stage is a hidden folder to unpack into.
type stage struct {
	*store.Folder
	path string
}

func newStage(parent string) (s stage, err error) {
	s.path = filepath.Join(parent, ".restore-"+store.NewID())
	s.Folder, err = store.OpenFolder(s.path)
	return s, err
}

func (s stage) moveUp() error {
	entries, err := os.ReadDir(s.path)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if err := os.Rename(filepath.Join(s.path, entry.Name()), filepath.Join(filepath.Dir(s.path), entry.Name())); err != nil {
			return err
		}
	}
	return nil
}

func unpack(ctx context.Context, archive reader, database, files stage) (contents Contents, err error) {
	for {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return contents, damaged(archive.verify())
		}
		if err != nil {
			return contents, damaged(err)
		}
		target := files
		key, isFile := strings.CutPrefix(header.Name, filesEntry+"/")
		if header.Typeflag != tar.TypeReg || !fs.ValidPath(key) || !isFile && key != databaseEntry {
			return contents, damaged(fmt.Errorf("it holds the unknown entry %q", header.Name))
		}
		if !isFile {
			target = database
		}
		if _, err := store.Save(ctx, target, key, interruptible{ctx, entryReader{archive}}); err != nil {
			return contents, err
		}
		contents.add(header)
	}
}

// entryReader tells a fault of the archive from one of the disk that is written to.
type entryReader struct{ io.Reader }

func (r entryReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	if !errors.Is(err, io.EOF) {
		err = damaged(err)
	}
	return n, err
}

func damaged(cause error) error {
	if cause == nil {
		return nil
	}
	return fmt.Errorf("it is damaged: %w", cause)
}

// checkDatabase also refuses a database that is newer than this program.
func checkDatabase(ctx context.Context, path string) error {
	if info, err := os.Stat(path); err != nil || info.Size() == 0 {
		return damaged(errors.New("it holds no database"))
	}
	db, err := store.Open(ctx, path)
	if err != nil {
		return err
	}
	var verdict string
	if err = db.Conn(ctx).Raw("PRAGMA quick_check(1)").Scan(&verdict).Error; err == nil && verdict != "ok" {
		err = damaged(errors.New(verdict))
	}
	return errors.Join(err, db.Close())
}
