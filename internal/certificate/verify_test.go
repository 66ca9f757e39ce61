package certificate

import (
	"bytes"
	"encoding/json"
	"errors"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func TestLayoutDoesNotMatter(t *testing.T) {
	certificate := valid(testRecord())
	file := certificate.Signed.File()
	var indented bytes.Buffer
	must(0, json.Indent(&indented, file, "", "\t"))
	for name, saved := range map[string][]byte{
		"as served":        file,
		"indented":         indented.Bytes(),
		"CRLF and a BOM":   []byte("\uFEFF" + strings.ReplaceAll(indented.String(), "\n", "\r\n") + "\r\n"),
		"UTF-16":           must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(file)),
		"escaped":          []byte(strings.NewReplacer("ö", `\u00F6`, "&", `\u0026`, "/", `\/`).Replace(string(file))),
		"in another order": []byte(`{"signature":` + string(must(json.Marshal(certificate.Signed.Signature))) + `,"record":` + string(must(json.Marshal(certificate.Record))) + "}"),
		"from the API":     must(json.Marshal(Document{Standing: &certificate.Standing, Signed: certificate.Signed})),
	} {
		got, err := Verify(saved)
		if err != nil || !reflect.DeepEqual(got.Record, testRecord()) || !got.Key.Equal(testKey.Public()) || (got.Noted != nil) != (name == "from the API") {
			t.Errorf("%s: %+v, %v", name, got, err)
		}
	}
}

func TestEveryChangedByteFails(t *testing.T) {
	file := valid(testRecord()).Signed.File()
	for at := range file {
		// The lowest bit is one that base64 may not use, and 0x20 changes a letter's case.
		for _, bit := range []byte{0x01, 0x20, 0x80} {
			changed := bytes.Clone(file)
			changed[at] ^= bit
			if _, err := Verify(changed); err == nil {
				t.Errorf("it verifies with byte %d changed: %s", at, changed)
			}
		}
		if _, err := Verify(file[:at]); err == nil {
			t.Errorf("it verifies when cut at byte %d", at)
		}
	}
}

func TestNothingCanBeSlippedIn(t *testing.T) {
	file := string(valid(testRecord()).Signed.File())
	for _, edit := range []struct {
		old, new string
		want     error
	}{
		{`"company":`, `"company":"Other","company":`, ErrNoCertificate},
		{`"company":`, `"\u0063ompany":"Other","company":`, ErrNoCertificate},
		{`"engine":`, `"Company":"Other","engine":`, ErrAltered},
		{`"engine":`, `"endorsed_by":"BME","engine":`, ErrAltered},
		{`"products":1200`, `"products":1201`, ErrAltered},
		{`"warnings":3`, `"warnings":"3"`, ErrAltered},
		{`{"record":`, `{"record":{},"record":`, ErrNoCertificate},
		{`{"record":`, `{"Record":{},"record":`, ErrNoCertificate},
		{`{"record":`, `{"company":"Other","record":`, ErrNoCertificate},
		{`{"record":`, `{"status":"gold","company_verified":true,"record":`, ErrNoCertificate},
		{`"algorithm":`, `"by":"BME","algorithm":`, ErrNoCertificate},
		{`=="}}`, `=="}}{}`, ErrNoCertificate},
		{`=="}}`, `==\n"}}`, ErrAltered},
		{file, strings.Repeat("[", 100_000), ErrNoCertificate},
		{file, "null", ErrNoCertificate},
	} {
		if _, err := Verify([]byte(strings.Replace(file, edit.old, edit.new, 1))); !errors.Is(err, edit.want) {
			t.Errorf("%.50s: got %v, want %v", edit.new, err, edit.want)
		}
	}
}

func TestCanonicalFormIsThatOfRFC8785(t *testing.T) {
	got := must(canonical([]byte(`{ "b": [1, true, null], "a": "\u00e4\u2028<\/\u001F\t\"\\" }`)))
	if want := `{"a":"ä` + "\u2028" + `</\u001f\t\"\\","b":[1,true,null]}`; string(got) != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestRecordCoversOnlyItsFile(t *testing.T) {
	for content, want := range map[string]bool{certifiedFile: true, certifiedFile + "\n": false, "<BMECAT />": false, "": false} {
		if got := must(testRecord().Covers(strings.NewReader(content))); got != want {
			t.Errorf("%q: %t", content, got)
		}
	}
}
