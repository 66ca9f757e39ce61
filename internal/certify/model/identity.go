package model

import (
	"slices"
	"strconv"
	"strings"
)

// maxListed bounds each list of an identity, whatever a faulty file holds.
const maxListed = 300

// IsBefore2005 reports whether the document is of BMEcat 1.2 or earlier.
func (f Format) IsBefore2005() bool { return f.IsCatalog() && strings.HasPrefix(f.Version, "1.") }

// Identity returns a copy of what the header says about the catalog.
func (h *Header) Identity() Identity {
	identity := Identity{
		ID: strings.Clone(h.ID.Text), Version: strings.Clone(h.Version.Text),
		Name: strings.Clone(h.Name.In(h.DefaultLanguage()).Text), Currency: strings.Clone(h.Currency.Text),
	}
	if h.Supplier != nil {
		identity.Supplier = strings.Clone(h.Supplier.Name.Text)
	}
	for _, language := range h.Languages {
		if language.Usable() {
			identity.Languages = listOnce(identity.Languages, language.Code)
		}
	}
	for _, territory := range h.Territories.Codes {
		if territory.Usable() {
			identity.Territories = listOnce(identity.Territories, territory.Text)
		}
	}
	if previous, err := strconv.Atoi(h.PreviousVersion.Text); err == nil {
		identity.PreviousVersion = &previous
	}
	return identity
}

// AddClassification lists a system that a product refers to.
func (i *Identity) AddClassification(system string) {
	i.Classifications = listOnce(i.Classifications, system)
}

func listOnce(list []string, item string) []string {
	if len(list) == maxListed || slices.Contains(list, item) {
		return list
	}
	return append(list, strings.Clone(item))
}
