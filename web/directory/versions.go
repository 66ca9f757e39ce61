package directory

import (
	"strconv"

	"github.com/labstack/echo/v4"

	"catseal/internal/publishing"
	"catseal/internal/publishing/shelf"
	view "catseal/templates/directory"
	"catseal/web/page"
)

// revisionNumber is 0, which no revision has, for anything but a number.
func revisionNumber(c echo.Context) int64 {
	number, _ := strconv.ParseInt(c.Param("revision"), 10, 64)
	return number
}

func (h handlers) versions(c echo.Context) error {
	catalog, listing, err := h.publishing.Revisions(page.Context(c), page.Actor(c), catalogID(c), page.Number(c))
	if err != nil {
		return err
	}
	return page.Render(c, view.Versions(view.VersionsView{Reading: reading(c, catalog), Revisions: listing.Rows, Pager: page.PagerOf(c, listing)}))
}

func (h handlers) revision(c echo.Context) error {
	ctx, actor := page.Context(c), page.Actor(c)
	catalog, revision, err := h.publishing.Revision(ctx, actor, catalogID(c), revisionNumber(c))
	if err != nil {
		return err
	}
	kind := shownKind(c, revision)
	changes, err := h.publishing.Changes(ctx, actor, catalog.ID, revision.ID, kind, page.Number(c))
	if err != nil {
		return err
	}
	return page.Render(c, view.Revision(view.RevisionView{Reading: reading(c, catalog), Revision: revision, Kind: kind, Changes: changes, Pager: page.PagerOf(c, changes)}))
}

// shownKind is the one asked for, or else the first that has any products.
func shownKind(c echo.Context, revision publishing.Revision) shelf.ChangeKind {
	switch asked := c.QueryParam(view.KindParameter); {
	case asked != "":
		return shelf.ChangeKind(asked)
	case revision.Outcome == nil || revision.Outcome.Changes.Added > 0:
		return shelf.Added
	case revision.Outcome.Changes.Removed > 0:
		return shelf.Removed
	default:
		return shelf.Altered
	}
}

func (h handlers) downloadFile(c echo.Context) error {
	revision, file, err := h.publishing.Original(page.Context(c), page.Actor(c), catalogID(c), revisionNumber(c))
	if err != nil {
		return err
	}
	defer file.Close()
	page.SendUpload(c, revision.FileName, revision.PublishedAt, file)
	return nil
}

func (h handlers) downloadReport(c echo.Context) error {
	export, err := h.publishing.Report(page.Context(c), page.Actor(c), catalogID(c), revisionNumber(c))
	if err != nil {
		return err
	}
	defer export.Close()
	return page.SendReport(c, export, c.Param("extension"))
}
