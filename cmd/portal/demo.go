package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"catseal/internal/app"
	"catseal/internal/demo"
)

// useDemoFolder keeps the demo away from all real data and from the mail
// server, whatever options and variables are set.
func (c *serveCommand) useDemoFolder() (folder string, err error) {
	if folder, err = os.MkdirTemp("", "catseal-demo-"); err != nil {
		return "", fmt.Errorf("create the demo's folder: %w", err)
	}
	c.storageFlags, c.SMTP, c.Workers = storageFlags{Data: folder}, "", max(c.Workers, 1)
	return folder, nil
}

// fillDemo says how to sign in once everything is there. The portal's jobs must be running.
func fillDemo(ctx context.Context, portal *app.App, out io.Writer) error {
	accounts, err := demo.Fill(ctx, portal)
	if err != nil {
		return err
	}
	var text strings.Builder
	fmt.Fprintf(&text, "The CatSeal demo is running at %s\nSign in at %[1]s/sign-in\n\n", portal.BaseURL)
	const row = "  %-22s%-18s%s\n"
	fmt.Fprintf(&text, row, "Email", "Password", "API token")
	for _, account := range accounts {
		fmt.Fprintf(&text, row, account.Email, account.Password, account.Token)
	}
	fmt.Fprintf(&text, "\nIts data is in %s, and is deleted when you stop it with Ctrl+C.\n", portal.DataDir)
	_, err = io.WriteString(out, text.String())
	return err
}
