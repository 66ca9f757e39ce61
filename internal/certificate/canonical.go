package certificate

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"
)

// deepest is well beyond the nesting of any certificate.
const deepest = 16

// canonical writes JSON as RFC 8785 does: with no white space, members sorted,
// and the fewest escapes. So the layout of a file does not matter, and all else
// does. Numbers are kept as written, since a record has only whole ones. A
// repeated name is refused, because readers disagree on which one counts.
func canonical(text []byte) ([]byte, error) {
	if !utf8.Valid(text) {
		return nil, errors.New("it is not UTF-8")
	}
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.UseNumber()
	value, err := canonicalValue(decoder, 0)
	if err != nil {
		return nil, err
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) {
		return nil, errors.New("more text follows its end")
	}
	return []byte(value), nil
}

func canonicalValue(decoder *json.Decoder, depth int) (string, error) {
	if depth > deepest {
		return "", errors.New("it is nested too deeply")
	}
	token, err := nextToken(decoder)
	if err != nil {
		return "", err
	}
	switch token := token.(type) {
	case json.Delim:
		if token == '{' {
			return canonicalObject(decoder, depth+1)
		}
		return canonicalArray(decoder, depth+1)
	case string:
		return quote(token), nil
	case nil:
		return "null", nil
	default:
		return fmt.Sprint(token), nil
	}
}

func canonicalObject(decoder *json.Decoder, depth int) (string, error) {
	values := map[string]string{}
	for decoder.More() {
		token, err := nextToken(decoder)
		if err != nil {
			return "", err
		}
		name, _ := token.(string) // The decoder gives nothing else here.
		if _, repeated := values[name]; repeated {
			return "", fmt.Errorf("it has %q twice", name)
		}
		if values[name], err = canonicalValue(decoder, depth); err != nil {
			return "", err
		}
	}
	var members []string
	for _, name := range slices.Sorted(maps.Keys(values)) {
		members = append(members, quote(name)+":"+values[name])
	}
	_, err := nextToken(decoder)
	return "{" + strings.Join(members, ",") + "}", err
}

func canonicalArray(decoder *json.Decoder, depth int) (string, error) {
	var items []string
	for decoder.More() {
		item, err := canonicalValue(decoder, depth)
		if err != nil {
			return "", err
		}
		items = append(items, item)
	}
	_, err := nextToken(decoder)
	return "[" + strings.Join(items, ",") + "]", err
}

func nextToken(decoder *json.Decoder) (json.Token, error) {
	token, err := decoder.Token()
	if errors.Is(err, io.EOF) {
		err = errors.New("it ends too early")
	}
	return token, err
}

func quote(text string) string {
	const special, escapes = "\"\\\b\f\n\r\t", `"\bfnrt`
	quoted := []byte{'"'}
	for _, b := range []byte(text) {
		switch at := strings.IndexByte(special, b); {
		case at >= 0:
			quoted = append(quoted, '\\', escapes[at])
		case b < ' ':
			quoted = fmt.Appendf(quoted, `\u%04x`, b)
		default:
			quoted = append(quoted, b)
		}
	}
	return string(append(quoted, '"'))
}
