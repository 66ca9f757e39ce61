package reports

import "testing"

func TestCSVTextGuardsWhatASpreadsheetWouldChange(t *testing.T) {
	for _, text := range []string{
		"=1+1", "+1", "-1", "@A1", "  =A1", "\n=A1", "\tx", "＝A1", "'x",
		"007", " 007", "401235000001", "1.10", "1,5", "4,01235E+12", "12e3", "19%", "(5)", "5 €",
		"1-2", "3/4", "2026-11-30", "12:30", "9 PM", "MAR1", "1-Okt", "Sept 2", "true", "FALSCH",
	} {
		if got := CSVText(text); got != "'"+text {
			t.Errorf("%q became %q", text, got)
		}
	}
}

func TestCSVTextLeavesTheRestAlone(t *testing.T) {
	for _, text := range []string{
		"", " ", "0", "42", "12345678901", "SHELF", "A-007", "C62", "10 kg", "May", "a=b", "Größe", "/BMECAT/HEADER",
		"19 is not a tax rate between 0 and 1, so nobody can use it.",
	} {
		if got := CSVText(text); got != text {
			t.Errorf("%q became %q", text, got)
		}
	}
}
