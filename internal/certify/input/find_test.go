package input

import (
	"archive/zip"
	"encoding/binary"
	"hash/crc32"
	"io"
	"testing"
)

func TestFind(t *testing.T) {
	archive := opened(t, zipped(t, "K/a.xml", catalog,
		"K/img/a b.png", "", "img/a b.png", "", "top.png", "", "K/100%.png", "", "K/pre_x.png", "",
		"K/Tu\u0308r.png", "", "K/gr\x81n.png", "", "K/\xe4\xae\xe2\xae.png", "",
	)).Archive
	for _, c := range []struct {
		root, source, want string
		otherCase          bool
	}{
		{"", "img/a b.png", "K/img/a b.png", false},
		{"", "img//a%20b.png", "K/img/a b.png", false},
		{"", "100%.png", "K/100%.png", false},
		{"img", "a b.png", "K/img/a b.png", false},
		{`.\img\`, "a b.png", "K/img/a b.png", false},
		{"/img/", "/a b.png", "K/img/a b.png", false},
		{"/srv/media/", "img/a b.png", "K/img/a b.png", false},
		{"pre_", "x.png", "K/pre_x.png", false},
		{"", "top.png", "top.png", false},
		{"", "../top.png", "top.png", false},
		{"", "Tür.png", "K/Tür.png", false},
		{"", "TÜR.png", "K/Tür.png", true},
		{"", "grün.png", "K/grün.png", false},
		{"", "фото.png", "K/ä®â®.png", false},
		{"media", "top.png", "", false},
		{"", "https://example.com/../../top.png", "", false},
	} {
		match, got := archive.Find(c.root, c.source), ""
		if match.Entry != nil {
			got = match.Entry.Name
		}
		if got != c.want || match.OtherCase != c.otherCase {
			t.Errorf("%q and %q lead to %q (other case: %v), want %q", c.root, c.source, got, match.OtherCase, c.want)
		}
	}
}

func TestAnEntryCanBeRead(t *testing.T) {
	content, err := opened(t, zipped(t, "a.xml", catalog, "a.png", "pixels")).Archive.Find("", "a.png").Entry.Open()
	must(t, err)
	defer content.Close()
	if got, err := io.ReadAll(content); string(got) != "pixels" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestTheUnicodeNameInTheExtraFieldCounts(t *testing.T) {
	const name = "图.xml"
	extra := binary.LittleEndian.AppendUint32([]byte{0x75, 0x70, byte(5 + len(name)), 0, 1}, crc32.ChecksumIEEE([]byte("_.xml")))
	if got := opened(t, zippedWith(t, zip.FileHeader{Extra: append(extra, name...)}, "_.xml", catalog)).Entry; got != name {
		t.Errorf("got %q", got)
	}
}
