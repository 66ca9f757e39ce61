package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"catseal/internal/certify"
)

var binaryFolder string

func TestMain(m *testing.M) {
	m.Run()
	os.RemoveAll(binaryFolder)
}

// binary builds the real program, once for all tests.
var binary = sync.OnceValues(func() (path string, err error) {
	if binaryFolder, err = os.MkdirTemp("", "portal-test-"); err != nil {
		return "", err
	}
	path = filepath.Join(binaryFolder, "portal")
	if out, err := exec.Command("go", "build", "-buildvcs=false", "-ldflags=-s -w", "-o", path, ".").CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w: %s", err, out)
	}
	return path, nil
})

// portalCommand is for a test that needs its own streams, environment or signals.
func portalCommand(t testing.TB, args ...string) *exec.Cmd {
	t.Helper()
	path, err := binary()
	if err != nil {
		t.Fatal(err)
	}
	return exec.CommandContext(t.Context(), path, args...)
}

// finished is what a run of the program left.
type finished struct {
	status         int
	stdout, stderr string
}

func runPortal(t *testing.T, stdin io.Reader, args ...string) finished {
	t.Helper()
	command := portalCommand(t, args...)
	var stdout, stderr bytes.Buffer
	command.Stdin, command.Stdout, command.Stderr = stdin, &stdout, &stderr
	if err := command.Run(); err != nil && !errors.As(err, new(*exec.ExitError)) {
		t.Fatal(err)
	}
	return finished{command.ProcessState.ExitCode(), stdout.String(), stderr.String()}
}

// want fails the test unless the run had that status and said those things, on
// standard error if it could not run and on standard output if it could.
func (f finished) want(t *testing.T, status int, parts ...string) {
	t.Helper()
	said, silent := f.stdout, f.stderr
	if status == exitNotRun {
		said, silent = silent, said
	}
	if f.status != status || silent != "" {
		t.Errorf("want status %d, got %.2000s", status, fmt.Sprintf("%+v", f))
	}
	for _, part := range parts {
		if !strings.Contains(said, part) {
			t.Errorf("%q is missing from:\n%.2000s", part, said)
		}
	}
}

func fileWith(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func contentOf(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func TestVersionAndHelp(t *testing.T) {
	runPortal(t, nil, "version").want(t, exitPassed, "CatSeal ", "engine "+certify.EngineVersion)
	runPortal(t, nil, "--help").want(t, exitPassed, "Usage: portal", "rules")
}

func TestWrongUsageExitsWith2(t *testing.T) {
	runPortal(t, nil, "version", "--loud").want(t, exitNotRun, "--loud", "--help")
	runPortal(t, nil, "verion").want(t, exitNotRun, "verion")
}

func TestAPanicExitsWith2(t *testing.T) {
	var stderr strings.Builder
	status := run(t.Context(), []string{"version"}, &console{out: nil, err: &stderr})
	finished{status: status, stderr: stderr.String()}.want(t, exitNotRun, "internal fault")
}
