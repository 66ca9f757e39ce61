//go:build unix

package systemtest

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"sync"
	"syscall"
	"testing"
	"time"
)

// patience only tells a hang from an answer, on however busy a machine.
const patience = 3 * time.Minute

var binaryFolder string

func TestMain(m *testing.M) {
	m.Run()
	os.RemoveAll(binaryFolder)
}

// binary installs the program outside the checkout, once for all tests.
var binary = sync.OnceValues(func() (path string, err error) {
	// Go's test cache notices only what a test imports or reads.
	if _, err := os.ReadDir("../../cmd/portal"); err != nil {
		return "", err
	}
	if binaryFolder, err = os.MkdirTemp("", "portal-test-"); err != nil {
		return "", err
	}
	install := exec.Command("go", "install", "-buildvcs=false", "-ldflags=-s -w", "catseal/cmd/portal")
	install.Env = append(os.Environ(), "GOBIN="+binaryFolder)
	if out, err := install.CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w: %s", err, out)
	}
	return filepath.Join(binaryFolder, "portal"), nil
})

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func eventually(t testing.TB, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("still waiting for %s", what)
		}
	}
}

// transcript collects a process's output while it is being read.
type transcript struct {
	mutex sync.Mutex
	text  bytes.Buffer
}

func (l *transcript) Write(p []byte) (int, error) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	return l.text.Write(p)
}

func (l *transcript) String() string {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	return l.text.String()
}

var routineRequest = regexp.MustCompile(`.*INFO msg=request.*\n`)

// process is one run of the program.
type process struct {
	t           testing.TB
	command     *exec.Cmd
	stdout, log transcript
	ended       chan struct{}
}

// start runs the program until the test ends, with nothing of the test's
// environment. ulimit holds options of the shell's command of that name.
func start(t testing.TB, ulimit string, args ...string) *process {
	t.Helper()
	path, err := binary()
	must(t, err)
	p := &process{t: t, command: exec.Command(path, args...), ended: make(chan struct{})}
	if ulimit != "" {
		p.command = exec.Command("/bin/sh", append([]string{"-c", "ulimit " + ulimit + ` && exec "$0" "$@"`, path}, args...)...)
	}
	p.command.Dir, p.command.Env, p.command.Stdout, p.command.Stderr = t.TempDir(), []string{}, &p.stdout, &p.log
	must(t, p.command.Start())
	go func() {
		_ = p.command.Wait() // The status is in ProcessState.
		close(p.ended)
	}()
	t.Cleanup(func() {
		if p.kill(); t.Failed() {
			log := routineRequest.ReplaceAllString(p.log.String(), "")
			t.Logf("the log of portal %s ends:\n%s", args[0], log[max(len(log)-3000, 0):])
		}
	})
	return p
}

func (p *process) hasEnded() bool {
	select {
	case <-p.ended:
		return true
	default:
		return false
	}
}

func (p *process) signal(signal syscall.Signal) {
	if err := p.command.Process.Signal(signal); !errors.Is(err, os.ErrProcessDone) {
		must(p.t, err)
	}
}

func (p *process) kill() {
	p.signal(syscall.SIGKILL)
	<-p.ended
}

// wantExit waits for the end, and returns all that the process said.
func (p *process) wantExit(status int) string {
	p.t.Helper()
	eventually(p.t, "the process to end", p.hasEnded)
	if p.command.ProcessState.ExitCode() != status {
		p.t.Fatalf("want status %d, got %v", status, p.command.ProcessState)
	}
	return p.stdout.String() + p.log.String()
}

// awaitLog waits for a pattern to be logged, and returns its last group.
func (p *process) awaitLog(pattern string) string {
	p.t.Helper()
	wanted := regexp.MustCompile(pattern)
	var match []string
	eventually(p.t, pattern, func() bool {
		ended := p.hasEnded()
		if match = wanted.FindStringSubmatch(p.log.String()); match == nil && ended {
			p.t.Fatalf("the process ended without logging %s", pattern)
		}
		return match != nil
	})
	return match[len(match)-1]
}
