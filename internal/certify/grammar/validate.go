package grammar

import (
	"errors"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan"
)

// Config is what a format adds to its grammar for one run.
type Config struct {
	Types Types
	// Imports says, by the prefix of an imported grammar, which URIs are its namespace.
	Imports map[string]func(uri string) bool
	// Records names the elements that go to OnRecord when they are complete,
	// and are then dropped. The root comes last, with all that is left.
	Records  []string
	OnRecord func(*Node)
	// ProductOf returns the product number that a record's findings carry, if any.
	ProductOf func(*Node) string
	// Delegate chooses the grammar for a delegated element, by what has come
	// before it in its parent. With nil the element is passed over unchecked.
	Delegate func(parent *Node) *Grammar
}

// validator is the state of one pass over a document.
type validator struct {
	*Document
	binding
	config Config
	// parked are the bindings of the grammars that are not in use just now.
	parked map[*Grammar]binding
	// failure is why a delegate could not be bound.
	failure error

	arena    arena
	open     []frame
	records  int  // how many of the open frames are records
	skipping int  // depth within an element that is passed over
	finished bool // the root has ended

	items            []item // scratch space
	repair           repair
	guesses          map[guessKey]guess
	alignments       alignments
	reportsAdditions bool
}

// Validate reads the rest of the document. An error means that it could not
// be read; faults go to the log, which is stopped if they ended the reading.
func (d *Document) Validate(g *Grammar, config Config) error {
	v := &validator{
		Document: d, config: config,
		parked:           map[*Grammar]binding{},
		guesses:          map[guessKey]guess{},
		alignments:       alignments{},
		reportsAdditions: d.log.Enabled(rule.SchemaXSDExtension),
	}
	if err := v.prepare(g, d.root.Name); err != nil {
		return err
	}
	v.use(g)
	d.log.Ran(rule.SchemaUnknownElement, rule.SchemaMissingElement, rule.SchemaOrder, rule.SchemaTooMany,
		rule.SchemaAttribute, rule.SchemaEmpty, rule.SchemaLength, rule.SchemaType, rule.SchemaValue,
		rule.SchemaExtensionName, rule.SchemaXSDConflict, rule.SchemaXSDExtension)

	err := errors.Join(v.run(), v.failure)
	v.forgetStrays()
	v.releaseEarly()
	if !v.finished {
		d.log.Stop()
	}
	return err
}

func (v *validator) run() error {
	for {
		for tokens, i := v.tokens, 0; i < len(tokens); {
			kind := tokens[i].Kind
			i += v.take(tokens[i:])
			if len(v.held) > 0 && (v.records == 0 && kind != xmlscan.Fault || len(v.held) > maxHeld) {
				v.releaseEarly()
			}
			if !v.arena.within(v.limits) {
				record := v.innermostRecord()
				v.hold(record.Value(), v.arena.limitProblem(v.limits, record.Name))
				return nil
			}
		}
		if more, err := v.refill(); !more {
			return err
		}
	}
}

// take reads the first token, or a run of leaves, and says how many tokens that was.
func (v *validator) take(tokens []xmlscan.Token) int {
	switch token := &tokens[0]; {
	case token.Kind == xmlscan.Fault:
		v.holdAt(v.placeOf(token), token.Problem)
	case v.skipping > 0:
		v.skip(token)
	case token.Kind == xmlscan.End:
		v.close(token.End)
	case token.Kind == xmlscan.Text:
		v.strayText(token)
	default:
		if token.Kind == xmlscan.Leaf {
			if count := v.plainLeaves(tokens); count > 0 {
				return count
			}
		}
		v.element(token)
	}
	return 1
}

func (v *validator) skip(token *xmlscan.Token) {
	switch token.Kind {
	case xmlscan.Start:
		v.skipping++
	case xmlscan.End:
		v.skipping--
	}
}

// placeOf locates a token that has no node.
func (v *validator) placeOf(token *xmlscan.Token) rule.Place {
	place := rule.Place{Position: token.Position, End: token.End, Value: trim(token.Text)}
	if len(v.open) > 0 {
		place.Path = v.top().node.Path()
	}
	if token.Kind == xmlscan.Leaf || token.Kind == xmlscan.Start {
		place.Path += "/" + token.Name.Local
	}
	return place
}

// innermostRecord is the record being read, or else the root.
func (v *validator) innermostRecord() *Node {
	for i := len(v.open) - 1; i >= 0; i-- {
		if v.open[i].record || i == 0 {
			return v.open[i].node
		}
	}
	return v.root
}

// releaseEarly reports held findings without waiting for the end of a record.
func (v *validator) releaseEarly() {
	if v.records > 0 && v.config.ProductOf != nil {
		v.product = v.config.ProductOf(v.innermostRecord())
	}
	v.release()
	v.product = ""
}

// deliver hands a complete record to the format's rules.
func (v *validator) deliver(record *Node) {
	if v.config.ProductOf != nil {
		v.product = v.config.ProductOf(record)
	}
	v.release()
	if v.config.OnRecord != nil {
		v.config.OnRecord(record)
	}
	v.product = ""
}
