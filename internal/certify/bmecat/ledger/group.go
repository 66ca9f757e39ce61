package ledger

import (
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/index"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// The ids that the standard gives the root and its parent.
const (
	rootID   = "1"
	noParent = "0"
)

// tree holds the catalog's groups.
type tree struct {
	groups index.Table[group]
	// hasGroups is set if there is a group system at all.
	hasGroups bool
	// root is the first group of that type, plus 1.
	root index.ID
	// lostGroups counts those whose id could not be read, and lostParents those whose parent's could not.
	lostGroups, lostParents int
	// doubtfulRoot is set if a group that may be the root could not be read,
	// and damagedTree if the grammar left out a part of the system.
	doubtfulRoot, damagedTree bool
}

// group is the row of a group id, whether or not there is such a group.
type group struct {
	idSpot, parentSpot index.Spot
	// emptiedAt is where the checked update takes a product out of the group.
	emptiedAt index.Spot
	parent    index.ID
	kind      groupKind
	// blamed is set once the group's place in the tree has been found at fault.
	defined, hasChildren, hasProducts, blamed, wanted bool
}

type groupKind uint8

const (
	unknownKind groupKind = iota
	rootKind
	nodeKind
	leafKind
)

func kindOf(kind grammar.Value) groupKind {
	switch {
	case kind.Faulty:
		return unknownKind
	case kind.Text == "root":
		return rootKind
	case kind.Text == "node":
		return nodeKind
	case kind.Text == "leaf":
		return leafKind
	default:
		return unknownKind
	}
}

// Record learns whether the group system was read whole.
func (l *Ledger) Record(node *grammar.Node) {
	if node.Name == "CATALOG_GROUP_SYSTEM" {
		l.damagedTree = l.damagedTree || node.Incomplete
	}
}

// Group enters a group.
func (l *Ledger) Group(g *model.Group) {
	l.hasGroups = true
	kind, parent := kindOf(g.Type), index.None
	switch {
	case kind == rootKind:
	case g.ParentID.Usable():
		parent = l.groups.Add(g.ParentID.Text)
		l.groups.Row(parent).hasChildren = true
	default:
		l.lostParents++
	}
	id, isNew := l.claimGroupID(g)
	if kind == unknownKind || !isNew && kind == rootKind {
		l.doubtfulRoot = true
	}
	if !isNew {
		return
	}
	row := l.groups.Row(id)
	row.defined, row.kind, row.parent = true, kind, parent
	row.idSpot, row.parentSpot = l.spotOf(g.ID), l.spotOf(g.ParentID)
	if kind == rootKind && l.judging {
		l.checkRoot(id, g)
	}
}

func (l *Ledger) claimGroupID(g *model.Group) (id index.ID, isNew bool) {
	if !g.ID.Usable() {
		l.lostGroups++
		return index.None, false
	}
	id = l.groups.Add(g.ID.Text)
	row := l.groups.Row(id)
	if row.defined && l.judging {
		l.report(g.ID, "", rule.GroupDuplicateID.Problem("The group id {0} is also used on line {1}.", g.ID.Text, l.places.Line(row.idSpot)).
			Suggest("Remove one of the two groups, or give it another id."))
	}
	return id, !row.defined
}

func (l *Ledger) checkRoot(id index.ID, g *model.Group) {
	hasParent := g.ParentID.Usable() && g.ParentID.Text != noParent
	if hasParent {
		l.lostParents++
	}
	switch {
	case l.root != 0:
		l.report(g.Type, "", rule.GroupRoot.Problem("Group {0} is a second root, beside group {1}.", g.ID.Text, l.groups.Name(l.root-1)).
			Suggest("Keep one root. Give the other the type node or leaf, and a parent."))
		l.groups.Row(id).blamed = true
		return
	case hasParent:
		l.report(g.ParentID, "", rule.GroupRoot.Problem("The root group has no parent, but names {0} as one.", g.ParentID.Text).
			Suggest("Set PARENT_ID to 0."))
	case g.ID.Text != rootID:
		l.report(g.ID, "", rule.GroupRoot.Problem("The root group has the id {0}. Some receivers expect 1.", g.ID.Text).
			Suggest("Use 1 here, and as the PARENT_ID of the groups below the root.").As(rule.Warning))
	}
	l.root = id + 1
}

// unknownGroupsExcused reports whether groups that could not be read can
// account for every id that is named and not found.
func (l *Ledger) unknownGroupsExcused() bool {
	unknown := 0
	for id := range l.groups.Len() {
		row := l.groups.Row(id)
		if !row.defined && (row.wanted || row.hasChildren && l.groups.Name(id) != noParent) {
			unknown++
		}
	}
	return l.damagedTree || !l.hasGroups && l.damaged() || unknown <= l.lostGroups
}

func (l *Ledger) groupPlace(id index.ID) rule.Place {
	return l.places.Place(l.groups.Row(id).idSpot, "", l.groups.Name(id))
}

func (l *Ledger) parentPlace(id index.ID) rule.Place {
	row := l.groups.Row(id)
	return l.places.Place(row.parentSpot, "", l.groups.Name(row.parent))
}
