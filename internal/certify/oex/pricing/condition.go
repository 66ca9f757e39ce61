package pricing

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/money"
	"catseal/internal/certify/rule"
)

// kind is a condition type of GLOBAL.
type kind string

const (
	unitGross       kind = "SGRO"
	unitNet         kind = "SNET"
	totalGross      kind = "TGRO"
	totalNet        kind = "TNET"
	headerNet       kind = "TNEH"
	grandTotal      kind = "TOTL"
	itemDiscount    kind = "DISI"
	itemSurcharge   kind = "SURI"
	itemSubtotal    kind = "SUBI"
	headerDiscount  kind = "DISH"
	headerSurcharge kind = "SURH"
	headerSubtotal  kind = "SUBH"
	taxBase         kind = "TTNE"
	tax             kind = "TTAX"
	ecoTax          kind = "ECFR"
)

func (k kind) isDiscount() bool  { return k == itemDiscount || k == headerDiscount }
func (k kind) isSurcharge() bool { return k == itemSurcharge || k == headerSurcharge }
func (k kind) isSubtotal() bool  { return k == itemSubtotal || k == headerSubtotal }
func (k kind) adjusts() bool     { return k.isDiscount() || k.isSurcharge() }
func (k kind) isTax() bool       { return k == taxBase || k == tax }

// condition is one hdrPricing or itmPricing.
type condition struct {
	entry
	// number is its place among its siblings, from 1.
	number      int
	value, rate decimal.Decimal
	hasRate     bool
	// per and unit say what quantity the value is for, unless it is for the whole line.
	per       decimal.Decimal
	unit      string
	wholeLine bool
	// base is the condition that aCondRef names.
	base *condition
	// readable is set if none of its values has a fault.
	readable bool

	// node is valid while its record is. A condition that is kept longer has a place instead.
	node  *grammar.Node
	place rule.Place
}

// readCondition copies what it keeps, apart from the node.
func readCondition(node *grammar.Node, currency string) *condition {
	code, rate, per := node.Child("vConditionType"), node.Child("vConditionRate"), node.Child("vPriceUnit")
	c := &condition{node: node, number: node.Index, hasRate: rate != nil}
	c.kind = kind(strings.Clone(code.Value().Text))
	c.area = strings.Clone(code.Attr("aCondArea").Text)
	c.currency = cmp.Or(strings.Clone(node.Child("vCondCurrency").Value().Text), currency)
	c.unit = strings.Clone(node.Child("vQuantUnit").Value().Text)
	switch {
	case c.kind.isDiscount():
		c.detail = strings.Clone(code.Attr("aTypeDis").Text)
	case c.kind.isSurcharge():
		c.detail = strings.Clone(code.Attr("aTypeSur").Text)
	case c.kind.isTax():
		if n, err := strconv.Atoi(code.Attr("aTaxCode").Text); err == nil {
			c.detail = strconv.Itoa(n)
		}
	}
	c.value, _ = money.Read(node.Child("vConditionValue").Value())
	c.rate, _ = money.Read(rate.Value())
	c.per, _ = money.Factor(per.Value())
	c.readable = isFaultless(node, code)
	return c
}

func isFaultless(node, code *grammar.Node) bool {
	for child := range node.Children() {
		if child.Faulty && child.Name != "vConditionText" {
			return false
		}
	}
	for _, name := range [...]string{"aCondRef", "aTaxCode", "aTypeDis", "aTypeSur", "aCondSign"} {
		if code.Attr(name).Faulty {
			return false
		}
	}
	return !node.Incomplete && code.Attr("aCondArea").Usable()
}

// keep readies a condition to be judged after its record is gone.
func (c *condition) keep(product string) {
	c.place = c.node.Child("vConditionValue").Place()
	c.place.Value, c.place.Product, c.node = strings.Clone(c.place.Value), strings.Clone(product), nil
}

// signed gives a discount's amount its minus.
func (c *condition) signed(amount money.Amount) money.Amount {
	if c.kind.isDiscount() {
		return amount.Neg()
	}
	return amount
}

// conditions are in the order of the document.
type conditions []*condition

func (all conditions) where(wanted func(*condition) bool) (some conditions) {
	for _, c := range all {
		if wanted(c) {
			some = append(some, c)
		}
	}
	return some
}

func (all conditions) of(k kind) conditions {
	return all.where(func(c *condition) bool { return c.kind == k })
}

func (all conditions) first(k kind) *condition {
	for _, c := range all {
		if c.kind == k {
			return c
		}
	}
	return nil
}

func (all conditions) column(k kind) column { return column{all[0].area, all[0].currency, k} }

// byArea parts the conditions into calculations that have nothing to do with each other.
func (all conditions) byArea() (groups []conditions) {
	for _, area := range [...]string{"P", "S", "OP", "OS"} {
		if group := all.where(func(c *condition) bool { return c.area == area }); group != nil {
			groups = append(groups, group)
		}
	}
	return groups
}

// inOneCurrency reports whether the conditions can be added up without a rate of exchange.
func (all conditions) inOneCurrency() bool {
	return all.where(func(c *condition) bool { return c.currency != all[0].currency }) == nil
}

// onlyRestatesBeside reports whether the conditions in one currency can be worked out without the others.
func (all conditions) onlyRestatesBeside(currency string) bool {
	return !slices.ContainsFunc(all, func(c *condition) bool {
		if c.currency == currency {
			return c.base != nil && c.base.currency != currency
		}
		return c.kind != totalGross && c.kind != totalNet && c.kind != headerNet && c.kind != grandTotal
	})
}
