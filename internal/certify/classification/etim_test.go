package classification_test

import (
	"errors"
	"io"
	"maps"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"catseal/internal/certify"
	"catseal/internal/certify/certifytest"
	"catseal/internal/certify/certifytest/reference"
	"catseal/internal/certify/classification"
	"catseal/internal/certify/input"
	"catseal/internal/certify/rule"
)

// miniature is a made-up release in the layout of ETIM's.
var miniature = map[string]string{
	"ETIMUNIT.csv":     "UNITOFMEASID;UNITDESC\nEU900001;mm\nEU900002;°C\n",
	"ETIMVALUE.csv":    "VALUEID;VALUEDESC\nEV900001;19\" rack\nEV900002;Wall\nEV900003;Floor\n",
	"ETIMFEATURE.csv":  "FEATUREID;FEATUREGROUPID;FEATUREDESC\nEF900001;;Mounting\nEF900002;;Width\nEF900003;;Lockable\nEF900004;;Temperature\nEF900005;;Length\n",
	"ETIMARTCLASS.csv": "ARTCLASSID;ARTGROUPID;ARTCLASSDESC\nEC900001;EG900001;Cabinet\nEC900002;EG900001;Rail\n",
	"ETIMARTCLASSFEATUREMAP.csv": "ARTCLASSFEATURENR;ARTCLASSID;FEATUREID;FEATURETYPE;UNITOFMEASID;SORTNR\n" +
		"1;EC900001;EF900001;A;;1\n2;EC900001;EF900002;N;EU900001;2\n3;EC900001;EF900003;L;;3\n4;EC900001;EF900004;R;EU900002;4\n" +
		"5;EC900002;EF900001;A;;1\n6;EC900002;EF900005;N;EU900001;2\n",
	"ETIMARTCLASSFEATUREVALUEMAP.csv": "ARTCLASSFEATUREVALUENR;ARTCLASSFEATURENR;VALUEID;SORTNR\n1;1;EV900002;1\n2;1;EV900001;2\n3;5;EV900003;1\n",
}

var asPublished = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)

func release(t testing.TB, name, folder string, saved encoding.Encoding, tables map[string]string) input.Source {
	t.Helper()
	files := map[string][]byte{}
	for table, text := range tables {
		data, err := saved.NewEncoder().Bytes([]byte(strings.ReplaceAll(text, "\n", "\r\n")))
		if err != nil {
			t.Fatal(err)
		}
		files[folder+table], files["__MACOSX/"+folder+"._"+table] = data, []byte("litter")
	}
	return input.FromBytes(name, certifytest.Zip(t, files))
}

func load(t testing.TB, source input.Source) *classification.System {
	t.Helper()
	systems, err := certify.LoadClassification(t.Context(), source, input.Limits{})
	if err != nil || len(systems) != 1 {
		t.Fatalf("%d systems, error %v", len(systems), err)
	}
	return systems[0]
}

func withUnit(feature, unit string) string {
	return strings.Replace(feature, "</FEATURE>", element("FUNIT", unit)+"</FEATURE>", 1)
}

func TestProductsAgainstETIM(t *testing.T) {
	system := load(t, release(t, "etim-10.0.zip", "", asPublished, miniature))
	for _, test := range []struct {
		name, class, feature string
		want                 *rule.Rule
		says                 string
	}{
		{"type A", "EC900001", feature("EF900001", "EV900001"), nil, ""},
		{"type N", "EC900001", withUnit(feature("EF900002", "-0.5"), "MMT"), nil, ""},
		{"type L", "EC900001", feature("EF900003", "false"), nil, ""},
		{"type R", "EC900001", withUnit(feature("EF900004", "-10", "40"), "EU900002"), nil, ""},
		{"no value", "EC900001", feature("EF900001", "-") + feature("EF900002", "-") + feature("EF900003", "-") + feature("EF900004", "-"), nil, ""},
		{"unknown class", "EC900009", "", rule.ClassUnknownGroup, "ETIM-10.0"},
		{"short class", "EC9001", "", rule.ClassUnknownGroup, "six digits"},
		{"another class's feature", "EC900001", feature("EF900005", "1"), rule.ClassUnknownFeature, "Cabinet"},
		{"feature by name", "EC900001", feature("Width", "1"), rule.ClassUnknownFeature, "write EF900002"},
		{"another class's value", "EC900001", feature("EF900001", "EV900003"), rule.ClassValue, `EV900002 (Wall); EV900001 (19" rack)`},
		{"value by name", "EC900001", feature("EF900001", "Wall"), rule.ClassValue, "Write EV900002"},
		{"no number", "EC900001", feature("EF900002", "1,5"), rule.ClassValue, "1.5"},
		{"no truth value", "EC900001", feature("EF900003", "1"), rule.ClassValue, "true or false"},
		{"two numbers", "EC900001", feature("EF900002", "1", "2"), rule.ClassValency, "one value"},
		{"half a range", "EC900001", feature("EF900004", "40"), rule.ClassValency, "two values"},
		{"a range with a dash", "EC900001", feature("EF900004", "-", "40"), rule.ClassValue, "a number"},
		{"another unit", "EC900001", withUnit(feature("EF900002", "1"), "cm"), rule.ClassUnit, "mm"},
	} {
		t.Run(test.name, func(t *testing.T) {
			findings := check(t, catalog("", block("ETIM-10.0", test.class, test.feature)), system).Findings
			if test.want == nil && len(findings) == 0 {
				return
			}
			if test.want == nil || len(findings) != 1 || findings[0].Rule != test.want.ID ||
				!strings.Contains(findings[0].Message.String()+findings[0].Suggestion.String(), test.says) {
				t.Errorf("findings: %v", findings)
			}
		})
	}
}

func TestWhichNamesAReleaseJudges(t *testing.T) {
	names := []string{"ETIM-10.0", "etim-10", "ETIM-9.0", "ETIM-1.0", "DYNAMIC", "ECLASS-10.0"}
	for _, test := range []struct {
		file, folder, name string
		judges             []string
	}{
		{"ETIM-10.0-ALL-SECTORS-CSV-2024-12-05.zip", "", "ETIM-10.0", []string{"ETIM-10.0", "etim-10"}},
		{"etim-7.0/upload.zip", "etim9/", "ETIM-9.0", []string{"ETIM-9.0"}},
		{"etim-dynamic.zip", "", "DYNAMIC", []string{"DYNAMIC"}},
		{"etim-2024.zip", "", "ETIM", []string{"ETIM-10.0", "etim-10", "ETIM-9.0"}},
	} {
		system := load(t, release(t, test.file, test.folder, asPublished, miniature))
		judged := slices.DeleteFunc(slices.Clone(names), func(name string) bool {
			return outcome(check(t, catalog("", block(name, "EC900009")), system), rule.ClassUnknownGroup).Status == rule.NotRun
		})
		if system.Name() != test.name || !slices.Equal(judged, test.judges) {
			t.Errorf("%s is %s and judges %v, want %s and %v", test.file, system.Name(), judged, test.name, test.judges)
		}
	}
}

func TestReleaseHoweverItWasSaved(t *testing.T) {
	product := catalog("", block("ETIM-10.0", "EC900001", withUnit(feature("EF900004", "1", "2"), "°C")))
	for _, saved := range []encoding.Encoding{asPublished, unicode.UTF16(unicode.BigEndian, unicode.UseBOM), unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252} {
		system := load(t, release(t, "etim-10.0.zip", "", saved, miniature))
		if got := system.Size(); got != (classification.Size{Groups: 2, Features: 5, Values: 3}) {
			t.Errorf("%v: size %+v", saved, got)
		}
		if got := outcome(check(t, product, system), rule.ClassUnit); got.Status != rule.Passed {
			t.Errorf("%v: class.unit is %s", saved, got.Status)
		}
	}
}

func TestWrongFilesAreRefused(t *testing.T) {
	edited := func(table string, pairs ...string) input.Source {
		tables := maps.Clone(miniature)
		if tables[table] = certifytest.Edit(t, tables[table], pairs...); len(pairs) == 0 {
			delete(tables, table)
		}
		return release(t, "etim.zip", "", asPublished, tables)
	}
	workshop := func(pairs ...string) input.Source {
		return certifytest.Document{Base: "workshop-2005.xml", Edit: pairs}.Source(t)
	}
	for _, test := range []struct {
		source input.Source
		limits input.Limits
		says   string
	}{
		{source: edited("ETIMVALUE.csv"), says: "lacks the table ETIMVALUE.csv"},
		{source: edited("ETIMUNIT.csv", "UNITDESC", "NAME"), says: "lacks the column UNITDESC"},
		{source: edited("ETIMVALUE.csv", ";Wall", ""), says: "Line 3 of the table ETIMVALUE.csv is incomplete"},
		{source: edited("ETIMVALUE.csv", "EV900003", "EV900004"), says: "line 4 of the table ETIMARTCLASSFEATUREVALUEMAP.csv, EV900003"},
		{source: edited("ETIMARTCLASS.csv", "EC900002", "EC900001"), says: "line 3 of the table ETIMARTCLASS.csv, EC900001"},
		{source: release(t, "etim.zip", "", asPublished, miniature), limits: input.Limits{UnpackedBytes: 100}, says: "100"},
		{source: input.FromBytes("ETIMUNIT.csv", []byte(miniature["ETIMUNIT.csv"])), says: "holds no classification system"},
		{source: input.FromBytes("empty.xml", nil), says: "holds no classification system"},
		{source: input.FromBytes("order.xml", []byte("<ORDER/>")), says: "holds no classification system"},
		{source: catalog("", feature("Colour", "red")), says: "holds no classification system"},
		{source: workshop("<FT_UNIT_IDREF>U1<", "<FT_UNIT_IDREF>U9<"), says: "Line 54: The unit U9"},
		{source: workshop(">range-integer<", ">interval<"), says: "interval"},
		{source: workshop("</UNITS>", ""), says: "UNITS"},
	} {
		_, err := certify.LoadClassification(t.Context(), test.source, test.limits)
		if refusal, ok := errors.AsType[*classification.LoadError](err); !ok || !strings.Contains(refusal.Error(), test.says) {
			t.Errorf("got %v, want a LoadError with %q", err, test.says)
		}
	}
}

const publishedRelease = "standards/codes/etim-10.0-csv.zip"

func TestOfficialSampleAgainstThePublishedRelease(t *testing.T) {
	system := load(t, reference.Source(t, publishedRelease))
	if got := system.Size(); got != (classification.Size{Groups: 5640, Features: 17377, Values: 16163}) {
		t.Errorf("size %+v", got)
	}
	result := check(t, reference.Source(t, "samples/bmecat-etim-5.0-official.xml"), system)
	for _, r := range []*rule.Rule{rule.ClassUnknownGroup, rule.ClassUnknownFeature, rule.ClassValue, rule.ClassValency} {
		if got := outcome(result, r); got.Status != rule.Passed {
			t.Errorf("%s is %s", r.ID, got.Status)
		}
	}
}

func BenchmarkLoadETIM(b *testing.B) {
	source := reference.Source(b, publishedRelease)
	b.ReportAllocs()
	for b.Loop() {
		load(b, source)
	}
}

func BenchmarkETIMProducts(b *testing.B) {
	system := load(b, release(b, "etim-10.0.zip", "", asPublished, miniature))
	features := block("ETIM-10.0", "EC900001",
		feature("EF900001", "EV900001"), feature("EF900002", "12.5"), feature("EF900003", "true"), feature("EF900004", "-10", "40"))
	source := catalog("", slices.Repeat([]string{features}, 20_000)...)
	b.ReportAllocs()
	for b.Loop() {
		check(b, source, system)
	}
}

func TestTheGuidelineWantsFeaturesByCode(t *testing.T) {
	sample := reference.Source(t, "samples/bmecat-etim-5.0-official.xml")
	text, err := io.ReadAll(io.NewSectionReader(sample.Data, 0, sample.Size))
	if err != nil {
		t.Fatal(err)
	}
	named := input.FromBytes("named.xml", []byte(certifytest.Edit(t, string(text), "EF008618", "Poles")))
	if got := outcome(check(t, named), rule.ClassCodeFormat).Count; got != 1 {
		t.Errorf("%d findings of class.code-format, want 1", got)
	}
}
