package rule

import "catseal/internal/i18n"

// Position is a spot in a document.
type Position struct {
	// Offset counts bytes of the document's text once it is unpacked and decoded to UTF-8.
	Offset int64 `json:"offset"`
	// Line and Column count from 1, the column in characters.
	Line   int `json:"line"`
	Column int `json:"column"`
}

// Place says where a problem is. The zero value is the file as a whole.
type Place struct {
	Position
	// End is the offset after the text to mark.
	End int64 `json:"end"`
	// Path is the element's path, such as /BMECAT/T_NEW_CATALOG/ARTICLE[2]/SUPPLIER_AID.
	Path string `json:"path,omitempty"`
	// Product is the number of the product that the place belongs to.
	Product string `json:"product,omitempty"`
	// Value is the text at fault.
	Value string `json:"value,omitempty"`
}

// Problem is what a rule has to say, apart from where.
type Problem struct {
	Rule *Rule
	// Severity is set only where this case weighs more or less than the rule's default.
	Severity Severity
	// Message says what is wrong, and Suggestion what to do about it.
	Message    i18n.Message
	Suggestion i18n.Message
	// Mend is set only if there is exactly one way to put the problem right.
	Mend *Mend

	alternative *Problem
}

// Problem starts a problem under this rule.
func (r *Rule) Problem(text i18n.Text, args ...string) *Problem {
	return &Problem{Rule: r, Message: i18n.M(text, args...)}
}

// Suggest adds what to do about the problem.
func (p *Problem) Suggest(text i18n.Text, args ...string) *Problem {
	p.Suggestion = i18n.M(text, args...)
	return p
}

// As gives this case another weight than the rule's default.
func (p *Problem) As(severity Severity) *Problem {
	p.Severity = severity
	return p
}

// Or names the same fault under a second rule. That one is reported instead
// if the rule set in force weighs it more, so one fault stays one finding.
func (p *Problem) Or(alternative *Problem) *Problem {
	p.alternative = alternative
	return p
}

// Finding is a problem at a place, weighed by the rule set in force.
type Finding struct {
	Rule     string   `json:"rule"`
	Severity Severity `json:"severity"`
	Place
	Message    i18n.Message `json:"message"`
	Suggestion i18n.Message `json:"suggestion,omitzero"`
	Mend       *Mend        `json:"mend,omitempty"`
}
