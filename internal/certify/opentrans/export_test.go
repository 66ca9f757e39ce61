package opentrans

// The tests that compare the grammar with the XSD import the engine, and so cannot be in this package.
var (
	LoadGrammar = loadGrammar
	Validate    = validate
	ValueTypes  = valueTypes
	Kinds       = kinds
)
