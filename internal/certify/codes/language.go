package codes

import (
	"slices"
	"strings"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// Language checks an ISO 639-2 code in either form, such as deu or ger.
func (c *Checker) Language(text string) *rule.Problem {
	if e := languages().byCode[text]; e != nil {
		return c.standing(e)
	}
	if isLocalLanguage(text) {
		return c.standing(&entry{code: text})
	}
	problem := rule.CodeLanguage.Problem("{0} is not a language code of three small letters (ISO 639-2).", text)
	if e, sure := guessLanguage(text); e != nil {
		return use(problem, e.code, sure)
	}
	return problem.Suggest("Use a code such as deu for German, eng for English or fra for French.")
}

// ShortLanguage checks an ISO 639-1 code such as de, as OEX uses them.
func ShortLanguage(text string) *rule.Problem {
	if e := languages().byAlias()[text]; e != nil && e.aliases == text {
		return nil
	}
	problem := rule.CodeLanguage.Problem("{0} is not a language code of two small letters (ISO 639-1).", text)
	if e, sure := guessLanguage(text); e != nil {
		if short := languages().byCode[NormalLanguage(e.code)].aliases; short != "" {
			return use(problem, short, sure)
		}
	}
	return problem.Suggest("Use a code such as de for German, en for English or fr for French.")
}

// isLocalLanguage reports whether the code is in qaa to qtz, which ISO leaves to private agreement.
func isLocalLanguage(code string) bool {
	return len(code) == 3 && code[0] == 'q' && code[1] >= 'a' && code[1] <= 't' && code[2] >= 'a' && code[2] <= 'z'
}

func guessLanguage(text string) (e *entry, sure bool) {
	folded := fold(text)
	// A country is often written for its language, and some are the code of quite another one.
	if code := languageOfCountry(folded); code != "" {
		return languages().byCode[code], false
	}
	if e := languages().byAlias()[folded]; e != nil {
		return e, true
	}
	// Two locales of one language would become the same code.
	if at := strings.IndexAny(folded, "-_"); at > 0 {
		return languages().byAlias()[folded[:at]], false
	}
	return nil, false
}

func languageOfCountry(country string) string {
	pairs := strings.Fields("at deu ch deu be nld br por cn zho cz ces dk dan ee est gb eng gr ell ie eng jp jpn kr kor lu deu se swe si slv tw zho ua ukr us eng")
	if i := slices.Index(pairs, country); i >= 0 && i%2 == 0 {
		return pairs[i+1]
	}
	return ""
}

// NormalLanguage returns the T form of a code, so that ger and deu compare
// equal. Anything else comes back as it is.
func NormalLanguage(code string) string {
	if e := languages().byCode[code]; e != nil && e.detail != "" {
		return e.detail
	}
	return code
}

// LanguageName names a language, or returns the code if it is unknown.
func LanguageName(code string, lang i18n.Lang) string {
	return languages().nameOf(NormalLanguage(code), lang)
}
