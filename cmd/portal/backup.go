package main

import (
	"context"
	"fmt"

	"catseal/internal/backup"
	"catseal/internal/i18n"
)

type backupCommand struct {
	File string `arg:"" help:"The archive to write, such as catseal.tar.gz. An earlier backup of that name is replaced."`
	storageFlags
}

func (c *backupCommand) Run(ctx context.Context, con *console) error {
	installation, err := c.installation(con)
	if err != nil {
		return err
	}
	contents, err := installation.Create(ctx, c.File)
	if err != nil {
		return fmt.Errorf("write %s: %w", c.File, err)
	}
	_, err = fmt.Fprintf(con.out, "Wrote %s: %s.\n", c.File, describeBackup(contents))
	return err
}

func describeBackup(contents backup.Contents) string {
	return fmt.Sprintf("the database and the stored files (%s), %s in all", i18n.English.Int(contents.Files), i18n.English.Bytes(contents.Bytes))
}
