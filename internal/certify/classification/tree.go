package classification

import (
	"strconv"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
)

// checkTree links the groups, and compares the tree with what the system says of it.
func (r *reader) checkTree(system *grammar.Node) {
	whole := r.link()
	r.checkRoles(whole)
	stated := system.Child("CLASSIFICATION_SYSTEM_LEVELS")
	if !whole {
		r.checkLevelNames(system, stated)
		return
	}
	depths, groups := make(map[*group]int, len(r.groups.defined)), make([]*group, len(r.groups.defined))
	for i, e := range r.groups.defined {
		groups[i] = e.item.group
	}
	walk(groups, func(g *group) { depths[g] = depths[g.parent] + 1 }, func(*group) {})
	top, agree := r.checkLevels(depths)
	if !agree {
		// A wrong parent would show in the number of levels and in the balance as well.
		r.checkLevelNames(system, stated)
		return
	}
	if !r.checkLevelCount(stated, groups, depths, top) {
		stated = nil
	}
	r.checkLevelNames(system, stated)
	r.checkBalance(system.Find("CLASSIFICATION_SYSTEM_TYPE", "BALANCEDTREE"), groups, depths)
}

// link joins groups to their parents and cuts cycles open. It reports whether
// the tree is as its author meant it, so that its shape may be judged.
func (r *reader) link() (whole bool) {
	whole = r.groups.lost == 0
	reachedIn := make(map[*groupDraft]int, len(r.groups.defined))
	for round, e := range r.groups.defined {
		g := e.item
		for ; g != nil && reachedIn[g] == 0; g = g.parentDraft() {
			reachedIn[g] = round + 1
		}
		if g != nil && reachedIn[g] == round+1 {
			r.log.Report(g.place, rule.ClassDefinition.Problem("The parents of the group {0} lead back to itself.", g.label()).
				Suggest("Correct CLASSIFICATION_GROUP_PARENT_ID. A group at the top has none."))
			g.adrift = true
		}
	}
	for _, e := range r.groups.defined {
		g := e.item
		if parent := g.parentDraft(); parent != nil {
			g.parent, parent.children = parent.group, append(parent.children, g.group)
		} else if g.adrift || g.parentRef != nil {
			g.adrift, whole = true, false
		}
	}
	return whole
}

func (g *groupDraft) parentDraft() *groupDraft {
	if g.adrift || !g.parentRef.isSound() {
		return nil
	}
	return g.parentRef.item
}

// checkRoles compares each group's type with its subgroups. Where they disagree, products may stand in it.
func (r *reader) checkRoles(whole bool) {
	for _, e := range r.groups.defined {
		g := e.item
		g.inner = len(g.children) > 0 && g.role != leafRole
		switch {
		case !whole:
		case g.role == leafRole && len(g.children) > 0:
			r.log.Report(g.place, rule.ClassDefinition.Problem("The group {0} is marked as a leaf, but has the subgroup {1}.",
				g.label(), g.children[0].label()).Suggest(`Write type="node", or give the subgroup another parent.`))
		case g.role == nodeRole && len(g.children) == 0:
			r.log.Report(g.place, rule.ClassDefinition.Problem("The group {0} is marked as a node, but has no subgroups.", g.label()).
				Suggest(`Write type="leaf", or add the subgroups.`))
		}
	}
}

// checkLevels compares each group's level with its depth. The standard does
// not say whether the top is 0 or 1, so most groups decide; it returns which,
// and whether all levels are right.
func (r *reader) checkLevels(depths map[*group]int) (top int, agree bool) {
	votes, agree := 0, true
	for _, e := range r.groups.defined {
		switch depths[e.item.group] - e.item.level {
		case 0:
			votes++
		case 1:
			votes--
		}
	}
	if votes >= 0 {
		top = 1
	}
	for _, e := range r.groups.defined {
		g, parent := e.item, e.item.parentDraft()
		actual := depths[g.group] - 1 + top
		followsParent := parent != nil && parent.level >= 0 && g.level == parent.level+1
		if g.level >= 0 && g.level != actual && !followsParent {
			agree, g.unclear = false, g.unclear || r.system.inherits
			r.log.Report(g.place, rule.ClassDefinition.Problem("The group {0} is marked as level {1}, but its parents put it on level {2}.",
				g.label(), strconv.Itoa(g.level), strconv.Itoa(actual)).
				Suggest(`Write level="{0}", or correct the group's parent.`, strconv.Itoa(actual)))
		}
	}
	return top, agree
}

// checkLevelCount reports whether the stated number of levels is enough for the tree.
func (r *reader) checkLevelCount(stated *grammar.Node, groups []*group, depths map[*group]int, top int) bool {
	levels, ok := countOf(stated.Value())
	depth := 0
	for _, g := range groups {
		depth = max(depth, depths[g])
	}
	// A root on level 0 may be left out of the count.
	if !ok || depth == 0 || levels == depth || levels == depth-1+top {
		return true
	}
	problem := rule.ClassDefinition.Problem("The number of levels is given as {0}, but the groups form {1}.", stated.Text, strconv.Itoa(depth))
	if levels > depth {
		// The catalog may carry only the branches that it needs.
		problem.As(rule.Warning)
	}
	r.report(stated.Value(), problem.Suggest("Write {0}, or correct the groups' parents.", strconv.Itoa(depth)))
	return levels > depth
}

func (r *reader) checkLevelNames(system, stated *grammar.Node) {
	type key struct {
		level int
		lang  string
	}
	levels, limited := countOf(stated.Value())
	named := map[key]bool{}
	for node := range system.Child("CLASSIFICATION_SYSTEM_LEVEL_NAMES").Children() {
		attr := node.Attr("level")
		level, ok := countOf(attr)
		k := key{level, r.languageOf(node)}
		switch {
		case !ok:
		case level < 1:
			r.report(attr, rule.ClassDefinition.Problem("There is a name for level {0}, but the names count levels from 1.", attr.Text).
				Suggest("Correct the level, or remove the name."))
		case limited && level > levels:
			r.report(attr, rule.ClassDefinition.Problem("There is a name for level {0}, but the last level is {1}.", attr.Text, stated.Text).
				Suggest("Correct the level, or remove the name."))
		case named[k]:
			r.report(attr, rule.ClassDefinition.Problem("Level {0} is named twice.", attr.Text).
				Suggest("Correct the level, or remove the name."))
		}
		named[k] = ok
	}
}

func countOf(v grammar.Value) (int, bool) {
	count, err := strconv.Atoi(v.Text)
	return count, err == nil && !v.Faulty
}

func (r *reader) checkBalance(stated *grammar.Node, groups []*group, depths map[*group]int) {
	if truthOf(stated) != yes {
		return
	}
	var first *group
	for _, g := range groups {
		switch {
		case len(g.children) > 0 || r.groups.byID[g.id].item.role == nodeRole:
		case first == nil:
			first = g
		case depths[g] != depths[first]:
			r.report(stated.Value(), rule.ClassDefinition.Problem(
				"The tree is said to be balanced, but one branch ends on level {0} with {1}, and another on level {2} with {3}.",
				strconv.Itoa(depths[first]), first.label(), strconv.Itoa(depths[g]), g.label()).
				Suggest("Write false, or bring all branches to the same depth."))
			return
		}
	}
}
