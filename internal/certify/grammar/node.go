package grammar

import (
	"iter"
	"slices"
	"strconv"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan"
)

// Node is an element that the grammar knows in its parent, or one inside an
// extension. Unknown elements are reported and left out of the tree.
//
// Nodes are reused: one is valid only until the handler of its record
// returns. Its methods treat a nil node as an absent element.
type Node struct {
	// Name is the local name.
	Name string
	// Text is the value without surrounding white space.
	Text string
	// Faulty is set if the value failed its own check, and must not be judged again.
	Faulty bool
	// Incomplete is set if a child is missing, unknown or one too many, so
	// that rules do not complain about the same gap again.
	Incomplete bool
	slot       int32 // in the parent's automaton
	// Index counts the siblings of this name from 1.
	Index int
	// Position is where the element starts, and End the offset after it.
	rule.Position
	End  int64
	tags xmlscan.TagLengths

	Parent, First, Next *Node

	element *element
	// extra is nil for most nodes, which keeps a large record small.
	extra *extra
}

// extra is what a node has only with attributes, or with white space around its value.
type extra struct {
	raw         string
	attrs       []xmlscan.Attr
	faultyAttrs uint64
}

// Raw returns the value with the white space around it.
func (n *Node) Raw() string {
	if n.extra == nil {
		return n.Text
	}
	return n.extra.raw
}

// HasAttrs reports whether the element has any attribute.
func (n *Node) HasAttrs() bool { return n != nil && len(n.attrs()) > 0 }

func (n *Node) attrs() []xmlscan.Attr {
	if n.extra == nil {
		return nil
	}
	return n.extra.attrs
}

// Value is an element's text or an attribute's. The zero value is an absent one.
type Value struct {
	// Text is without surrounding white space.
	Text string
	// Node is the element that holds the value.
	Node *Node
	// Faulty is set if the value failed its own check.
	Faulty bool
	// attr is the attribute's index plus 1, and 0 for the element's text.
	attr int32
}

// Present reports whether the document states the value, rightly or not.
func (v Value) Present() bool { return v.Node != nil || v.Text != "" }

// Usable reports whether rules may judge the value.
func (v Value) Usable() bool { return v.Text != "" && !v.Faulty }

// Value returns the element's text.
func (n *Node) Value() Value {
	if n == nil {
		return Value{}
	}
	return Value{Text: n.Text, Node: n, Faulty: n.Faulty}
}

// Attr returns the attribute with that name and no namespace.
func (n *Node) Attr(name string) Value {
	if n == nil {
		return Value{}
	}
	attrs := n.attrs()
	for i := range attrs {
		if attrs[i].Name.Local == name && attrs[i].Name.Space == "" {
			return n.attrValue(i)
		}
	}
	return Value{}
}

func (n *Node) attrValue(i int) Value {
	return Value{Text: trim(n.extra.attrs[i].Value), Node: n, Faulty: n.extra.faultyAttrs&(1<<i) != 0, attr: int32(i + 1)}
}

// Child returns the first child with that name.
func (n *Node) Child(name string) *Node {
	for child := range n.Children() {
		if child.Name == name {
			return child
		}
	}
	return nil
}

// Find follows a path of child names.
func (n *Node) Find(path ...string) *Node {
	for _, name := range path {
		n = n.Child(name)
	}
	return n
}

// Children yields the child elements in order.
func (n *Node) Children() iter.Seq[*Node] {
	return func(yield func(*Node) bool) {
		if n == nil {
			return
		}
		for child := n.First; child != nil && yield(child); {
			child = child.Next
		}
	}
}

// All yields the children with that name.
func (n *Node) All(name string) iter.Seq[*Node] {
	return func(yield func(*Node) bool) {
		for child := range n.Children() {
			if child.Name == name && !yield(child) {
				return
			}
		}
	}
}

// Walk visits the element and everything inside it, in document order.
func (n *Node) Walk(visit func(*Node)) {
	if n == nil {
		return
	}
	visit(n)
	for child := n.First; child != nil; child = child.Next {
		child.Walk(visit)
	}
}

// Tagged reports whether the grammar gives the element that [tag].
func (n *Node) Tagged(tag string) bool {
	return n != nil && n.element != nil && slices.Contains(n.element.tags, tag)
}

// InExtension reports whether the element is free content that the grammar does not describe.
func (n *Node) InExtension() bool { return n != nil && n.element == nil }

// Path names the element from the root. The first of several siblings has no index.
func (n *Node) Path() string { return string(n.appendPath(make([]byte, 0, 128))) }

func (n *Node) appendPath(path []byte) []byte {
	if n == nil {
		return path
	}
	path = append(append(n.Parent.appendPath(path), '/'), n.Name...)
	if n.Index > 1 {
		path = append(strconv.AppendInt(append(path, '['), int64(n.Index), 10), ']')
	}
	return path
}

// Place locates the element for a finding. It marks a leaf whole, and of
// any other element the name.
func (n *Node) Place() rule.Place {
	if n == nil {
		return rule.Place{}
	}
	place := rule.Place{Position: n.Position, End: n.End, Path: n.Path(), Value: n.Text}
	if n.tags.Start == 0 {
		place.End = n.Offset + int64(len("<")+len(n.Name))
	}
	return place
}

// Place locates the value for a finding.
func (v Value) Place() rule.Place {
	place := v.Node.Place()
	if v.attr > 0 {
		attr := v.Node.attrs()[v.attr-1]
		place.Path += "/@" + attr.Name.String()
		place.Value, place.End = v.Text, max(attr.Span.End+1, place.Offset+1)
	}
	return place
}

// span is the value's text in the file.
func (v Value) span() rule.Span {
	if v.attr > 0 {
		return v.Node.attrs()[v.attr-1].Span
	}
	return v.Node.tags.Content(rule.Span{Start: v.Node.Offset, End: v.Node.End})
}

// trim cuts XML's white space, which is less than Unicode's.
func trim(text string) string {
	for text != "" && text[0] <= ' ' {
		text = text[1:]
	}
	for text != "" && text[len(text)-1] <= ' ' {
		text = text[:len(text)-1]
	}
	return text
}
