package grammar

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
)

// statement is the right-hand side of a definition, not yet parsed.
type statement struct {
	text string
	file string
	line int
}

// source is a grammar's statements, with its includes merged in.
type source struct {
	files []fs.FS
	// statements are keyed by what stands before the "=", such as "xsd ARTICLE/prices" or "$address".
	statements map[string]statement
	roots      []string
	imports    map[string]*source
}

func readSource(name string, files []fs.FS) (*source, error) {
	s := &source{files: files, statements: map[string]statement{}, imports: map[string]*source{}}
	return s, s.include(name)
}

func (s *source) include(name string) error {
	file := name + ".grammar"
	text, err := s.readFile(file)
	if err != nil {
		return err
	}
	for _, st := range splitStatements(file, text) {
		if err := s.add(st); err != nil {
			return fmt.Errorf("%s:%d: %w", st.file, st.line, err)
		}
	}
	return nil
}

func (s *source) readFile(name string) (string, error) {
	for _, folder := range s.files {
		if data, err := fs.ReadFile(folder, name); !errors.Is(err, fs.ErrNotExist) {
			return string(data), err
		}
	}
	return "", fmt.Errorf("%s: %w", name, fs.ErrNotExist)
}

func (s *source) add(st statement) (err error) {
	left, right, defines := strings.Cut(st.text, "=")
	words := strings.Fields(left)
	switch {
	case defines && len(words) == 1:
		delete(s.statements, "xsd "+words[0])
		delete(s.statements, "prose "+words[0])
		st.text = right
		s.statements[words[0]] = st
	case defines && len(words) == 2 && (words[0] == "xsd" || words[0] == "prose"):
		st.text = right
		s.statements[words[0]+" "+words[1]] = st
	case len(words) == 2 && words[0] == "include":
		err = s.include(words[1])
	case len(words) == 4 && words[0] == "import" && words[2] == "as":
		s.imports[words[3]], err = readSource(words[1], s.files)
	case len(words) > 1 && words[0] == "root":
		s.roots = words[1:]
	default:
		err = fmt.Errorf("%q is not a statement", st.text)
	}
	return err
}

func splitStatements(file, text string) []statement {
	var statements []statement
	number := 0
	for line := range strings.Lines(text) {
		number++
		content := strings.TrimSpace(withoutComment(line))
		switch {
		case content == "":
		case line[0] <= ' ' && len(statements) > 0:
			statements[len(statements)-1].text += " " + content
		default:
			statements = append(statements, statement{text: content, file: file, line: number})
		}
	}
	return statements
}

func withoutComment(line string) string {
	quoted := false
	for i := range len(line) {
		switch {
		case line[i] == '"':
			quoted = !quoted
		case line[i] == '#' && !quoted && (i == 0 || line[i-1] <= ' '):
			return line[:i]
		}
	}
	return line
}
