// Package backup copies a running installation on SQLite and a folder into one
// file, and brings it back.
//
// A backup is a tar archive in gzip, whose checksum covers names and content alike:
//
//	catseal-backup   the version of this layout
//	portal.db        the database, with the signing key
//	files/KEY        each stored file
package backup

import (
	"archive/tar"
	"context"
	"errors"
	"io"

	"github.com/klauspost/compress/gzip"

	"catseal/internal/store"
)

const (
	layoutEntry, layoutVersion = "catseal-backup", "1\n"
	databaseEntry              = "portal.db"
	filesEntry                 = "files"
)

var errNoBackup = errors.New("it is not a CatSeal backup")

// Installation names a SQLite file and a folder.
type Installation struct{ database, files string }

// Locate takes the locations of the database and of the file storage.
func Locate(database, storage string) (Installation, error) {
	path, isSQLite := store.SQLitePath(database)
	folder, isFolder := store.FolderPath(storage)
	if !isSQLite || !isFolder {
		return Installation{}, errors.New("only an installation on SQLite and a folder is covered; use pg_dump for PostgreSQL, and the provider's tools for a bucket")
	}
	return Installation{database: path, files: folder}, nil
}

// Contents says how much a backup holds.
type Contents struct {
	// Files counts the stored files, and Bytes those and the database, unpacked.
	Files int
	Bytes int64
}

func (c *Contents) add(header *tar.Header) {
	if header.Name != databaseEntry {
		c.Files++
	}
	c.Bytes += header.Size
}

// reader is an archive that is known to be a backup.
type reader struct {
	*tar.Reader
	unpacked io.Reader
}

func newReader(packed io.Reader) (reader, error) {
	unpacked, err := gzip.NewReader(packed)
	if err != nil {
		return reader{}, errNoBackup
	}
	archive := tar.NewReader(unpacked)
	if header, err := archive.Next(); err != nil || header.Name != layoutEntry {
		return reader{}, errNoBackup
	}
	if version, err := io.ReadAll(io.LimitReader(archive, 100)); err != nil || string(version) != layoutVersion {
		return reader{}, errors.New("it is damaged, or was written by a newer CatSeal")
	}
	return reader{Reader: archive, unpacked: unpacked}, nil
}

// verify reads past the archive's end, to where gzip compares its checksum.
func (r reader) verify() error {
	_, err := io.Copy(io.Discard, r.unpacked)
	return err
}

// interruptible lets a signal end the copying of a large file.
type interruptible struct {
	ctx context.Context
	io.Reader
}

func (r interruptible) Read(p []byte) (int, error) {
	if err := r.ctx.Err(); err != nil {
		return 0, err
	}
	return r.Reader.Read(p)
}
