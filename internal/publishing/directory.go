package publishing

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"gorm.io/gorm"

	"catseal/internal/accounts"
	"catseal/internal/publishing/product"
)

const listOrder = "LOWER(supplier_name), search_text, id"

// Facet is something that catalogs are filtered by.
type Facet string

// The facets. A catalog's countries are its territories, or else its supplier's country.
const (
	ByRuleSet        Facet = "rule_set"
	ByLanguage       Facet = "language"
	ByCountry        Facet = "country"
	ByClassification Facet = "classification"
)

// Facets lists them all.
func Facets() []Facet { return []Facet{ByRuleSet, ByLanguage, ByCountry, ByClassification} }

// Filter narrows the list of catalogs. Zero fields let everything through.
type Filter struct {
	accounts.Query
	Supplier accounts.CompanyID
	Facets   map[Facet]string
	// ValidOn asks for a certificate that still holds at that time.
	ValidOn time.Time
}

type facetRow struct {
	PublicationID ID
	Facet         Facet
	Value         string
}

func (facetRow) TableName() string { return "publication_facets" }

func (s *Service) storeFacets(ctx context.Context, catalog Catalog) error {
	identity := catalog.Summary.Catalog
	var countries []string
	for _, territory := range identity.Territories {
		country, _, _ := strings.Cut(territory, "-")
		countries = product.Union(countries, []string{country})
	}
	if len(countries) == 0 {
		if err := s.db.Conn(ctx).Model(&accounts.Company{}).Where("id = ? AND country <> ''", catalog.CompanyID).Pluck("country", &countries).Error; err != nil {
			return err
		}
	}
	rows := []facetRow{{catalog.ID, ByRuleSet, catalog.RuleSet}}
	for facet, values := range map[Facet][]string{ByLanguage: identity.Languages, ByCountry: countries, ByClassification: identity.Classifications} {
		for _, value := range values {
			rows = append(rows, facetRow{catalog.ID, facet, value})
		}
	}
	if err := s.db.Conn(ctx).Delete(&facetRow{}, "publication_id = ?", catalog.ID).Error; err != nil {
		return err
	}
	return s.db.Conn(ctx).Create(rows).Error
}

func (s *Service) filtered(ctx context.Context, actor accounts.Actor, filter Filter) (*gorm.DB, error) {
	rows, err := s.visible(ctx, actor)
	if err != nil {
		return nil, err
	}
	rows = filter.Words(rows, "(search_text || ' ' || supplier_search)")
	if filter.Supplier != "" {
		rows = rows.Where("company_id = ?", storable(string(filter.Supplier)))
	}
	for _, facet := range Facets() {
		if value := filter.Facets[facet]; value != "" {
			rows = rows.Where("id IN (SELECT publication_id FROM publication_facets WHERE facet = ? AND value = ?)", facet, storable(value))
		}
	}
	if !filter.ValidOn.IsZero() {
		rows = rows.Where("valid_until > ?", filter.ValidOn.UTC())
	}
	return rows, nil
}

// storable replaces the bytes that PostgreSQL refuses.
func storable(text string) string {
	return strings.ToValidUTF8(strings.ReplaceAll(text, "\x00", string(utf8.RuneError)), string(utf8.RuneError))
}

// Catalogs lists the catalogs that the actor may see, by supplier and name.
func (s *Service) Catalogs(ctx context.Context, actor accounts.Actor, filter Filter) (accounts.Listing[Catalog], error) {
	rows, err := s.filtered(ctx, actor, filter)
	if err != nil {
		return accounts.Listing[Catalog]{}, err
	}
	return accounts.List[Catalog](rows, filter.Query, listOrder)
}

// AllCatalogs is [Service.Catalogs] without pages, for an export.
func (s *Service) AllCatalogs(ctx context.Context, actor accounts.Actor, filter Filter) (found []Catalog, err error) {
	rows, err := s.filtered(ctx, actor, filter)
	if err != nil {
		return nil, err
	}
	if err := rows.Order(listOrder).Find(&found).Error; err != nil {
		return nil, fmt.Errorf("list catalogs: %w", err)
	}
	return found, nil
}

// Choices are the values that occur among the catalogs that an actor may see.
type Choices struct {
	Suppliers []SupplierChoice
	Facets    map[Facet][]string
}

// SupplierChoice is a supplier to filter by.
type SupplierChoice struct {
	CompanyID    accounts.CompanyID
	SupplierName string
}

// Choices returns what the actor can filter by.
func (s *Service) Choices(ctx context.Context, actor accounts.Actor) (Choices, error) {
	choices := Choices{Facets: map[Facet][]string{}}
	rows, err := s.visible(ctx, actor)
	if err != nil {
		return choices, err
	}
	rows = rows.Session(&gorm.Session{})
	var facets []facetRow
	if err := s.db.Conn(ctx).Distinct("facet", "value").Where("publication_id IN (?)", rows.Select("id")).Order("value").Find(&facets).Error; err != nil {
		return choices, fmt.Errorf("list facets: %w", err)
	}
	for _, row := range facets {
		choices.Facets[row.Facet] = append(choices.Facets[row.Facet], row.Value)
	}
	if err := rows.Distinct("company_id", "supplier_name").Find(&choices.Suppliers).Error; err != nil {
		return choices, fmt.Errorf("list suppliers: %w", err)
	}
	slices.SortFunc(choices.Suppliers, func(a, b SupplierChoice) int {
		return strings.Compare(strings.ToLower(a.SupplierName), strings.ToLower(b.SupplierName))
	})
	return choices, nil
}
