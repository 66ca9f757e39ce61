package xmlscan

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"catseal/internal/certify/rule"
)

// scanned is all that a stream gave.
type scanned struct {
	tokens []Token
	err    error
	prolog Prolog
}

func collect(stream *Stream) scanned {
	defer stream.Close()
	var result scanned
	for result.err == nil {
		var tokens []Token
		tokens, result.err = stream.Next()
		result.tokens = append(result.tokens, tokens...)
	}
	result.prolog = stream.Prolog()
	return result
}

func scan(t testing.TB, document string) scanned {
	return collect(Open(t.Context(), strings.NewReader(document), Limits{}))
}

// scanInPieces hands the scanner at most size bytes at a time, which also keeps it off the fast path.
func scanInPieces(t testing.TB, document string, limits Limits, size int) scanned {
	s := newScanner(iotest.HalfReader(strings.NewReader(document)), limits)
	var rest []byte
	s.nextText = func() (piece []byte, err error) {
		if len(rest) == 0 {
			rest, err = s.decoder.Next()
		}
		piece, rest = rest[:min(size, len(rest))], rest[min(size, len(rest)):]
		return piece, err
	}
	return collect(start(t.Context(), s))
}

func (s scanned) faults() (faults []Token) {
	for _, token := range s.tokens {
		if token.Kind == Fault {
			faults = append(faults, token)
		}
	}
	return faults
}

// wellFormed is the verdict of XML itself, for which garbled text is no fault.
func (s scanned) wellFormed() bool {
	for _, fault := range s.faults() {
		if fault.Problem.Rule != rule.XMLGarbledText {
			return false
		}
	}
	return errors.Is(s.err, io.EOF)
}

// outline writes the tokens as a(…) for elements with children, and a"…" for leaves.
func (s scanned) outline() string {
	var out strings.Builder
	name := func(n *Name) string {
		if n.Space == "" {
			return n.Local
		}
		return "{" + n.Space + "}" + n.Local
	}
	for _, token := range s.tokens {
		if token.Kind == Leaf || token.Kind == Start {
			out.WriteString(name(token.Name))
			for _, attr := range token.Attrs {
				fmt.Fprintf(&out, "[%s=%s]", name(attr.Name), attr.Value)
			}
		}
		switch token.Kind {
		case Start:
			out.WriteString("(")
		case End:
			out.WriteString(")")
		case Leaf, Text:
			fmt.Fprintf(&out, "%q", token.Text)
		}
	}
	return out.String()
}

var wellFormedCases = []struct{ name, document, want string }{
	{"leaves", "<a>\n <b>1</b><b> 2 </b><c/><c></c><c> </c>\n</a>", `a(b"1"b" 2 "c""c""c" ")`},
	{"text beside children", "<a>x<b/> y <!-- c --> z</a>", `a("x"b""" y  z")`},
	{"references", "<a>&lt;&gt;&amp;&quot;&apos;&#228;&#xE4;&#x1F600;</a>", `a"<>&\"'ää😀"`},
	{"sections", "<a>1<![CDATA[<b>&]]]]><![CDATA[>]]><?p i?>2</a>", `a"1<b>&]]>2"`},
	{"line ends", "<a>1\r\n2\r3\n4&#13;<![CDATA[\r\n]]></a>", `a"1\n2\n3\n4\r\n"`},
	{"attributes", "<a b = 'x\"' c=\"1\r\n\t2&#10;>\" ></a >", "a[b=x\"][c=1  2\n>]\"\""},
	{"repeated attributes", `<a><b c="1" d='2'>x</b><b c="3" d='4'>y</b><b d="5"/>        </a>`, `a(b[c=1][d=2]"x"b[c=3][d=4]"y"b[d=5]"")`},
	{"values beyond ASCII", "<a><b>1</b><b>Größe</b><b c='d'>5 € für</b><b c='ü'>ä\nö</b><b>x</b>    </a>", `a(b"1"b"Größe"b[c=d]"5 € für"b[c=ü]"ä\nö"b"x")`},
	{"names beyond ASCII", "<größe.1 é='1'/>", `größe.1[é=1]""`},
	{"namespaces", `<a xmlns="u" xmlns:p="v" p:x="1" x="2" xml:lang="de"><p:b/><b xmlns=""/><b/></a>`,
		`{u}a[{v}x=1][x=2][{` + xmlNamespace + `}lang=de]({v}b""b""{u}b"")`},
	{"prefix bound anew", `<a xmlns:p="u"><p:b>1</p:b><c xmlns:p="v"><p:b>2</p:b></c><p:b>3</p:b>     </a>`, `a({u}b"1"c({v}b"2"){u}b"3")`},
	{"prolog and epilog", "\uFEFF<?xml version='1.1' encoding=\"utf-8\" standalone='no' ?><!-- - --><?xml-style x?>\n<a/><!---->\n", `a""`},
	{"external subset", `<!DOCTYPE a PUBLIC "-//X//EN" "http://example.com/a.dtd"><a/>`, `a""`},
	{"entity", `<!DOCTYPE a [<!ENTITY e "x&f;&#38;lt;"><!ENTITY f 'y'><!ENTITY f "no">]><a b="&e;">&e;&e;</a>`, `a[b=xy<]"xy<xy<"`},
	{"entity with markup", `<!DOCTYPE a [<!ENTITY e "<b c='1'>x</b>y">]><a>&e;z</a>`, `a(b[c=1]"x""yz")`},
	{"parameter entities", `<!DOCTYPE a [<!ENTITY % p "<!ENTITY e 'x'>">%p;<!ENTITY % q SYSTEM "q.dtd">%q;]><a>&e;</a>`, `a"x"`},
	{"unused external entity", `<!DOCTYPE a [<!NOTATION n PUBLIC "n"><!ENTITY e SYSTEM "e" NDATA n>]><a/>`, `a""`},
	{"attribute defaults", `<!DOCTYPE a [<!ATTLIST b xmlns CDATA #FIXED "u" c (x|y) "x" d ID #IMPLIED>]><a><b>1</b><b c=" y ">2</b><b>3</b>     </a>`,
		`a({u}b[c=x]"1"{u}b[c=y]"2"{u}b[c=x]"3")`},
	{"element declarations", `<!DOCTYPE a [<!ELEMENT a ((b|c)+,d?)*><!ELEMENT b (#PCDATA|c)*><!ELEMENT c EMPTY><!-- ] -->]><a/>`, `a""`},
}

func TestWellFormedDocuments(t *testing.T) {
	for _, c := range wellFormedCases {
		t.Run(c.name, func(t *testing.T) {
			result := scan(t, c.document)
			if got := result.outline(); got != c.want || !result.wellFormed() {
				t.Errorf("got %s with %d faults and %v, want %s", got, len(result.faults()), result.err, c.want)
			}
			if want := strings.Contains(c.document, "<!DOCTYPE"); result.prolog.HasDoctype != want {
				t.Errorf("HasDoctype is not %v", want)
			}
		})
	}
}

func TestPositions(t *testing.T) {
	document := "\uFEFF<a>\r\n <b c='ü'>ä😀</b><b c='d'>x</b>\r<b c='e'>y</b>\n\t</a>       "
	var got []string
	for _, token := range scan(t, document).tokens {
		text := fmt.Sprintf("%d:%d %s", token.Line, token.Column, document[token.Offset:token.End])
		if token.Kind == Leaf {
			value := token.Attrs[0].Span
			content := token.Tags.Content(rule.Span{Start: token.Offset, End: token.End})
			text += " " + document[value.Start:value.End] + " " + document[content.Start:content.End]
		}
		got = append(got, text)
	}
	want := "1:1 <a>|2:2 <b c='ü'>ä😀</b> ü ä😀|2:17 <b c='d'>x</b> d x|3:1 <b c='e'>y</b> e y|4:2 </a>"
	if strings.Join(got, "|") != want {
		t.Errorf("got %q, want %q", strings.Join(got, "|"), want)
	}
}

func TestNamesAreInterned(t *testing.T) {
	var document strings.Builder
	for i := range mostNames + 1 {
		fmt.Fprintf(&document, "<n%d/>", i)
	}
	result := scan(t, "<a><b/><b xmlns='u'/><b/>"+document.String()+"</a>")
	tokens := result.tokens
	if !result.wellFormed() || tokens[1].Name != tokens[3].Name || tokens[1].Name.ID != 1 || tokens[2].Name.ID != 2 {
		t.Errorf("got %+v, %+v and %+v", tokens[1].Name, tokens[2].Name, tokens[3].Name)
	}
	if last := tokens[len(tokens)-2].Name; last.ID != -1 || last.Local != fmt.Sprint("n", mostNames) {
		t.Errorf("the last name is %+v", last)
	}
}

func TestTokensOutliveTheirBatch(t *testing.T) {
	const count = 20 * batchSize
	var document strings.Builder
	for i := range count {
		fmt.Fprintf(&document, "<b c='%d'>&amp;%d</b>\n", i, i)
	}
	tokens := scan(t, "<a>"+document.String()+"</a>").tokens
	for i, token := range tokens[1 : count+1] {
		if token.Text != fmt.Sprint("&", i) || token.Attrs[0].Value != fmt.Sprint(i) || token.Line != i+1 {
			t.Fatalf("token %d is %+v", i, token)
		}
	}
}

func TestReaderErrors(t *testing.T) {
	failing := func(err error) scanned {
		return collect(Open(t.Context(), io.MultiReader(strings.NewReader("<a><b/></a>"), iotest.ErrReader(err)), Limits{}))
	}
	if result := failing(io.ErrUnexpectedEOF); !errors.Is(result.err, io.ErrUnexpectedEOF) || len(result.faults()) != 0 {
		t.Errorf("a failing disk gave %v and %d faults", result.err, len(result.faults()))
	}
	damage := rule.InputUnsupported.Problem("Damaged.")
	if result := failing(&ReadError{damage}); !errors.Is(result.err, ErrStopped) || result.faults()[0].Problem != damage {
		t.Errorf("a damaged archive gave %v", result.err)
	}
}

type endless struct{ started bool }

func (e *endless) Read(p []byte) (int, error) {
	if !e.started {
		e.started = true
		return copy(p, "<a>"), nil
	}
	return copy(p, "<b/>"), nil
}

func TestCancellingEndsTheScan(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	stream := Open(ctx, &endless{}, Limits{})
	if _, err := stream.Next(); err != nil {
		t.Fatal(err)
	}
	cancel()
	if err := collect(stream).err; !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
