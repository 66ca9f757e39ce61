package classification

// maxDepth is where counting levels ends, so that a deep tree costs no more than a real one.
const maxDepth = 100

// Depth returns the level of a group, from 1, or 0 if its system is not at hand or lacks it.
func (c *Checker) Depth(systemName, groupID string) (depth int) {
	system := c.bind(systemName).system
	if system == nil {
		return 0
	}
	for g := system.groupByID[groupID]; g != nil && depth < maxDepth; g = g.parent {
		depth++
	}
	return depth
}
