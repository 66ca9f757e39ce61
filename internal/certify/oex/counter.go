package oex

import (
	"strconv"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// counter follows numbers that must run 1, 2, 3.
type counter struct{ count, last int }

// next takes the number of the next child of parent. It also accepts one that
// follows on from a wrong number, so that a gap is reported once.
func (c *counter) next(value grammar.Value, parent *grammar.Node) *rule.Problem {
	c.count++
	stated, ok := integer(value)
	follows := stated == c.last+1
	if c.last = stated; !ok {
		c.last = c.count
	}
	// Where a child was not understood, it may be the one with the missing number.
	if !ok || follows || stated == c.count || parent.Incomplete && stated > c.count {
		return nil
	}
	expected := strconv.Itoa(c.count)
	return rule.OEXNumbering.Problem("This {0} is numbered {1}, but it is number {2} in its row.", counted(value), value.Text, expected).
		Suggest("Write {0}: the numbers run 1, 2, 3 without a gap.", expected)
}

// counted names the element that a counter's value counts.
func counted(value grammar.Value) string {
	if value.Node.Name == "vPaymentPart" {
		return value.Node.Parent.Name
	}
	return value.Node.Name
}

// checkNumbering checks the counter attribute of the children with one name.
func (c *checker) checkNumbering(parent *grammar.Node, name, attribute string) {
	var numbers counter
	for child := range parent.All(name) {
		c.doc.Report(child.Attr(attribute), numbers.next(child.Attr(attribute), parent))
	}
}

// checkCount compares a stated count with the real one. The text gets both.
func (c *checker) checkCount(parent *grammar.Node, attribute string, count int, text i18n.Text) {
	stated, ok := integer(parent.Attr(attribute))
	if ok && stated != count && !parent.Incomplete {
		c.doc.Report(parent.Attr(attribute), rule.DocumentCount.Problem(text, strconv.Itoa(stated), strconv.Itoa(count)).
			Suggest("Write {0}, or add what is missing.", strconv.Itoa(count)))
	}
}
