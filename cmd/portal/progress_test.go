package main

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"catseal/internal/i18n"
)

func TestProgressWaitsThenShowsAndClears(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var terminal strings.Builder
		progress := newProgressLine(&terminal, i18n.English)
		progress.show(1, 2048)
		time.Sleep(progressPause)
		progress.show(1024, 2048)
		progress.show(2000, 2048)
		progress.clear()
		const line = "Checking: 50% of 2 KiB"
		if got := terminal.String(); got != "\r"+line+"\r"+strings.Repeat(" ", len(line))+"\r" {
			t.Errorf("got %q", got)
		}
	})
}
