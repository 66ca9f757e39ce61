package mend

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"iter"
	"slices"
	"unicode/utf8"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan/charset"
)

// reencode saves the file in the encoding that it declares. If that would
// lose something it takes the rule's own offer, which is to declare UTF-8.
func (m *mender) reencode(ctx context.Context) (*draft, error) {
	v := m.current
	if v.classes[class{kind: rule.MendEncoding}] == 0 || !m.wants(rule.MendEncoding) {
		return nil, nil
	}
	var offer edit
	for offer = range v.offers.all {
		if offer.Kind == rule.MendEncoding {
			break
		}
	}
	for _, p := range v.encodingPlans(offer) {
		next, harm, err := m.try(ctx, p)
		if harm == nil {
			return next, err
		}
		m.harms[offer.class()] = harm.first
	}
	return nil, v.err()
}

func (v *version) encodingPlans(offer edit) []plan {
	name, _ := v.decoder.Declared()
	declared, possible := charset.SingleByte(name)
	possible = possible && string(v.text.slice(0, int64(len(charset.BOM)))) != charset.BOM
	for c := range v.text.beyondASCII {
		if c.char == utf8.RuneError && !v.reversible {
			return nil // It may stand for a byte that could not be read, which would be lost.
		}
		possible = possible && (!c.inSection || declared.Holds(c.char))
	}
	asUTF8 := plan{stage: encoding, encoding: charset.UTF8(), edits: slices.Values([]edit{offer})}
	if !possible {
		return []plan{asUTF8}
	}
	offer.Text = name
	return []plan{{stage: encoding, encoding: declared, edits: v.withReferences(offer, declared)}, asUTF8}
}

// withReferences yields an edit of the declaration, and then one for each character that the encoding lacks.
func (v *version) withReferences(declaration edit, target charset.Encoding) iter.Seq[edit] {
	return func(yield func(edit) bool) {
		if !yield(declaration) {
			return
		}
		for c := range v.text.beyondASCII {
			if target.Holds(c.char) {
				continue
			}
			span := rule.Span{Start: c.offset, End: c.offset + int64(utf8.RuneLen(c.char))}
			mend := rule.Mend{Kind: rule.MendEncoding, Span: span, Text: reference(c.char)}
			if !yield(edit{Mend: mend, Offset: c.offset, Rule: declaration.Rule}) {
				return
			}
		}
	}
}

type character struct {
	char      rune
	offset    int64
	inSection bool
}

// beyondASCII yields the characters of a text that not every encoding holds.
func (w *window) beyondASCII(yield func(character) bool) {
	text := bufio.NewReaderSize(w.reader(), bufferSize)
	var open section
	for offset := int64(0); ; {
		ahead, err := text.Peek(longestMark)
		if len(ahead) == 0 {
			if !errors.Is(err, io.EOF) {
				w.err = cmp.Or(w.err, err)
			}
			return
		}
		char, size := utf8.DecodeRune(ahead)
		switch {
		case char >= utf8.RuneSelf:
			if !yield(character{char, offset, open.open != ""}) {
				return
			}
		case open.open == "" && char == '<':
			open, _ = sectionAt(ahead)
			size = max(size, len(open.open))
		case open.open != "" && bytes.HasPrefix(ahead, []byte(open.close)):
			open = section{}
		}
		size, _ = text.Discard(size) // These bytes are in the buffer.
		offset += int64(size)
	}
}
