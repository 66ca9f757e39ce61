// Package grammar checks a document's structure and values against a schema
// written in a compact notation, and hands the document on, one record at a time.
//
// Unlike an XSD validator it goes on after a fault, within the same element
// too, and tells a missing element from a misplaced or a surplus one.
//
// # Notation
//
// A file NAME.grammar holds one statement a line. A line that starts with
// white space continues the last, and # starts a comment.
//
//	include bmecat-2005            take over its statements; later ones replace earlier ones
//	import bmecat-2005 as bmecat   its elements are written bmecat:NAME, in another namespace
//	root ORDER INVOICE             the elements that a document may start with
//	$name = ...                    a macro for any run of tokens
//	NAME = ...                     an element
//	NAME/shape = ...               another shape of it, for the parents that say NAME/shape
//	xsd NAME = ...                 what the official XSD accepts, where that is less
//	prose NAME = ...               what the standard's text allows, where that is less
//
// Redefining an element drops its xsd and prose forms. An element holds one of:
//
//	A B? (C | D)+ E{2,5}           children; the particle "extensions" is any run of UDX elements
//	text  text(60)  text(2..60)    text, with its length in characters
//	one-of(new "two words")        a word from a list; token-of where the XSD forgives spaces around it
//	pattern("\d+\.\d+", "2.0")     an anchored Go regular expression, then an example
//	unit                           any other lower-case name is looked up in [Config.Types]
//	text(7) & pattern(...)         all of several value types
//	empty  extensions  anything    nothing; elements whose names start with UDX; whatever it likes
//	delegated                      what the root of that name holds in the grammar that [Config.Delegate] chooses
//
// Anywhere in a definition, @name=TYPE is a mandatory attribute, @name?=TYPE
// an optional one, and [tag] a mark for [Node.Tagged]. The tag may-be-empty
// lets an element go without a value, though not with white space for one, and
// [may-be-empty:name] does the same for an attribute.
// With [reserves:UDX.EDXF.], names that start so are not taken as extensions.
// An empty element tagged never-drop is not mended away, even where it is optional.
package grammar
