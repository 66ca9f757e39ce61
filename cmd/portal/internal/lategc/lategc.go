// Package lategc lets the heap reach 16 MB instead of 4 before garbage is first
// collected, so that a small file's check ends without any collection. From
// then on the usual pace holds.
//
// It is a package with few imports, since those are initialised early: the
// libraries' initialisers alone would set off a collection before main.
package lategc

import (
	"os"
	"runtime"
	"runtime/debug"
)

func init() {
	if os.Getenv("GOGC") != "" {
		return
	}
	usual := debug.SetGCPercent(400)
	// This is garbage at once. It holds a pointer, lest the runtime pack it in with an object that lives on.
	sentinel := new(*byte)
	runtime.AddCleanup(sentinel, func(percent int) { debug.SetGCPercent(percent) }, usual)
}
