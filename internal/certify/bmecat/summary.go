package bmecat

import "catseal/internal/certify/model"

// summarizer counts what a catalog holds.
type summarizer struct {
	model.NopVisitor
	summary model.Summary
}

func (s *summarizer) Header(h *model.Header) {
	s.summary.Format = h.Format
	identity := h.Identity()
	if h.Node != nil {
		s.summary.Catalog = &identity
	}
	if h.Format.Kind == model.UpdatePrices {
		return
	}
	s.summary.Completeness = &model.Completeness{}
	for _, language := range identity.Languages {
		s.summary.Completeness.Languages = append(s.summary.Completeness.Languages, model.LanguageCount{Language: language})
	}
}

func (s *summarizer) Product(p *model.Product) {
	s.summary.Products++
	counts := s.summary.Completeness
	if counts == nil {
		return
	}
	var classified, pictured, numbered bool
	for i := range p.FeatureBlocks {
		block := &p.FeatureBlocks[i]
		classified = classified || block.System.Usable() && len(block.GroupIDs)+len(block.GroupNames) > 0
		if identity := s.summary.Catalog; identity != nil && block.System.Usable() {
			identity.AddClassification(block.System.Text)
		}
	}
	for i := range p.Media {
		pictured = pictured || p.Media[i].IsImage()
	}
	for _, gtin := range p.GTINs {
		numbered = numbered || gtin.Usable()
	}
	countIf(&counts.Classification, classified)
	countIf(&counts.Image, pictured)
	countIf(&counts.GTIN, numbered)
	countIf(&counts.LongText, p.LongText.First().Text != "")
	countIf(&counts.Manufacturer, p.Manufacturer.Name.Text != "" || p.Manufacturer.Ref.Text != "")
	for i := range counts.Languages {
		countIf(&counts.Languages[i].Products, p.ShortText.Has(counts.Languages[i].Language))
	}
}

func countIf(count *int, has bool) {
	if has {
		*count++
	}
}
