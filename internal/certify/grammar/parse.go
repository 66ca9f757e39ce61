package grammar

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// parser reads the right-hand side of one definition.
type parser struct {
	*linker
	scope string
	words []word
}

func (p *parser) peek() word {
	if len(p.words) == 0 {
		return word{}
	}
	return p.words[0]
}

func (p *parser) next() word {
	w := p.peek()
	if len(p.words) > 0 {
		p.words = p.words[1:]
	}
	return w
}

func (p *parser) accept(text string) bool {
	if p.peek().text != text {
		return false
	}
	p.next()
	return true
}

func (p *parser) definition(e *element) error {
	content := p.words[:0]
	for len(p.words) > 0 {
		switch w := p.next(); w.text[0] {
		case '[':
			e.tags = append(e.tags, strings.Fields(strings.Trim(w.text, "[]"))...)
		case '@':
			if err := p.attribute(e, w.text[1:]); err != nil {
				return err
			}
		default:
			content = append(content, w)
		}
	}
	p.words = content
	if err := p.content(e); err != nil {
		return err
	}
	if len(p.words) > 0 {
		return fmt.Errorf("unexpected %q", p.peek().text)
	}
	return nil
}

func (p *parser) attribute(e *element, name string) (err error) {
	attr := attribute{qualifiedName: qualifiedName{local: name}, mandatory: !p.accept("?")}
	if space, local, prefixed := strings.Cut(name, ":"); prefixed {
		attr.qualifiedName = qualifiedName{space, local}
	}
	if !p.accept("=") {
		return fmt.Errorf("@%s has no type", name)
	}
	if attr.mandatory {
		e.mandatory++
	}
	attr.value, err = p.valueChecks()
	e.attributes = append(e.attributes, attr)
	return err
}

func (p *parser) content(e *element) (err error) {
	switch first := p.peek(); {
	case first.text == "" || p.accept("empty"):
		e.kind = holdsNothing
	case p.accept("anything"):
		e.kind = holdsAnything
	case p.accept("delegated"):
		e.kind, e.delegated = holdsAnything, true
	case first.isType() && first.text != "extensions":
		e.kind = holdsValue
		e.value, err = p.valueChecks()
	default:
		e.kind = holdsChildren
		e.model, err = p.choice()
	}
	return err
}

func (p *parser) choice() (*particle, error) {
	choice := &particle{choice: true, min: 1, max: 1}
	for more := true; more; more = p.accept("|") {
		sequence, err := p.sequence()
		if err != nil {
			return nil, err
		}
		choice.parts = append(choice.parts, sequence)
	}
	return choice, nil
}

func (p *parser) sequence() (*particle, error) {
	sequence := &particle{min: 1, max: 1}
	for next := p.peek().text; next != "" && next != "|" && next != ")"; next = p.peek().text {
		part, err := p.term()
		if err != nil {
			return nil, err
		}
		if err := p.occurrence(part); err != nil {
			return nil, err
		}
		sequence.parts = append(sequence.parts, part)
	}
	return sequence, nil
}

func (p *parser) term() (*particle, error) {
	switch w := p.next(); w.text {
	case "(":
		group, err := p.choice()
		if err == nil && !p.accept(")") {
			err = errors.New("a parenthesis is not closed")
		}
		return group, err
	case "extensions":
		return &particle{extensions: true, max: unbounded}, nil
	default:
		e, err := p.element(p.scope, w.text)
		return &particle{element: e, min: 1, max: 1}, err
	}
}

func (p *parser) occurrence(part *particle) (err error) {
	switch {
	case p.accept("?"):
		part.min = 0
	case p.accept("*"):
		part.min, part.max = 0, unbounded
	case p.accept("+"):
		part.max = unbounded
	case strings.HasPrefix(p.peek().text, "{"):
		bounds := strings.Trim(p.next().text, "{}")
		low, high, isRange := strings.Cut(bounds, ",")
		if !isRange {
			high = low
		}
		part.min, part.max, err = parseBounds(low, high)
	}
	return err
}

// parseBounds reads a range. An empty upper end is open.
func parseBounds(low, high string) (from, to int, err error) {
	if from, err = strconv.Atoi(trim(low)); err != nil || trim(high) == "" {
		return from, unbounded, err
	}
	if to, err = strconv.Atoi(trim(high)); err == nil && to < from {
		err = fmt.Errorf("the range from %d to %d is empty", from, to)
	}
	return from, to, err
}

func (p *parser) valueChecks() ([]valueCheck, error) {
	var checks []valueCheck
	for more := true; more; more = p.accept("&") {
		check, err := p.valueCheck(p.next())
		if err != nil {
			return nil, err
		}
		checks = append(checks, check)
	}
	return checks, nil
}

func (p *parser) valueCheck(w word) (check valueCheck, err error) {
	switch {
	case w.text == "text" && len(w.args) <= 1:
		low, high, isRange := strings.Cut(strings.Join(w.args, ""), "..")
		if !isRange {
			low, high = "1", low
		}
		check.kind = checksLength
		check.minLength, check.maxLength, err = parseBounds(low, high)
	case (w.text == "one-of" || w.text == "token-of") && len(w.args) > 0:
		check = valueCheck{kind: checksList, list: w.args, exact: w.text == "one-of"}
	case w.text == "pattern" && len(w.args) == 2:
		check = valueCheck{kind: checksPattern, pattern: newPattern(w.args[0], w.args[1]), exact: true}
	case w.isType() && w.args == nil:
		check = valueCheck{kind: checksType, typeIndex: p.grammar.typeIndex(w.text)}
	default:
		err = fmt.Errorf("%q with %d arguments is not a value type", w.text, len(w.args))
	}
	return check, err
}
