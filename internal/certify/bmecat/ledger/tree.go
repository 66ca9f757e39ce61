package ledger

import (
	"strconv"

	"catseal/internal/certify/index"
	"catseal/internal/certify/rule"
)

func (l *Ledger) reportTree(unknownExcused bool) {
	if !l.hasGroups {
		return
	}
	l.log.Ran(rule.GroupRoot, rule.GroupDuplicateID, rule.GroupUnknownParent, rule.GroupCycle, rule.GroupType)
	missingRoot := l.reportMissingRoot()
	strays := l.lostParents + l.reportOrphans(missingRoot, unknownExcused) + l.reportCycles()
	l.reportTypes(strays)
}

// reportMissingRoot returns the id that the groups expect of the root, if no group has it.
func (l *Ledger) reportMissingRoot() index.ID {
	if l.root != 0 || l.doubtfulRoot || l.damagedTree {
		return index.None
	}
	first, top := index.None, l.groups.Find(noParent)
	for id := range l.groups.Len() {
		row := l.groups.Row(id)
		if !row.defined {
			continue
		}
		if top != index.None && row.parent == top {
			row.blamed = true
			l.log.Report(l.groupPlace(id), rule.GroupRoot.Problem("Group {0} is at the top of the tree, but its type is not root.", l.groups.Name(id)).
				Suggest(`Write type="root" on this group.`))
			return index.None
		}
		if first == index.None {
			first = id
		}
	}
	if first != index.None {
		l.log.Report(l.groupPlace(first), rule.GroupRoot.Problem("The groups have no root.").
			Suggest("Add a group with the type root, the GROUP_ID 1 and the PARENT_ID 0, and put the others below it."))
	}
	return l.groups.Find(rootID)
}

// reportOrphans returns how many groups name a parent that does not exist.
func (l *Ledger) reportOrphans(missingRoot index.ID, excused bool) (orphans int) {
	for id := range l.groups.Len() {
		row := l.groups.Row(id)
		if !row.defined || row.blamed || row.parent == index.None || l.groups.Row(row.parent).defined {
			continue
		}
		orphans++
		row.blamed = true
		switch name, parent := l.groups.Name(id), l.groups.Name(row.parent); {
		case row.parent == missingRoot, parent == noParent && row.kind == unknownKind:
		case parent == noParent:
			l.log.Report(l.parentPlace(id), rule.GroupUnknownParent.Problem("Group {0} has the PARENT_ID 0, which is only for the root.", name).
				Suggest("Enter the id of the root, or of another group."))
		case excused:
			l.excuse(rule.GroupUnknownParent)
		default:
			l.log.Report(l.parentPlace(id), rule.GroupUnknownParent.Problem("The parent of group {0} is {1}, but there is no such group.", name, parent).
				Suggest("Correct PARENT_ID, or add group {0}.", parent))
		}
	}
	return orphans
}

// reportCycles reports each circle once, and returns how many there are.
func (l *Ledger) reportCycles() (cycles int) {
	// reachedFrom is the group, plus 1, from which a climb first came to each group.
	reachedFrom := make([]index.ID, l.groups.Len())
	for start := range l.groups.Len() {
		at := start
		for at != index.None && l.groups.Row(at).defined && reachedFrom[at] == 0 {
			reachedFrom[at] = start + 1
			at = l.groups.Row(at).parent
		}
		if at != index.None && reachedFrom[at] == start+1 {
			l.reportCycle(at)
			cycles++
		}
	}
	return cycles
}

func (l *Ledger) reportCycle(id index.ID) {
	size := 0
	for row := l.groups.Row(id); !row.blamed; row = l.groups.Row(row.parent) {
		row.blamed = true
		size++
	}
	problem := rule.GroupCycle.Problem("Group {0} is its own parent.", l.groups.Name(id))
	if size > 1 {
		problem = rule.GroupCycle.Problem("The parents of group {0}, starting with {1}, lead back to it in a circle of {2:n} groups.",
			l.groups.Name(id), l.groups.Name(l.groups.Row(id).parent), strconv.Itoa(size))
	}
	l.log.Report(l.parentPlace(id), problem.Suggest("Enter a parent that leads to the root."))
}

// reportTypes holds back nodes without subgroups if stray groups can be their missing children.
func (l *Ledger) reportTypes(strays int) {
	var childless []index.ID
	for id := range l.groups.Len() {
		switch row := l.groups.Row(id); {
		case row.blamed:
		case row.kind == nodeKind && !row.hasChildren:
			childless = append(childless, id)
		case row.kind == leafKind && row.hasChildren:
			l.log.Report(l.groupPlace(id), rule.GroupType.Problem("Group {0} has the type leaf, but it has subgroups.", l.groups.Name(id)).
				Suggest(`Write type="node", or give the subgroups another parent.`))
		}
	}
	for _, id := range childless {
		if l.damagedTree || len(childless) <= strays {
			l.excuse(rule.GroupType)
			return
		}
		l.log.Report(l.groupPlace(id), rule.GroupType.Problem("Group {0} has the type node, but it has no subgroups.", l.groups.Name(id)).
			Suggest(`Write type="leaf", or add its subgroups.`))
	}
}
