package rule

const (
	priceSource  = "ARTICLE_PRICE in BMEcat 1.2; PRODUCT_PRICE in BMEcat 2005"
	periodSource = "ARTICLE_PRICE_DETAILS in BMEcat 1.2; PRODUCT_PRICE_DETAILS in BMEcat 2005"
)

// Rules on prices and dates.
var (
	PriceCurrencyMissing = declare(Rule{
		ID: "price.currency-missing", Severity: Error, Source: "CURRENCY in BMEcat 1.2 and 2005",
		Title:       "Price without a currency",
		Explanation: "Each price needs a currency: its own, or the one in the header.",
		Fix:         "Add CURRENCY to the header, or PRICE_CURRENCY to each price.",
	})
	PricePeriodOverlap = declare(Rule{
		ID: "price.period-overlap", Severity: Error, Source: periodSource,
		Title:       "Price periods overlap",
		Explanation: "Only one price may apply on any day. A period includes its first and its last day, and without a date it has no end. In BMEcat 2005, periods may overlap if their prices differ in type, currency or territory.",
		Fix:         "End each period the day before the next one starts.",
	})
	PriceDuplicate = declare(Rule{
		ID: "price.duplicate", Severity: Error, Source: priceSource,
		Title:       "Two prices for the same case",
		Explanation: "Two prices have the same period, type, currency, territory and lower quantity limit, so the receiver cannot tell which applies.",
		Fix:         "Remove one price, or give each tier its own LOWER_BOUND.",
	})
	PriceTaxRate = declare(Rule{
		ID: "price.tax-rate", Severity: Error, Source: "TAX in BMEcat 1.2 and 2005",
		Title:       "Tax rate is not between 0 and 1",
		Explanation: "TAX is a factor, not a percentage: 0.19 means 19 %, and 19 would mean 1,900 %.",
		Fix:         "Divide the percentage by 100.",
	})
	PriceNotPositive = declare(Rule{
		ID: "price.not-positive", Severity: Warning, Source: priceSource,
		Title:       "Price is zero or negative",
		Explanation: "Such a price is usually a gap in the source data, but buyers can order at it.",
		Fix:         "Enter the real price, unless the product is meant to be free.",
	})
	PriceTierOrder = declare(Rule{
		ID: "price.tier-order", Severity: Warning, Source: priceSource,
		Title:       "Dearer in larger quantities",
		Explanation: "A tier costs more per unit than the tier below it. Often the tiers are swapped, or the amount is for the whole quantity.",
		Fix:         "Check the amounts and the LOWER_BOUND of each tier.",
	})
	PriceTierGap = declare(Rule{
		ID: "price.tier-gap", Severity: Warning, Source: priceSource,
		Title:       "No price for the smallest order",
		Explanation: "The lowest tier starts above the minimum order quantity, so small orders have no price.",
		Fix:         "Start the first tier at the minimum order quantity, or raise QUANTITY_MIN.",
	})
	PriceExpired = declare(Rule{
		ID: "price.expired", Severity: Warning, Source: periodSource,
		Title:       "Prices have expired",
		Explanation: "No price of the product is valid on the day of the check or later, so buyers cannot order it.",
		Fix:         "Extend the period, or add current prices.",
	})
	DateOrder = declare(Rule{
		ID: "date.order", Severity: Error, Source: "The start and end dates of each standard",
		Title:       "End before start",
		Explanation: "A period of a price, an agreement or a delivery that ends before it starts never applies.",
		Fix:         "Correct the dates. They may be swapped.",
	})
)
