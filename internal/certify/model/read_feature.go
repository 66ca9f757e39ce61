package model

import "catseal/internal/certify/grammar"

func (b *FeatureBlock) read(node *grammar.Node, h *Header) {
	*b = FeatureBlock{Node: node, GroupIDs: b.GroupIDs[:0], GroupNames: b.GroupNames[:0], Features: b.Features[:0]}
	for child := range node.Children() {
		switch child.Name {
		case "FEATURE":
			b.addFeature(child, h)
		case "REFERENCE_FEATURE_SYSTEM_NAME":
			b.System = child.Value()
		case "REFERENCE_FEATURE_GROUP_ID":
			b.GroupIDs = append(b.GroupIDs, child.Value())
		case "REFERENCE_FEATURE_GROUP_NAME":
			h.addText(&b.GroupNames, child)
		case "FEATURE_GROUP":
			b.addNested(child, h)
		}
	}
}

func (b *FeatureBlock) addFeature(node *grammar.Node, h *Header) {
	feature := extendFor(&b.Features, node)
	if feature.read(node, h); feature.HasNested {
		b.addNested(node, h)
	}
}

// addNested recurses no deeper than the scanner lets elements nest.
func (b *FeatureBlock) addNested(parent *grammar.Node, h *Header) {
	for node := range parent.All("FEATURE") {
		b.addFeature(node, h)
	}
}

func (f *Feature) read(node *grammar.Node, h *Header) {
	names, values, refs, variants := f.Names[:0], f.Values[:0], f.ValueRefs[:0], f.Variants[:0]
	*f = Feature{}
	f.Node, f.Names, f.Values, f.ValueRefs, f.Variants = node, names, values, refs, variants
	for child := range node.Children() {
		switch child.Name {
		case "FNAME":
			h.addText(&f.Names, child)
		case "FT_IDREF":
			f.Ref = child.Value()
		case "FTEMPLATE":
			f.Template, f.Ref = child, child.Child("FT_ID").Value()
			for name := range child.All("FT_NAME") {
				h.addText(&f.Names, name)
			}
		case "FVALUE":
			h.addText(&f.Values, child)
		case "VALUE_IDREF":
			f.ValueRefs = append(f.ValueRefs, child.Value())
		case "VARIANTS":
			f.VariantOrder = child.Child("VORDER").Value()
			for variant := range child.All("VARIANT") {
				extendFor(&f.Variants, variant).read(variant, h)
			}
		case "FUNIT":
			f.Unit = child.Value()
		case "FORDER":
			f.Order = child.Value()
		case "FVALUE_TYPE":
			f.ValueType = child.Value()
		case "FID":
			f.ID = UnlessEmpty(child)
		case "FPARENT_ID":
			f.ParentID = UnlessEmpty(child)
		case "FEATURE":
			f.HasNested = true
		}
	}
}

func (v *Variant) read(node *grammar.Node, h *Header) {
	*v = Variant{Node: node, Values: v.Values[:0], ValueRefs: v.ValueRefs[:0]}
	for child := range node.Children() {
		switch child.Name {
		case "FVALUE":
			h.addText(&v.Values, child)
		case "VALUE_IDREF":
			v.ValueRefs = append(v.ValueRefs, child.Value())
		case "SUPPLIER_AID_SUPPLEMENT":
			v.Supplement = child.Value()
		}
	}
}
