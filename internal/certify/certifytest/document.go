package certifytest

import (
	"archive/zip"
	"bytes"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/ianaindex"

	"catseal/internal/certify/input"
)

// XML returns the document's text with its edits made.
func (d Document) XML(t testing.TB) string {
	t.Helper()
	if d.Text != nil {
		return Edit(t, *d.Text, d.Edit...)
	}
	base, err := os.ReadFile(filepath.Join("testdata", d.Base))
	must(t, err)
	return Edit(t, string(base), d.Edit...)
}

// Edit replaces texts, given in pairs of old and new. Each old one must occur exactly once.
func Edit(t testing.TB, text string, pairs ...string) string {
	t.Helper()
	if len(pairs)%2 != 0 {
		t.Fatalf("the edit %q has no replacement", pairs[len(pairs)-1])
	}
	for pair := range slices.Chunk(pairs, 2) {
		if count := strings.Count(text, pair[0]); count != 1 {
			t.Fatalf("%q occurs %d times in the document, want once", pair[0], count)
		}
		text = strings.Replace(text, pair[0], pair[1], 1)
	}
	return text
}

// Source returns the document as the file that a supplier would send.
func (d Document) Source(t testing.TB) input.Source {
	t.Helper()
	data := []byte(d.XML(t))
	if d.Encoding != "" {
		encoding, err := ianaindex.IANA.Encoding(d.Encoding)
		must(t, err)
		data, err = encoding.NewEncoder().Bytes(data)
		must(t, err)
	}
	if d.Zip == nil {
		return input.FromBytes("document.xml", data)
	}
	files := map[string][]byte{"catalog.xml": data}
	for name, content := range d.Zip {
		files[name] = fileContent(t, content)
	}
	return input.FromBytes("document.zip", Zip(t, files))
}

// Zip packs files, in the order of their names.
func Zip(t testing.TB, files map[string][]byte) []byte {
	t.Helper()
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		entry, err := archive.Create(name)
		must(t, err)
		_, err = entry.Write(files[name])
		must(t, err)
	}
	must(t, archive.Close())
	return packed.Bytes()
}

func fileContent(t testing.TB, content string) []byte {
	t.Helper()
	var (
		format        string
		width, height int
	)
	if _, err := fmt.Sscanf(content, "%s %dx%d", &format, &width, &height); err != nil {
		return []byte(content)
	}
	return Image(t, format, width, height)
}

// Image returns a plain "png" or "jpeg" picture.
func Image(t testing.TB, format string, width, height int) []byte {
	t.Helper()
	var file bytes.Buffer
	picture := image.NewGray(image.Rect(0, 0, width, height))
	switch format {
	case "png":
		must(t, png.Encode(&file, picture))
	case "jpeg":
		must(t, jpeg.Encode(&file, picture, nil))
	default:
		t.Fatalf("unknown image format %q", format)
	}
	return file.Bytes()
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
