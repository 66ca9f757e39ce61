package mend

import (
	"bytes"
	"iter"
)

const whiteSpace = " \t\r\n"

// section is a stretch of XML in which references mean nothing. The zero value is ordinary text.
type section struct {
	open, close string
	// ignored is set if it is no part of a value.
	ignored bool
}

var sections = [...]section{{"<![CDATA[", "]]>", false}, {"<!--", "-->", true}, {"<?", "?>", true}}

// longestMark is the most bytes that open or close a section.
const longestMark = len("<![CDATA[")

// sectionAt returns the section that text starts with, if any.
func sectionAt(text []byte) (section, bool) {
	for _, s := range sections {
		if bytes.HasPrefix(text, []byte(s.open)) {
			return s, true
		}
	}
	return section{}, false
}

// part is ordinary text, or what stands between the marks of a section.
type part struct {
	section    section
	start, end int
}

// parts splits well-formed XML at its sections.
func parts(text []byte) iter.Seq[part] {
	return func(yield func(part) bool) {
		start := 0
		for i := 0; i < len(text); i++ {
			s, opens := sectionAt(text[i:])
			if !opens {
				continue
			}
			inside, _, _ := bytes.Cut(text[i+len(s.open):], []byte(s.close))
			end := i + len(s.open) + len(inside)
			if !yield(part{start: start, end: i}) || !yield(part{s, i + len(s.open), end}) {
				return
			}
			start = min(end+len(s.close), len(text))
			i = start - 1
		}
		yield(part{start: start, end: len(text)})
	}
}
