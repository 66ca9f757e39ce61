package xmlscan

import (
	"encoding/xml"
	"errors"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"catseal/internal/certify/xmlscan/charset"
)

func seedDocuments() (documents []string) {
	for _, c := range wellFormedCases {
		documents = append(documents, c.document)
	}
	for _, c := range slices.Concat(recoverableCases, fatalCases) {
		documents = append(documents, c.text())
	}
	return append(documents, "\xff\xfe<\x00a\x00/\x00>\x00", "<?xml version='1.0' encoding='Shift_JIS'?><a>\x82\xa0</a>")
}

// FuzzBufferIndependence also compares the fast path with the slow one, and
// checks every position against a plain count.
func FuzzBufferIndependence(f *testing.F) {
	for i, document := range seedDocuments() {
		f.Add(document, uint8(i%7), uint8(0))
		f.Add(document, uint8(0), uint8(8+i))
	}
	f.Fuzz(func(t *testing.T, document string, pieceSize, textLimit uint8) {
		// The fast path leaves the last bytes alone.
		document += strings.Repeat(" ", 2*wordSize)
		limits := Limits{Depth: 8, Attributes: 4, TextBytes: int(textLimit), EntityBytes: 1000}
		whole := collect(Open(t.Context(), strings.NewReader(document), limits))
		pieces := scanInPieces(t, document, limits, 1+int(pieceSize))
		if !errors.Is(whole.err, io.EOF) && !errors.Is(whole.err, ErrStopped) {
			t.Fatal(whole.err)
		}
		if !errors.Is(pieces.err, whole.err) || !reflect.DeepEqual(whole.tokens, pieces.tokens) {
			t.Fatalf("whole: %+v, %v\nin pieces: %+v, %v", whole.tokens, whole.err, pieces.tokens, pieces.err)
		}
		if errors.Is(whole.err, ErrStopped) && whole.tokens[len(whole.tokens)-1].Kind != Fault {
			t.Fatal("the scan stopped without a fault")
		}
		checkPositions(t, document, whole.tokens)
	})
}

func checkPositions(t *testing.T, document string, tokens []Token) {
	text, err := io.ReadAll(charset.NewDecoder(strings.NewReader(document)))
	if err != nil || !utf8.Valid(text) {
		t.Fatalf("decoded to %q, %v", text, err)
	}
	for _, token := range tokens[:min(len(tokens), 100)] {
		if token.End < token.Offset || token.End > int64(len(text)) {
			t.Fatalf("%+v lies outside the text", token)
		}
		before := strings.TrimPrefix(string(text[:token.Offset]), charset.BOM)
		lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(before), "\n")
		if token.Line != len(lines) || token.Column != 1+utf8.RuneCountInString(lines[len(lines)-1]) {
			t.Fatalf("%+v does not stand after %q", token, before)
		}
	}
}

// FuzzAgainstEncodingXML demands the same content from a document that both
// accept, and that we accept none which encoding/xml refuses. The reverse is
// left to the comparison with xmllint, since encoding/xml lets many faults pass.
func FuzzAgainstEncodingXML(f *testing.F) {
	for _, document := range seedDocuments() {
		f.Add(document)
	}
	f.Fuzz(func(t *testing.T, document string) {
		ours := scan(t, document)
		// It knows neither other encodings nor what a DOCTYPE declares.
		if !ours.wellFormed() || ours.prolog.HasDoctype || ours.prolog.Encoding.Name != "UTF-8" {
			return
		}
		want, err := contentByEncodingXML(document)
		if err != nil && !knownRefusal(err) {
			t.Fatalf("we accept what encoding/xml refuses: %v", err)
		}
		if got := content(ours.tokens); err == nil && !slices.Equal(got, want) {
			t.Fatalf("got %q, want %q", got, want)
		}
	})
}

// knownRefusal tells where encoding/xml is stricter than XML 1.0, fifth edition.
func knownRefusal(err error) bool {
	message := err.Error()
	newerName := strings.Contains(message, "invalid XML name") && utf8.RuneCountInString(message) < len(message)
	return newerName || strings.Contains(message, "unsupported version") || strings.Contains(message, "CharsetReader")
}

// contentList holds names, attributes and texts, without the blank ones.
type contentList []string

func (c *contentList) text(text string) {
	if !isBlank(text) {
		*c = append(*c, text)
	}
}

func (c *contentList) name(space, local string) { *c = append(*c, unspaced(space), local) }

// unspaced hides that encoding/xml does not normalise attribute values.
func unspaced(text string) string { return strings.NewReplacer("\n", " ", "\t", " ").Replace(text) }

func content(tokens []Token) (list contentList) {
	for _, token := range tokens {
		if token.Kind == Leaf || token.Kind == Start {
			list.name(token.Name.Space, token.Name.Local)
			for _, attr := range token.Attrs {
				list.name(attr.Name.Space, attr.Name.Local)
				list = append(list, unspaced(attr.Value))
			}
		}
		if token.Kind == Leaf || token.Kind == Text {
			list.text(token.Text)
		}
		if token.Kind == Leaf || token.Kind == End {
			list = append(list, "/")
		}
	}
	return list
}

func contentByEncodingXML(document string) (list contentList, err error) {
	decoder := xml.NewDecoder(strings.NewReader(strings.TrimPrefix(document, charset.BOM)))
	for text := ""; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return list, nil
		} else if err != nil {
			return nil, err
		}
		switch token := token.(type) {
		case xml.CharData:
			text += string(token)
		case xml.EndElement:
			list.text(text)
			list, text = append(list, "/"), ""
		case xml.StartElement:
			list.text(text)
			list.name(token.Name.Space, token.Name.Local)
			text = ""
			for _, attr := range token.Attr {
				if attr.Name.Space != "xmlns" && attr.Name != (xml.Name{Local: "xmlns"}) {
					list.name(attr.Name.Space, attr.Name.Local)
					list = append(list, unspaced(attr.Value))
				}
			}
		}
	}
}
