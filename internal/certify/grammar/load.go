package grammar

import (
	"fmt"
	"io/fs"
	"strings"
)

const maxMacroDepth = 16

// Load reads name.grammar, and what it includes or imports, each from the
// first of files that has it.
func Load(name string, files ...fs.FS) (*Grammar, error) {
	main, err := readSource(name, files)
	if err != nil {
		return nil, fmt.Errorf("load grammar: %w", err)
	}
	l := &linker{grammar: &Grammar{symbols: map[qualifiedName]int{}}, main: main, linked: map[string]*element{}}
	for _, reference := range main.roots {
		root, err := l.element("", reference)
		if err != nil {
			return nil, fmt.Errorf("load grammar %s: %w", name, err)
		}
		l.grammar.roots = append(l.grammar.roots, root)
	}
	return l.grammar, nil
}

// linker parses the statements that the roots lead to.
type linker struct {
	grammar *Grammar
	main    *source
	linked  map[string]*element
}

// lookUp finds a statement of an imported grammar, or the main one's
// replacement for it, which is written with the prefix.
func (l *linker) lookUp(space, authority, name string) (st statement, scope string, ok bool) {
	if st, ok = l.main.statements[authority+qualifiedName{space, name}.String()]; ok {
		return st, "", true
	}
	if imported := l.main.imports[space]; imported != nil {
		st, ok = imported.statements[authority+name]
	}
	return st, space, ok
}

// element links a reference such as bmecat:PARTY/short, made in the grammar imported as space.
func (l *linker) element(space, reference string) (*element, error) {
	if prefix, rest, prefixed := strings.Cut(reference, ":"); prefixed {
		space, reference = prefix, rest
	}
	key := qualifiedName{space, reference}.String()
	if e := l.linked[key]; e != nil {
		return e, nil
	}
	st, scope, defined := l.lookUp(space, "", reference)
	if !defined {
		return nil, fmt.Errorf("%s is not defined", key)
	}
	local, _, _ := strings.Cut(reference, "/")
	e := l.grammar.newElement(qualifiedName{space, local})
	l.linked[key] = e
	l.grammar.elements = append(l.grammar.elements, e)
	err := l.define(e, scope, st)
	if err == nil {
		e.xsd, err = l.stricter(e, "xsd ", reference)
	}
	if err == nil {
		e.prose, err = l.stricter(e, "prose ", reference)
	}
	if len(e.value) == 1 && e.xsd == nil && e.prose == nil {
		e.freeLength = e.value[0].freeLength()
	}
	return e, err
}

func (l *linker) stricter(main *element, authority, reference string) (*element, error) {
	st, scope, defined := l.lookUp(main.space, authority, reference)
	if !defined {
		return nil, nil
	}
	e := l.grammar.newElement(main.qualifiedName)
	return e, l.define(e, scope, st)
}

func (l *linker) define(e *element, scope string, st statement) error {
	words, err := l.expand(scope, st.text, 0)
	if err == nil {
		p := &parser{linker: l, scope: scope, words: words}
		err = p.definition(e)
	}
	if err != nil {
		return fmt.Errorf("%s:%d: %w", st.file, st.line, err)
	}
	return nil
}

// expand splits a text into words and replaces its macros.
func (l *linker) expand(scope, text string, depth int) ([]word, error) {
	words, err := lex(text)
	if err != nil || !strings.Contains(text, "$") {
		return words, err
	}
	expanded := make([]word, 0, len(words))
	for _, w := range words {
		if w.text[0] != '$' {
			expanded = append(expanded, w)
			continue
		}
		macro, _, defined := l.lookUp(scope, "", w.text)
		if !defined || depth == maxMacroDepth {
			return nil, fmt.Errorf("%s is not defined, or only by itself", w.text)
		}
		body, err := l.expand(scope, macro.text, depth+1)
		if err != nil {
			return nil, err
		}
		expanded = append(expanded, body...)
	}
	return expanded, nil
}
