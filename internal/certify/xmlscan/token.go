// Package xmlscan reads XML as a stream of tokens.
package xmlscan

import "catseal/internal/certify/rule"

// Kind tells tokens apart.
type Kind uint8

// The kinds of token. Comments, processing instructions and white space
// between elements give none.
const (
	// Leaf is a whole element that has no child elements.
	Leaf Kind = iota + 1
	// Start opens an element that has child elements.
	Start
	// End closes the element of the matching Start.
	End
	// Text is text other than white space beside child elements.
	Text
	// Fault is a problem with the bytes or the XML. It comes before the
	// token that it lies in.
	Fault
)

// Name is an element's or attribute's name. Names are interned, so that
// tables can be indexed by ID instead of hashing the name again.
type Name struct {
	// Space is the namespace URI, and Prefix how the file abbreviates it.
	Space, Prefix, Local string
	// ID counts the distinct names of one document from 0. It is -1 once a
	// document has more names than any real one.
	ID int
}

// String is the name as the file spells it.
func (n *Name) String() string {
	if n.Prefix == "" {
		return n.Local
	}
	return n.Prefix + ":" + n.Local
}

// Attr is an attribute. Namespace declarations are not listed as attributes.
type Attr struct {
	Name *Name
	// Value has its references resolved and its white space normalised.
	Value string
	// Span is what stands between the quotes. It is zero for a value that a
	// DOCTYPE supplies, which cannot be mended in place.
	Span rule.Span
	// Damaged marks a value with a fault inside, so that it is not judged again.
	Damaged bool
}

// Token is one step through a document.
//
// Its strings and attributes stay valid for ever, but share memory with their
// neighbours: clone what must outlive the product at hand.
type Token struct {
	Kind Kind
	// Damaged marks a Leaf or Text with a fault inside, so that its value is not judged again.
	Damaged bool
	// Name is set for Leaf, Start and End.
	Name *Name
	// Attrs is set for Leaf and Start.
	Attrs []Attr
	// Text is set for Leaf and Text: untrimmed, with references resolved,
	// CDATA sections joined in and line ends turned into \n. A Fault may
	// have the text at fault here.
	Text string
	// Position is where the token starts, and End the offset after it.
	rule.Position
	End int64
	// Tags is set for a Leaf, unless it comes out of an entity and so has the position of the reference.
	Tags TagLengths
	// Problem is set for Fault.
	Problem *rule.Problem
}

// TagLengths are the bytes that an element's start tag and end tag take.
type TagLengths struct{ Start, End uint32 }

// Content is what stands between the tags of an element, and zero if they are not known.
func (t TagLengths) Content(element rule.Span) rule.Span {
	if t.Start == 0 {
		return rule.Span{}
	}
	return rule.Span{Start: element.Start + int64(t.Start), End: element.End - int64(t.End)}
}
