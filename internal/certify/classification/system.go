// Package classification checks classification systems, and products against them.
package classification

// System is a classification system. Once loaded it never changes, so checks may share it.
type System struct {
	name string
}

// Name is what products call the system, such as ETIM-10.0.
func (s *System) Name() string { return s.name }
