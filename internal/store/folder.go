package store

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const draftPrefix = ".draft-"

// Folder is [Files] on a local disk.
type Folder struct{ root string }

// OpenFolder creates the folder if need be.
func OpenFolder(root string) (*Folder, error) {
	if err := os.MkdirAll(root, 0o700); err != nil {
		return nil, err
	}
	return &Folder{root: filepath.Clean(root)}, nil
}

func (f *Folder) path(key string) (string, error) {
	local, err := filepath.Localize(key)
	if err != nil || local == "." {
		return "", fmt.Errorf("invalid storage key %q", key)
	}
	return filepath.Join(f.root, local), nil
}

// Create implements [Files]. The draft lies beside its target, so that
// whatever deletes the target's folder also clears what a crash left there.
func (f *Folder) Create(_ context.Context, key string) (Draft, error) {
	target, err := f.path(key)
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(filepath.Dir(target), 0o700); err != nil {
		return nil, err
	}
	file, err := os.CreateTemp(filepath.Dir(target), draftPrefix)
	if err != nil {
		return nil, err
	}
	disk := &syncAhead{file: file}
	return &folderDraft{Writer: bufio.NewWriterSize(disk, copyBufferSize), file: file, disk: disk, root: f.root, target: target}, nil
}

// Open implements [Files].
func (f *Folder) Open(_ context.Context, key string) (File, error) {
	path, err := f.path(key)
	if err != nil {
		return nil, err
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	info, err := file.Stat()
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return folderFile{File: file, size: info.Size()}, nil
}

// Delete implements [Files].
func (f *Folder) Delete(_ context.Context, key string) error {
	path, err := f.path(key)
	if err != nil {
		return err
	}
	permit, err := f.lockRoot(shared | atOnce)
	if err != nil {
		return err
	}
	defer permit.Close()
	return os.RemoveAll(path)
}

// DropDrafts implements [Files].
func (f *Folder) DropDrafts(ctx context.Context, before time.Time) error {
	return f.walk(ctx, func(key string, entry fs.DirEntry) error {
		if !strings.HasPrefix(entry.Name(), draftPrefix) {
			return nil
		}
		info, err := entry.Info()
		if err == nil && info.ModTime().Before(before) {
			err = os.Remove(filepath.Join(f.root, key))
		}
		if errors.Is(err, fs.ErrNotExist) {
			return nil // It has just been committed.
		}
		return err
	})
}

// EachKey calls visit for every committed file.
func (f *Folder) EachKey(ctx context.Context, visit func(key string) error) error {
	return f.walk(ctx, func(key string, entry fs.DirEntry) error {
		if key == lockName || strings.HasPrefix(entry.Name(), draftPrefix) {
			return nil
		}
		return visit(key)
	})
}

// walk passes over folders that are deleted under its feet, and over what the
// system keeps in a folder that is a disk of its own.
func (f *Folder) walk(ctx context.Context, visit func(key string, entry fs.DirEntry) error) error {
	return fs.WalkDir(os.DirFS(f.root), ".", func(key string, entry fs.DirEntry, err error) error {
		switch {
		case key == "lost+found":
			return fs.SkipDir
		case errors.Is(err, fs.ErrNotExist) && key != ".":
			return nil
		case err != nil:
			return err
		case entry.IsDir():
			return ctx.Err()
		}
		return visit(key, entry)
	})
}

// Stale implements [Files].
func (f *Folder) Stale(_ context.Context, key string, since time.Time) ([]string, error) {
	path, err := f.path(key)
	if err != nil {
		return nil, err
	}
	children, err := os.ReadDir(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	var names []string
	for _, child := range children {
		if !changedSince(filepath.Join(path, child.Name()), since) {
			names = append(names, child.Name())
		}
	}
	return names, nil
}

// changedSince takes what it cannot read for changed, so that doubt never deletes.
func changedSince(path string, since time.Time) bool {
	changed := false
	err := filepath.Walk(path, func(_ string, info fs.FileInfo, err error) error {
		changed = changed || err == nil && info.ModTime().After(since)
		return err
	})
	return changed || err != nil
}

// Ping implements [Files].
func (f *Folder) Ping(context.Context) error {
	_, err := os.Stat(f.root)
	return err
}

type folderFile struct {
	*os.File
	size int64
}

func (f folderFile) Size() int64 { return f.size }

type folderDraft struct {
	*bufio.Writer
	file         *os.File
	disk         *syncAhead
	root, target string
}

func (d *folderDraft) Commit() error {
	if err := errors.Join(d.Flush(), d.disk.Sync(), d.file.Close()); err != nil {
		return err
	}
	if err := os.Rename(d.file.Name(), d.target); err != nil {
		return err
	}
	// The name is durable only once each folder on its path is, and any of them may be new.
	for dir := filepath.Dir(d.target); ; dir = filepath.Dir(dir) {
		if err := syncFolder(dir); err != nil || dir == d.root {
			return err
		}
	}
}

func (d *folderDraft) Discard() {
	// After Commit both fail, as there is nothing left to drop.
	_ = d.file.Close()
	_ = os.Remove(d.file.Name())
}

func syncFolder(path string) error {
	folder, err := os.Open(path)
	if err != nil {
		return err
	}
	return errors.Join(folder.Sync(), folder.Close())
}
