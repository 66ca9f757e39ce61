package xmlscan

import (
	"strconv"

	"catseal/internal/certify/rule"
)

// entity is a text that a DOCTYPE gives a name.
type entity struct {
	// reference is how it is used, such as &name; or %name;.
	reference string
	text      string
	external  bool
	expanding bool
}

// expand has scan read the text of the entity whose reference is text[from:to].
func (s *scanner) expand(e *entity, from, to int, scan func()) {
	switch {
	case e.expanding:
		s.fail(from, to, malformed("The entity {0} contains itself.", e.reference).Suggest("Correct its declaration in the DOCTYPE."))
		return
	case s.dtd.nesting >= s.limits.Depth:
		s.fail(from, to, rule.InputLimit.Problem("Entities are nested more than {0:n} deep here, which is the limit.", strconv.Itoa(s.limits.Depth)))
		return
	case !s.charge(len(e.text), from, to):
		return
	}
	at, end := s.cursor, s.endOffset(to)
	if s.entity == nil {
		at = *s.probeTo(from)
	}
	outer := s.window
	s.window = window{text: e.text, cursor: at, entity: e, referenceEnd: end, floor: len(s.open)}
	e.expanding = true
	s.dtd.nesting++
	scan()
	s.dtd.nesting--
	e.expanding = false
	s.window = outer
}

// charge counts bytes that the DOCTYPE adds at text[from:to], and reports whether they are within the limit.
func (s *scanner) charge(size, from, to int) bool {
	s.dtd.added += int64(size)
	if s.dtd.added <= int64(s.limits.EntityBytes)+s.endOffset(to) {
		return true
	}
	s.fail(from, to, rule.InputLimit.
		Problem("The entities of the DOCTYPE expand to more than the limit of {0:b}.", strconv.Itoa(s.limits.EntityBytes)).
		Suggest("Write the texts themselves in place of the entities."))
	return false
}

// entityContent reads an entity's text as the content of an element.
func (s *scanner) entityContent() {
	for s.text != "" && s.err == nil {
		s.step()
	}
	if len(s.open) != s.floor {
		s.failCutOff()
	}
}
