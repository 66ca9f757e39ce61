package classification

import (
	"iter"
	"slices"
	"strings"

	"catseal/internal/certify/suggest"
)

// memo remembers the searches for what a supplier may have meant. They are
// slow, and a slip tends to stand in every product.
type memo[Scope comparable, Answer any] map[question[Scope]]Answer

// question asks for the entry of a list that is nearest to a text.
type question[Scope comparable] struct {
	scope Scope
	text  string
}

// The most searches in one check: through a system's groups, and through shorter lists.
const (
	maxGroupSearches = 50
	maxListSearches  = 2000
)

// recall returns the zero answer for a new question once there have been limit searches.
func (m memo[Scope, Answer]) recall(q question[Scope], limit int, search func() Answer) Answer {
	answer, known := m[q]
	if !known && len(m) < limit {
		answer = search()
		m[question[Scope]{q.scope, strings.Clone(q.text)}] = answer
	}
	return answer
}

// nearestByName returns the definition with a name that the text may be a slip
// for, or nil. Ids are left out: where they are numbered, the nearest is a matter of chance.
func nearestByName[Definition interface{ texts() []string }](text string, definitions iter.Seq[Definition]) (near Definition) {
	var (
		names  []string
		owners []Definition
	)
	for definition := range definitions {
		for _, name := range definition.texts() {
			names, owners = append(names, name), append(owners, definition)
		}
	}
	if nearest, ok := suggest.Nearest(text, names); ok {
		near = owners[slices.Index(names, nearest)]
	}
	return near
}

func (t *term) texts() []string {
	texts := make([]string, len(t.names))
	for i, n := range t.names {
		texts[i] = n.text
	}
	return texts
}

// spelling returns the name that is closest to a text, which tells the language meant.
func (t *term) spelling(text string) string {
	if nearest, ok := suggest.Nearest(text, t.texts()); ok {
		return nearest
	}
	if len(t.names) == 0 {
		return t.id
	}
	return t.names[0].text
}
