//go:build unix

package main

import (
	"bytes"
	"fmt"
	"os/exec"
	"runtime"
	"slices"
	"syscall"
	"time"
)

// runs is what the runs of a command took, process start included.
type runs struct {
	times     []time.Duration
	peakBytes int64
}

// add runs a command, which must exit with wantStatus.
func (r *runs) add(wantStatus int, name string, args ...string) error {
	var complaints bytes.Buffer
	command := exec.Command(name, args...)
	command.Stderr = &complaints
	start := time.Now()
	err := command.Run()
	r.times = append(r.times, time.Since(start))
	if status := command.ProcessState.ExitCode(); status != wantStatus {
		return fmt.Errorf("%s exited with %d, not %d (%w): %.500s", name, status, wantStatus, err, &complaints)
	}
	if usage, ok := command.ProcessState.SysUsage().(*syscall.Rusage); ok {
		r.peakBytes = max(r.peakBytes, residentBytes(usage))
	}
	return nil
}

// seconds is the median time.
func (r *runs) seconds() float64 {
	return slices.Sorted(slices.Values(r.times))[len(r.times)/2].Seconds()
}

func residentBytes(usage *syscall.Rusage) int64 {
	if runtime.GOOS == "darwin" {
		return usage.Maxrss
	}
	return usage.Maxrss << 10
}
