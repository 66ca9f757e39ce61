package store

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
)

// pairingKey is the file that names the database which a storage belongs to.
const pairingKey = "installation"

// Pair ties a file storage to a database when it is first used, and refuses it
// to any other. That one would know none of its files, and sweep them all away.
func Pair(ctx context.Context, db *DB, files Files) error {
	own, err := db.installationID(ctx)
	if err != nil {
		return fmt.Errorf("identify the database: %w", err)
	}
	file, err := files.Open(ctx, pairingKey)
	if errors.Is(err, fs.ErrNotExist) {
		_, err = Save(ctx, files, pairingKey, strings.NewReader(own))
		return err
	}
	if err != nil {
		return err
	}
	defer file.Close()
	owner, err := io.ReadAll(Reader(file))
	if err == nil && string(owner) != own {
		err = errors.New("the file storage belongs to another database: give the database that it was used with, or an empty storage")
	}
	return err
}

func (db *DB) installationID(ctx context.Context) (id string, err error) {
	read := func() error { return db.Conn(ctx).Raw("SELECT name FROM installation").Scan(&id).Error }
	if err := read(); err != nil || id != "" {
		return id, err
	}
	if err := db.Conn(ctx).Exec("INSERT INTO installation (id, name) VALUES (1, ?) ON CONFLICT DO NOTHING", NewID()).Error; err != nil {
		return "", err
	}
	err = read()
	return id, err
}
