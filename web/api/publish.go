package api

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"catseal/internal/apperr"
	"catseal/internal/publishing"
	"catseal/web/page"
)

// indexPatience lets a script that publishes a catalog of usual size find it in its next request.
const indexPatience = 10 * time.Second

func (h handlers) publish(c echo.Context) error {
	ctx, actor := page.Context(c), page.Actor(c)
	audience, err := readAudience(c)
	if err != nil {
		return err
	}
	published, err := h.publishing.Publish(ctx, actor, submissionID(c), audience)
	if err != nil {
		return err
	}
	if published, err = h.publishing.Await(ctx, actor, published.ID, indexPatience); err != nil {
		return err
	}
	c.Response().Header().Set(echo.HeaderLocation, prefix+"/catalogs/"+string(published.ID))
	if published.IsIndexing() {
		return h.sendCatalog(c, http.StatusAccepted, published.ID)
	}
	return h.sendCatalog(c, http.StatusOK, published.ID)
}

// readAudience gives nil if the body chooses none. It is strict, since a
// mistyped restriction would show the prices to everyone.
func readAudience(c echo.Context) (*publishing.Audience, error) {
	unclear := apperr.New(apperr.Invalid, "Send no body, or JSON that has either “all_buyers” as true or “buyers” as a list of ids. The query takes no parameters.")
	body, err := io.ReadAll(c.Request().Body)
	if err != nil {
		return nil, err
	}
	if c.QueryString() != "" {
		return nil, unclear
	}
	body = bytes.TrimPrefix(body, []byte("\uFEFF"))
	if bare := string(bytes.Join(bytes.Fields(body), nil)); bare == "" || bare == "{}" || bare == "null" {
		return nil, nil
	}
	var audience publishing.Audience
	decoder := json.NewDecoder(bytes.NewReader(body))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&audience); err != nil || !json.Valid(body) || audience.AllBuyers && len(audience.Buyers) > 0 {
		return nil, unclear.Because(err)
	}
	return &audience, nil
}

func (h handlers) buyers(c echo.Context) error {
	buyers, err := h.publishing.Buyers(page.Context(c), page.Actor(c))
	if err != nil {
		return err
	}
	answer := whole[company]{Items: []company{}}
	for _, buyer := range buyers {
		answer.Items = append(answer.Items, company{buyer.ID, buyer.Name})
	}
	return c.JSON(http.StatusOK, answer)
}
