package codes

import (
	"slices"
	"strings"
	"testing"
	"time"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

var (
	checkDate = time.Date(2026, 10, 1, 0, 0, 0, 0, time.UTC)
	bmecat    = For(BMEcat12, checkDate)
	oex       = For(NoSchema, checkDate)
)

type check = func(string) *rule.Problem

func bavarian(region string) *rule.Problem { return oex.Region("DE", region) }

func TestValidCodesPassWithoutAllocating(t *testing.T) {
	for _, c := range []struct {
		check check
		valid string
	}{
		{bmecat.PackageUnit, "C62 PK BX CT SET PR MTR EA 04 Z2"},
		{oex.Unit, "C62 H87 XPK PK PX"},
		{For(ETIM50, checkDate).Unit, "MTR"},
		{FeatureUnit, "mm MMT Stück -tlg. % KG V"},
		{bmecat.Territory, "DE US DE-NW CH-ZH SK"},
		{oex.Country, "RS"},
		{bavarian, "BY"},
		{bmecat.Currency, "EUR CHF USD"},
		{For(BMEcat20052, checkDate).Currency, "PLN RON"},
		{For(BMEcat20052, time.Date(2022, 12, 31, 0, 0, 0, 0, time.UTC)).Currency, "HRK"},
		{bmecat.Language, "deu ger eng dut qaa"},
		{ShortLanguage, "de en se"},
		{GTIN, "4012345678901 96385074 036000291452 04012345678901"},
		{GLN, "4012345000009"},
		{DUNS, "123456789"},
		{IBAN, "DE89370400440532013000 GB82WEST12345698765432 NO9386011117947"},
		{BIC, "EXAMDEFF EXAMDEFF500"},
	} {
		for text := range strings.FieldsSeq(c.valid) {
			if p := c.check(text); p != nil {
				t.Errorf("%s: %s", p.Rule.ID, p.Message)
			} else if testing.AllocsPerRun(1, func() { c.check(text) }) > 0 {
				t.Errorf("%s allocates", text)
			}
		}
	}
}

func TestFaults(t *testing.T) {
	const mended, unmended = true, false
	for _, c := range []struct {
		check check
		// texts has | between the values.
		texts, finding, suggests string
		mend                     bool
	}{
		{bmecat.Unit, "PCE|pcs|Stück|Stu\u0308ck|STUECK|Stk.|St|c62", "error code.unit", "C62", mended},
		{bmecat.Unit, "st", "error code.unit", "C62", unmended},
		{bmecat.Unit, "kg|Kilogramm|kgm", "error code.unit", "KGM", mended},
		{bmecat.Unit, "BOX", "error code.unit", "BX", mended},
		{bmecat.Unit, "Pack|Packung", "error code.unit", "PK", mended},
		{bmecat.Unit, "m²|M2|qm", "error code.unit", "MTK", mended},
		{bmecat.Unit, "VE", "error code.unit", "PK", unmended},
		{bmecat.Unit, "volt|vlt", "error code.unit", "VLT", unmended},
		{bmecat.Unit, "Wumms", "error code.unit", "such as C62", unmended},
		{bmecat.Unit, "ST|STK", "warning code.unit-misleading", "C62", unmended},
		{bmecat.Unit, "KG", "warning code.unit-misleading", "KGM", unmended},
		{bmecat.Unit, "H87", "warning code.newer-than-schema", "C62", unmended},
		{bmecat.Unit, "XPK", "warning code.newer-than-schema", "Use PK", unmended},
		{bmecat.Unit, "XPR", "warning code.newer-than-schema", "Ask", unmended},
		{bmecat.Unit, "06", "warning code.withdrawn", "today", unmended},
		{oex.Unit, "05", "warning code.withdrawn", "today", unmended},
		{For(ETIM50, checkDate).PackageUnit, "MTR", "warning code.newer-than-schema", "ETIM", unmended},
		{FeatureUnit, "PCE", "info code.unit", "C62", unmended},

		{bmecat.Territory, "UK|gb|GBR|United Kingdom", "error code.country", "GB", mended},
		{bmecat.Territory, "Österreich", "error code.country", "AT", mended},
		{bmecat.Territory, "D|276", "error code.country", "Use DE,", unmended},
		{bmecat.Territory, "EU", "error code.country", "each country", unmended},
		{bmecat.Territory, "ZZ|DE-|DE,AT|ZZ-AB", "error code.country", "such as DE", unmended},
		{bmecat.Territory, "DE-XX|de-DE", "error code.country", "BW, BY", unmended},
		{bmecat.Territory, "DE-nw", "error code.country", "DE-NW", mended},
		{bmecat.Territory, "RS|RS-00", "warning code.newer-than-schema", "RS", unmended},
		{bmecat.Territory, "YU|DK-025", "warning code.withdrawn", "today", unmended},
		{bmecat.Territory, "TP", "warning code.withdrawn", "TL", unmended},
		{bavarian, "ZZ", "error code.country", "BW, BY", unmended},
		{bavarian, "DE-BY|by", "error code.country", "BY", mended},

		{bmecat.Currency, "eur|EURO|€|978", "error code.currency", "EUR", mended},
		{bmecat.Currency, "$", "error code.currency", "USD", unmended},
		{bmecat.Currency, "PLN", "warning code.newer-than-schema", "PLN", unmended},
		{bmecat.Currency, "DEM|HRK|BGN", "warning code.withdrawn", "EUR", unmended},
		{oex.CurrentCurrency, "DEM", "error code.withdrawn", "EUR", unmended},

		{bmecat.Language, "de|DE|DEU|German|deutsch", "error code.language", "deu", mended},
		{bmecat.Language, "de-DE|de_AT|ch|xyz", "error code.language", "deu", unmended},
		{bmecat.Language, "se", "error code.language", "swe", unmended},
		{bmecat.Language, "scr", "warning code.withdrawn", "hrv", unmended},
		{bmecat.Language, "gsw|qab", "warning code.newer-than-schema", "Ask", unmended},
		{ShortLanguage, "deu|ger|DE", "error code.language", "de", mended},
		{ShortLanguage, "xx|gsw", "error code.language", "such as de", unmended},

		{GTIN, "4012345678902", "error code.gtin", "must be 1", unmended},
		{GTIN, "4,01235E+12|4.01235e12", "error code.gtin", "as text", unmended},
		{GTIN, "36000291452", "error code.gtin", "0036000291452", unmended},
		{GTIN, "4 012345 678901|4012345678901.0|'4012345678901", "error code.gtin", "4012345678901", mended},
		{GTIN, "12345|n/a|0|401234567890123", "error code.gtin", "the element out", unmended},
		{GTIN, "0000000000000", "warning code.gtin", "the element out", unmended},
		{GLN, "4012345000001", "warning code.party-id", "must be 9", unmended},
		{GLN, "1", "warning code.party-id", "type", unmended},
		{DUNS, "12-345-6789", "warning code.party-id", "123456789", unmended},
		{IBAN, "DE88370400440532013000|DE8937040044053201300", "error code.bank", "statement", unmended},
		{IBAN, "a|0532013000|ZZ89370400440532013000", "error code.bank", "country code", unmended},
		{IBAN, "de89 3704 0044 0532 0130 00", "warning code.bank", "DE89370400440532013000", mended},
		{BIC, "EXAMDEFF5|EXAMZZFF|37040044", "error code.bank", "8 or 11", unmended},
	} {
		for text := range strings.SplitSeq(c.texts, "|") {
			f, ok := findingOf(c.check(text), nil)
			if !ok {
				t.Errorf("%s passed", text)
			} else if f.Severity.String()+" "+f.Rule != c.finding || !strings.Contains(f.Suggestion.String(), c.suggests) ||
				(f.Mend != nil) != c.mend || (c.mend && f.Mend.Text != c.suggests) {
				t.Errorf("%s: %s %s: %s %s (mend %v)", text, f.Severity, f.Rule, f.Message, f.Suggestion, f.Mend)
			}
		}
	}
}

func findingOf(p *rule.Problem, severities map[string]rule.Severity) (rule.Finding, bool) {
	log := rule.NewLog(severities, nil)
	if log.Report(rule.Place{}, p); log.Counts().Total() != 1 {
		return rule.Finding{}, false
	}
	return log.Findings()[0], true
}

func TestAStrictRuleSetSeesWhatTheSchemaLacks(t *testing.T) {
	strict := map[string]rule.Severity{rule.CodeNewerThanSchema.ID: rule.Error}
	for _, p := range []*rule.Problem{bmecat.Unit("STK"), bmecat.Unit("06"), bmecat.Country("CS"), bmecat.Currency("VEF")} {
		if f, _ := findingOf(p, strict); f.Severity != rule.Error {
			t.Errorf("%s: %s", f.Severity, f.Message)
		}
	}
	if f, _ := findingOf(bmecat.Unit("ST"), strict); f.Severity != rule.Warning {
		t.Errorf("%s: %s", f.Severity, f.Message)
	}
}

func TestHabitsLeadToValidCodes(t *testing.T) {
	seen := map[string]bool{}
	for _, unit := range commonUnits {
		if p := oex.Unit(unit.code); p != nil && (unit.sure != "" || p.Rule != rule.CodeUnitMisleading) {
			t.Errorf("%s", p.Message)
		}
		for word := range strings.FieldsSeq(unit.sure + " " + unit.likely) {
			if seen[word] || fold(word) != word {
				t.Errorf("%s is repeated or not folded", word)
			}
			seen[word] = true
		}
	}
}

func TestUnitCode(t *testing.T) {
	for text, want := range map[string]string{
		"MMT": "MMT", "mm": "MMT", "MM": "MMT", "KG": "KGM", "°C": "CEL", "mW": "C31", "MW": "MAW", "V": "VLT", "A": "AMP",
		"m²": "MTK", "m2": "MTK", "%": "P1", "Stück": "C62", "Volt": "VLT", "bar": "BAR", "W": "WTT", "Hz": "HTZ", "-tlg.": "",
	} {
		if got, ok := UnitCode(text); got != want || ok != (want != "") {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestListsForForms(t *testing.T) {
	german := Countries(i18n.German)
	if len(german) < 249 || german[1] != (Named{"EG", "Ägypten"}) || ValidCountry("YU") || CountryName("DE", i18n.English) != "Germany" {
		t.Errorf("%d countries, starting with %v", len(german), german[:3])
	}
	if LanguageName("deu", i18n.English) != "German" || LanguageName("ger", i18n.German) != "Deutsch" {
		t.Errorf("German is missing or misnamed")
	}
	if got := []int{MinorUnits("EUR"), MinorUnits("JPY"), MinorUnits("KWD"), MinorUnits("?")}; !slices.Equal(got, []int{2, 0, 3, 2}) {
		t.Errorf("minor units: %v", got)
	}
}

func BenchmarkCleanValues(b *testing.B) {
	for _, c := range []struct {
		check check
		text  string
	}{{bmecat.PackageUnit, "C62"}, {bmecat.Currency, "EUR"}, {bmecat.Territory, "DE"}, {bmecat.Language, "deu"}, {GTIN, "4012345678901"}} {
		b.Run(c.text, func(b *testing.B) {
			for b.Loop() {
				c.check(c.text)
			}
		})
	}
}

func BenchmarkLoadUnits(b *testing.B) {
	for b.Loop() {
		lazyList("units")()
	}
}
