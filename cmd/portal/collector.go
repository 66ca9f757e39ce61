package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// postponeCollection lets the heap reach 16 MB instead of 4 before garbage is
// first collected, so that a small file's check ends without any collection.
// From then on the usual pace holds.
func postponeCollection() {
	if os.Getenv("GOGC") != "" {
		return
	}
	usual := debug.SetGCPercent(400)
	// This is garbage at once. It holds a pointer, lest the runtime pack it in with an object that lives on.
	sentinel := new(*byte)
	runtime.AddCleanup(sentinel, func(percent int) { debug.SetGCPercent(percent) }, usual)
}
