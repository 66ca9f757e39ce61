//go:build unix

package systemtest

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"fmt"
	"hash/crc32"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"catseal/internal/catalogs"
	"catseal/web/webtest"
)

// memoryCap is 512 MiB. A process that asks for more dies.
const memoryCap = "-d 524288"

// withExtension is the clean catalog with more in its header.
func withExtension(doctype, content string) []byte {
	extension := "<USER_DEFINED_EXTENSIONS><UDX.EXAMPLE>" + content + "</UDX.EXAMPLE></USER_DEFINED_EXTENSIONS></HEADER>"
	catalog := strings.Replace(string(clean().content), "</HEADER>", extension, 1)
	return []byte(strings.Replace(catalog, "<BMECAT", doctype+"<BMECAT", 1))
}

func numbered(count int, item func(n int) string) string {
	var all strings.Builder
	for n := range count {
		all.WriteString(item(n))
	}
	return all.String()
}

// zipped is the clean catalog, and whatever else add puts beside it.
func zipped(t *testing.T, add func(*zip.Writer)) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	catalog, err := archive.Create("catalog.xml")
	must(t, err)
	_, err = catalog.Write(clean().content)
	must(t, err)
	add(archive)
	must(t, archive.Close())
	return out.Bytes()
}

func addEmptyFiles(t *testing.T, archive *zip.Writer, count int) {
	for n := range count {
		_, err := archive.CreateRaw(&zip.FileHeader{Name: strconv.Itoa(n)})
		must(t, err)
	}
}

// addGibibytes adds files of zeros, and packs only one mebibyte to make them.
func addGibibytes(t *testing.T, archive *zip.Writer, count int) {
	var block bytes.Buffer
	zeros, checksum := make([]byte, 1<<20), crc32.NewIEEE()
	packer, err := flate.NewWriter(&block, flate.BestCompression)
	must(t, err)
	_, err = packer.Write(zeros)
	must(t, err)
	must(t, packer.Flush())
	packed := bytes.Repeat(block.Bytes(), 1024)
	block.Reset()
	must(t, packer.Close())
	packed = append(packed, block.Bytes()...)
	for range 1024 {
		checksum.Write(zeros)
	}
	for n := range count {
		entry, err := archive.CreateRaw(&zip.FileHeader{
			Name: fmt.Sprint(n, ".jpg"), Method: zip.Deflate, CRC32: checksum.Sum32(), CompressedSize64: uint64(len(packed)), UncompressedSize64: 1 << 30,
		})
		must(t, err)
		_, err = entry.Write(packed)
		must(t, err)
	}
}

func TestEachLimitOfAFileIsARefusalThatNamesIt(t *testing.T) {
	t.Parallel()
	site := onOneMachine(t)
	supplier := site.supplier()
	site.ulimit = memoryCap
	client := site.serve().as(supplier)
	entities := `<!DOCTYPE BMECAT [<!ENTITY e0 "text">` + numbered(12, func(n int) string {
		return fmt.Sprintf(`<!ENTITY e%d "%s">`, n+1, strings.Repeat(fmt.Sprintf("&e%d;", n), 10))
	}) + "]>"
	for named, content := range map[string][]byte{
		"16 GiB":         zipped(t, func(archive *zip.Writer) { addGibibytes(t, archive, 16) }),
		"500,000 files":  zipped(t, func(archive *zip.Writer) { addEmptyFiles(t, archive, 500_000) }),
		"256 deep":       withExtension("", strings.Repeat("<UDX.A>", 1_000_000)),
		"32 MiB":         withExtension("", strings.Repeat("x", 33<<20)),
		"256 attributes": withExtension("", "<UDX.A"+numbered(100_000, func(n int) string { return fmt.Sprintf(` a%d=""`, n) })+"/>"),
		"1 MiB":          withExtension(entities, "&e12;"),
	} {
		refused := client.check(file{"catalog", content, catalogs.Failed})
		if report := client.mustGet(refused.path() + "/report.csv"); !strings.Contains(report, "input.limit") || !strings.Contains(report, named) {
			t.Errorf("the limit of %s is not named in: %.1000s", named, report)
		}
	}
	client.check(clean())
}

// A gzip does not say how much it holds, so this one must be read up to the limit.
func TestEndlessGzipIsCutOff(t *testing.T) {
	t.Parallel()
	site := onOneMachine(t)
	site.ulimit = memoryCap
	head, _, _ := bytes.Cut(clean().content, []byte("</HEADER>"))
	comment := file{content: []byte("<!--" + strings.Repeat(" ", 4<<20) + "-->")}.gzipped(t).content
	content := slices.Concat(file{content: head}.gzipped(t).content, bytes.Repeat(comment, 1024))

	// A visitor may unpack twenty times 100 MiB.
	report := webtest.NewClient(t, site.serve().url).Get("/").Upload("Check the file", nil, "catalog.xml.gz", content)
	eventually(t, "the report", func() bool { report = report.Reload(); return strings.Contains(report.Text(), "input.limit") })
	report.Want("larger than the limit of 2 GiB")
}

func TestOversizedUploadsAreRefused(t *testing.T) {
	t.Parallel()
	site := onOneMachine(t)
	supplier := site.supplier()
	site.ulimit = memoryCap
	s := site.serve()
	sparse, err := os.Create(filepath.Join(t.TempDir(), "huge.xml"))
	must(t, err)
	defer sparse.Close()
	const size = 4<<30 + 1
	must(t, sparse.Truncate(size))

	if said := start(t, memoryCap, "check", sparse.Name()).wantExit(1); !strings.Contains(said, "limit of 4 GiB") {
		t.Errorf("portal check says: %s", said)
	}

	request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, s.url+"/api/v1/submissions", io.NewSectionReader(sparse, 0, size))
	must(t, err)
	request.ContentLength = size
	_, err = s.as(supplier).send(request)
	wantRefusal(t, err, http.StatusRequestEntityTooLarge, "limit of 4 GiB")

	// This form does not state its length.
	visitor := webtest.NewClient(t, s.url)
	head := "--b\r\nContent-Disposition: form-data; name=csrf\r\n\r\n" + visitor.CSRFToken() +
		"\r\n--b\r\nContent-Disposition: form-data; name=file; filename=huge.xml\r\n\r\n"
	form := io.MultiReader(strings.NewReader(head), io.NewSectionReader(sparse, 0, 100<<20+1), strings.NewReader("\r\n--b--\r\n"))
	visitor.Do(http.MethodPost, "/submissions", "multipart/form-data; boundary=b", form).
		WantStatus(http.StatusRequestEntityTooLarge).Want("larger than 100 MiB")
	wantRecovery(site, s.as(supplier), 0)
}
