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

var noParticulars Particulars

// particulars gives the feature some of its own, and reuses their lists.
func (f *Feature) particulars() *Particulars {
	if f.own == nil {
		f.own = &Particulars{}
	}
	if f.Particulars != f.own {
		*f.own = Particulars{ValueRefs: f.own.ValueRefs[:0], Variants: f.own.Variants[:0]}
		f.Particulars = f.own
	}
	return f.own
}

func (f *Feature) read(node *grammar.Node, h *Header) {
	f.Node, f.Names, f.Values, f.ref, f.unit, f.Particulars = node, f.Names[:0], f.Values[:0], nil, nil, &noParticulars
	for child := node.First; child != nil; child = child.Next {
		switch child.Name {
		case "FNAME":
			h.addText(&f.Names, child)
		case "FT_IDREF":
			f.ref = child
		case "FTEMPLATE":
			f.particulars().Template, f.ref = child, child.Child("FT_ID")
			for name := range child.All("FT_NAME") {
				h.addText(&f.Names, name)
			}
		case "FVALUE":
			h.addText(&f.Values, child)
		case "VALUE_IDREF":
			own := f.particulars()
			own.ValueRefs = append(own.ValueRefs, child.Value())
		case "VARIANTS":
			own := f.particulars()
			own.VariantOrder = child.Child("VORDER").Value()
			for variant := range child.All("VARIANT") {
				extendFor(&own.Variants, variant).read(variant, h)
			}
		case "FUNIT":
			f.unit = child
		case "FVALUE_TYPE":
			f.particulars().ValueType = child.Value()
		case "FID":
			f.particulars().ID = UnlessEmpty(child)
		case "FPARENT_ID":
			f.particulars().ParentID = UnlessEmpty(child)
		case "FEATURE":
			f.particulars().HasNested = true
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
