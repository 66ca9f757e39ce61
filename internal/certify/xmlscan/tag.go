package xmlscan

import (
	"strconv"
	"strings"

	"catseal/internal/certify/rule"
)

// tag is where the parts of a start tag lie in the window.
type tag struct {
	nameEnd int
	// end is the index after the tag, or where a broken one went wrong.
	end   int
	empty bool
}

// rawAttr is an attribute before its name is resolved.
type rawAttr struct {
	name, value string
	// The name is text[from:nameEnd], and the value text[valueStart:valueEnd].
	from, nameEnd, valueStart, valueEnd int
	unquoted, unspaced                  bool
	// supplied is set for a default from the DOCTYPE.
	supplied, damaged bool
}

// parseTag finds the parts of the start tag and fills rawAttrs. It reports
// nothing but a limit, since what it reads may yet turn out to be text.
func (s *scanner) parseTag() (tag, *rule.Problem) {
	s.rawAttrs = s.rawAttrs[:0]
	t := tag{nameEnd: s.name(1), end: 1}
	if t.nameEnd == 1 {
		return t, malformed("No element name follows this <.").Suggest("A name must follow the < at once, and start with a letter.")
	}
	for i := t.nameEnd; ; {
		t.end = s.skip(i, classSpace)
		if t.empty = s.has(t.end, "/>"); t.empty || s.peek(t.end) == '>' {
			t.end = s.find(t.end, ">") + 1
			return t, nil
		}
		if len(s.rawAttrs) == s.limits.Attributes {
			return t, s.failTooManyAttrs(t.nameEnd)
		}
		attr := rawAttr{from: t.end, unspaced: t.end == i}
		var problem *rule.Problem
		if i, problem = s.parseAttr(&attr, s.text[1:t.nameEnd]); problem != nil {
			t.end = i
			return t, problem
		}
		s.rawAttrs = append(s.rawAttrs, attr)
	}
}

func (s *scanner) failTooManyAttrs(nameEnd int) *rule.Problem {
	problem := rule.InputLimit.Problem("<{0}> has more than {1:n} attributes, which is the limit.", s.text[1:nameEnd], strconv.Itoa(s.limits.Attributes))
	s.fail(0, nameEnd, problem)
	return problem
}

// parseAttr returns the index after the attribute, or where it went wrong.
func (s *scanner) parseAttr(attr *rawAttr, element string) (int, *rule.Problem) {
	attr.nameEnd = s.name(attr.from)
	attr.name = s.text[attr.from:attr.nameEnd]
	i := s.skip(attr.nameEnd, classSpace)
	if attr.name == "" || s.peek(i) != '=' {
		return s.unexpectedInTag(attr, i, element)
	}
	i = s.skip(i+1, classSpace)
	quote := s.peek(i)
	if quote != '"' && quote != '\'' {
		end := s.skip(i, classUnquoted)
		if end > i && s.text[end-1] == '/' && s.peek(end) == '>' {
			end--
		}
		attr.unquoted, attr.valueStart, attr.valueEnd = true, i, end
		return end, nil
	}
	end := s.find(i+1, s.text[i:i+1])
	if end < 0 && !strings.Contains(s.text[i:], "<") {
		return len(s.text), s.unclosedQuote(attr)
	}
	// A value that runs on into further tags has lost its closing quote.
	if end < 0 || strings.Contains(s.text[i:end], "<") && !strings.ContainsRune(whiteSpace+"/>", rune(s.peek(end+1))) {
		return i, s.unclosedQuote(attr)
	}
	attr.valueStart, attr.valueEnd = i+1, end
	return end + 1, nil
}

func (s *scanner) unclosedQuote(attr *rawAttr) *rule.Problem {
	return malformed("The value of the attribute {0} has no closing quotation mark.", attr.name).
		Suggest("End the value with the same quotation mark that it starts with.")
}

func (s *scanner) unexpectedInTag(attr *rawAttr, i int, element string) (int, *rule.Problem) {
	switch {
	case s.peek(i) == '/' && !s.reach(i+1):
		return i + 1, malformed("The tag <{0} is not closed by >.", element)
	case s.peek(i) == '<':
		return i, malformed("The tag <{0} is not closed by >.", element).Suggest("Add the > that ends the tag.")
	case attr.unspaced && len(s.rawAttrs) > 0:
		return i, malformed("Text follows the closing quotation mark of the attribute {0}.", s.rawAttrs[len(s.rawAttrs)-1].name).
			Suggest("Write &quot; for a quotation mark within the value.")
	case attr.name != "":
		return i, malformed("{0} in the tag <{1}> has no value.", attr.name, element).
			Suggest(`Write an attribute as {0}="…". An element's name cannot hold spaces.`, attr.name)
	default:
		return i, malformed("The tag <{0}> holds a character that cannot stand there.", element).
			Suggest("Names consist of letters, digits, _, - and the full stop. If this is text, write &lt; instead of <.")
	}
}
