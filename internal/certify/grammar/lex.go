package grammar

import (
	"errors"
	"fmt"
	"strings"
)

const punctuation = "()|?*+&="

// word is a token of the notation. A value type carries its arguments.
type word struct {
	text string
	args []string
}

// isType tells value types from element names, which all have a capital letter.
func (w word) isType() bool {
	return w.text != "" && 'a' <= w.text[0] && w.text[0] <= 'z' && w.text == strings.ToLower(w.text)
}

func lex(text string) ([]word, error) {
	words := make([]word, 0, strings.Count(text, " ")+strings.Count(text, "?")+1)
	for text = trim(text); text != ""; text = trim(text) {
		end := wordEnd(text)
		if end == 0 {
			return nil, fmt.Errorf("%q is not closed", text[:1])
		}
		w := word{text: text[:end]}
		text = text[end:]
		if w.isType() && strings.HasPrefix(text, "(") {
			var err error
			if w.args, text, err = lexArguments(text[1:]); err != nil {
				return nil, fmt.Errorf("%s: %w", w.text, err)
			}
		}
		words = append(words, w)
	}
	return words, nil
}

func wordEnd(text string) int {
	switch {
	case text[0] == '{':
		return strings.IndexByte(text, '}') + 1
	case text[0] == '[':
		return strings.IndexByte(text, ']') + 1
	case strings.IndexByte(punctuation, text[0]) >= 0:
		return 1
	}
	if end := strings.IndexAny(text, punctuation+"{[ \t"); end >= 0 {
		return end
	}
	return len(text)
}

func lexArguments(text string) (args []string, rest string, err error) {
	for text = trim(text); text != ""; text = trim(text) {
		switch text[0] {
		case ')':
			return args, text[1:], nil
		case '"':
			arg, after, closed := strings.Cut(text[1:], `"`)
			if !closed {
				return nil, "", errors.New("a quote is not closed")
			}
			args, text = append(args, arg), strings.TrimPrefix(after, ",")
		default:
			end := strings.IndexAny(text, ") \t")
			if end < 0 {
				end = len(text)
			}
			args, text = append(args, text[:end]), text[end:]
		}
	}
	return nil, "", errors.New("the arguments are not closed")
}
