package charset

import (
	"bytes"

	"golang.org/x/text/encoding/charmap"
)

// BOM is the byte-order mark as it stands in decoded text.
const BOM = "\uFEFF"

// headSize bounds the search for the declaration in a file that must be decoded first.
const headSize = 4 << 10

// sniff tells the family of encodings from the first bytes, which are a
// byte-order mark or stand for an ASCII character.
func sniff(head []byte) (found Encoding, marked bool) {
	has := func(prefix string) bool { return bytes.HasPrefix(head, []byte(prefix)) }
	switch {
	case has(BOM):
		return UTF8(), true
	case has("\x00\x00\xfe\xff"), has("\xff\xfe\x00\x00"):
		return utf32In(head[0] == 0), true
	case has("\xfe\xff"), has("\xff\xfe"):
		return utf16In(head[0] == 0xfe), true
	case has("\x4c\x6f\xa7\x94"):
		return fromCodec(charmap.CodePage037), false
	case len(head) < 4:
		return UTF8(), false
	}
	zeros := [4]bool{head[0] == 0, head[1] == 0, head[2] == 0, head[3] == 0}
	switch zeros {
	case [4]bool{true, true, true, false}, [4]bool{false, true, true, true}:
		return utf32In(zeros[0]), false
	case [4]bool{true, false, true, false}, [4]bool{false, true, false, true}:
		return utf16In(zeros[0]), false
	}
	return UTF8(), false
}

// declaredName finds the encoding's name in the XML declaration. It forgives
// what the scanner reports anyway, so that one fault gives one finding.
func declaredName(text []byte) (name string, offset int) {
	start := len(text) - len(bytes.TrimLeft(text, BOM))
	for start < len(text) && text[start] != '<' && text[start] < 0x80 {
		start++
	}
	declaration, _, _ := bytes.Cut(text[start:], []byte(">"))
	if len(declaration) < 6 || !bytes.EqualFold(declaration[:5], []byte("<?xml")) || declaration[5] > ' ' {
		return "", 0
	}
	_, rest, _ := bytes.Cut(declaration, []byte("encoding"))
	rest = bytes.TrimLeft(rest, " \t\r\n=\"'")
	length := len(rest) - len(bytes.TrimLeftFunc(rest, inEncodingName))
	return string(rest[:length]), start + len(declaration) - len(rest)
}

func inEncodingName(r rune) bool {
	return r > ' ' && r < 0x7f && r != '"' && r != '\'' && r != '?'
}

// begin reads the byte-order mark and the declaration, and chooses how to go on.
func (d *Decoder) begin() []byte {
	seen, marked := sniff(d.raw)
	head := d.raw
	if seen.family != familyUTF8 {
		// A character cut in two at the end is replaced, which does no harm here.
		head, _ = seen.codec.NewDecoder().Bytes(head[:min(len(head), headSize)])
	}
	name, offset := declaredName(head)
	d.declared, d.declaredAt = name, int64(offset)
	declared, known := lookUp(name)
	switch {
	case name == "":
		d.use(seen)
		if seen.family != familyUTF8 && !marked {
			d.contradict(Mismatch{Kind: OtherEncoding, Sure: true})
		}
	case !known:
		d.use(seen)
		d.contradict(Mismatch{Kind: UnknownName, Offset: d.declaredAt})
	case !compatible(declared, seen, marked):
		d.use(seen)
		d.contradict(Mismatch{Kind: OtherEncoding, Offset: d.declaredAt, Sure: true})
	case declared.codec == nil:
		d.use(seen)
	default:
		d.use(declared)
	}
	if marked && seen.family == familyUTF8 {
		// The mark says nothing about the bytes that follow, which are yet to be judged.
		return d.take(len(BOM))
	}
	return nil
}

// compatible reports whether a file that starts like seen can be in the declared encoding.
func compatible(declared, seen Encoding, marked bool) bool {
	switch declared.family {
	case familyUTF16, familyUTF32:
		return declared.family == seen.family && (declared.codec == nil || declared.Name == seen.Name)
	case familyUTF8, familyEBCDIC:
		return declared.family == seen.family
	default:
		return seen.family == familyUTF8 && !marked
	}
}

// use starts to decode with an encoding.
func (d *Decoder) use(e Encoding) {
	d.actual = e
	switch e.family {
	case familyUTF16:
		d.step = d.utf16
	case familyUTF32:
		d.step = d.utf32
	case familyEBCDIC, familyMultiByte:
		d.transformer, d.step = e.codec.NewDecoder(), d.transformed
	default:
		d.step = d.ascii
	}
}
