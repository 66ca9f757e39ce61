package accounts

import (
	"fmt"
	"strings"

	"gorm.io/gorm"
)

// PageSize is the number of rows on one page of a list.
const PageSize = 50

// Query picks one page of a list.
type Query struct {
	// Search holds words that must all occur, in any letter case.
	Search string
	// Page counts from 1. One beyond either end gives the nearest page.
	Page int
}

// Listing is one page of a list.
type Listing[Row any] struct {
	Rows []Row
	Page int
	// Total counts the rows on all pages.
	Total int
}

const maxSearchWords = 10

var likeEscaper = strings.NewReplacer(`\`, `\\`, `%`, `\%`, `_`, `\_`)

// Words narrows rows to those in which the lower-case SQL expression holds
// each word of the search.
func (q Query) Words(rows *gorm.DB, expression string) *gorm.DB {
	words := strings.Fields(searchText(oneLine(q.Search)))
	for _, word := range words[:min(len(words), maxSearchWords)] {
		word = fmt.Sprintf("%.*s", maxEmailLength, word) // SQLite refuses very long patterns.
		rows = rows.Where(expression+` LIKE ? ESCAPE '\'`, "%"+likeEscaper.Replace(word)+"%")
	}
	return rows
}

// List counts the rows and loads the page that the query asks for.
func List[Row any](rows *gorm.DB, query Query, order string) (Listing[Row], error) {
	var listing Listing[Row]
	var total int64
	rows = rows.Session(&gorm.Session{})
	if err := rows.Count(&total).Error; err != nil {
		return listing, fmt.Errorf("count %T: %w", listing.Rows, err)
	}
	listing.Total = int(total)
	listing.Page = max(1, min(query.Page, (listing.Total+PageSize-1)/PageSize))
	if err := rows.Order(order).Offset((listing.Page - 1) * PageSize).Limit(PageSize).Find(&listing.Rows).Error; err != nil {
		return listing, fmt.Errorf("list %T: %w", listing.Rows, err)
	}
	return listing, nil
}
