// Package reference finds files that tests use and the project may not hold,
// such as official XSDs and other programs' output. They are looked for in a
// folder named shared beside the checkout, and a test is skipped without them.
package reference

import (
	"os"
	"path/filepath"
	"testing"

	"catseal/internal/certify/input"
)

// Path returns where a file is.
func Path(t testing.TB, name string) string {
	t.Helper()
	folder, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	for !exists(filepath.Join(folder, "go.mod")) && folder != filepath.Dir(folder) {
		folder = filepath.Dir(folder)
	}
	path := filepath.Join(folder, "..", "shared", name)
	if !exists(path) {
		t.Skipf("%s is not part of the project, and is not in ../shared", name)
	}
	return path
}

// Source reads a file.
func Source(t testing.TB, name string) input.Source {
	t.Helper()
	data, err := os.ReadFile(Path(t, name))
	if err != nil {
		t.Fatal(err)
	}
	return input.FromBytes(filepath.Base(name), data)
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
