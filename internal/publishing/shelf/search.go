package shelf

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"gorm.io/gorm"

	"catseal/internal/accounts"
	"catseal/internal/publishing/product"
	"catseal/internal/store"
)

// MostHits is where a search stops counting, so that a common word costs no more than a rare one.
const MostHits = 5000

const (
	longestSearch   = 200
	mostSearchWords = 10
	// shortestPrefix is how many letters a word needs to find those that begin with it.
	shortestPrefix = 3
)

// Hit is a product in a list.
type Hit struct {
	*product.Product
	Shelf int64
	// Variant is the order number that was searched for, if it is one of this product's.
	Variant string
}

// Hits is one page of products.
type Hits struct {
	accounts.Listing[Hit]
	// Cut is set if there are more than [MostHits].
	Cut bool
}

// Search finds products, the best first: by their number, a variant's number,
// a GTIN or other identifier, the start of their number, their name, and any text.
func (s *Store) Search(ctx context.Context, views []View, query accounts.Query) (Hits, error) {
	text := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, fmt.Sprintf("%.*s", longestSearch, query.Search))
	f := &finder{Store: s, ctx: ctx, views: views, text: strings.TrimSpace(text), seen: map[int64]bool{}, variants: map[int64]string{}}
	if len(views) > 0 && f.text != "" {
		if err := f.run(); err != nil {
			return Hits{}, fmt.Errorf("search products: %w", err)
		}
	}
	hits := Hits{Cut: len(f.ids) > MostHits}
	offset := hits.turnTo(query.Page, min(len(f.ids), MostHits))
	products, err := s.byID(ctx, f.ids[offset:min(offset+accounts.PageSize, hits.Total)])
	hits.fill(products, f.variants)
	return hits, err
}

// turnTo settles on the nearest page that there is, and returns its offset.
func (h *Hits) turnTo(page, total int) int {
	h.Total, h.Page = total, max(1, min(page, (total+accounts.PageSize-1)/accounts.PageSize))
	return (h.Page - 1) * accounts.PageSize
}

func (h *Hits) fill(products []stored, variants map[int64]string) {
	for _, p := range products {
		h.Rows = append(h.Rows, Hit{Product: p.Product, Shelf: p.id >> shelfShift, Variant: variants[p.id]})
	}
}

// finder collects the ids of one search.
type finder struct {
	*Store
	ctx   context.Context
	views []View
	text  string

	ids      []int64
	seen     map[int64]bool
	variants map[int64]string
}

func (f *finder) run() error {
	number, terms := strings.ToLower(f.text), slices.Collect(words(f.text))
	terms = terms[:min(len(terms), mostSearchWords)]
	for _, step := range []func() error{
		func() error { return f.byNumber(number + keyEnd) },
		func() error { return f.byVariant(number) },
		func() error { return f.byWords(codeMark, strings.Fields(code(f.text))) },
		func() error { return f.byNumber(number) },
		func() error { return f.byWords(nameMark, terms) },
		func() error { return f.byWords("", terms) },
	} {
		if err := step(); err != nil || len(f.ids) > MostHits {
			return err
		}
	}
	return nil
}

func (f *finder) add(ids ...int64) {
	for _, id := range ids {
		if !f.seen[id] {
			f.ids, f.seen[id] = append(f.ids, id), true
		}
	}
}

func (f *finder) collect(rows *gorm.DB) error {
	var ids []int64
	err := rows.Limit(MostHits+1).Pluck("p.id", &ids).Error
	f.add(ids...)
	return err
}

// from narrows tables that end in shelf_products AS p to the rows that the views
// show. SQLite keeps to the order of a CROSS JOIN.
func (f *finder) from(tables string) *gorm.DB {
	pairs := make([]string, len(f.views))
	for i, view := range f.views {
		pairs[i] = fmt.Sprintf("(%d, %d)", view.Shelf, view.Revision)
	}
	return f.db.Conn(f.ctx).Table(tables + " CROSS JOIN (VALUES " + strings.Join(pairs, ", ") + ") views").
		Where("views.column1 = p.shelf AND p.valid_from <= views.column2 AND p.valid_to > views.column2")
}

// shelves is written into the statement, since there may be more than it can have parameters.
func (f *finder) shelves() string {
	shelves := make([]string, len(f.views))
	for i, view := range f.views {
		shelves[i] = strconv.FormatInt(view.Shelf, 10)
	}
	return "(" + strings.Join(shelves, ", ") + ")"
}

func (f *finder) byNumber(prefix string) error {
	return f.collect(f.from("shelf_products p").Where("p.shelf IN " + f.shelves()).Scopes(keyPrefix(prefix)).Order("p.shelf, p.product_key"))
}

// byVariant tries the products whose number begins the one searched for.
func (f *finder) byVariant(number string) error {
	var bases []string
	for end := range number {
		bases = append(bases, number[:end])
	}
	var ids []int64
	if err := f.from("shelf_products p").Where("p.variant_base IN ?", bases).Limit(MostHits).Pluck("p.id", &ids).Error; err != nil {
		return err
	}
	slices.Sort(ids)
	candidates, err := f.byID(f.ctx, ids)
	for _, candidate := range candidates {
		if variant, found := candidate.Resolve(f.text); found {
			f.variants[candidate.id] = variant.Number
			f.add(candidate.id)
		}
	}
	return err
}

func (f *finder) byWords(mark string, terms []string) error {
	if len(terms) == 0 {
		return nil
	}
	if f.db.Dialect() == store.Postgres {
		return f.collect(f.from("shelf_products p").Where("p.shelf IN "+f.shelves()).Order("p.id").
			Where("array_to_tsvector(string_to_array(p.words, ' ')) @@ CAST(? AS tsquery)", expression(mark, terms, ":*", " & ")))
	}
	rows := f.from("shelf_words w CROSS JOIN shelf_products p").Where("w.words MATCH ? AND p.id = w.docid", expression(mark, terms, "*", " "))
	if shelf := f.views[0].Shelf; len(f.views) == 1 {
		rows = rows.Where("w.docid >= ? AND w.docid < ?", shelf<<shelfShift, (shelf+1)<<shelfShift)
	} else {
		rows = rows.Where(fmt.Sprintf("(w.docid >> %d) IN %s", shelfShift, f.shelves()))
	}
	return f.collect(rows.Order("w.docid"))
}

// expression asks for all the terms. One with a digit must match in full: 10 is not 100.
func expression(mark string, terms []string, prefix, and string) string {
	parts := make([]string, len(terms))
	for i, term := range terms {
		parts[i] = mark + term
		if mark != codeMark && utf8.RuneCountInString(term) >= shortestPrefix && !strings.ContainsFunc(term, unicode.IsDigit) {
			parts[i] += prefix
		}
	}
	return strings.Join(parts, and)
}
