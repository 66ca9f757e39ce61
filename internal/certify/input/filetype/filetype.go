// Package filetype tells from its first bytes what a file is.
package filetype

import (
	"bytes"

	"catseal/internal/i18n"
)

// HeadSize is how much of a file [Detect] wants to see.
const HeadSize = 4 << 10

// Type is a kind of file.
type Type struct {
	// MIME is its usual content type, or empty if it has none.
	MIME string
	// Label names it within a sentence.
	Label i18n.Text
}

// The types that [Detect] tells apart.
var (
	Unknown = Type{"", "a binary file of an unknown kind"}
	Empty   = Type{"", "an empty file"}

	XML      = Type{"application/xml", "an XML file"}
	HTML     = Type{"text/html", "a web page (HTML)"}
	SVG      = Type{"image/svg+xml", "an SVG image"}
	JSON     = Type{"application/json", "a JSON file"}
	CSV      = Type{"text/csv", "a table saved as CSV"}
	EDIFACT  = Type{"application/edifact", "an EDIFACT message"}
	Datanorm = Type{"text/plain", "a DATANORM file"}
	Text     = Type{"text/plain", "plain text"}

	PDF        = Type{"application/pdf", "a PDF document"}
	RTF        = Type{"application/rtf", "a text document (RTF)"}
	PostScript = Type{"application/postscript", "a PostScript or EPS file"}
	OldOffice  = Type{"application/x-ole-storage", "a Microsoft Office file"}

	ZIP      = Type{"application/zip", "a ZIP archive"}
	Gzip     = Type{"application/gzip", "a gzip file"}
	SevenZip = Type{"application/x-7z-compressed", "a 7z archive"}
	RAR      = Type{"application/vnd.rar", "a RAR archive"}
	Tar      = Type{"application/x-tar", "a tar archive"}
	Bzip2    = Type{"application/x-bzip2", "a bzip2 file"}
	XZ       = Type{"application/x-xz", "an xz file"}
	Zstd     = Type{"application/zstd", "a Zstandard file"}

	JPEG = Type{"image/jpeg", "a JPEG image"}
	PNG  = Type{"image/png", "a PNG image"}
	GIF  = Type{"image/gif", "a GIF image"}
	WebP = Type{"image/webp", "a WebP image"}
	TIFF = Type{"image/tiff", "a TIFF image"}
	BMP  = Type{"image/bmp", "a BMP image"}
	AVIF = Type{"image/avif", "an AVIF image"}
	HEIC = Type{"image/heic", "a HEIC image"}
	PSD  = Type{"image/vnd.adobe.photoshop", "a Photoshop image"}

	Video   = Type{"video/mp4", "a video"}
	Program = Type{"", "a program"}
)

// signatures lists what files start with. A question mark stands for any byte.
var signatures = [...]struct {
	start string
	is    *Type
}{
	{"\xff\xd8\xff", &JPEG}, {"\x89PNG\r\n\x1a\n", &PNG}, {"GIF87a", &GIF}, {"GIF89a", &GIF}, {"RIFF????WEBP", &WebP},
	{"II*\x00", &TIFF}, {"MM\x00*", &TIFF}, {"II+\x00", &TIFF}, {"MM\x00+", &TIFF}, {"BM????\x00\x00\x00\x00", &BMP}, {"8BPS\x00", &PSD},
	{"\x00\x00??ftypavi", &AVIF}, {"\x00\x00??ftyphei", &HEIC}, {"\x00\x00??ftypmif1????mif1avif", &AVIF}, {"\x00\x00??ftypmif1", &HEIC},
	{"\x00\x00??ftyp", &Video},
	{"%PDF-", &PDF}, {`{\rtf`, &RTF}, {"%!PS", &PostScript}, {"\xc5\xd0\xd3\xc6", &PostScript},
	{"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", &OldOffice},
	{"PK\x03\x04", &ZIP}, {"PK\x05\x06", &ZIP}, {"PK\x07\x08", &ZIP}, {"PK00PK", &ZIP}, {"\x1f\x8b", &Gzip},
	{"7z\xbc\xaf\x27\x1c", &SevenZip}, {"Rar!\x1a\x07", &RAR}, {"BZh?1AY&SY", &Bzip2}, {"\xfd7zXZ\x00", &XZ}, {"\x28\xb5\x2f\xfd", &Zstd},
	{"MZ?\x00", &Program}, {"\x7fELF", &Program},
}

// Detect tells the type of a file from its first [HeadSize] bytes.
func Detect(head []byte) Type {
	for _, signature := range signatures {
		if startsWith(head, signature.start) {
			return *signature.is
		}
	}
	const tarMagicAt, pdfSlack = 257, 1024
	if len(head) > tarMagicAt && startsWith(head[tarMagicAt:], "ustar") && head[tarMagicAt-1] == 0 {
		return Tar
	}
	found := detectText(head)
	// PDF readers skip what stands before the header.
	if found != XML && bytes.Contains(head[:min(len(head), pdfSlack)], []byte("%PDF-")) {
		return PDF
	}
	return found
}

func startsWith(head []byte, pattern string) bool {
	for i := range len(pattern) {
		if i == len(head) || pattern[i] != '?' && pattern[i] != head[i] {
			return false
		}
	}
	return true
}
