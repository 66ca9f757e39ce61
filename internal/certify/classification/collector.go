package classification

import (
	"strconv"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// Collector gathers the systems that a catalog carries, and reports where they
// contradict themselves. It is a [model.Visitor].
type Collector struct {
	model.NopVisitor
	log    *rule.Log
	header *model.Header
	reader *reader

	systems []*System
	byName  map[systemName]collected
	// disputed holds the names that two systems claim.
	disputed map[systemName]bool
}

type collected struct {
	index, line int
	// older is set for a FEATURE_SYSTEM.
	older bool
}

// NewCollector returns a collector that reports to log.
func NewCollector(log *rule.Log) *Collector {
	return &Collector{log: log, header: &model.Header{}, byName: map[systemName]collected{}, disputed: map[systemName]bool{}}
}

// Systems returns the complete systems so far, in the order of the file.
func (c *Collector) Systems() []*System { return c.systems }

func (c *Collector) named(wanted systemName) *System {
	if found, ok := c.byName[wanted]; ok {
		return c.systems[found.index]
	}
	return nil
}

// Header notes the catalog's version and default language.
func (c *Collector) Header(header *model.Header) { c.header = header }

// Record reads a part of a system.
func (c *Collector) Record(node *grammar.Node) {
	if c.reader == nil {
		c.reader = newReader(c.log, c.header)
	}
	s := c.reader.read(node)
	if s == nil {
		return
	}
	c.reader = nil
	c.log.Ran(rule.ClassDefinition)
	if s.name != "" {
		c.add(s, node)
	}
}

// add files a system under its name. BMEcat 1.2 may carry one system in both
// of its forms, for older receivers; the CLASSIFICATION_SYSTEM then counts.
func (c *Collector) add(s *System, node *grammar.Node) {
	key, older := parseName(s.name), node.Name == "FEATURE_SYSTEM"
	first, taken := c.byName[key]
	switch {
	case !taken:
		c.byName[key] = collected{index: len(c.systems), line: node.Line, older: older}
		c.systems = append(c.systems, s)
	case first.older == older:
		c.disputed[key] = true
		c.log.Report(node.Child(node.Name+"_NAME").Place(),
			rule.ClassDefinition.Problem("The system {0} is already defined in line {1}.", s.name, strconv.Itoa(first.line)).
				Suggest("Merge the two, or give each its own name."))
	case first.older:
		c.byName[key], c.systems[first.index] = collected{index: first.index, line: node.Line}, s
	}
}
