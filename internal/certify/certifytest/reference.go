package certifytest

import (
	"os"
	"path/filepath"
	"testing"

	"catseal/internal/certify/input"
)

// Reference returns the path of a file that the project may not hold, such as
// an official XSD or another program's output. Those are looked for in a
// folder named shared beside the checkout, and the test is skipped without them.
func Reference(t testing.TB, name string) string {
	t.Helper()
	folder, err := os.Getwd()
	must(t, err)
	for !exists(filepath.Join(folder, "go.mod")) && folder != filepath.Dir(folder) {
		folder = filepath.Dir(folder)
	}
	path := filepath.Join(folder, "..", "shared", name)
	if !exists(path) {
		t.Skipf("%s is not part of the project, and is not in ../shared", name)
	}
	return path
}

// ReferenceSource reads the file that [Reference] finds.
func ReferenceSource(t testing.TB, name string) input.Source {
	t.Helper()
	data, err := os.ReadFile(Reference(t, name))
	must(t, err)
	return input.FromBytes(filepath.Base(name), data)
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
