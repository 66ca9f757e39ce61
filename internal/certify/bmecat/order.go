package bmecat

import (
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
)

func (c *checker) checkOrder(p *model.Product) {
	order := &p.Order
	if order.Node == nil {
		return
	}
	if content, ok := c.checkPositive(order.ContentQuantity, "NO_CU_PER_OU"); ok && !content.Equal(number.One()) {
		c.checkContent(order)
	}
	c.checkPositive(order.PriceQuantity, "PRICE_QUANTITY")
	c.checkPositive(order.Interval, "QUANTITY_INTERVAL")
	c.checkRange(order.Node, order.Minimum, order.Maximum)
	for unit := range order.Node.Child("PACKING_UNITS").Children() {
		c.checkRange(unit, model.UnlessEmpty(unit.Child("QUANTITY_MIN")), unit.Child("QUANTITY_MAX").Value())
	}
}

// checkPositive returns a quantity, 1 if it is absent, and whether it is fit for further rules.
func (c *checker) checkPositive(value grammar.Value, name string) (number.Decimal, bool) {
	quantity, ok := decimalOrOne(value)
	// A field of the type float may hold INF, -INF and NaN. Only a maximum can be infinite.
	if !ok && value.Usable() && (value.Text == "NaN" || value.Text == "-INF" || value.Text == "INF" && !strings.HasSuffix(name, "_MAX")) {
		c.doc.Report(value, rule.OrderQuantity.Problem("{0} is {1}, which is no quantity.", name, value.Text).
			Suggest("Enter the real quantity, or leave {0} out.", name))
	}
	if ok && quantity.Sign() <= 0 {
		c.doc.Report(value, rule.OrderQuantity.Problem("{0} is {1}, but it must be greater than 0.", name, value.Text).
			Suggest("Enter the real quantity, or leave {0} out.", name))
		return quantity, false
	}
	return quantity, ok
}

func (c *checker) checkRange(parent *grammar.Node, minimum, maximum grammar.Value) {
	least, hasLeast := c.checkPositive(minimum, "QUANTITY_MIN")
	most, hasMost := c.checkPositive(maximum, "QUANTITY_MAX")
	if hasLeast && hasMost && maximum.Present() && (minimum.Present() || !parent.Incomplete) && most.Cmp(least) < 0 {
		c.doc.Report(maximum, rule.OrderQuantity.Problem("The maximum quantity {0:n} is below the minimum quantity {1:n}.", most.String(), least.String()).
			Suggest("Correct QUANTITY_MIN or QUANTITY_MAX."))
	}
}

// checkContent judges the units of a product whose order unit does not hold exactly one content unit.
func (c *checker) checkContent(order *model.Order) {
	quantity := order.ContentQuantity
	switch {
	case !order.ContentUnit.Present() && !order.Node.Incomplete:
		c.doc.Report(quantity, rule.OrderContent.Problem("NO_CU_PER_OU is {0}, but no content unit says of what.", quantity.Text).
			Suggest("Add CONTENT_UNIT before NO_CU_PER_OU, such as C62 for pieces."))
	case order.ContentUnit.Usable() && order.ContentUnit.Text == order.Unit.Text:
		c.doc.Report(quantity, rule.OrderContent.Problem("The units say that 1 {0} holds {1} {0}.", order.Unit.Text, quantity.Text).
			Suggest("Name the package in ORDER_UNIT, such as PK for a pack. If {0} is the least that can be ordered, use QUANTITY_MIN instead.", quantity.Text))
	}
}
