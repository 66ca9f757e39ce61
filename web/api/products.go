package api

import (
	"github.com/labstack/echo/v4"

	"catseal/internal/publishing"
	"catseal/internal/publishing/product"
	"catseal/internal/publishing/shelf"
	"catseal/web/page"
)

type listedProduct struct {
	*product.Product
	Name           string `json:"name"`
	MatchedVariant string `json:"matched_variant,omitempty"`
}

// describeProduct drops what only the storage needs to know.
func describeProduct(hit shelf.Hit) listedProduct {
	hit.SentIn = nil
	for _, wording := range hit.Wordings {
		for i := range wording.Media {
			wording.Media[i].Image = nil
		}
	}
	return listedProduct{Product: hit.Product, Name: hit.In("").Name, MatchedVariant: hit.Variant}
}

func (h handlers) products(c echo.Context) error {
	query, err := listQuery(c)
	if err != nil {
		return err
	}
	hits, err := h.publishing.Products(page.Context(c), page.Actor(c), catalogID(c), publishing.ProductQuery{Query: query, Group: c.QueryParam("group")})
	if err != nil {
		return err
	}
	return sendList(h, c, query, hits.Listing, describeProduct)
}
