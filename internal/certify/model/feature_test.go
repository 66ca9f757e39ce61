package model_test

import (
	"testing"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
)

func element(name, text string, children ...*grammar.Node) *grammar.Node {
	node := &grammar.Node{Name: name, Text: text, Index: 1}
	for i := len(children) - 1; i >= 0; i-- {
		children[i].Parent, children[i].Next, node.First = node, node.First, children[i]
	}
	return node
}

func TestAFeatureKeepsNothingOfTheProductBefore(t *testing.T) {
	var product model.Product
	read := func(parts ...*grammar.Node) *model.Feature {
		product.Read(element("PRODUCT", "", element("PRODUCT_FEATURES", "", element("FEATURE", "", parts...))), &model.Header{})
		return &product.FeatureBlocks[0].Features[0]
	}
	f := read(element("FT_IDREF", "EF1"), element("VALUE_IDREF", "EV1"), element("FUNIT", "MMT"), element("FID", "7"))
	if f.Label().Text != "EF1" || len(f.ValueRefs) != 1 || f.Unit().Text != "MMT" || f.ID.Text != "7" {
		t.Errorf("the first is read as %+v, %+v", f, f.Particulars)
	}
	f = read(element("FNAME", "Width"), element("FVALUE", "32"))
	if f.Label().Text != "Width" || len(f.ValueRefs) != 0 || f.Unit().Present() || f.ID.Present() {
		t.Errorf("the plain one is read as %+v, %+v", f, f.Particulars)
	}
	f = read(element("FNAME", "Colour"), element("VALUE_IDREF", "EV2"))
	if len(f.Values) != 0 || len(f.ValueRefs) != 1 || f.ValueRefs[0].Text != "EV2" || f.ID.Present() {
		t.Errorf("the third is read as %+v, %+v", f, f.Particulars)
	}
}
