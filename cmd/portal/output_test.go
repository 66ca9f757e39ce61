package main

import (
	"io"
	"os"
	"path/filepath"
	"testing"
)

func TestOutputReplacesAFileOnlyOnCommit(t *testing.T) {
	path := fileWith(t, "report.txt", "old")
	link := filepath.Join(filepath.Dir(path), "link.txt")
	if err := os.Symlink(path, link); err != nil {
		t.Fatal(err)
	}
	for _, commit := range []bool{false, true} {
		out, err := createOutput(link, nil, &inputFiles{})
		if err != nil {
			t.Fatal(err)
		}
		if _, err := io.WriteString(out, "new"); err != nil || contentOf(t, path) != "old" {
			t.Fatalf("before the commit: %q, %v", contentOf(t, path), err)
		}
		if commit {
			if err := out.commit(); err != nil {
				t.Fatal(err)
			}
		}
		out.discard()
	}
	if got := contentOf(t, path); got != "new" {
		t.Errorf("the link's target holds %q", got)
	}
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the file did not stay private: %v, %v", info, err)
	}
	if entries, err := os.ReadDir(filepath.Dir(path)); err != nil || len(entries) != 2 {
		t.Errorf("the folder holds %v, %v", entries, err)
	}
}

func TestStandardOutputByAnyNameIsNotReplaced(t *testing.T) {
	for _, name := range []string{"", "-", "/dev/stdout"} {
		if out, err := createOutput(name, io.Discard, &inputFiles{}); err != nil || out.Writer != io.Discard {
			t.Errorf("%q gives %+v, %v", name, out, err)
		}
	}
}
