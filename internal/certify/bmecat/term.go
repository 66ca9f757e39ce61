package bmecat

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

func (c *checker) checkFormulaTerms(formula *grammar.Node) {
	c.checkOperands(formula.Child("FORMULA_FUNCTION"), formula.Child("PARAMETER_DEFINITIONS"), "PARAMETER_SYMBOL",
		"The term uses {0}, which is not a parameter of this formula.",
		"Correct the name, or add a PARAMETER_DEFINITION with this PARAMETER_SYMBOL.")
}

func (c *checker) checkConfigTerms(details *grammar.Node) {
	c.checkOperands(details.Child("CONFIG_RULES"), details, "STEP_ID",
		"The term uses {0}, which is not a step of this configuration.",
		"Write the STEP_ID of a step. Put values and codes in quotation marks.")
}

// checkOperands reports, once each, the operands of terms that no entry of a list has as its id.
func (c *checker) checkOperands(terms, list *grammar.Node, idName string, message, advice i18n.Text) {
	if terms == nil || list == nil {
		return
	}
	if !c.noteOperands(list, idName) && c.doc.Log().MayHoldBack() {
		c.doc.Log().Hide(i18n.M(rule.HiddenByAnotherFault), rule.ReferenceUnknownID)
		return
	}
	terms.Walk(func(part *grammar.Node) {
		if part.Name != "TERM_CONDITION" && part.Name != "TERM_EXPRESSION" || part.Faulty {
			return
		}
		for name := range operands(part.Text, part.Name == "TERM_EXPRESSION") {
			if c.repeats.earlier(repeatKey{text: name}, part) == nil {
				c.doc.Report(part.Value(), rule.ReferenceUnknownID.Problem(message, name).Suggest(advice))
			}
		}
	})
}

// noteOperands fills c.repeats with the ids of a list, and reports whether all could be read.
func (c *checker) noteOperands(list *grammar.Node, idName string) (whole bool) {
	c.repeats.reset()
	whole = !list.Incomplete
	for entry := range list.Children() {
		id := entry.Child(idName).Value()
		whole = whole && !id.Faulty && (id.Present() || !entry.Incomplete)
		// An id may be any text, and one such as STEP-A reads like two operands.
		for word := range strings.FieldsFuncSeq(id.Text, endsName) {
			c.repeats.earlier(repeatKey{text: word}, entry)
		}
	}
	return whole
}

// operands yields the names that a term takes values from. The standard says only
// that its language is close to JavaScript, so whatever may be a part of that is
// passed over: texts, numbers, functions, properties, and the name of a result.
func operands(term string, mayAssign bool) iter.Seq[string] {
	return func(yield func(string) bool) {
		for rest, previous := term, ""; rest != ""; {
			var token string
			token, rest = cutToken(rest)
			first, _ := utf8.DecodeRuneInString(token)
			isResult := mayAssign && previous == "" && strings.HasPrefix(rest, "=") && !strings.HasPrefix(rest, "==")
			isOperand := unicode.IsLetter(first) && previous != "." && !strings.HasPrefix(rest, "(") && !isResult && !isReserved(token)
			if isOperand && !yield(token) {
				return
			}
			previous = token
		}
	}
}

// cutToken cuts off a word, a quoted text or a sign, and the white space after it.
func cutToken(term string) (token, rest string) {
	first, end := utf8.DecodeRuneInString(term)
	switch {
	case first == '"' || first == '\'':
		for end < len(term) && term[end] != term[0] {
			if term[end] == '\\' {
				end++
			}
			end++
		}
		end = min(end+1, len(term))
	case !endsName(first):
		if end = strings.IndexFunc(term, endsName); end < 0 {
			end = len(term)
		}
	}
	return term[:end], strings.TrimLeftFunc(term[end:], unicode.IsSpace)
}

func endsName(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }

func isReserved(word string) bool {
	reserved := [...]string{
		"true", "false", "null", "undefined", "NaN", "Infinity", "PI", "Math", "Number", "String", "Date",
		"new", "typeof", "in", "and", "or", "not", "xor", "mod", "div",
	}
	return slices.ContainsFunc(reserved[:], func(known string) bool { return strings.EqualFold(known, word) })
}

// checkParameterRef judges a value that a product gives to a formula's parameter.
func (c *checker) checkParameterRef(ref *grammar.Node) {
	formula := leading(ref.Parent.Parent.Parent, "FORMULA_IDREF").Text // above PARAMETER and PARAMETERS
	switch lines := c.definitions.lines; {
	case lines[definedID{element: "FORMULA_ID", id: formula}] == "":
		// The unknown formula is the fault.
	case lines[definedID{element: "PARAMETER_SYMBOL", id: ref.Text}] == "":
		c.refer(ref, "PARAMETER_SYMBOL", formula)
	case lines[definedID{"PARAMETER_SYMBOL", formula, ref.Text}] == "" && !c.mayBeLost("PARAMETER_SYMBOL"):
		// The standard demands only that the document defines the parameter.
		c.doc.Report(ref.Value(), rule.ReferenceUnknownID.Problem("{0} is a parameter of another formula, but not of {1}.", ref.Text, formula).
			Suggest("Correct the symbol or the formula's id.").As(rule.Warning))
	}
}

func (c *checker) checkRepeatedParameters(parameters *grammar.Node) {
	c.repeats.reset()
	for parameter := range parameters.Children() {
		ref := parameter.Child("PARAMETER_SYMBOLREF").Value()
		if first := c.repeats.earlierValue(ref, ""); first != nil {
			c.doc.Report(ref, repeated(ref, first))
		}
	}
}
