package main

import (
	"context"
	"fmt"
)

type restoreCommand struct {
	File string `arg:"" help:"An archive that portal backup wrote."`
	storageFlags
}

func (c *restoreCommand) Run(ctx context.Context, con *console) error {
	installation, err := c.installation(con)
	if err != nil {
		return err
	}
	contents, err := installation.Restore(ctx, c.File)
	if err != nil {
		return fmt.Errorf("restore %s: %w", c.File, err)
	}
	_, err = fmt.Fprintf(con.out, "Restored %s.\n", describeBackup(contents))
	return err
}
