package ruleset

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/i18n"
)

// part is one element of a scope, with all that stands around it.
type part struct {
	*surroundings
	node *grammar.Node

	group     *model.Group
	product   *model.Product
	period    *model.PricePeriod
	price     *model.Price
	block     *model.FeatureBlock
	feature   *model.Feature
	media     *model.Media
	reference *model.Reference
}

// surroundings are the same for all parts of a catalog.
type surroundings struct {
	Options
	header    *model.Header
	published *published
	images    imageCache
}

// value is one value of a field. Its Text may be worked out rather than quoted.
type value struct {
	grammar.Value
	// lang is empty for a value that is the same in all languages.
	lang string
	// implied is set for a default that the file leaves out.
	implied bool
	// basis says how a measured value came about.
	basis i18n.Message
}

// values collects what a field holds in one part. It is reused.
type values struct {
	list []value
	// unknown says why some value could not be worked out.
	unknown i18n.Message
}

func (out *values) add(found ...grammar.Value) {
	for _, v := range found {
		out.addText(model.Text{Value: v})
	}
}

func (out *values) addText(found ...model.Text) {
	for _, text := range found {
		// An extension element with children is a value too.
		if text.Text != "" || text.Faulty || (text.Node != nil && text.Node.First != nil) {
			out.list = append(out.list, value{Value: text.Value, lang: text.Lang})
		}
	}
}

// derive adds a text that follows from a value, at that value's place.
func (out *values) derive(from model.Text, text string) {
	if text != "" && from.Present() {
		from.Text = text
		out.addText(from)
	}
}

// forgiveFaults drops empty elements, and lets the other faulty values be judged.
func (out *values) forgiveFaults() {
	out.list = slices.DeleteFunc(out.list, func(v value) bool { return v.Faulty && v.Text == "" })
	for i := range out.list {
		out.list[i].Faulty = false
	}
}

// cannotTell notes that a value exists but could not be worked out.
func (out *values) cannotTell(reason i18n.Text) { out.unknown = i18n.M(reason) }

// addCount adds a measured whole number.
func (out *values) addCount(from model.Text, count int64) {
	out.derive(from, strconv.FormatInt(count, 10))
}

func partyOrNone(party *model.Party) model.Party {
	if party == nil {
		return model.Party{}
	}
	return *party
}

func readLanguages(p *part, out *values) {
	for _, language := range p.header.Languages {
		out.add(language.Value)
	}
}

func readStatus(p *part, out *values) {
	for _, status := range p.product.Status {
		out.add(status.Node.Attr("type"))
	}
}

func readOrderNumberLength(p *part, out *values) {
	length := utf8.RuneCountInString(p.product.Number.Text)
	for _, feature := range p.product.Features() {
		longest := 0
		for i := range feature.Variants {
			longest = max(longest, utf8.RuneCountInString(feature.Variants[i].Supplement.Text))
		}
		length += longest
	}
	out.addCount(model.Text{Value: p.product.Number}, int64(length))
}

func readFeatureName(p *part, out *values) {
	if out.addText(p.feature.Names...); len(p.feature.Names) == 0 {
		out.add(p.feature.Ref())
	}
}

func readFeatureValues(p *part, out *values) {
	out.addText(p.feature.Values...)
	out.add(p.feature.ValueRefs...)
	for i := range p.feature.Variants {
		out.addText(p.feature.Variants[i].Values...)
		out.add(p.feature.Variants[i].ValueRefs...)
	}
}

func readSupplements(p *part, out *values) {
	for i := range p.feature.Variants {
		out.add(p.feature.Variants[i].Supplement)
	}
}
