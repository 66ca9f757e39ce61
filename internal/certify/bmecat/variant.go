package bmecat

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/variant"
	"catseal/internal/i18n"
)

// maxOrderNumber is the length of a product number, which its variants' numbers must keep to as well.
const maxOrderNumber = 32

func (c *checker) checkVariants(p *model.Product) {
	joinable := c.numbers.Read(p)
	dimensions := c.numbers.Dimensions
	if len(dimensions) == 0 {
		return
	}
	for i := range dimensions {
		c.checkVariantValues(dimensions[i].Feature)
		if i > 0 && dimensions[i].Ranked && dimensions[i-1].Ranked && dimensions[i].Rank.Equal(dimensions[i-1].Rank) {
			feature, other := dimensions[i].Feature, dimensions[i-1].Feature
			c.doc.Report(feature.VariantOrder, rule.VariantOrder.
				Problem("The features “{0}” and “{1}” both have the VORDER {2}.", other.Label().Text, feature.Label().Text, feature.VariantOrder.Text).
				Suggest("Give each its own VORDER, in the order in which their supplements follow the product number."))
		}
	}
	if p.Number.Usable() {
		c.checkOrderNumberLength(p.Number)
	}
	if !joinable {
		c.doc.Log().Hide(i18n.M(rule.HiddenByAnotherFault), rule.VariantAmbiguous, rule.VariantCollision)
		return
	}
	if ambiguity, found := c.numbers.Ambiguous(); found {
		c.reportAmbiguity(ambiguity)
	}
}

func (c *checker) checkVariantValues(feature *model.Feature) {
	c.repeats.reset()
	for i := range feature.Variants {
		v := &feature.Variants[i]
		// Variants with several values or languages may well share one of them.
		if len(v.Values)+len(v.ValueRefs) != 1 {
			continue
		}
		first := c.repeats.earlierValue(v.Label(), "")
		// If the supplement is repeated too, the variant is reported as ambiguous.
		if first != nil && first.Parent.Child("SUPPLIER_AID_SUPPLEMENT").Value().Text != v.Supplement.Text {
			c.doc.Report(v.Label(), c.strictBefore2005(rule.SchemaDuplicate.
				Problem("The variant “{0}” is already given on line {1}, with another supplement.", v.Label().Text, lineOf(first)).
				Suggest("Give each variant a value of its own, so that buyers can tell them apart.")))
		}
	}
}

func (c *checker) checkOrderNumberLength(base grammar.Value) {
	// Counting bytes rules out most products without building a number.
	bytes := len(base.Text)
	for _, list := range c.numbers.Supplements {
		longest := 0
		for _, supplement := range list {
			longest = max(longest, len(supplement))
		}
		bytes += longest
	}
	if bytes <= maxOrderNumber {
		return
	}
	longest := c.numbers.Longest()
	if length := utf8.RuneCountInString(longest); length > maxOrderNumber {
		c.doc.Report(base, rule.VariantLength.
			Problem("The order number {0} has {1:n} characters, but {2:n} are allowed.", longest, strconv.Itoa(length), strconv.Itoa(maxOrderNumber)).
			Suggest("Shorten the product number or the supplements."))
	}
}

// reportAmbiguity points at the first supplement in which the two choices differ.
func (c *checker) reportAmbiguity(ambiguity variant.Ambiguity) {
	var at grammar.Value
	var first, second []string
	for i, dimension := range c.numbers.Dimensions {
		one, other := dimension.Variants[ambiguity.First[i]], dimension.Variants[ambiguity.Second[i]]
		if one != other && !at.Present() {
			at = other.Supplement
		}
		first, second = append(first, one.Label().Text), append(second, other.Label().Text)
	}
	c.doc.Report(at, rule.VariantAmbiguous.
		Problem("The order number {0} stands both for “{1}” and for “{2}”.", ambiguity.Number, strings.Join(first, ", "), strings.Join(second, ", ")).
		Suggest("Give the variants of a feature different supplements, all of one length or each starting with a hyphen."))
}
