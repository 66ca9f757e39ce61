package product

import (
	"reflect"
	"slices"
)

// WithPrices returns the product with all its prices replaced by those sent.
func (p *Product) WithPrices(sent *Product) *Product {
	changed := *p
	changed.Prices = sent.Prices
	return &changed
}

// WithTexts returns the product with the languages that it lacked. All else that was sent is ignored.
func (p *Product) WithTexts(sent *Product) *Product {
	changed := *p
	changed.Wordings = slices.Clone(p.Wordings)
	for _, wording := range sent.Wordings {
		if !p.Speaks(wording.Lang) {
			changed.Wordings = append(changed.Wordings, p.lendImages(wording))
		}
	}
	changed.Dimensions, changed.SentIn = nameDimensions(p.Dimensions, sent.Dimensions), Union(p.SentIn, sent.SentIn)
	return &changed
}

// ReplacedBy returns the product that was sent, with this one's texts in other languages.
func (p *Product) ReplacedBy(sent *Product) *Product {
	changed := *sent
	changed.Wordings = slices.Clone(p.Wordings)
	for _, wording := range sent.Wordings {
		if i := p.wordingIndex(wording.Lang); i >= 0 {
			changed.Wordings[i] = p.lendImages(wording)
		} else {
			changed.Wordings = append(changed.Wordings, p.lendImages(wording))
		}
	}
	changed.Dimensions, changed.SentIn = nameDimensions(sent.Dimensions, p.Dimensions), Union(p.SentIn, sent.SentIn)
	return &changed
}

// WasSentIn reports whether transactions in each of the languages have sent the product.
func (p *Product) WasSentIn(languages []string) bool {
	return len(Union(p.SentIn, languages)) == len(p.SentIn)
}

// Union appends to a copy of a short list what it lacks of another.
func Union(list, more []string) []string {
	for _, item := range more {
		if !slices.Contains(list, item) {
			list = append(slices.Clip(list), item)
		}
	}
	return list
}

// lendImages lets a later file name a picture without sending it again.
func (p *Product) lendImages(wording Wording) Wording {
	known := map[string]*Image{}
	for _, own := range p.Wordings {
		for _, media := range own.Media {
			if media.Image != nil {
				known[media.Source] = media.Image
			}
		}
	}
	wording.Media = slices.Clone(wording.Media)
	for i, media := range wording.Media {
		if media.Image == nil {
			wording.Media[i].Image = known[media.Source]
		}
	}
	return wording
}

// nameDimensions adds names in further languages to the options that both have.
func nameDimensions(dimensions, others []Dimension) []Dimension {
	if len(dimensions) != len(others) {
		return dimensions
	}
	named := slices.Clone(dimensions)
	for i, other := range others {
		names := make(map[string]Names, len(other.Options))
		for _, option := range other.Options {
			names[option.Supplement] = option.Names
		}
		named[i].Names, named[i].Options = named[i].Names.With(other.Names), slices.Clone(named[i].Options)
		for j, option := range named[i].Options {
			named[i].Options[j].Names = option.Names.With(names[option.Supplement])
		}
	}
	return named
}

// Differs reports whether a buyer would see a difference in a language that the later state has.
func Differs(before, after *Product) bool {
	return !reflect.DeepEqual(before.seenAs(after.Wordings), after.seenAs(after.Wordings))
}

// seenAs leaves out other languages, and where and how the product was sent.
func (p *Product) seenAs(wordings []Wording) Product {
	seen := *p
	seen.Wordings, seen.Dimensions, seen.SentIn = nil, nil, nil
	for _, wanted := range wordings {
		wording := p.In(wanted.Lang)
		wording.Media = slices.Clone(wording.Media)
		for i := range wording.Media {
			wording.Media[i].Image = nil
		}
		seen.Wordings = append(seen.Wordings, wording)
		for _, dimension := range p.Dimensions {
			seen.Dimensions = append(seen.Dimensions, dimension.only(wanted.Lang))
		}
	}
	return seen
}

func (d Dimension) only(lang string) Dimension {
	single := Dimension{Names: Names{{Text: d.Names.In(lang)}}, Unit: d.Unit}
	for _, option := range d.Options {
		single.Options = append(single.Options, Option{Names: Names{{Text: option.Names.In(lang)}}, Supplement: option.Supplement})
	}
	return single
}
