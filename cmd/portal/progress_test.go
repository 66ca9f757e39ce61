package main

import (
	"strings"
	"testing"

	"catseal/internal/i18n"
)

func TestProgressShowsAndClears(t *testing.T) {
	var terminal strings.Builder
	progress := &progressLine{terminal: &terminal, lang: i18n.English}
	progress.show(0, 0)
	progress.clear()
	progress.show(1024, 2048)
	progress.show(2048, 2048)
	progress.clear()
	const line = "Checking: 50% of 2 KiB"
	if got := terminal.String(); got != "\r"+line+"\r"+strings.Repeat(" ", len(line))+"\r" {
		t.Errorf("got %q", got)
	}
}
