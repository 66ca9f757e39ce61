package xsdtest

import (
	"strings"

	"catseal/internal/certify/rule"
)

// Excuse is a kind of disagreement that docs/standards.md gives a reason for.
type Excuse struct {
	Name   string
	Covers func(Trial) bool
}

// The excuses that come with the data types and parts of BMEcat, and so hold for openTRANS too.
var (
	BlankValue = Excuse{"Blank value", func(t Trial) bool {
		return t.Change == SetValue && strings.TrimSpace(t.Value) == "" && t.OnlyError(rule.SchemaEmpty)
	}}
	NoSuchDay = Excuse{"No such day", func(t Trial) bool {
		return t.Value == "2026-02-30" && t.OnlyError(rule.SchemaType)
	}}
	NoSuchRegion = Excuse{"No such region", func(t Trial) bool {
		return t.Value == "DE-XX" && t.OnlyError(rule.CodeCountry)
	}}
	PaddedDate = Excuse{"Padded date", func(t Trial) bool {
		return t.Type == "dtDATETYPE" && t.Value == " 2026-11-30" && len(t.Errors()) == 0
	}}
	PlaceholderName = Excuse{"Placeholder name", func(t Trial) bool {
		return t.Value == "udf_NAME-x.y" && len(t.Errors()) == 0
	}}
	KeyBeforeAddress = Excuse{"Key before address", func(t Trial) bool {
		errs := t.Errors()
		return t.Change == Swap && t.Part == "EMAIL" && t.Refusal != "" && len(errs) == 1 && errs[0].Rule == rule.SchemaMissingElement.ID
	}}
)
