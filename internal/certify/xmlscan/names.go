package xmlscan

import "strings"

// Beyond these bounds names still work, but are no longer remembered.
const (
	mostNames   = 1 << 15
	longestName = 512
)

// spelling is a name as the file writes it, with what followed it last time.
// Catalogs repeat themselves, so one comparison mostly stands in for a lookup.
type spelling struct {
	text string
	// startTag and endTag are an ordinary name's tags in their plainest form.
	startTag, endTag phrase
	// element and attribute are what it meant in the namespaces of elementScope and attributeScope.
	element, attribute           *Name
	elementScope, attributeScope int
	// child is the first element within it, sibling the one after it, and
	// attr the first attribute of an element or the next after an attribute.
	child, sibling, attr *spelling
	// ordinary is set for a remembered ASCII name that declares no namespace
	// and has no attribute list in the DOCTYPE.
	ordinary bool
}

type nameKey struct {
	space    string
	spelling *spelling
}

type nameTable struct {
	spellings map[string]*spelling
	names     map[nameKey]*Name
}

func (s *scanner) spell(text string) *spelling {
	if known := s.names.spellings[text]; known != nil {
		return known
	}
	sp := &spelling{text: strings.Clone(text)}
	if s.names.spellings == nil {
		s.names = nameTable{spellings: map[string]*spelling{}, names: map[nameKey]*Name{}}
	}
	if len(s.names.spellings) < mostNames && len(text) <= longestName {
		s.names.spellings[sp.text] = sp
		sp.ordinary = isASCII(text) && !declaresNamespace(text) && s.dtd.attributes[text] == nil
	}
	if sp.ordinary {
		sp.startTag, sp.endTag = newPhrase("<"+text+">"), newPhrase("</"+text+">")
	}
	return sp
}

func (t *nameTable) intern(sp *spelling, space, prefix, local string) *Name {
	key := nameKey{space, sp}
	keep := len(space) <= longestName && t.spellings[sp.text] == sp
	if keep {
		if known := t.names[key]; known != nil {
			return known
		}
	}
	name := &Name{Space: space, Prefix: prefix, Local: local, ID: -1}
	if keep && len(t.names) < mostNames {
		name.ID, t.names[key] = len(t.names), name
	}
	return name
}
