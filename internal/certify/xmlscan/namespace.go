package xmlscan

import "strings"

const (
	xmlNamespace   = "http://www.w3.org/XML/1998/namespace"
	xmlnsNamespace = "http://www.w3.org/2000/xmlns/"
	xsiNamespace   = "http://www.w3.org/2001/XMLSchema-instance"
)

// namespaces are the prefixes in force. The default namespace has the empty prefix.
type namespaces struct {
	uris map[string]string
	// shadowed lists what each declaration in force has replaced.
	shadowed []binding
	// scope changes whenever uris does.
	scope int
	// missed holds the undeclared prefixes that have been reported.
	missed map[string]bool
}

type binding struct{ prefix, uri string }

func (n *namespaces) bind(prefix, uri string) {
	if n.uris[prefix] == uri {
		return
	}
	if n.uris == nil {
		n.uris = map[string]string{}
	}
	prefix = strings.Clone(prefix)
	n.shadowed = append(n.shadowed, binding{prefix, n.uris[prefix]})
	n.uris[prefix] = strings.Clone(uri)
	n.scope++
}

// unwind undoes all but the first count declarations.
func (n *namespaces) unwind(count int) {
	for len(n.shadowed) > count {
		last := n.shadowed[len(n.shadowed)-1]
		if n.uris[last.prefix] = last.uri; last.uri == "" {
			delete(n.uris, last.prefix)
		}
		n.shadowed = n.shadowed[:len(n.shadowed)-1]
		n.scope++
	}
}

func declaresNamespace(name string) bool { return name == "xmlns" || strings.HasPrefix(name, "xmlns:") }

// splitName takes a name apart. It is not ok if its colons are out of place.
func splitName(name string) (prefix, local string, ok bool) {
	prefix, local, prefixed := strings.Cut(name, ":")
	if !prefixed {
		return "", name, true
	}
	if prefix == "" || nameLength(local) == 0 || strings.Contains(local, ":") {
		return "", name, false
	}
	return prefix, local, true
}

func (s *scanner) declareNamespace(attr *rawAttr) {
	prefix, local, ok := splitName(attr.name)
	if prefix == "" {
		local = ""
	}
	switch uri := attr.value; {
	case !ok:
		s.faultColon(attr.from, attr.nameEnd, attr.name)
	case local == "xmlns", uri == xmlnsNamespace, (local == "xml") != (uri == xmlNamespace):
		s.fault(attr.from, attr.nameEnd, malformed("{0} declares a prefix or a namespace that XML reserves for itself.", attr.name).
			Suggest("Remove this declaration."))
	case local != "" && uri == "":
		s.fault(attr.from, attr.nameEnd, malformed("{0} is empty, but a prefix must stand for a namespace.", attr.name).
			Suggest("Fill in the namespace, or remove this declaration."))
	default:
		s.bindings.bind(local, uri)
	}
}

func (s *scanner) faultColon(from, to int, name string) {
	s.fault(from, to, malformed("The name {0} has a colon in the wrong place.", name).
		Suggest("Use a colon only between a namespace prefix and a name."))
}

// elementName resolves the name at text[from:to]. A faulty prefix is taken
// for none, so that the fault has no further consequences.
func (s *scanner) elementName(sp *spelling, from, to int) *Name {
	if sp.element != nil && sp.elementScope == s.bindings.scope {
		return sp.element
	}
	prefix, local, space, ok := s.resolve(sp.text, from, to)
	if prefix == "" || !ok {
		space = s.bindings.uris[""]
	}
	name := s.names.intern(sp, space, prefix, local)
	if ok {
		sp.element, sp.elementScope = name, s.bindings.scope
	}
	return name
}

// attributeName resolves the name at text[from:to], and returns nil if it is faulty.
func (s *scanner) attributeName(sp *spelling, from, to int) *Name {
	if sp.attribute == nil || sp.attributeScope != s.bindings.scope {
		prefix, local, space, ok := s.resolve(sp.text, from, to)
		if !ok {
			return nil
		}
		sp.attribute, sp.attributeScope = s.names.intern(sp, space, prefix, local), s.bindings.scope
	}
	return sp.attribute
}

func (s *scanner) resolve(name string, from, to int) (prefix, local, space string, ok bool) {
	prefix, local, ok = splitName(name)
	switch {
	case !ok:
		s.faultColon(from, to, name)
	case prefix == "xml":
		space = xmlNamespace
	case prefix != "":
		if space, ok = s.bindings.uris[prefix]; !ok {
			s.faultUnbound(from, to, prefix)
		}
	}
	return prefix, local, space, ok
}

// faultUnbound reports a prefix once: one declaration on the root mends all its uses.
func (s *scanner) faultUnbound(from, to int, prefix string) {
	if s.bindings.missed[prefix] {
		return
	}
	if s.bindings.missed == nil {
		s.bindings.missed = map[string]bool{}
	}
	if len(s.bindings.missed) < mostNames && len(prefix) <= longestName {
		s.bindings.missed[prefix] = true
	}
	uri := "…"
	if prefix == "xsi" {
		uri = xsiNamespace
	}
	s.fault(from, to, malformed("The prefix {0}: is used, but not declared.", prefix).
		Suggest(`Add xmlns:{0}="{1}" to the root element, or remove the prefix.`, prefix, uri))
}
