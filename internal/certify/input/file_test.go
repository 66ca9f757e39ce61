package input

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan"
)

const catalog = `<?xml version="1.0"?><BMECAT><HEADER/></BMECAT>`

func longCatalog() string {
	var out strings.Builder
	for i := range 20_000 {
		fmt.Fprintf(&out, "<ARTICLE>%d</ARTICLE>\n", i*i)
	}
	return "<BMECAT>" + out.String() + "</BMECAT>"
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// zipped packs pairs of name and content.
func zipped(t *testing.T, pairs ...string) string {
	return zippedWith(t, zip.FileHeader{Method: zip.Deflate}, pairs...)
}

func zippedWith(t *testing.T, header zip.FileHeader, pairs ...string) string {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	archive.RegisterCompressor(9, func(w io.Writer) (io.WriteCloser, error) { return gzip.NewWriter(w), nil })
	for i := 0; i < len(pairs); i += 2 {
		named := header
		named.Name = pairs[i]
		entry, err := archive.CreateHeader(&named)
		must(t, err)
		_, err = io.WriteString(entry, pairs[i+1])
		must(t, err)
	}
	must(t, archive.Close())
	return out.String()
}

func gzipped(t *testing.T, content string) string {
	var out bytes.Buffer
	packer := gzip.NewWriter(&out)
	_, err := io.WriteString(packer, content)
	must(t, errors.Join(err, packer.Close()))
	return out.String()
}

func opened(t *testing.T, data string) *File {
	t.Helper()
	file, refusal, err := Open(FromBytes("upload", []byte(data)), Limits{})
	if must(t, err); refusal != nil {
		t.Fatal(refusal.Message)
	}
	t.Cleanup(func() { must(t, file.Close()) })
	return file
}

// lastProblem opens and scans a source, and returns the refusal or the last fault.
func lastProblem(t *testing.T, source Source, limits Limits) (*rule.Problem, error) {
	file, problem, err := Open(source, limits)
	if file == nil {
		return problem, err
	}
	defer file.Close()
	stream := xmlscan.Open(t.Context(), file, limits.XML)
	defer stream.Close()
	for {
		tokens, err := stream.Next()
		if errors.Is(err, io.EOF) || errors.Is(err, xmlscan.ErrStopped) {
			return problem, nil
		} else if err != nil {
			return problem, err
		}
		for _, token := range tokens {
			if token.Kind == xmlscan.Fault {
				problem = token.Problem
			}
		}
	}
}

func wantProblem(t *testing.T, data string, limits Limits, want *rule.Rule, says string) {
	t.Helper()
	problem, err := lastProblem(t, FromBytes("upload", []byte(data)), limits)
	if must(t, err); problem == nil {
		t.Errorf("no problem, want %q", says)
	} else if said := problem.Message.String() + " " + problem.Suggestion.String(); problem.Rule != want || !strings.Contains(said, says) {
		t.Errorf("got %s: %s, want %q", problem.Rule.ID, said, says)
	}
}

func TestTheDocumentIsFound(t *testing.T) {
	commented := "<!--" + strings.Repeat("x", 9000) + "--><BMECAT/>"
	for _, c := range []struct{ name, data, entry, want string }{
		{"plain", catalog, "", catalog},
		{"gzip", gzipped(t, catalog), "", catalog},
		{"gzip in two parts, padded", gzipped(t, catalog[:9]) + gzipped(t, catalog[9:]) + strings.Repeat("\x00", 512), "", catalog},
		{"stored", zippedWith(t, zip.FileHeader{}, "a.xml", catalog), "a.xml", catalog},
		{"from a Mac", zipped(t, "K/", "", "K/a.XML", catalog, "__MACOSX/K/._a.XML", "\x00\x05", "K/._a.XML", catalog), "K/a.XML", catalog},
		{"beside other XML", zipped(t, "sheet.xml", "<sheet/>", "b.xsd", "<schema/>", "b.dtd", "<!ELEMENT a ANY>", "c.xml", commented), "c.xml", commented},
		{"with an odd name", zipped(t, "sheet.xml", "<sheet/>", "export.dat", catalog), "export.dat", catalog},
		{"with a foreign root", zipped(t, "a.xml", "<cXML/>"), "a.xml", "<cXML/>"},
		{"with a DOS name", zipped(t, "B\x81ro\\Gr\x94\xe1e.xml", catalog), "Büro/Größe.xml", catalog},
		{"with a Windows name", zipped(t, "B\xfcro.xml", catalog), "Büro.xml", catalog},
	} {
		file := opened(t, c.data)
		got, err := io.ReadAll(file)
		if must(t, err); string(got) != c.want || file.Entry != c.entry || file.Packed != (c.data != catalog) {
			t.Errorf("%s: got %q from %q", c.name, got, file.Entry)
		}
	}
}

func compoundFile(stream string) string {
	header := []byte("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + strings.Repeat("\x00", 1016))
	header[30], header[48] = 9, 1
	return string(header) + strings.Join(strings.Split(stream, ""), "\x00")
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ data, says string }{
		{"", "empty"},
		{"Number;Price\n1;2\n", "CSV"},
		{"%PDF-1.7", "PDF"},
		{"7z\xbc\xaf\x27\x1c", "Unpack it"},
		{compoundFile("Workbook"), "Excel"},
		{compoundFile("WordDocument"), "Word"},
		{zipped(t, "[Content_Types].xml", "<Types/>", "xl/workbook.xml", "<workbook/>"), "Excel"},
		{zipped(t, "word/document.xml", "<document/>"), "Word"},
		{zipped(t, "mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", "<c/>"), "spreadsheet"},
		{zipped(t), "no files"},
		{zipped(t, "a.png", "", "b.png", ""), "only a.png, b.png"},
		{zipped(t, "a.png", "", "list.csv", "a;b\n"), "list.csv looks like a table"},
		{zipped(t, "inner.zip", zipped(t, "a.xml", catalog)), "packed once"},
		{zipped(t, "a.xml", catalog, "a.xml", "<ORDER/>"), "several documents (2)"},
		{zippedWith(t, zip.FileHeader{Flags: 1}, "a.xml", catalog), "password"},
		{zippedWith(t, zip.FileHeader{Method: 9}, "a.xml", catalog), "Deflate64"},
		{gzipped(t, "a.xml"+strings.Repeat("\x00", 252)+"ustar\x00"+catalog), "tar archive"},
	} {
		wantProblem(t, c.data, Limits{}, rule.InputUnsupported, c.says)
	}
}

func TestDamageIsAlwaysAFinding(t *testing.T) {
	long := longCatalog()
	for _, packed := range []string{gzipped(t, long), zipped(t, "a.xml", long), zippedWith(t, zip.FileHeader{}, "a.xml", long)} {
		for _, at := range []int{len(packed) / 3, len(packed) / 2, len(packed) - 200} {
			wantProblem(t, packed[:at], Limits{}, rule.InputUnsupported, "damaged")
			for _, bit := range []byte{1, 16} {
				flipped := []byte(packed)
				flipped[at] ^= bit
				wantProblem(t, string(flipped), Limits{}, rule.InputUnsupported, "damaged")
			}
		}
	}
	unchecked := []byte(zipped(t, "a.xml", long))
	binary.LittleEndian.PutUint32(unchecked[bytes.LastIndex(unchecked, []byte("PK\x01\x02"))+16:], 0)
	wantProblem(t, string(unchecked), Limits{}, rule.InputUnsupported, "damaged")
}

var errDisk = errors.New("the disk has failed")

// failingAt cannot read the byte at one offset.
type failingAt struct {
	io.ReaderAt
	offset int64
}

func (f failingAt) ReadAt(p []byte, offset int64) (int, error) {
	if offset <= f.offset && f.offset < offset+int64(len(p)) {
		return 0, errDisk
	}
	return f.ReaderAt.ReadAt(p, offset)
}

func TestErrorsOfTheSourceStayErrors(t *testing.T) {
	long := longCatalog()
	for _, data := range []string{long, gzipped(t, long), zipped(t, "a.xml", long)} {
		size := int64(len(data))
		for _, at := range []int64{0, size / 4, size - 1} {
			source := Source{Data: failingAt{strings.NewReader(data), at}, Size: size}
			if problem, err := lastProblem(t, source, Limits{}); problem != nil || !errors.Is(err, errDisk) {
				t.Errorf("failing at %d of %d: got %v and %v", at, size, problem, err)
			}
		}
		if _, err := lastProblem(t, Source{Data: strings.NewReader(data[:size-1]), Size: size}, Limits{}); !errors.Is(err, errShortSource) {
			t.Errorf("a short source gave %v", err)
		}
	}
}

func TestListTellsAFailingSourceFromAnotherKindOfFile(t *testing.T) {
	data := zipped(t, "a.csv", "1;2")
	size := int64(len(data))
	if _, err := List(Source{Data: failingAt{strings.NewReader(data), size - 1}, Size: size}, Limits{}); !errors.Is(err, errDisk) {
		t.Errorf("a failing source gave %v", err)
	}
	for data, want := range map[string]int{data: 1, catalog: 0, "": 0} {
		entries, err := List(Source{Data: strings.NewReader(data), Size: int64(len(data))}, Limits{})
		if len(entries) != want || err != nil {
			t.Errorf("got %d entries and %v, want %d", len(entries), err, want)
		}
	}
}

func TestLimits(t *testing.T) {
	long := longCatalog()
	wantProblem(t, long, Limits{FileBytes: 1 << 10}, rule.InputLimit, "1 KiB")
	wantProblem(t, gzipped(t, long), Limits{UnpackedBytes: 100 << 10}, rule.InputLimit, "100 KiB")
	wantProblem(t, zipped(t, "a.xml", catalog, "b.png", long), Limits{UnpackedBytes: 100 << 10}, rule.InputLimit, "100 KiB")

	crowded := []byte(zippedWith(t, zip.FileHeader{}, make([]string, 2*3000)...))
	wantProblem(t, string(crowded), Limits{Entries: 10}, rule.InputLimit, "more than 10 files")
	binary.LittleEndian.PutUint16(crowded[len(crowded)-12:], 1)
	wantProblem(t, string(crowded), Limits{Entries: 10}, rule.InputLimit, "more than 10 files")
}

func TestProgressRunsToTheSizeOfTheSource(t *testing.T) {
	long := longCatalog()
	for _, data := range []string{long, gzipped(t, long), zipped(t, "a.xml", long, "b.png", long)} {
		file, size := opened(t, data), int64(len(data))
		early := file.Progress()
		_, err := io.Copy(io.Discard, file)
		if must(t, err); early <= 0 || early >= size || file.Progress() != size {
			t.Errorf("progress went from %d to %d of %d", early, file.Progress(), size)
		}
	}
}

// FuzzOpen demands an answer, and no error or panic, for any bytes.
func FuzzOpen(f *testing.F) {
	f.Add([]byte(catalog))
	f.Add([]byte(compoundFile("Workbook")))
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, packed := range []string{"", zipped(t, "a.xml", catalog, "b\x81.png", "x"), gzipped(t, catalog)} {
			// Pairs of place and byte change a sound archive.
			changed := []byte(packed)
			for i := 0; i+1 < len(data) && packed != ""; i += 2 {
				changed[int(data[i])*len(changed)/256] = data[i+1]
			}
			if packed == "" {
				changed = data
			}
			_, err := lastProblem(t, FromBytes("upload", changed), Limits{})
			must(t, err)
		}
	})
}
