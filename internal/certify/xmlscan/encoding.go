package xmlscan

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan/charset"
)

// reportMismatch reports the decoder's mismatch, which lies in text[:n].
//
// Its mend declares UTF-8, which the whole text must then be written in.
func (s *scanner) reportMismatch(n int) {
	m := s.mismatch
	s.mismatch, s.mismatchReported = nil, true
	declared, declaredAt := s.decoder.Declared()
	from := max(int(m.Offset-s.cursor.offset), 0)
	_, size := utf8.DecodeRuneInString(s.text[from:n])
	shown := wordAround(s.text[:n], from, from+size)
	if declared != "" && m.Offset == declaredAt {
		size, shown = min(len(declared), n-from), declared
	}
	problem, end := mismatchProblem(m, declared), s.endOffset(from+size)
	if m.Sure {
		problem.Mend = &rule.Mend{Kind: rule.MendEncoding, Span: rule.Span{Start: end, End: end}}
		if declared != "" {
			problem.Mend.Span = rule.Span{Start: declaredAt, End: declaredAt + int64(len(declared))}
			problem.Mend.Text = charset.UTF8().Name
		}
	}
	s.emit(Token{Kind: Fault, Position: s.position(from), End: end, Text: shown, Problem: problem})
}

func mismatchProblem(m *charset.Mismatch, declared string) *rule.Problem {
	likely := m.Likely
	if strings.HasPrefix(likely, "UTF-16") && !strings.HasPrefix(strings.ToUpper(declared), "UTF-16") {
		likely = "UTF-16"
	}
	switch {
	case m.Kind == charset.UnknownName:
		return rule.XMLEncoding.Problem("The file declares the encoding {0}, which is not known.", declared).
			Suggest(`Save the file as UTF-8, and write encoding="UTF-8" in its first line.`)
	case m.Kind == charset.BrokenCharacter:
		return rule.XMLEncoding.Problem("The bytes here are no character in {0}. There may be more such places.", likely).
			Suggest("Type the character anew, or export the file again as UTF-8.")
	case m.Kind == charset.MixedEncodings:
		return rule.XMLEncoding.Problem("The file mixes encodings: parts are UTF-8, but the character here is probably {0} (Latin-1, ISO-8859-1). There may be more such places.", likely).
			Suggest("Convert all texts to UTF-8 when you export, and shorten texts by characters, not by bytes.")
	case declared == "":
		return rule.XMLEncoding.Problem("The file declares no encoding, which means UTF-8, but it seems to be saved as {0}.", likely).
			Suggest(`Save the file as UTF-8, or start it with <?xml version="1.0" encoding="{0}"?>.`, likely)
	case likely == "windows-1252" && strings.EqualFold(declared, "UTF-8"):
		return rule.XMLEncoding.Problem("The file declares UTF-8, but it seems to be saved as windows-1252 or ISO-8859-1 (Latin-1, ANSI).").
			Suggest(`Save the file as {0}, or write encoding="{1}" in its first line.`, declared, likely)
	default:
		return rule.XMLEncoding.Problem("The file declares {0}, but it seems to be saved as {1}.", declared, likely).
			Suggest(`Save the file as {0}, or write encoding="{1}" in its first line.`, declared, likely)
	}
}

// checkGarble reports the first trace of a wrong conversion in text[from:to], if there is one.
func (s *scanner) checkGarble(from, to int) bool {
	start, end, problem := s.findGarble(s.text[from:to], s.endOffset(to))
	if problem != nil {
		s.fault(from+start, from+end, problem)
	}
	return problem != nil
}

// findGarble judges a text that ends at that offset.
func (s *scanner) findGarble(text string, offset int64) (start, end int, problem *rule.Problem) {
	garble, found := charset.FindGarble(text)
	if !found {
		return 0, 0, nil
	}
	shown := wordAround(text, garble.Start, garble.End)
	if garble.Meant != "" {
		return garble.Start, garble.End, rule.XMLGarbledText.
			Problem("“{0}” looks garbled: {1} stands where {2} was meant.", shown, text[garble.Start:garble.End], garble.Meant).
			Suggest("The text was converted to UTF-8 twice. Correct it in your data, or the step of the export that does this.")
	}
	// After a mismatch, the replacement character may be the decoder's own.
	if m := s.decoder.Mismatch(); m != nil && m.Offset < offset {
		return 0, 0, nil
	}
	return garble.Start, garble.End, rule.XMLGarbledText.
		Problem("“{0}” holds the replacement character, which is left when a letter is lost in a conversion.", shown).
		Suggest("Put the right letter back in your data.")
}

// wordAround widens text[from:to] to the word that it is part of.
func wordAround(text string, from, to int) string {
	const reach = 24
	inWord := func(r rune) bool { return r >= utf8.RuneSelf || unicode.IsLetter(r) || unicode.IsDigit(r) }
	for range reach {
		if r, size := utf8.DecodeLastRuneInString(text[:from]); inWord(r) {
			from -= size
		}
		if r, size := utf8.DecodeRuneInString(text[to:]); inWord(r) {
			to += size
		}
	}
	return snippet(text[from:to])
}
