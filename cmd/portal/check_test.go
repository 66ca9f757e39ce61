package main

import (
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"catseal/internal/certify/rule"
)

// catalogXML has a product on each line from the fourth on, with these order units.
func catalogXML(units ...string) string {
	var out strings.Builder
	out.WriteString(`<BMECAT version="1.2" xmlns="http://www.bmecat.org/XMLSchema/1.2/bmecat_new_catalog">
<HEADER><CATALOG><LANGUAGE>eng</LANGUAGE><CATALOG_ID>TOOLS</CATALOG_ID><CATALOG_VERSION>1.0</CATALOG_VERSION><CURRENCY>EUR</CURRENCY></CATALOG>
<SUPPLIER><SUPPLIER_NAME>Example Tools</SUPPLIER_NAME></SUPPLIER></HEADER><T_NEW_CATALOG>
`)
	for i, unit := range units {
		fmt.Fprintf(&out, `<ARTICLE><SUPPLIER_AID>SAW-%d</SUPPLIER_AID><ARTICLE_DETAILS><DESCRIPTION_SHORT>Saw</DESCRIPTION_SHORT></ARTICLE_DETAILS>`+
			`<ARTICLE_ORDER_DETAILS><ORDER_UNIT>%s</ORDER_UNIT></ARTICLE_ORDER_DETAILS><ARTICLE_PRICE_DETAILS>`+
			`<ARTICLE_PRICE price_type="net_list"><PRICE_AMOUNT>9.50</PRICE_AMOUNT></ARTICLE_PRICE></ARTICLE_PRICE_DETAILS></ARTICLE>`+"\n", i+1, unit)
	}
	return out.String() + "</T_NEW_CATALOG></BMECAT>\n"
}

func TestCheckExitsByTheVerdict(t *testing.T) {
	clean, faulty := fileWith(t, "clean.xml", catalogXML("C62")), fileWith(t, "faulty.xml", catalogXML("C62", "PCE"))
	runPortal(t, nil, "check", clean).want(t, exitPassed, "Passed: "+clean)
	runPortal(t, nil, "check", faulty).want(t, exitFailed, faulty+":5:", "[code.unit]", "Failed: ")
	runPortal(t, nil, "check", fileWith(t, "list.csv", "a;b\n1;2\n")).want(t, exitFailed, "[input.unsupported]")
	runPortal(t, nil, "check", "--max-depth", "3", clean).want(t, exitFailed, "[input.limit]")
}

func TestCheckNamesWhyItCouldNotRun(t *testing.T) {
	clean, folder := fileWith(t, "clean.xml", catalogXML("C62")), t.TempDir()
	missing := filepath.Join(folder, "no", "such.xml")
	for cause, args := range map[string][]string{
		"<file>":                          {},
		"cannot read " + missing:          {missing},
		"is a folder":                     {folder},
		`"docx"`:                          {"--format", "docx", clean},
		`"fr"`:                            {"--lang", "fr", clean},
		"not a date":                      {"--as-of", "2026-02-30", clean},
		"cannot write " + missing:         {"--output", missing, clean},
		"cannot write " + folder:          {"--output", folder, clean},
		"--base: cannot read":             {"--base", missing, clean},
		"--catalog: cannot read":          {"--catalog", missing, clean},
		"--catalog is for orders":         {"--catalog", clean, clean},
		"--rules: the file name is empty": {"--rules", "", clean},
		"can be read only once":           {"--base", "-", "-"},
	} {
		runPortal(t, nil, append([]string{"check"}, args...)...).want(t, exitNotRun, cause)
	}
}

func TestCheckGivesTheSameJSONForAFileAndAPipe(t *testing.T) {
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	if _, err := io.WriteString(packer, catalogXML("PCE")); err != nil || packer.Close() != nil {
		t.Fatal(err)
	}
	path := fileWith(t, "stdin", packed.String())
	fromFile := runPortal(t, nil, "check", "--format", "json", "--as-of", "2026-11-30", path)
	fromFile.want(t, exitFailed, `"as_of": "2026-11-30"`, `"value": "PCE"`)
	if fromPipe := runPortal(t, &packed, "check", "--format", "json", "--as-of", "2026-11-30", "-"); fromPipe != fromFile {
		t.Errorf("from a pipe: %+v\nfrom a file: %+v", fromPipe, fromFile)
	}
}

func TestCheckWritesTheFormatThatTheOutputsNameSays(t *testing.T) {
	faulty, folder := fileWith(t, "faulty.xml", catalogXML("PCE")), t.TempDir()
	for name, start := range map[string]string{
		"r.PDF": "%PDF-", "r.xlsx": "PK", "r.html": "<!doctype html>", "r.xml": "<?xml", "r.json": "{", "r.csv": "\uFEFFrule;", "r.log": faulty,
	} {
		path := filepath.Join(folder, name)
		runPortal(t, nil, "check", "--lang", "de", "--output", path, faulty).want(t, exitFailed)
		if got := contentOf(t, path); !strings.HasPrefix(got, start) {
			t.Errorf("%s starts %.20q", name, got)
		}
	}
	path := filepath.Join(folder, "r.csv")
	runPortal(t, nil, "check", "--format", "json", "--output", path, faulty).want(t, exitFailed)
	if got := contentOf(t, path); !strings.HasPrefix(got, "{") {
		t.Errorf("--format lost against the name: %.20q", got)
	}
}

func TestCheckListsEveryFindingInCSVAndLeavesNoTemporaryFile(t *testing.T) {
	const count = rule.KeptPerRule + 200
	catalog, scratch := catalogXML(strings.Fields(strings.Repeat("PCE ", count))...), t.TempDir()
	command := portalCommand(t, "check", "--format", "csv", "-")
	command.Stdin, command.Env = strings.NewReader(catalog), append(os.Environ(), "TMPDIR="+scratch)
	out, _ := command.Output()
	rows, err := csv.NewReader(bytes.NewReader(out)).ReadAll()
	if err != nil || len(rows) != 1+count || rows[count][5] != fmt.Sprintf("SAW-%d", count) {
		t.Errorf("%d rows, %v", len(rows), err)
	}
	if left, err := os.ReadDir(scratch); err != nil || len(left) > 0 {
		t.Errorf("left behind: %v, %v", left, err)
	}
}

func TestCheckNeverWritesOverAnInput(t *testing.T) {
	catalog := catalogXML("C62")
	path, other := fileWith(t, "catalog.xml", catalog), fileWith(t, "other.xml", catalog)
	link := filepath.Join(t.TempDir(), "link.xml")
	if err := os.Symlink(path, link); err != nil {
		t.Fatal(err)
	}
	redirected, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer redirected.Close()
	for _, args := range [][]string{{"-o", path, path}, {"-o", link, path}, {"-o", path, "--base", path, other}, {"-o", path, "-"}} {
		runPortal(t, redirected, append([]string{"check"}, args...)...).want(t, exitNotRun, "one of the input files")
	}
	if contentOf(t, path) != catalog {
		t.Error("the input has changed")
	}
}

func TestAnInterruptedCheckExitsWith2(t *testing.T) {
	command := portalCommand(t, "check", "-")
	var stderr strings.Builder
	command.Stderr = &stderr
	stdin, err := command.StdinPipe()
	if err != nil || command.Start() != nil {
		t.Fatal(err)
	}
	// More than a pipe holds: once it is taken, the program is up and reading.
	if _, err := stdin.Write(make([]byte, 2<<20)); err != nil {
		t.Fatal(err)
	}
	if err := command.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	_ = command.Wait()
	finished{status: command.ProcessState.ExitCode(), stderr: stderr.String()}.want(t, exitNotRun, "interrupted")
}

func BenchmarkCheckSmallFileWithProcessStart(b *testing.B) {
	catalog := catalogXML("C62", "C62")
	portalCommand(b) // Built before the clock starts.
	for b.Loop() {
		command := portalCommand(b, "check", "-")
		command.Stdin = strings.NewReader(catalog)
		if err := command.Run(); err != nil {
			b.Fatal(err)
		}
	}
}

func TestCheckComparesWithACatalogAndItsUpdates(t *testing.T) {
	const data = "../../internal/certify/match/testdata/"
	order, catalog, update := data+"order.xml", data+"catalog.xml", data+"update.xml"
	runPortal(t, nil, "check", "--catalog", catalog, order).want(t, exitPassed, "Passed: ")
	runPortal(t, nil, "check", "--catalog", catalog, "--catalog", update, order).want(t, exitFailed, "[match.unit]")
}
