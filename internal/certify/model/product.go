package model

import (
	"iter"

	"catseal/internal/certify/grammar"
)

// Mode says what a transaction does with a product or a mapping.
type Mode string

// The modes.
const (
	ModeNew    Mode = "new"
	ModeUpdate Mode = "update"
	ModeDelete Mode = "delete"
)

// Product is an ARTICLE or a PRODUCT. In a price update it has only a number and prices.
//
// A value that is taken over from the header points at the header's element.
type Product struct {
	Node *grammar.Node
	// Mode is the stated mode, or else the transaction's. It is empty if that cannot be told.
	Mode   Mode
	Number grammar.Value
	// SupplierRef is the product's own SUPPLIER_IDREF, and Supplier its [Header.SupplierKey].
	SupplierRef grammar.Value
	Supplier    string

	// Details is the element that holds the fields from here to Status.
	Details             *grammar.Node
	ShortText, LongText Texts
	// GTINs holds the EAN and each of InternationalIDs that has a GTIN's type.
	GTINs            []grammar.Value
	InternationalIDs []TypedValue
	AltNumber        grammar.Value
	BuyerNumbers     []TypedValue
	Manufacturer     Manufacturer
	// DeliveryTime is in working days.
	DeliveryTime      grammar.Value
	Keywords, Remarks Texts
	Status            []TypedValue

	FeatureBlocks []FeatureBlock
	Order         Order
	PricePeriods  []PricePeriod
	Media         []Media
	References    []Reference
	Logistics     Logistics
	// Parts are the products that this one names as its content, as a larger
	// package or as a component of a configuration. They have no Type.
	Parts []Reference
	// ConfiguredNumbers are the product numbers of its predefined configurations.
	ConfiguredNumbers []grammar.Value
	// Extensions is USER_DEFINED_EXTENSIONS, and Configuration PRODUCT_CONFIG_DETAILS.
	Extensions, Configuration *grammar.Node
}

// Manufacturer says who makes a product, and what they call it.
type Manufacturer struct {
	// Name is the stated one, or that of the party which Ref names.
	Name, Ref grammar.Value
	Number    grammar.Value
	TypeName  Texts
}

// Order says in which units and quantities a product is sold. An absent
// quantity means 1, and an absent Maximum no limit.
type Order struct {
	Node              *grammar.Node
	Unit, ContentUnit grammar.Value
	// ContentQuantity is NO_CU_PER_OU.
	ContentQuantity, PriceQuantity grammar.Value
	Minimum, Interval, Maximum     grammar.Value
}

// PricePeriod holds the prices of one period.
type PricePeriod struct {
	Node *grammar.Node
	Period
	Daily  grammar.Value
	Prices []Price
}

// Price is one price of one tier. An absent Factor means 1.
type Price struct {
	Node *grammar.Node
	Type grammar.Value
	// Amount is absent for a price on request, and where Formula names a formula.
	Amount, Formula grammar.Value
	Currency        grammar.Value
	// Tax is a rate such as 0.19: the first, if there are several.
	Tax, Factor grammar.Value
	// LowerBound is the quantity where the tier starts.
	LowerBound  grammar.Value
	Territories Territories
	// Unit and UnitFactor are PRICE_BASE: the price is not for the order unit.
	Unit, UnitFactor grammar.Value

	ownTerritories []grammar.Value
}

// Reference points from one product to another.
type Reference struct {
	Node           *grammar.Node
	Type, Quantity grammar.Value
	// Number is the target's, SupplierRef its stated supplier, and Supplier that one's [Header.SupplierKey].
	Number, SupplierRef       grammar.Value
	Supplier                  string
	CatalogID, CatalogVersion grammar.Value
}

// Logistics holds customs data and dimensions, in cubic metres, kilograms and metres.
type Logistics struct {
	Node                                 *grammar.Node
	CustomsNumbers, Origins              []grammar.Value
	Volume, Weight, Length, Width, Depth grammar.Value
}

// Prices yields every price with its period.
func (p *Product) Prices() iter.Seq2[*PricePeriod, *Price] {
	return func(yield func(*PricePeriod, *Price) bool) {
		for i := range p.PricePeriods {
			period := &p.PricePeriods[i]
			for j := range period.Prices {
				if !yield(period, &period.Prices[j]) {
					return
				}
			}
		}
	}
}

// Features yields every feature with its block.
func (p *Product) Features() iter.Seq2[*FeatureBlock, *Feature] {
	return func(yield func(*FeatureBlock, *Feature) bool) {
		for i := range p.FeatureBlocks {
			block := &p.FeatureBlocks[i]
			for j := range block.Features {
				if !yield(block, &block.Features[j]) {
					return
				}
			}
		}
	}
}
