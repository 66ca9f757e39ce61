//go:build unix

package main

import (
	"bytes"
	"cmp"
	"fmt"
	"os/exec"
	"runtime"
	"slices"
	"syscall"
	"time"
)

// cost is what one run of a command took, process start included.
type cost struct {
	elapsed   time.Duration
	peakBytes int64
}

// median runs a command, which must exit with wantStatus, and returns the
// median time and the highest memory.
func median(runs, wantStatus int, name string, args ...string) (cost, error) {
	costs, peak := make([]cost, runs), int64(0)
	for i := range costs {
		var complaints bytes.Buffer
		command := exec.Command(name, args...)
		command.Stderr = &complaints
		start := time.Now()
		err := command.Run()
		costs[i].elapsed = time.Since(start)
		if status := command.ProcessState.ExitCode(); status != wantStatus {
			return cost{}, fmt.Errorf("%s exited with %d, not %d (%w): %.500s", name, status, wantStatus, err, &complaints)
		}
		if usage, ok := command.ProcessState.SysUsage().(*syscall.Rusage); ok {
			peak = max(peak, residentBytes(usage))
		}
	}
	slices.SortFunc(costs, func(a, b cost) int { return cmp.Compare(a.elapsed, b.elapsed) })
	return cost{elapsed: costs[runs/2].elapsed, peakBytes: peak}, nil
}

func residentBytes(usage *syscall.Rusage) int64 {
	if runtime.GOOS == "darwin" {
		return usage.Maxrss
	}
	return usage.Maxrss << 10
}
