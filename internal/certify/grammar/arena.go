package grammar

import (
	"cmp"
	"strconv"

	"catseal/internal/certify/rule"
)

// Limits bound one record, such as a product, since it is held in memory whole.
type Limits struct {
	Elements  int
	TextBytes int64
}

// OrDefaults fills in the fields that are zero, leaving room for a product with 200,000 features.
func (l Limits) OrDefaults() Limits {
	return Limits{Elements: cmp.Or(l.Elements, 1_000_000), TextBytes: cmp.Or(l.TextBytes, 256<<20)}
}

const blockSize = 256

// stack hands out items in blocks that never move.
type stack[Item any] []*[blockSize]Item

// at returns an item that still holds what its last user left in it. The one before it must have been taken.
func (s *stack[Item]) at(i int) *Item {
	block := uint(i) / blockSize
	if block >= uint(len(*s)) {
		*s = append(*s, new([blockSize]Item))
	}
	return &(*s)[block][uint(i)%blockSize]
}

// usage is how much of the arena is taken.
type usage struct {
	nodes, extras int
	text          int64
}

// arena hands out nodes like a stack, so that dropping a record frees all of
// its nodes at once, and the next record allocates nothing.
type arena struct {
	nodeStack  stack[Node]
	extraStack stack[extra]
	usage
}

func (a *arena) takeNode() *Node {
	a.nodes++
	return a.nodeStack.at(a.nodes - 1)
}

func (a *arena) takeExtra() *extra {
	a.extras++
	return a.extraStack.at(a.extras - 1)
}

func (u usage) within(limits Limits) bool {
	return u.nodes <= limits.Elements && u.text <= limits.TextBytes
}

func (u usage) limitProblem(limits Limits, record string) *rule.Problem {
	problem := rule.InputLimit.Problem("{0} holds more than {1:n} bytes of text, which is the limit for one entry.",
		record, strconv.FormatInt(limits.TextBytes, 10))
	if u.nodes > limits.Elements {
		problem = rule.InputLimit.Problem("{0} holds more than {1:n} elements, which is the limit for one entry.",
			record, strconv.Itoa(limits.Elements))
	}
	return problem.Suggest("Check that the export closes each entry before it starts the next.")
}
