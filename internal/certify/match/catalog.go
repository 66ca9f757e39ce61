package match

import (
	"slices"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
)

// key is one of the numbers that name a product.
type key struct {
	kind keyKind
	text string
}

type keyKind uint8

const (
	byNumber keyKind = iota + 1
	byGTIN
	byBuyerNumber
	// byConfiguration is the number of a predefined configuration.
	byConfiguration
	// byLookalike is a product number without regard to letter case.
	byLookalike
	// byNothing is for a line that has no number at all.
	byNothing
)

func keyOf(kind keyKind, text string) key {
	switch kind {
	case byGTIN: // It may be padded to 14 digits.
		text = strings.TrimLeft(text, "0")
	case byLookalike:
		text = strings.ToUpper(text)
	}
	return key{kind, text}
}

// catalog is a visitor that keeps the products which some lines could mean, with updates applied.
type catalog struct {
	model.NopVisitor
	wanted map[key]bool
	// numbers are the lines' product numbers, sorted, so that those which start with a base number can be found.
	numbers []string
	// suppliers turns the lines' supplier ids into the catalog's keys.
	suppliers map[string]string

	identity *model.Identity
	format   model.Format
	// textsOnly is set while a further language of the catalog is read.
	textsOnly bool
	products  map[productID]*product
	arrivals  int
	keys      []key // reused
}

type productID struct{ supplier, number string }

func newCatalog(lines []line) *catalog {
	c := &catalog{wanted: map[key]bool{}, suppliers: map[string]string{}, products: map[productID]*product{}}
	for i := range lines {
		l := &lines[i]
		if l.key.kind == byNumber && !c.wanted[l.key] {
			c.numbers = append(c.numbers, l.key.text)
			c.wanted[keyOf(byLookalike, l.key.text)], c.wanted[keyOf(byConfiguration, l.key.text)] = true, true
		}
		c.wanted[l.key], c.wanted[l.fallback], c.suppliers[l.supplier] = true, true, ""
	}
	slices.Sort(c.numbers)
	return c
}

// Header starts the catalog or one of its updates.
func (c *catalog) Header(h *model.Header) {
	c.format, c.textsOnly = h.Format, c.identity != nil && !h.Format.IsUpdate()
	if c.identity != nil {
		return
	}
	identity := h.Identity()
	c.identity = &identity
	for id := range c.suppliers {
		c.suppliers[id] = strings.Clone(h.SupplierKey(grammar.Value{Text: id}))
	}
}

// Product applies one product of the catalog or of an update.
func (c *catalog) Product(p *model.Product) {
	id := productID{p.Supplier, p.Number.Text}
	existing := c.products[id]
	switch {
	case c.textsOnly || id.number == "":
	case c.format.Kind == model.UpdatePrices:
		if existing != nil {
			existing.prices = pricesOf(p)
		}
	case p.Mode == model.ModeDelete:
		delete(c.products, id)
	case existing != nil && p.Mode != model.ModeUpdate:
	case c.isWanted(p):
		kept := newProduct(p, c.keys)
		c.arrivals++
		kept.arrival, c.products[kept.id] = c.arrivals, kept
	default:
		delete(c.products, id)
	}
}

// isWanted reports whether a line could mean the product, and leaves its keys in c.keys.
func (c *catalog) isWanted(p *model.Product) bool {
	c.keys = append(c.keys[:0], keyOf(byNumber, p.Number.Text), keyOf(byLookalike, p.Number.Text))
	for _, gtin := range p.GTINs {
		c.keys = append(c.keys, keyOf(byGTIN, gtin.Text))
	}
	for _, number := range p.BuyerNumbers {
		c.keys = append(c.keys, keyOf(byBuyerNumber, number.Text))
	}
	for _, number := range p.ConfiguredNumbers {
		c.keys = append(c.keys, keyOf(byConfiguration, number.Text))
	}
	next, _ := slices.BinarySearch(c.numbers, p.Number.Text)
	return next < len(c.numbers) && strings.HasPrefix(c.numbers[next], p.Number.Text) ||
		slices.ContainsFunc(c.keys, func(k key) bool { return c.wanted[k] })
}

// shelf is the kept products by each of their keys, in the order of the catalog.
type shelf struct {
	byKey     map[key][]*product
	suppliers map[string]string
}

func (c *catalog) index() *shelf {
	products := make([]*product, 0, len(c.products))
	for _, p := range c.products {
		products = append(products, p)
	}
	slices.SortFunc(products, func(a, b *product) int { return a.arrival - b.arrival })
	s := &shelf{byKey: map[key][]*product{}, suppliers: c.suppliers}
	for _, p := range products {
		for _, k := range p.keys {
			s.byKey[k] = append(s.byKey[k], p)
		}
	}
	return s
}

// find returns the product that a line means, preferring its supplier's. If
// there is none, near is a product whose variants' numbers start like the line's.
func (s *shelf) find(l *line) (found, near *product) {
	var candidates []*product
	if l.key.kind == byNumber {
		candidates, near = s.withNumber(l.key.text)
	} else if candidates = s.byKey[l.key]; len(candidates) == 0 {
		candidates = s.byKey[l.fallback]
	}
	if len(candidates) == 0 {
		return nil, near
	}
	own := slices.IndexFunc(candidates, func(p *product) bool { return p.id.supplier == s.suppliers[l.supplier] })
	return candidates[max(own, 0)], nil
}

func (s *shelf) withNumber(number string) (found []*product, near *product) {
	for end := len(number); end > 0; end-- {
		for _, p := range s.byKey[key{byNumber, number[:end]}] {
			if _, ok := p.numbers.Resolve(number); ok {
				found = append(found, p)
			} else if near == nil && len(p.numbers.Supplements) > 0 {
				near = p
			}
		}
	}
	return append(found, s.byKey[key{byConfiguration, number}]...), near
}
