package model

import (
	"slices"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
)

// maxLanguages is twice as many as ISO 639-2 has.
const maxLanguages = 1000

// MaxTerritories bounds the territories of all of one product's prices. Areas
// multiply them, so beyond it further areas are left out and count as unclear.
const MaxTerritories = 200_000

// ReadHeader reads a HEADER, which may be nil, and the transaction that follows it.
func ReadHeader(node, transaction *grammar.Node, format Format) *Header {
	h := &Header{
		Node: node, Transaction: transaction, Format: format,
		partyByID: map[partyID]*Party{}, areas: map[string]Territories{},
	}
	if transaction != nil {
		h.Format.Kind = transaction.Name
	}
	if h.Format.IsUpdate() {
		h.PreviousVersion = transaction.Attr("prev_version")
	}
	for area := range node.Child("AREAS").All("AREA") {
		territories := Territories{Unclear: area.Incomplete}
		for territory := range area.Child("TERRITORIES").Children() {
			h.addTerritory(&territories, territory)
		}
		h.areas[area.Child("AREA_ID").Value().Text] = territories
	}
	h.readLanguages(node.Child("CATALOG"))
	h.readCatalog(node.Child("CATALOG"))
	h.readParties()
	return h
}

func (h *Header) readLanguages(catalog *grammar.Node) {
	defaultAt := -1
	for child := range catalog.Children() {
		if len(h.Languages) == maxLanguages {
			break
		}
		switch child.Name {
		case "LANGUAGE":
			if isDefault, _ := datatype.ParseBoolean(child.Attr("default").Text); isDefault && defaultAt < 0 {
				defaultAt = len(h.Languages)
			}
			h.Languages = append(h.Languages, Language{child.Value(), codes.NormalLanguage(child.Text)})
		case "LOCALE":
			h.Languages = append(h.Languages, Language{child.Value(), languageOfLocale(child.Text)})
		}
	}
	if defaultAt > 0 {
		first := h.Languages[defaultAt]
		h.Languages = slices.Insert(slices.Delete(h.Languages, defaultAt, defaultAt+1), 0, first)
	}
}

func (h *Header) readCatalog(catalog *grammar.Node) {
	h.Validity = PeriodOf(catalog)
	for child := range catalog.Children() {
		switch child.Name {
		case "CATALOG_ID":
			h.ID = child.Value()
		case "CATALOG_VERSION":
			h.Version = child.Value()
		case "CATALOG_NAME":
			h.addText(&h.Name, child)
		case "TERRITORY", "AREA_REFS":
			h.addTerritory(&h.Territories, child)
		case "CURRENCY":
			h.Currency = child.Value()
		case "MIME_ROOT":
			h.addText(&h.MediaRoot, child)
		case "PRICE_FACTOR":
			h.PriceFactor = UnlessEmpty(child)
		case "COUNTRY_OF_ORIGIN":
			h.Origin = child.Value()
		}
	}
}

// addTerritory adds a TERRITORY, or those of AREA_REFS.
func (h *Header) addTerritory(to *Territories, node *grammar.Node) {
	if node.Name == "TERRITORY" {
		to.Codes = append(to.Codes, node.Value())
		to.Unclear = to.Unclear || node.Faulty
		return
	}
	to.Unclear = to.Unclear || node.Incomplete
	for ref := range node.Children() {
		area, defined := h.areas[ref.Text]
		if h.areaTerritories > MaxTerritories {
			to.Unclear = true
			return
		}
		h.areaTerritories += len(area.Codes)
		to.Codes = append(to.Codes, area.Codes...)
		to.Unclear = to.Unclear || area.Unclear || !defined
	}
}

func (h *Header) readParties() {
	for node := range h.Node.Child("PARTIES").All("PARTY") {
		h.addParty(node, "PARTY_ID", node.Find("ADDRESS", "NAME"))
	}
	if node := h.Node.Child("SUPPLIER"); node != nil {
		h.Supplier = h.addParty(node, "SUPPLIER_ID", node.Child("SUPPLIER_NAME"))
	}
	if node := h.Node.Child("BUYER"); node != nil {
		h.Buyer = h.addParty(node, "BUYER_ID", node.Child("BUYER_NAME"))
	}
	for _, ref := range []*grammar.Node{h.Node.Child("SUPPLIER_IDREF"), h.Node.Find("CATALOG", "SUPPLIER_IDREF")} {
		if party := h.Party(ref.Value()); party != nil {
			h.Supplier = party
		}
	}
	if party := h.Party(h.Node.Child("BUYER_IDREF").Value()); party != nil {
		h.Buyer = party
	}
}

// addParty lists a party. The SUPPLIER takes over the ids of a PARTY that it
// shares one with, since both describe the same company.
func (h *Header) addParty(node *grammar.Node, idName string, name *grammar.Node) *Party {
	party := &Party{Node: node, Name: name.Value(), Media: h.appendMedia(nil, node.Child("MIME_INFO"))}
	h.Parties = append(h.Parties, party)
	for id := range node.All(idName) {
		if id.Text != "" {
			party.IDs = append(party.IDs, typed(id))
		}
	}
	if node.Name == "SUPPLIER" {
		h.takeOverIDs(party)
	}
	for i, id := range party.IDs {
		if i == 0 {
			party.key = id.Text
			if h.partyByID[partyID{id: id.Text}] != nil {
				party.key = id.Type + ":" + id.Text
			}
		}
		for _, key := range []partyID{{id.Type, id.Text}, {id: id.Text}} {
			if h.partyByID[key] == nil {
				h.partyByID[key] = party
			}
		}
	}
	return party
}

func (h *Header) takeOverIDs(supplier *Party) {
	same := map[*Party]bool{}
	for _, id := range supplier.IDs {
		same[h.partyByID[partyID{id.Type, id.Text}]] = true
	}
	for key, party := range h.partyByID {
		if same[party] {
			h.partyByID[key] = supplier
		}
	}
}
