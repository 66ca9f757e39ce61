package main

import (
	"fmt"
	"io"
	"strconv"
	"unicode/utf8"

	"catseal/internal/i18n"
)

// progressLine is one line of a terminal that is written over and over.
type progressLine struct {
	terminal io.Writer
	lang     i18n.Lang
	width    int
}

// show leaves out the end, so that a small file shows no progress at all.
func (p *progressLine) show(done, total int64) {
	if done >= total {
		return
	}
	text := p.lang.T("Checking: {0}% of {1}", strconv.FormatInt(100*done/total, 10), p.lang.Bytes(total))
	p.width = max(p.width, utf8.RuneCountInString(text))
	fmt.Fprintf(p.terminal, "\r%-*s", p.width, text)
}

func (p *progressLine) clear() {
	if p.width > 0 {
		fmt.Fprintf(p.terminal, "\r%*s\r", p.width, "")
	}
}
