// Package charset turns the bytes of an XML document into UTF-8 text and back.
// It believes the declared encoding until the bytes contradict it, and then
// goes on with the likely one.
package charset

import (
	"io"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

type family uint8

const (
	familyUTF8 family = iota
	familyASCII
	familyCodePage
	familyUTF16
	familyUTF32
	familyEBCDIC
	familyMultiByte
)

// Encoding is a way to write text as bytes.
type Encoding struct {
	// Name is how a declaration would name it.
	Name   string
	family family
	codec  encoding.Encoding
}

// UTF8 is the encoding of a document that names none.
func UTF8() Encoding { return Encoding{"UTF-8", familyUTF8, encoding.Nop} }

// NewWriter returns a writer that takes UTF-8 text and writes it to w in this
// encoding; it must be closed. The text of a document without a [Mismatch]
// comes out as the bytes that it was decoded from, byte-order mark included.
// A character that the encoding lacks becomes a character reference.
func (e Encoding) NewWriter(w io.Writer) io.WriteCloser {
	return transform.NewWriter(w, encoding.HTMLEscapeUnsupported(e.codec.NewEncoder()))
}

func utf16In(bigEndian bool) Encoding {
	if bigEndian {
		return Encoding{"UTF-16BE", familyUTF16, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}
	}
	return Encoding{"UTF-16LE", familyUTF16, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
}

func utf32In(bigEndian bool) Encoding {
	if bigEndian {
		return Encoding{"UTF-32BE", familyUTF32, utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)}
	}
	return Encoding{"UTF-32LE", familyUTF32, utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}
}

func (e Encoding) bigEndian() bool { return strings.HasSuffix(e.Name, "BE") }

func fromCodec(codec encoding.Encoding) Encoding {
	name, _ := ianaindex.MIME.Name(codec) // Every codec that gets here is registered.
	page, isPage := codec.(*charmap.Charmap)
	switch {
	case !isPage:
		return Encoding{name, familyMultiByte, codec}
	case page.DecodeByte('<') != '<':
		return Encoding{name, familyEBCDIC, codec}
	default:
		return Encoding{name, familyCodePage, codec}
	}
}

// lookUp finds an encoding by its registered name or a common alias. A name
// that leaves the byte order open gives an encoding without a codec.
func lookUp(name string) (Encoding, bool) {
	key := strings.NewReplacer("-", "", "_", "").Replace(strings.ToLower(name))
	switch key {
	case "utf8", "csutf8":
		return UTF8(), true
	case "usascii", "ascii", "us", "iso646us", "ansix3.41968", "cp367", "ibm367", "csascii":
		return Encoding{"US-ASCII", familyASCII, encoding.Nop}, true
	case "utf16", "csutf16", "unicode", "ucs2", "iso10646ucs2":
		return Encoding{Name: "UTF-16", family: familyUTF16}, true
	case "utf32", "ucs4", "iso10646ucs4":
		return Encoding{Name: "UTF-32", family: familyUTF32}, true
	case "utf16le", "utf16be":
		return utf16In(key == "utf16be"), true
	case "utf32le", "utf32be":
		return utf32In(key == "utf32be"), true
	}
	for _, spelling := range []string{name, key, registeredSpelling(key)} {
		if codec, err := ianaindex.IANA.Encoding(spelling); err == nil && codec != nil {
			return fromLabel(codec)
		}
	}
	// Browsers know more aliases, but read ISO-8859-1 as windows-1252: so they come last.
	if codec, err := htmlindex.Get(name); err == nil {
		return fromLabel(codec)
	}
	return Encoding{}, false
}

func fromLabel(codec encoding.Encoding) (Encoding, bool) {
	found := fromCodec(codec)
	if strings.HasPrefix(found.Name, "UTF-") {
		return lookUp(found.Name)
	}
	return found, found.Name != "" && codec != encoding.Replacement
}

// registeredSpelling rewrites the names that Java, Windows and databases use.
func registeredSpelling(key string) string {
	for _, alias := range [...]struct{ prefix, registered string }{
		{"iso8859", "iso-8859-"}, {"windows", "windows-"}, {"win", "windows-"}, {"cp125", "windows-125"},
		{"cp", "ibm"}, {"latin9", "iso-8859-15"}, {"macroman", "macintosh"},
	} {
		if rest, ok := strings.CutPrefix(key, alias.prefix); ok {
			return alias.registered + rest
		}
	}
	return key
}
