package datatype

import (
	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
)

// TaxRate checks that a number is a factor from 0 to 1, and not a percentage.
func TaxRate(text string) *rule.Problem {
	rate, ok := number.Parse(text)
	if !ok || rate.Sign() >= 0 && rate.Cmp(number.One()) <= 0 {
		return nil
	}
	problem := rule.PriceTaxRate.Problem("The tax rate is {0}, but it must be a factor between 0 and 1.", text).
		Suggest("Write the rate alone, such as 0.19 for 19 %.")
	// Below 2 it is no sure percentage: 1.19 is more likely a gross factor for 19 %.
	if factor := rate.Shift(-2); rate.Cmp(number.MustParse("2")) >= 0 && factor.Cmp(number.One()) < 0 {
		problem.Suggest("Write {0} for {1} %.", factor.String(), text).Replace(rule.MendTax, factor.String())
	}
	return problem
}
