package xmlscan

import (
	"errors"
	"io"
	"strings"
	"testing"

	"catseal/internal/certify/rule"
)

// faultCase is a document with one fault, which starts where the document has a ‸.
type faultCase struct {
	document, says string
	// mended is what the mend makes of the document, if there is to be one.
	mended string
}

var recoverableCases = []faultCase{
	{"<a>R‸&D</a>", "&amp;", "<a>R&amp;D</a>"},
	{"<a b='?x=1‸&copy=2'/>", "&amp;", "<a b='?x=1&amp;copy=2'/>"},
	{"<a>1 ‸&amp 2</a>", "semicolon", ""},
	{"<a>‸&#228 </a>", "semicolon", ""},
	{"<a>‸&#XE4;</a>", "&#xE4;", ""},
	{"<a>T‸&uuml;r</a>", "Write ü or &#252;", "<a>Tür</a>"},
	{"<a>1‸&nbsp;m</a>", "&nbsp;", "<a>1&#160;m</a>"},
	{"<a>‸&LT;</a>", "HTML", "<a>&#60;</a>"},
	{"<a>‸&notation;</a>", "not declared", ""},
	{"<a>x‸\x0b\x00y</a>", "U+000B", "<a>xy</a>"},
	{"<a><b/><b>x‸\uffff</b>    </a>", "U+FFFF", "<a><b/><b>x</b>    </a>"},
	{"<a><![CDATA[‸\x1f]]></a>", "U+001F", "<a><![CDATA[]]></a>"},
	{"<a b='‸\x01'/>", "U+0001", "<a b=''/>"},
	{"<a><!--‸\x01--></a>", "U+0001", "<a><!----></a>"},
	{"<a/>\n‸\x1a", "U+001A", "<a/>\n"},
	{"<a>‸&#x1F;</a>", "control character", "<a></a>"},
	{"<a>‸&#xD800;</a>", "not the number", ""},
	{"<a>‸&#99999999999;</a>", "not the number", ""},
	{"<a>1 ‸< 2</a>", "&lt;", ""},
	{"<a>‸<5 mm, >3 mm</a>", "&lt;", ""},
	{"<a>x ‸<y or z</a>", "&lt;", ""},
	{"<a>‸<info@example.com></a>", "&lt;", ""},
	{"<a b='‸<'/>", "&lt;", ""},
	{"<a>‸]]></a>", "]]&gt;", ""},
	{"<a><!-- x ‸-- y --></a>", "hyphens", ""},
	{"<a><!-- x ‸---></a>", "hyphens", ""},
	{"<a b='1' ‸b='2'/>", "twice", ""},
	{"<a xmlns:p='u' xmlns:q='u' p:b='1' ‸q:b='2'/>", "twice", ""},
	{"<a ‸b=c/>", `b="c"`, ""},
	{"<a ‸b=“c”></a>", `b="c"`, ""},
	{"<a b='1'‸c='2'/>", "no space", ""},
	{"<a ‸xsi:type='1'><b xsi:type='2'/></a>", xsiNamespace, ""},
	{"<‸p:a><p:b/></p:a>", "xmlns:p", ""},
	{"<‸a:b:c/>", "colon", ""},
	{"<a ‸xmlns:p=''/>", "empty", ""},
	{"<a ‸xmlns:xml='u'/>", "reserves", ""},
	{"‸\n<?xml version='1.0'?><a/>", "very start", ""},
	{"‸Warning: x<?xml version='1.0' encoding='ISO-8859-1'?><a>\xe4</a>", "very start", ""},
	{"<!-- x -->‸<?xml version='1.0'?><a/>", "very start", ""},
	{"‸<?xml encoding='ISO-8859-1'?><a>\xe4</a>", `encoding="ISO-8859-1"`, ""},
	{"‸<?XML version='1.0'?><a/>", "letter case", ""},
	{"‸<?xml version='1.0'><a/>", "declaration", ""},
	{"<a>‸<? x?><b/></a>", "valid name", ""},
	{"‸x<a/>", "before the root", ""},
	{"<a/>\n‸<a/>", "one document", ""},
	{"<a/>\n‸<?xml version='1.0'?><a/>", "one document", ""},
	{"<a/>‸x", "after the end", ""},
	{"<!DOCTYPE a [<!ENTITY e '5 ‸%'>]><a>&e;</a>", "&#37;", ""},
	{"<!DOCTYPE a [<!ENTITY e '&#38;'>]><a>‸&e;</a>", "&amp;", ""},
	{"<!DOCTYPE a [<!ENTITY e '<b/>'>]><a c='‸&e;'/>", "&lt;", ""},
}

var fatalCases = []faultCase{
	{"‸", "root element", ""},
	{"<a>\n<b>x</b>‸\n", "inside <a>, which was opened in line 1", ""},
	{"<a>\n<b>x‸", "inside <b>, which was opened in line 2", ""},
	{"<a><b c='x‸", "cut off", ""},
	{"<a><b></b‸", "cut off", ""},
	{"<a><b>\xc3\xa4‸", "cut off", ""},
	{"<a>\n‸<b>x\n<c/></a>", "<b> is opened in line 2, but not closed before </a> in line 3", ""},
	{"<a>x‸<br>y</a>", "CDATA", ""},
	{"<a><b>x‸</B></a>", "letter case", ""},
	{"<a><b/>x‸</c></a>", "start tag <c>", ""},
	{"<a><b>x‸</b <c/></a>", "not closed by >", ""},
	{"<a><b/>‸<c x</c></a>", "not closed by >", ""},
	{"<a><b/>‸<c d></c></a>", "no value", ""},
	{"<a><b/>‸<c d='1><c d='2'/></a>", "closing quotation mark", ""},
	{`<a><b/>‸<c d="1/2" pipe"/></a>`, "no value", ""},
	{`<a><b/>‸<c d="the "big" one"/></a>`, "&quot;", ""},
	{"<a><b/>‸<1c>x</1c></a>", "start with a letter", ""},
	{"<a>‸<!-- x </a>", "-->", ""},
	{"<a>‸<![CDATA[ x </a>", "]]>", ""},
	{"<a><b/>‸<!DOCTYPE a></a>", "not allowed", ""},
	{"<!DOCTYPE a [<!ELEMENT a (b,c‸|d)>]><a/>", "DOCTYPE", ""},
	{"<!DOCTYPE a [<!ENTITY e '&f;'><!ENTITY f '&e;'>]><a>‸&e;</a>", "contains itself", ""},
	{"<!DOCTYPE a [<!ENTITY e '<b>'>]><a>‸&e;</b></a>", "entity &e;", ""},
	{"<!DOCTYPE a [<!ENTITY e '</b><b>'>]><a><b>‸&e;</b></a>", "entity &e;", ""},
}

func (c faultCase) text() string { return strings.Replace(c.document, "‸", "", 1) }

func (c faultCase) check(t *testing.T, limits Limits, wantRule *rule.Rule, wantErr error) {
	t.Helper()
	document := c.text()
	result := collect(Open(t.Context(), strings.NewReader(document), limits))
	faults := result.faults()
	if len(faults) != 1 || !errors.Is(result.err, wantErr) {
		t.Errorf("%.80q: got %d faults and %v", c.document, len(faults), result.err)
		return
	}
	problem := faults[0].Problem
	said := problem.Message.String() + " " + problem.Suggestion.String()
	if problem.Rule != wantRule || !strings.Contains(said, c.says) || int(faults[0].Offset) != strings.Index(c.document, "‸") {
		t.Errorf("%.80q: got %s at %d: %s", c.document, problem.Rule.ID, faults[0].Offset, said)
	}
	mended := ""
	if mend := problem.Mend; mend != nil {
		mended = document[:mend.Start] + mend.Text + document[mend.End:]
	}
	if mended != c.mended {
		t.Errorf("%q: mended to %q, want %q", c.document, mended, c.mended)
	}
}

func TestFaultsAfterWhichTheScanGoesOn(t *testing.T) {
	for _, c := range recoverableCases {
		c.check(t, Limits{}, rule.XMLMalformed, io.EOF)
	}
}

func TestFaultsThatEndTheScan(t *testing.T) {
	for _, c := range fatalCases {
		c.check(t, Limits{}, rule.XMLMalformed, ErrStopped)
	}
}

func TestExternalEntities(t *testing.T) {
	for _, document := range []string{
		`<!DOCTYPE a [<!ENTITY e SYSTEM "e.txt">]><a>‸&e;</a>`,
		`<!DOCTYPE a [<!ENTITY e PUBLIC "e" "e.txt"><!ENTITY f "&e;">]><a b="‸&f;"/>`,
		`<!DOCTYPE a [<!ENTITY % p SYSTEM "p.dtd">%p;]><a>‸&e;</a>`,
	} {
		faultCase{document, "&e;", ""}.check(t, Limits{}, rule.XMLExternalEntity, io.EOF)
	}
}

func TestLimits(t *testing.T) {
	limits := Limits{Depth: 3, TextBytes: 400, Attributes: 2, EntityBytes: 1000}
	long := strings.Repeat("x", 401)
	laughs := "<!DOCTYPE a [<!ENTITY e ''><!ENTITY f '" + strings.Repeat("&e;", 30) + "'><!ENTITY g '" + strings.Repeat("&f;", 30) + "'>]>"
	for _, c := range []faultCase{
		{"<a><a><a>‸<a>", "more than 3 deep", ""},
		{"<a>‸" + long + "</a>", "400 B", ""},
		{"<a>‸<!--" + long + "--></a>", "400 B", ""},
		{"<a>‸" + strings.Repeat("<![CDATA["+long[:300]+"]]>", 2) + "</a>", "400 B", ""},
		{"‸<a b='' c='' d=''/>", "more than 2 attributes", ""},
		{laughs + "<a>‸&g;</a>", "1,000 B", ""},
	} {
		c.check(t, limits, rule.InputLimit, ErrStopped)
	}
	often := "<!DOCTYPE a [<!ENTITY e 'Example'>]><a>" + strings.Repeat("<b>&e;</b>", 1000) + "<a><a b='' c=''>" + long[1:] + "</a></a></a>"
	if !collect(Open(t.Context(), strings.NewReader(often), limits)).wellFormed() {
		t.Error("a document within the limits is refused")
	}
}

func TestEveryFaultIsFoundAndItsValueMarked(t *testing.T) {
	result := scan(t, "<a><b c='&'>x&y\x01&uuml;</b><b>fine</b></a>")
	if got, want := result.outline(), `a(b[c=&]"x&yü"b"fine")`; got != want || len(result.faults()) != 4 {
		t.Fatalf("got %s with %d faults, want %s", got, len(result.faults()), want)
	}
	damaged, fine := result.tokens[5], result.tokens[6]
	if !damaged.Damaged || !damaged.Attrs[0].Damaged || fine.Damaged {
		t.Errorf("got %+v and %+v", damaged, fine)
	}
}

func TestGarbledText(t *testing.T) {
	for _, c := range []faultCase{
		{"<a>rot\nT‸Ã¼r, grÃ¼n</a>", "“TÃ¼r” looks garbled: Ã¼ stands where ü was meant", ""},
		{"<a><b/><b>T‸Ã¼r</b>    </a>", "ü was meant", ""},
		{"<a b='T‸\uFFFDr'/>", "replacement character", ""},
		{"<a>‸T&#195;&#188;r</a>", "ü was meant", ""},
	} {
		c.check(t, Limits{}, rule.XMLGarbledText, io.EOF)
	}
}

func TestEncodingFaults(t *testing.T) {
	declaring := func(name string) string { return "<?xml version='1.0' encoding='" + name + "'?>" }
	for _, c := range []faultCase{
		{declaring("UTF-8") + "<a>T‸\xfcr gr\xfcn</a>", "ISO-8859-1", declaring("UTF-8") + "<a>T\xfcr gr\xfcn</a>"},
		{"<a>T‸\xfcr</a>", "declares no encoding", "<a>T\xfcr</a>"},
		{declaring("ISO-8859-1") + "<a>T‸ür</a>", "saved as UTF-8", declaring("UTF-8") + "<a>Tür</a>"},
		{declaring("ISO-8859-1") + "<a>5 ‸\x80</a>", "windows-1252", declaring("UTF-8") + "<a>5 \x80</a>"},
		{declaring("‸UTF-16") + "<a>Tür</a>", "saved as UTF-8", declaring("UTF-8") + "<a>Tür</a>"},
		{declaring("‸ANSI") + "<a>T\xfcr</a>", "not known", ""},
		{"<a>Tür gr‸\xc3</a>", "mixes encodings", ""},
		{declaring("windows-1252") + "<a>‸\x81</a>", "no character in windows-1252", ""},
	} {
		c.check(t, Limits{}, rule.XMLEncoding, io.EOF)
	}
}
