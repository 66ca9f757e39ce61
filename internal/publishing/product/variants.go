package product

import (
	"strings"

	"catseal/internal/certify/variant"
)

// Dimension is a feature whose value the buyer chooses. They come in the order of the order number.
type Dimension struct {
	Names   Names    `json:"names"`
	Unit    string   `json:"unit,omitempty"`
	Options []Option `json:"options"`
}

// Option is one value of a dimension, and what it adds to the order number.
type Option struct {
	Names      Names  `json:"names"`
	Supplement string `json:"supplement"`
}

// Variant is one option of each dimension.
type Variant struct {
	Number  string
	Options []Option
}

// Variant returns the variant for an index into each dimension's options.
func (p *Product) Variant(choice variant.Choice) (Variant, bool) {
	if len(choice) == 0 || len(choice) != len(p.Dimensions) {
		return Variant{}, false
	}
	chosen := Variant{Number: p.Number}
	for i, option := range choice {
		options := p.Dimensions[i].Options
		if option < 0 || option >= len(options) {
			return Variant{}, false
		}
		chosen.Number += options[option].Supplement
		chosen.Options = append(chosen.Options, options[option])
	}
	return chosen, true
}

// Resolve returns the variant with an order number. Letter case counts only where it tells two apart.
func (p *Product) Resolve(number string) (Variant, bool) {
	choice, found := p.numbers(func(text string) string { return text }).Resolve(number)
	if !found {
		choice, _ = p.numbers(strings.ToLower).Resolve(strings.ToLower(number))
	}
	return p.Variant(choice)
}

func (p *Product) numbers(spell func(string) string) variant.Numbers {
	numbers := variant.Numbers{Base: spell(p.Number), Supplements: make([][]string, len(p.Dimensions))}
	for i, dimension := range p.Dimensions {
		for _, option := range dimension.Options {
			numbers.Supplements[i] = append(numbers.Supplements[i], spell(option.Supplement))
		}
	}
	return numbers
}

// FewVariants lists all variants, or none if there are more than most.
func (p *Product) FewVariants(most int) (variants []Variant) {
	count := 1
	for _, dimension := range p.Dimensions {
		if count *= len(dimension.Options); count > most {
			return nil
		}
	}
	choice := make(variant.Choice, len(p.Dimensions))
	for n := range count {
		for i := len(choice) - 1; i >= 0; i-- {
			options := len(p.Dimensions[i].Options)
			choice[i], n = n%options, n/options
		}
		if chosen, ok := p.Variant(choice); ok {
			variants = append(variants, chosen)
		}
	}
	return variants
}
