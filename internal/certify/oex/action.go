package oex

import (
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
)

// The values of aAction.
const (
	created   = "C"
	deleted   = "D"
	modified  = "M"
	unchanged = "N"
)

// actions is what a document's aAction attributes have said so far.
type actions struct {
	// isFirst is set for a document that follows no other.
	isFirst bool
	// changes is set once the header or an item is marked as changed.
	changes bool
	// contradicted is set once the document's own action has been reported, after which nothing is compared with it.
	contradicted bool
}

func (d *document) warnOfAction(at grammar.Value, problem *rule.Problem) {
	d.doc.Report(at, problem.As(rule.Warning))
}

// firstAction returns the first usable aAction in a record that a test picks out.
func firstAction(record *grammar.Node, picks func(action string) bool) (found grammar.Value) {
	record.Walk(func(node *grammar.Node) {
		if action := node.Attr("aAction"); !found.Present() && action.Usable() && picks(action.Text) {
			found = action
		}
	})
	return found
}

func isChange(action string) bool { return action != unchanged }

func (d *document) checkHeaderAction(header *grammar.Node) {
	action := header.Parent.Attr("aAction")
	d.actions.isFirst = !d.kind.answers && header.Child("vPrecedingDocNo") == nil && header.Child("vPrecedingDocType") == nil
	d.actions.changes = firstAction(header, isChange).Present()
	d.actions.contradicted = !action.Usable() || header.Incomplete || d.actions.isFirst != (action.Text == created)
	switch {
	case !action.Usable() || header.Incomplete:
	case !d.actions.contradicted:
		d.checkAllCreated(header)
	case d.actions.isFirst:
		d.warnOfAction(action, rule.OEXDependency.Problem("The document follows no other, so its aAction should be C, not {0}.", action.Text).
			Suggest("Use C, or name the earlier document in vPrecedingDocType and vPrecedingDocNo."))
	default:
		d.warnOfAction(action, rule.OEXDependency.Problem("The document follows another, so its aAction should not be C.").
			Suggest("Use M if any item has changed, and N if none has."))
	}
}

func (d *document) checkAllCreated(record *grammar.Node) {
	if other := firstAction(record, func(action string) bool { return action != created }); d.actions.isFirst && other.Present() {
		d.warnOfAction(other, rule.OEXDependency.Problem("Everything in a new document should have the aAction C, not {0}.", other.Text).
			Suggest("Use C throughout."))
	}
}

func (d *document) checkItemAction(item *grammar.Node) {
	own, change := item.Attr("aAction"), firstAction(item, isChange)
	d.actions.changes = d.actions.changes || change.Present() || own.Faulty
	switch {
	case !d.hasHeader || d.actions.contradicted || own.Faulty:
	case d.actions.isFirst:
		d.checkAllCreated(item)
	case !change.Present():
	case change.Node != item:
		d.warnOfAction(change, rule.OEXDependency.Problem("{0} is marked as changed, but its item is not.", change.Node.Name).
			Suggest("Give the item aAction=\"M\", or mark this element with N."))
	case item.Parent.Attr("aAction").Text == unchanged:
		d.actions.contradicted = true
		d.warnOfAction(own, rule.OEXDependency.Problem("This item is marked as changed, but its document is not.").
			Suggest("Give oexDocument aAction=\"M\", or mark the item with N."))
	}
}

func (d *document) checkDocumentAction(node *grammar.Node) {
	if action := node.Attr("aAction"); action.Text == modified && d.hasHeader && !d.actions.contradicted && !d.actions.changes && !node.Incomplete {
		d.warnOfAction(action, rule.OEXDependency.Problem("The document is marked as changed, but nothing in it is.").
			Suggest("Mark what has changed, or use N."))
	}
}
