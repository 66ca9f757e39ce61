package main

import (
	"context"
	"crypto/ed25519"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"

	"catseal/internal/certificate"
	"catseal/internal/certify/input"
	"catseal/internal/i18n"
)

type verifyCommand struct {
	Certificate string  `arg:"" help:"The signed record, as JSON."`
	Catalog     *string `arg:"" optional:"" help:"A file to compare with the certified one."`
	Key         *string `placeholder:"FILE" help:"The portal's public key, from /certificates/key.pem. Without it, the signer is not checked."`
}

// Run reads all that it needs first, so that a missing file is never taken for a failure.
func (c *verifyCommand) Run(ctx context.Context, con *console) error {
	files := &inputFiles{stdin: con.in, maxBytes: input.Limits{}.OrDefaults().FileBytes}
	defer files.close()
	content, err := readSmall(ctx, files, c.Certificate)
	if err != nil {
		return err
	}
	v := verification{out: con.out}
	if v.key, err = c.readKey(ctx, files); err != nil {
		return err
	}
	if c.Catalog != nil {
		source, err := files.open(ctx, *c.Catalog)
		if err != nil {
			return err
		}
		v.file = &source
	}
	return v.run(content, time.Now())
}

func (c *verifyCommand) readKey(ctx context.Context, files *inputFiles) (key ed25519.PublicKey, err error) {
	if c.Key == nil {
		return nil, nil
	}
	content, err := readSmall(ctx, files, *c.Key)
	if err != nil {
		return nil, err
	}
	if key, err = certificate.ParseKey(content); err != nil {
		return nil, fmt.Errorf("cannot use %s: %w", *c.Key, err)
	}
	return key, nil
}

func readSmall(ctx context.Context, files *inputFiles, path string) ([]byte, error) {
	source, err := files.open(ctx, path)
	if err != nil {
		return nil, err
	}
	return io.ReadAll(io.NewSectionReader(source.Data, 0, min(source.Size, certificate.LargestFile+1)))
}

// verification prints a line for each thing that it checked or could not check.
type verification struct {
	out io.Writer
	// key and file are nil if they were not given.
	key    ed25519.PublicKey
	file   *input.Source
	failed bool
}

const (
	proven    = "ok"
	disproven = "FAILED"
	unknown   = "unknown"
)

func (v *verification) run(content []byte, now time.Time) error {
	verified, err := certificate.Verify(content)
	if err == nil && v.key != nil && !v.key.Equal(verified.Key) {
		err = fmt.Errorf("it is signed with the key %s, not with the given key %s", certificate.Fingerprint(verified.Key), certificate.Fingerprint(v.key))
	}
	if err != nil {
		fmt.Fprintf(v.out, "Not verified: %s.\n", visible(err.Error()))
		return errFailed
	}
	v.describe(verified.Record)
	v.checkSigner(verified)
	if err := v.checkFile(verified.Record); err != nil {
		return err
	}
	v.checkStatus(verified, now)
	switch {
	case v.failed:
		fmt.Fprintln(v.out, "\nNot verified.")
		return errFailed
	case v.key == nil:
		fmt.Fprintln(v.out, "\nIntact, but who signed it was not checked.")
	default:
		fmt.Fprintln(v.out, "\nVerified.")
	}
	return nil
}

func (v *verification) describe(record certificate.Record) {
	fmt.Fprintf(v.out, "%s\n%s\n\n", visible(record.Company), visible(record.Statement().String()))
	for _, fact := range record.Facts(i18n.English) {
		fmt.Fprintf(v.out, "  %-22s %s\n", fact.Label, visible(fact.Value))
	}
	fmt.Fprintln(v.out)
}

func (v *verification) checkSigner(verified certificate.Verified) {
	v.say(proven, "The record has not changed since it was signed.")
	if v.key == nil {
		v.say(unknown, "It is signed with the key %s, which it brings along, and anyone can make a key. Add --key with the file %s from a portal that you trust.",
			certificate.Fingerprint(verified.Key), certificate.KeyPath)
	} else {
		v.say(proven, "It is signed with the given key, %s.", certificate.Fingerprint(v.key))
	}
	if !verified.Record.CompanyVerified {
		v.say(unknown, "When it was issued, the portal's operator had not confirmed who the company is.")
	}
}

func (v *verification) checkFile(record certificate.Record) error {
	if v.file == nil {
		v.say(unknown, "No file was given to compare with the certified one.")
		return nil
	}
	switch covered, err := record.Covers(io.NewSectionReader(v.file.Data, 0, v.file.Size)); {
	case err != nil:
		return fmt.Errorf("cannot read %s: %w", v.file.Name, withoutPath(err))
	case covered:
		v.say(proven, "%s is the certified file.", v.file.Name)
	default:
		v.say(disproven, "%s is not the certified file: its SHA-256 hash differs.", v.file.Name)
	}
	return nil
}

func (v *verification) checkStatus(verified certificate.Verified, now time.Time) {
	record := verified.Record
	if record.HasExpired(now) {
		v.say(disproven, "It expired on %s.", i18n.English.Date(record.ExpiresAt))
	} else {
		v.say(proven, "It has not expired.")
	}
	if noted := verified.Noted; noted != nil && noted.Status != certificate.Valid {
		v.say(disproven, "The file notes, outside the signed record, that its status is %s.", noted.Status)
		return
	}
	v.say(unknown, "Whether it has been revoked or superseded cannot be seen offline. The portal shows it at %s", record.Issuer+record.ID.Path())
}

func (v *verification) say(outcome, format string, args ...any) {
	v.failed = v.failed || outcome == disproven
	fmt.Fprintf(v.out, "%-8s %s\n", outcome, visible(fmt.Sprintf(format, args...)))
}

// visible keeps a stranger's record from steering the terminal, or from forging a line.
func visible(text string) string {
	return strings.Map(func(r rune) rune {
		if strconv.IsGraphic(r) {
			return r
		}
		return '\uFFFD'
	}, text)
}
