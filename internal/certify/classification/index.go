package classification

import (
	"cmp"
	"iter"
	"slices"
)

// featureIndex finds a group's use of a feature, inherited or not, without
// keeping a list for each group, which would be quadratic on a deep tree.
//
// A walk of the tree gives each group a turn, so that a group and all below
// it have consecutive turns. A feature's timeline then says at which turns its
// use changes: where the walk enters a group that lists it, and where it leaves.
type featureIndex struct {
	byID, byName map[string]*timeline
}

type timeline []change

type change struct {
	turn int32
	// shared is set if two of the group's features have this name.
	shared bool
	use    *use
}

func (t *timeline) at(g *group) change {
	if t == nil {
		return change{}
	}
	i, found := slices.BinarySearchFunc(*t, g.turn, func(c change, turn int32) int { return cmp.Compare(c.turn, turn) })
	switch {
	case found:
		return (*t)[i]
	case i > 0:
		return (*t)[i-1]
	default:
		return change{}
	}
}

func (t *timeline) last() change {
	if t == nil || len(*t) == 0 {
		return change{}
	}
	return (*t)[len(*t)-1]
}

func (t *timeline) add(c change) {
	if n := len(*t); n > 0 && (*t)[n-1].turn == c.turn {
		*t = (*t)[:n-1]
	}
	*t = append(*t, c)
}

// useOf returns the group's use of the feature with that id, or nil.
func (s *System) useOf(g *group, id string) *use { return s.features.byID[id].at(g).use }

// maxCandidates bounds the search for what a supplier may have meant.
const maxCandidates = 500

// candidates yields the first of a group's features, its own before inherited ones.
func (s *System) candidates(g *group) iter.Seq[*feature] {
	return func(yield func(*feature) bool) {
		for left := maxCandidates; g != nil && left > 0; g, left = g.parent, left-1 {
			for _, u := range g.uses {
				if left--; left < 0 || !yield(u.feature) {
					return
				}
			}
			if !s.inherits {
				return
			}
		}
	}
}

// walk visits the groups depth first. The tree must be free of cycles.
func walk(groups []*group, enter, leave func(*group)) {
	type step struct {
		group *group
		next  int
	}
	var path []step
	for _, root := range groups {
		if root.parent != nil {
			continue
		}
		enter(root)
		for path = append(path, step{group: root}); len(path) > 0; {
			top := &path[len(path)-1]
			if top.next == len(top.group.children) {
				leave(top.group)
				path = path[:len(path)-1]
				continue
			}
			child := top.group.children[top.next]
			top.next++
			enter(child)
			path = append(path, step{group: child})
		}
	}
}

// indexer fills a system's feature index, and completes each use with what
// it takes over from the group above and from the feature itself.
type indexer struct {
	*System
	turn int32
	// undo holds what the open groups replaced, and marks where each one's share starts.
	undo  []replaced
	marks []int
}

type replaced struct {
	timeline *timeline
	before   change
}

// index makes the system ready for use.
func (s *System) index(features []*feature) {
	s.features = featureIndex{byID: make(map[string]*timeline, len(features)), byName: map[string]*timeline{}}
	s.size = Size{Groups: len(s.groups), Features: len(features), Values: len(s.valueByID)}
	s.dashIsNoValue = parseName(s.name).family == etim
	for i, f := range features {
		f.index = i
		s.dictionary.uses = append(s.dictionary.uses, &use{feature: f})
	}
	x := indexer{System: s}
	walk([]*group{s.dictionary}, x.enter, x.leave)
	walk(s.groups, x.enter, x.leave)

	s.groupByName = make(map[string][]*group, len(s.groups))
	for _, g := range s.groups {
		for _, n := range g.names {
			if named := s.groupByName[n.text]; len(named) == 0 || named[len(named)-1] != g {
				s.groupByName[n.text] = append(named, g)
			}
		}
	}
}

func (x *indexer) enter(g *group) {
	x.turn++
	g.turn = x.turn
	if x.inherits && g.parent != nil {
		g.demands = g.parent.demands
		g.unclear = g.unclear || g.parent.unclear || g.parent.disputed
	}
	x.marks = append(x.marks, len(x.undo))
	// Backwards, so that the demands come out in the order of the list.
	for _, u := range slices.Backward(g.uses) {
		x.complete(g, u)
		x.put(x.features.byID, u.feature.id, u)
		for _, n := range u.feature.names {
			if !x.codesOnly {
				x.put(x.features.byName, n.text, u)
			}
		}
	}
	if !x.inherits {
		x.restore()
	}
}

func (x *indexer) leave(*group) {
	if x.inherits {
		x.restore()
	}
}

func (x *indexer) complete(g *group, u *use) {
	base, demanded := &u.feature.content, false
	if inherited := x.features.byID[u.feature.id].last().use; inherited != nil {
		base, demanded = &inherited.content, inherited.content.mandatory == yes
	}
	u.content.takeOver(base)
	if u.content.mandatory == yes && !demanded {
		g.demands = &demand{feature: u.feature, next: g.demands}
	}
}

func (x *indexer) put(timelines map[string]*timeline, key string, u *use) {
	t := timelines[key]
	if t == nil {
		t = new(timeline)
		timelines[key] = t
	}
	before := t.last()
	x.undo = append(x.undo, replaced{t, before})
	t.add(change{turn: x.turn, use: u, shared: before.shared || before.use != nil && before.use.feature != u.feature})
}

// restore ends, from the next turn on, what the innermost open group listed.
func (x *indexer) restore() {
	mark := x.marks[len(x.marks)-1]
	for _, r := range slices.Backward(x.undo[mark:]) {
		r.before.turn = x.turn + 1
		r.timeline.add(r.before)
	}
	x.undo, x.marks = x.undo[:mark], x.marks[:len(x.marks)-1]
}
