package main

import (
	"fmt"
	"io"
	"strconv"
	"sync"
	"time"
	"unicode/utf8"

	"catseal/internal/i18n"
)

// progressPause lies before the first update too, so a small file shows none.
const progressPause = 200 * time.Millisecond

// progressLine is one line of a terminal that is written over and over.
type progressLine struct {
	terminal io.Writer
	lang     i18n.Lang

	mu    sync.Mutex
	next  time.Time
	width int
}

func newProgressLine(terminal io.Writer, lang i18n.Lang) *progressLine {
	return &progressLine{terminal: terminal, lang: lang, next: time.Now().Add(progressPause)}
}

func (p *progressLine) show(done, total int64) {
	p.mu.Lock()
	defer p.mu.Unlock()
	now := time.Now()
	if total <= 0 || now.Before(p.next) {
		return
	}
	text := p.lang.T("Checking: {0}% of {1}", strconv.FormatInt(100*done/total, 10), p.lang.Bytes(total))
	p.next, p.width = now.Add(progressPause), max(p.width, utf8.RuneCountInString(text))
	fmt.Fprintf(p.terminal, "\r%-*s", p.width, text)
}

func (p *progressLine) clear() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.width > 0 {
		fmt.Fprintf(p.terminal, "\r%*s\r", p.width, "")
	}
}
