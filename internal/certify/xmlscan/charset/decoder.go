package charset

import (
	"errors"
	"io"

	"golang.org/x/text/transform"
)

const (
	// bufferSize is how much is decoded at a time, and how far ahead the
	// decoder looks when it must judge an encoding.
	bufferSize = 64 << 10
	// longestSequence is the most bytes that any encoding spends on a character.
	longestSequence = 4
)

// MismatchKind says how the bytes contradict the declaration.
type MismatchKind uint8

// The kinds of mismatch.
const (
	// OtherEncoding means that the file is in [Mismatch.Likely].
	OtherEncoding MismatchKind = iota + 1
	// MixedEncodings means that part of a UTF-8 file is in [Mismatch.Likely].
	MixedEncodings
	// BrokenCharacter means that bytes stand for nothing, and became U+FFFD.
	BrokenCharacter
	// UnknownName means that no encoding has the declared name.
	UnknownName
)

// Mismatch is the first place where the bytes contradict the declaration.
type Mismatch struct {
	Kind MismatchKind
	// Offset is in the decoded text.
	Offset int64
	// Likely names the encoding that decoding goes on with.
	Likely string
	// Sure is set if the text reads well that way, so that it can be saved anew.
	Sure bool
}

// Decoder reads an XML document as valid UTF-8. Line ends and a byte-order
// mark stay as they are. The text does not depend on how reads are cut.
type Decoder struct {
	source io.Reader
	err    error
	buffer []byte
	// raw is what has been read and not yet decoded.
	raw []byte
	// step decodes some of raw, or changes step and returns nothing.
	step        func() []byte
	out, unread []byte
	offset      int64

	declared    string
	declaredAt  int64
	actual      Encoding
	mismatch    *Mismatch
	page        *codePage
	transformer transform.Transformer
}

// NewDecoder returns a decoder of the document in source.
func NewDecoder(source io.Reader) *Decoder {
	d := &Decoder{source: source, buffer: make([]byte, bufferSize), actual: UTF8()}
	d.step = d.begin
	return d
}

// Declared returns the encoding's name as the declaration spells it, and its
// offset in the text. The name is empty if there is none.
func (d *Decoder) Declared() (name string, offset int64) { return d.declared, d.declaredAt }

// Encoding is what the text so far was decoded from. Of a mixed file it is UTF-8.
func (d *Decoder) Encoding() Encoding { return d.actual }

// Mismatch returns nil as long as the bytes agree with the declaration.
func (d *Decoder) Mismatch() *Mismatch { return d.mismatch }

// Verbatim reports whether the text so far is the file's own bytes.
func (d *Decoder) Verbatim() bool { return d.actual.family <= familyASCII && d.mismatch == nil }

// Next returns more text, which is valid until the next call. An error of
// the source comes after all that was read before it.
func (d *Decoder) Next() ([]byte, error) {
	for {
		d.fill()
		if len(d.raw) == 0 {
			return nil, d.err
		}
		if text := d.step(); len(text) > 0 {
			d.offset += int64(len(text))
			return text, nil
		}
	}
}

// Read implements [io.Reader]. Do not mix it with Next.
func (d *Decoder) Read(p []byte) (n int, err error) {
	if len(d.unread) == 0 {
		d.unread, err = d.Next()
	}
	n = copy(p, d.unread)
	d.unread = d.unread[n:]
	return n, err
}

// fill reads until the buffer is full or the source has ended.
func (d *Decoder) fill() {
	if d.err != nil {
		return
	}
	size := copy(d.buffer, d.raw)
	for size < len(d.buffer) && d.err == nil {
		var n int
		n, d.err = d.source.Read(d.buffer[size:])
		size += n
	}
	d.raw = d.buffer[:size]
}

// safeLength is how many of the raw bytes can start a character that is there in full.
func (d *Decoder) safeLength() int {
	if d.err != nil {
		return len(d.raw)
	}
	return len(d.raw) - longestSequence
}

// take hands on bytes that need no decoding.
func (d *Decoder) take(n int) []byte {
	text := d.raw[:n]
	d.raw = d.raw[n:]
	return text
}

// produce hands on out as the text of n raw bytes.
func (d *Decoder) produce(out []byte, n int) []byte {
	d.out, d.raw = out, d.raw[n:]
	return out
}

// cutOff stands in for half a character at the end of the file. It is no
// mismatch: such a file is cut off, and the scanner says so.
func (d *Decoder) cutOff() []byte {
	return d.produce(append(d.out[:0], replacement...), len(d.raw))
}

// contradict notes a mismatch, unless there is one already.
func (d *Decoder) contradict(m Mismatch) {
	if d.mismatch == nil {
		if m.Likely == "" {
			m.Likely = d.actual.Name
		}
		d.mismatch = &m
	}
}

// transformed decodes the encodings that are too rare to have a loop of their own.
func (d *Decoder) transformed() []byte {
	if d.out == nil {
		d.out = make([]byte, bufferSize)
	}
	written, n, err := d.transformer.Transform(d.out[:cap(d.out)], d.raw, d.err != nil)
	if n == 0 && !errors.Is(err, transform.ErrShortDst) {
		return d.cutOff()
	}
	if i := indexReplacement(d.out[:written]); i >= 0 {
		d.contradict(Mismatch{Kind: BrokenCharacter, Offset: d.offset + int64(i)})
	}
	return d.produce(d.out[:written], n)
}
