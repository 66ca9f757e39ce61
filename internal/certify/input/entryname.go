package input

import (
	"archive/zip"
	"encoding/binary"
	"hash/crc32"
	"path"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

// readings returns what an entry's name may mean, the likeliest first. Old
// packers write names in the computer's code page and do not say which.
func readings(header *zip.FileHeader) []string {
	if name, ok := unicodePath(header); ok {
		return []string{cleanPath(name)}
	}
	if utf8.ValidString(header.Name) {
		return []string{cleanPath(header.Name)}
	}
	pages := []*charmap.Charmap{
		charmap.CodePage850, charmap.Windows1252, charmap.CodePage437, charmap.CodePage852,
		charmap.Windows1250, charmap.CodePage866, charmap.Windows1251, charmap.Macintosh,
	}
	// The DOS code pages have their accented letters, but for ß, below 0xA6.
	if !slices.ContainsFunc([]byte(header.Name), func(b byte) bool { return b >= 0x80 && b < 0xa6 || b == 0xe1 }) {
		pages[0], pages[1] = pages[1], pages[0]
	}
	var names []string
	for _, page := range pages {
		name, _ := page.NewDecoder().String(header.Name) // A code page decodes any byte.
		if name = cleanPath(name); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// unicodePath reads the extra field in which Info-ZIP and WinZip repeat a name in UTF-8.
func unicodePath(header *zip.FileHeader) (string, bool) {
	const fieldID, nameAt = 0x7075, 5
	for extra := header.Extra; len(extra) >= 4; {
		id, size := binary.LittleEndian.Uint16(extra), int(binary.LittleEndian.Uint16(extra[2:]))
		field := extra[4:min(4+size, len(extra))]
		// The checksum shows that the file was not renamed by a tool that ignores the field.
		if id == fieldID && len(field) > nameAt && binary.LittleEndian.Uint32(field[1:]) == crc32.ChecksumIEEE([]byte(header.Name)) {
			return string(field[nameAt:]), utf8.Valid(field[nameAt:])
		}
		extra = extra[4+len(field):]
	}
	return "", false
}

// cleanPath gives one form to all spellings of a path. macOS, for one, writes ü as u and two dots.
func cleanPath(name string) string {
	name = strings.ReplaceAll(strings.ReplaceAll(name, `\`, "/"), "\x00", "")
	return strings.TrimLeft(path.Clean(norm.NFC.String(name)), "/")
}
