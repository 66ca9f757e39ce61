package xsdtest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"catseal/internal/certify/certifytest/reference"
)

// filesPerCall keeps the command line short enough, and the schema is still read seldom.
const filesPerCall = 4000

// Official returns the path of an official XSD, or skips the test. The project
// holds no copies of them, so they are looked for beside the checkout.
func Official(t *testing.T, name string) string {
	t.Helper()
	return reference.Path(t, "standards/xsd/"+name)
}

// refusals asks xmllint about each document, and returns its first complaint, or "" for a valid one.
func refusals(ctx context.Context, xsd, folder string, documents [][]byte) ([]string, error) {
	xsd, err := filepath.Abs(xsd)
	if err != nil {
		return nil, err
	}
	var all []string
	for batch := range slices.Chunk(documents, filesPerCall) {
		args := []string{"--noout", "--nonet", "--schema", xsd}
		for i, document := range batch {
			args = append(args, strconv.Itoa(i))
			if err := os.WriteFile(filepath.Join(folder, strconv.Itoa(i)), document, 0o600); err != nil {
				return nil, err
			}
		}
		command := exec.CommandContext(ctx, "xmllint", args...)
		command.Dir = folder
		output, err := command.CombinedOutput()
		if _, exited := errors.AsType[*exec.ExitError](err); err != nil && !exited {
			return nil, err
		}
		complaints, err := readComplaints(string(output), len(batch))
		if err != nil {
			return nil, err
		}
		all = append(all, complaints...)
	}
	return all, nil
}

// readComplaints demands a verdict on every file, so that silence never counts as valid.
func readComplaints(output string, files int) ([]string, error) {
	var complaints []string
	first := ""
	for line := range strings.Lines(output) {
		line = strings.TrimSpace(line)
		switch file := strconv.Itoa(len(complaints)); line {
		case file + " validates":
			complaints, first = append(complaints, ""), ""
		case file + " fails to validate":
			complaints, first = append(complaints, cmp.Or(first, line)), ""
		default:
			first = cmp.Or(first, line)
		}
	}
	if len(complaints) != files {
		return nil, fmt.Errorf("xmllint judged %d of %d files, and then said: %s", len(complaints), files, first)
	}
	return complaints, nil
}
