package rule

// MendKind groups mechanical repairs, so that a supplier can leave a kind out.
type MendKind string

// The kinds of repair.
const (
	MendEncoding  MendKind = "encoding"
	MendAmpersand MendKind = "ampersand"
	MendEntity    MendKind = "entity"
	MendControl   MendKind = "control-character"
	MendEmpty     MendKind = "empty-element"
	MendOrder     MendKind = "order"
	MendNumber    MendKind = "number"
	MendDate      MendKind = "date"
	MendTax       MendKind = "tax"
	MendCode      MendKind = "code"
)

// Span is a range of the document's text, in the bytes that [Position.Offset] counts.
type Span struct {
	Start int64 `json:"start"`
	End   int64 `json:"end"`
}

// Mend is the one sure repair of a problem.
type Mend struct {
	Kind MendKind `json:"kind"`
	// Span is the text to replace. A check of a value leaves it zero, which
	// stands for that value; it is filled in when the problem is reported.
	Span
	// Text replaces the span. It is XML, escaped already.
	Text string `json:"text,omitempty"`
	// Order, for [MendOrder], lists sibling elements within the span as they
	// should stand. They trade places, and what is between them stays.
	Order []Span `json:"order,omitempty"`
}

// Replace offers the one sure replacement for the value at fault.
func (p *Problem) Replace(kind MendKind, value string) *Problem {
	p.Mend = &Mend{Kind: kind, Text: value}
	return p
}
