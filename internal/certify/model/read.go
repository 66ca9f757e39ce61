package model

import (
	"slices"

	"catseal/internal/certify/grammar"
)

// extend adds an item to a list and returns it. The item still holds what an
// earlier product left there, so that its own lists can be reused.
func extend[Item any](list *[]Item) *Item {
	if len(*list) < cap(*list) {
		*list = (*list)[:len(*list)+1]
	} else {
		var zero Item
		*list = append(*list, zero)
	}
	return &(*list)[len(*list)-1]
}

// extendFor is extend for the item of an element. A full list grows at once
// by all the siblings still to come, so that a long one is not copied again and again.
func extendFor[Item any](list *[]Item, node *grammar.Node) *Item {
	if len(*list) == cap(*list) {
		coming := 0
		for ; node != nil; node = node.Next {
			coming++
		}
		*list = slices.Grow(*list, coming)
	}
	return extend(list)
}

func (h *Header) addText(texts *Texts, node *grammar.Node) {
	text := extend((*[]Text)(texts))
	text.Value, text.Lang = node.Value(), h.LanguageOf(node)
}

func typed(node *grammar.Node) TypedValue {
	return TypedValue{Value: node.Value(), Type: node.Attr("type").Text}
}

// UnlessEmpty reads an element that may be left empty to mean its default, and is then absent.
func UnlessEmpty(node *grammar.Node) grammar.Value {
	if value := node.Value(); value.Text != "" || value.Faulty {
		return value
	}
	return grammar.Value{}
}

// modeOf returns the stated mode, or else the usual one. Only T_UPDATE_PRODUCTS has a choice.
func (h *Header) modeOf(node *grammar.Node) Mode {
	switch h.Format.Kind {
	case UpdatePrices:
		return ModeUpdate
	case UpdateProducts:
		stated := node.Attr("mode")
		for _, mode := range [...]Mode{ModeNew, ModeUpdate, ModeDelete} {
			if stated.Text == string(mode) && !stated.Faulty {
				return mode
			}
		}
		return ""
	default:
		return ModeNew
	}
}

// Read fills the group from a CATALOG_STRUCTURE.
func (g *Group) Read(node *grammar.Node, h *Header) {
	*g = Group{
		Node: node, Type: node.Attr("type"),
		Name: g.Name[:0], Description: g.Description[:0], Keywords: g.Keywords[:0], Media: g.Media[:0],
	}
	for child := range node.Children() {
		switch child.Name {
		case "GROUP_ID":
			g.ID = child.Value()
		case "GROUP_NAME":
			h.addText(&g.Name, child)
		case "GROUP_DESCRIPTION":
			h.addText(&g.Description, child)
		case "PARENT_ID":
			g.ParentID = child.Value()
		case "GROUP_ORDER":
			g.Order = child.Value()
		case "MIME_INFO":
			g.Media = h.appendMedia(g.Media, child)
		case "KEYWORD":
			h.addText(&g.Keywords, child)
		}
	}
}

// Read fills the mapping from an ARTICLE_TO_CATALOGGROUP_MAP or its PRODUCT spelling.
func (m *Mapping) Read(node *grammar.Node, h *Header) {
	*m = Mapping{Node: node, Mode: h.modeOf(node)}
	if h.Format.Kind == UpdateProducts && !node.Attr("mode").Present() {
		m.Mode = ModeNew
	}
	for child := range node.Children() {
		switch child.Name {
		case "ART_ID", "PROD_ID":
			m.Number = child.Value()
		case "SUPPLIER_IDREF":
			m.SupplierRef, m.Supplier = child.Value(), h.SupplierKey(child.Value())
		case "CATALOG_GROUP_ID":
			m.GroupID = child.Value()
		case "ARTICLE_TO_CATALOGGROUP_MAP_ORDER", "PRODUCT_TO_CATALOGGROUP_MAP_ORDER":
			m.Order = child.Value()
		}
	}
}
