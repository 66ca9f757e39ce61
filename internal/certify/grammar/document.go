package grammar

import (
	"errors"
	"io"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan"
)

// maxHeld bounds the findings that wait for the number of their product.
const maxHeld = 10_000

// Document is a file being checked: its tokens, and the log of its findings.
type Document struct {
	stream *xmlscan.Stream
	log    *rule.Log
	limits Limits
	tokens []xmlscan.Token // the rest of the current batch

	root      *Node
	namespace string

	// held are the findings of the record being read. They wait for its end,
	// because the product's number may come after the fault.
	held    []heldFinding
	product string
}

type heldFinding struct {
	place   rule.Place
	problem *rule.Problem
	// ifClosed is set for content that is out of place only if this element
	// really holds it, rather than just lacks its end tag.
	ifClosed *Node
}

// Open reads up to the root element. If the file has none, the reason is in
// the log and [Document.Root] is nil.
func Open(stream *xmlscan.Stream, log *rule.Log, limits Limits) (*Document, error) {
	d := &Document{stream: stream, log: log, limits: limits.OrDefaults()}
	for {
		if len(d.tokens) == 0 {
			more, err := d.refill()
			if !more {
				log.Stop()
				return d, err
			}
			continue
		}
		token := &d.tokens[0]
		if token.Kind != xmlscan.Fault {
			d.root = &Node{Name: token.Name.Local, Index: 1, Position: token.Position, End: token.End, extra: &extra{attrs: token.Attrs}}
			d.namespace = token.Name.Space
			return d, nil
		}
		log.Report(rule.Place{Position: token.Position, End: token.End, Value: token.Text}, token.Problem)
		d.tokens = d.tokens[1:]
	}
}

// refill fetches the next batch, and reports whether there is one.
func (d *Document) refill() (more bool, err error) {
	d.tokens, err = d.stream.Next()
	if len(d.tokens) > 0 {
		return true, nil
	}
	if errors.Is(err, io.EOF) || errors.Is(err, xmlscan.ErrStopped) {
		return false, nil
	}
	return err == nil, err
}

// Root returns the root element with its attributes, but no children.
func (d *Document) Root() *Node { return d.root }

// Namespace returns the URI of the root element's namespace.
func (d *Document) Namespace() string { return d.namespace }

// HasDoctype reports whether the file has a document type declaration.
func (d *Document) HasDoctype() bool { return d.stream.Prolog().HasDoctype }

// Log returns the log that findings go to.
func (d *Document) Log() *rule.Log { return d.log }

// Report records a problem with a value or element of the current record,
// under that record's product number. A nil problem is none.
func (d *Document) Report(at Value, problem *rule.Problem) {
	if problem == nil {
		return
	}
	place := at.Place()
	place.Product = d.product
	d.log.Report(place, withSpan(problem, at))
}

// withSpan aims a mend that has no span of its own at the value.
func withSpan(problem *rule.Problem, at Value) *rule.Problem {
	if problem.Mend == nil || problem.Mend.Span != (rule.Span{}) {
		return problem
	}
	aimed := *problem // Checks may share one problem between values.
	aimed.Mend = nil
	if at.Node != nil && at.span() != (rule.Span{}) {
		aimed.Mend = &rule.Mend{Kind: problem.Mend.Kind, Span: at.span(), Text: problem.Mend.Text}
	}
	return &aimed
}

func (d *Document) hold(at Value, problem *rule.Problem) {
	if problem != nil {
		d.holdAt(at.Place(), withSpan(problem, at))
	}
}

func (d *Document) holdAt(place rule.Place, problem *rule.Problem) {
	d.held = append(d.held, heldFinding{place: place, problem: problem})
}

// release reports the held findings under the current product.
func (d *Document) release() {
	for _, finding := range d.held {
		finding.place.Product = d.product
		d.log.Report(finding.place, finding.problem)
	}
	d.held = d.held[:0]
}
