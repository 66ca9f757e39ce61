package model

import (
	"strings"

	"catseal/internal/certify/grammar"
)

// Read fills the product from an ARTICLE or a PRODUCT. It reuses the
// product's lists, so that reading allocates nothing after the first few.
func (p *Product) Read(node *grammar.Node, h *Header) {
	h.areaTerritories = 0
	*p = Product{
		Node: node, Mode: h.modeOf(node),
		ShortText: p.ShortText[:0], LongText: p.LongText[:0], Keywords: p.Keywords[:0], Remarks: p.Remarks[:0],
		GTINs: p.GTINs[:0], InternationalIDs: p.InternationalIDs[:0], BuyerNumbers: p.BuyerNumbers[:0], Status: p.Status[:0],
		Manufacturer:  Manufacturer{TypeName: p.Manufacturer.TypeName[:0]},
		FeatureBlocks: p.FeatureBlocks[:0], PricePeriods: p.PricePeriods[:0], Media: p.Media[:0],
		References: p.References[:0], Parts: p.Parts[:0], ConfiguredNumbers: p.ConfiguredNumbers[:0],
		Logistics: Logistics{CustomsNumbers: p.Logistics.CustomsNumbers[:0], Origins: p.Logistics.Origins[:0]},
	}
	for child := range node.Children() {
		if child.Index > 1 && !isRepeatable(child.Name) {
			continue
		}
		switch child.Name {
		case "SUPPLIER_AID", "SUPPLIER_PID":
			p.Number = child.Value()
		case "SUPPLIER_IDREF":
			p.SupplierRef, p.Supplier = child.Value(), h.SupplierKey(child.Value())
		case "ARTICLE_DETAILS", "PRODUCT_DETAILS":
			p.readDetails(child, h)
		case "ARTICLE_FEATURES", "PRODUCT_FEATURES":
			extend(&p.FeatureBlocks).read(child, h)
		case "ARTICLE_ORDER_DETAILS", "PRODUCT_ORDER_DETAILS":
			p.readOrder(child, h)
		case "ARTICLE_PRICE_DETAILS", "PRODUCT_PRICE_DETAILS":
			extend(&p.PricePeriods).Read(child, h)
		case "MIME_INFO":
			p.Media = h.appendMedia(p.Media, child)
		case "USER_DEFINED_EXTENSIONS":
			p.Extensions = child
			p.Media = h.appendMedia(p.Media, child.Child("UDX.EDXF.MIME_INFO"))
		case "ARTICLE_REFERENCE", "PRODUCT_REFERENCE":
			extendFor(&p.References, child).read(child, h)
		case "ARTICLE_LOGISTIC_DETAILS", "PRODUCT_LOGISTIC_DETAILS":
			p.Logistics.read(child)
		case "PRODUCT_CONFIG_DETAILS":
			p.readConfiguration(child, h)
		}
	}
	if len(p.Logistics.Origins) == 0 && h.Origin.Present() {
		p.Logistics.Origins = append(p.Logistics.Origins, h.Origin)
	}
}

// isRepeatable reports whether a product may have several children of that
// name. Of any other, the first counts.
func isRepeatable(name string) bool {
	return strings.HasSuffix(name, "_FEATURES") || strings.HasSuffix(name, "_PRICE_DETAILS") || strings.HasSuffix(name, "_REFERENCE")
}

// IsGTINType reports whether the type of an INTERNATIONAL_PID makes it a GTIN.
func IsGTINType(kind string) bool {
	return strings.EqualFold(kind, "gtin") || strings.EqualFold(kind, "ean") || strings.EqualFold(kind, "upc")
}

func (p *Product) readDetails(node *grammar.Node, h *Header) {
	p.Details = node
	for child := range node.Children() {
		switch child.Name {
		case "DESCRIPTION_SHORT":
			h.addText(&p.ShortText, child)
		case "DESCRIPTION_LONG":
			h.addText(&p.LongText, child)
		case "EAN":
			p.GTINs = append(p.GTINs, child.Value())
		case "INTERNATIONAL_AID", "INTERNATIONAL_PID":
			id := typed(child)
			p.InternationalIDs = append(p.InternationalIDs, id)
			if IsGTINType(id.Type) {
				p.GTINs = append(p.GTINs, id.Value)
			}
		case "SUPPLIER_ALT_AID", "SUPPLIER_ALT_PID":
			p.AltNumber = child.Value()
		case "BUYER_AID", "BUYER_PID":
			p.BuyerNumbers = append(p.BuyerNumbers, typed(child))
		case "MANUFACTURER_AID", "MANUFACTURER_PID":
			p.Manufacturer.Number = child.Value()
		case "MANUFACTURER_NAME":
			p.Manufacturer.Name = child.Value()
		case "MANUFACTURER_IDREF":
			p.Manufacturer.Ref = child.Value()
			if party := h.Party(child.Value()); party != nil {
				p.Manufacturer.Name = party.Name
			}
		case "MANUFACTURER_TYPE_DESCR":
			h.addText(&p.Manufacturer.TypeName, child)
		case "DELIVERY_TIME":
			p.DeliveryTime = child.Value()
		case "KEYWORD":
			h.addText(&p.Keywords, child)
		case "REMARKS":
			h.addText(&p.Remarks, child)
		case "ARTICLE_STATUS", "PRODUCT_STATUS":
			p.Status = append(p.Status, typed(child))
		}
	}
}

func (p *Product) readOrder(node *grammar.Node, h *Header) {
	order := &p.Order
	order.Node = node
	for child := range node.Children() {
		switch child.Name {
		case "ORDER_UNIT":
			order.Unit = child.Value()
		case "CONTENT_UNIT":
			order.ContentUnit = child.Value()
		case "NO_CU_PER_OU":
			order.ContentQuantity = UnlessEmpty(child)
		case "PRICE_QUANTITY":
			order.PriceQuantity = UnlessEmpty(child)
		case "QUANTITY_MIN":
			order.Minimum = UnlessEmpty(child)
		case "QUANTITY_INTERVAL":
			order.Interval = UnlessEmpty(child)
		case "QUANTITY_MAX":
			order.Maximum = child.Value()
		case "SUPPLIER_AIDREF", "SUPPLIER_PIDREF":
			extend(&p.Parts).read(node, h)
		case "PACKING_UNITS":
			p.readParts(child, h)
		}
	}
}

func (p *Product) readConfiguration(node *grammar.Node, h *Header) {
	p.Configuration = node
	for step := range node.All("CONFIG_STEP") {
		p.readParts(step.Child("CONFIG_PARTS"), h)
	}
	for config := range node.Child("PREDEFINED_CONFIGS").Children() {
		if number := config.Child("SUPPLIER_PID"); number != nil {
			p.ConfiguredNumbers = append(p.ConfiguredNumbers, number.Value())
		}
	}
}

func (p *Product) readParts(list *grammar.Node, h *Header) {
	for item := range list.Children() {
		if item.Child("SUPPLIER_PIDREF") != nil {
			extend(&p.Parts).read(item, h)
		}
	}
}

func (r *Reference) read(node *grammar.Node, h *Header) {
	*r = Reference{Node: node, Type: node.Attr("type"), Quantity: node.Attr("quantity")}
	for child := range node.Children() {
		switch child.Name {
		case "ART_ID_TO", "PROD_ID_TO", "SUPPLIER_AIDREF", "SUPPLIER_PIDREF":
			r.Number = child.Value()
		case "SUPPLIER_IDREF":
			r.SupplierRef, r.Supplier = child.Value(), h.SupplierKey(child.Value())
		case "CATALOG_ID":
			r.CatalogID = child.Value()
		case "CATALOG_VERSION":
			r.CatalogVersion = child.Value()
		}
	}
}

func (l *Logistics) read(node *grammar.Node) {
	l.Node = node
	for child := range node.Children() {
		switch child.Name {
		case "CUSTOMS_TARIFF_NUMBER":
			if number := child.Child("CUSTOMS_NUMBER"); number != nil {
				l.CustomsNumbers = append(l.CustomsNumbers, number.Value())
			}
		case "COUNTRY_OF_ORIGIN":
			l.Origins = append(l.Origins, child.Value())
		case "ARTICLE_DIMENSIONS", "PRODUCT_DIMENSIONS":
			l.Volume, l.Weight = child.Child("VOLUME").Value(), child.Child("WEIGHT").Value()
			l.Length, l.Width, l.Depth = child.Child("LENGTH").Value(), child.Child("WIDTH").Value(), child.Child("DEPTH").Value()
		}
	}
}
