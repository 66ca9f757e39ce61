package xsdtest

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"
)

// node is an element of a made document. Mutations copy what they change.
type node struct {
	name     xml.Name
	attrs    []xml.Attr
	text     string
	children []node
}

var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;")

func (n node) write(out *bytes.Buffer, namespace string) {
	out.WriteString("<" + n.name.Local)
	if n.name.Space != namespace {
		fmt.Fprintf(out, ` xmlns="%s"`, n.name.Space)
	}
	for i, attr := range n.attrs {
		name := attr.Name.Local
		if attr.Name.Space != "" {
			fmt.Fprintf(out, ` xmlns:a%d="%s"`, i, attr.Name.Space)
			name = fmt.Sprintf("a%d:%s", i, name)
		}
		fmt.Fprintf(out, ` %s="%s"`, name, escaper.Replace(attr.Value))
	}
	out.WriteString(">" + escaper.Replace(n.text))
	for _, child := range n.children {
		child.write(out, n.name.Space)
	}
	out.WriteString("</" + n.name.Local + ">")
}

// site is a declaration, with one way that leads to it from a root.
type site struct {
	*declaration
	parent *site
	// leaf is the particle that it fills in its parent.
	leaf *particle
}

func (s *site) path() string {
	if s == nil {
		return ""
	}
	return s.parent.path() + "/" + s.name.Local
}

// findSites lists every declaration below the roots, each by a shortest way,
// and does not look into the opaque elements.
func findSites(roots []*declaration, opaque []string) []*site {
	var sites []*site
	seen := map[*declaration]bool{}
	for _, root := range roots {
		sites, seen[root] = append(sites, &site{declaration: root}), true
	}
	for i := 0; i < len(sites); i++ {
		for _, leaf := range sites[i].model.leaves() {
			if !seen[leaf.element] && !slices.Contains(opaque, leaf.element.name.Local) {
				seen[leaf.element] = true
				sites = append(sites, &site{declaration: leaf.element, parent: sites[i], leaf: leaf})
			}
		}
	}
	return sites
}

// fill returns the children of a valid element, among them want if that is
// not nil. With all set, it takes the optional ones too.
func (p *particle) fill(want *particle, all bool) []*particle {
	if p == nil || p.max == 0 || p.min == 0 && !all && !p.holds(want) {
		return nil
	}
	if p.element != nil {
		return slices.Repeat([]*particle{p}, max(p.min, 1))
	}
	parts := p.parts
	if p.choice {
		i := max(slices.IndexFunc(parts, func(part *particle) bool { return part.holds(want) }), 0)
		parts = parts[i : i+1]
	}
	var leaves []*particle
	for _, part := range parts {
		leaves = append(leaves, part.fill(want, all)...)
	}
	return leaves
}

// maker makes valid elements.
type maker struct {
	samples map[string]string
	least   map[*declaration]node
}

// element makes one with the given children, which hold only what they must.
func (m *maker) element(d *declaration, children []*particle) node {
	n := node{name: d.name}
	for _, attr := range d.attributes {
		n.attrs = append(n.attrs, xml.Attr{Name: attr.name, Value: attr.value.sample("@"+attr.name.Local, m.samples)})
	}
	if d.value != nil {
		n.text = d.value.sample(d.name.Local, m.samples)
	}
	for _, leaf := range children {
		n.children = append(n.children, m.smallest(leaf.element))
	}
	return n
}

func (m *maker) smallest(d *declaration) node {
	n, made := m.least[d]
	if !made {
		n = m.element(d, d.model.fill(nil, false))
		m.least[d] = n
	}
	return n
}

// document puts an element at its site, in ancestors that hold only what they must.
func (m *maker) document(at *site, n node) []byte {
	for ; at.parent != nil; at = at.parent {
		siblings := at.parent.model.fill(at.leaf, false)
		parent := m.element(at.parent.declaration, siblings)
		parent.children[slices.Index(siblings, at.leaf)] = n
		n = parent
	}
	var out bytes.Buffer
	n.write(&out, "")
	return out.Bytes()
}
