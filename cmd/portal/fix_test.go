package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"catseal/examples"
)

func TestFixMendsACopyAndListsTheChanges(t *testing.T) {
	clean := string(examples.MustRead(examples.Clean))
	faulty := strings.NewReplacer(">C62<", ">PCE<", ">12.90<", ">12,90<").Replace(clean)
	original, folder := fileWith(t, "catalog.xml", faulty), t.TempDir()
	mended, changes := filepath.Join(folder, "mended.xml"), filepath.Join(folder, "changes.csv")

	runPortal(t, nil, "fix", "--output", mended, "--changes", changes, original).want(t, exitPassed, "line 78: PCE → C62", "No error is left")
	if contentOf(t, mended) != clean || contentOf(t, original) != faulty {
		t.Error("want the clean catalog, and the original as it was")
	}
	if list := contentOf(t, changes); !strings.Contains(list, "code,code.unit,78,/BMECAT/T_NEW_CATALOG/ARTICLE/ARTICLE_ORDER_DETAILS/ORDER_UNIT,HAM-300,PCE,C62\r\n") {
		t.Errorf("the change list is:\n%s", list)
	}

	runPortal(t, nil, "fix", "-o", mended, "--skip", "number", original).want(t, exitFailed, "Left out:", "12,90 → 12.90", "[schema.type]", "1 error is left")
	if piped := runPortal(t, strings.NewReader(faulty), "fix", "-o", "-", "-"); piped.stdout != clean || !strings.Contains(piped.stderr, "changes were made") {
		t.Errorf("standard output must hold the file alone; standard error says: %s", piped.stderr)
	}
}

func TestFixWritesOverNoInput(t *testing.T) {
	faulty := string(examples.MustRead(examples.Faulty))
	original, other := fileWith(t, "catalog.xml", faulty), filepath.Join(t.TempDir(), "other.xml")
	link := original + ".link"
	if err := os.Symlink(original, link); err != nil {
		t.Fatal(err)
	}
	runPortal(t, nil, "fix", "-o", link, original).want(t, exitNotRun, "one of the input files")
	runPortal(t, nil, "fix", "-o", other, "--changes", original, original).want(t, exitNotRun, "one of the input files")
	runPortal(t, nil, "fix", "-o", other, "--changes", other, original).want(t, exitNotRun, "a file of its own")
	runPortal(t, nil, "fix", "-o", other, "--skip", "units", original).want(t, exitNotRun, "units", "empty-element")
	runPortal(t, nil, "fix", original).want(t, exitNotRun, "--output")
	if _, err := os.Stat(other); err == nil || contentOf(t, original) != faulty {
		t.Error("a refused run has written something")
	}
}
