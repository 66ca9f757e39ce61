package directory

import (
	"slices"
	"strconv"

	"catseal/internal/accounts"
	"catseal/internal/i18n"
	"catseal/internal/publishing"
	"catseal/internal/publishing/product"
	"catseal/internal/publishing/shelf"
	"catseal/templates/ui"
)

// VersionsView is a page of a catalog's files.
type VersionsView struct {
	Reading
	Revisions []publishing.Revision
	Pager     ui.Pager
}

// RevisionView is what one file changed.
type RevisionView struct {
	Reading
	Revision publishing.Revision
	// Changes are those of one Kind.
	Kind    shelf.ChangeKind
	Changes accounts.Listing[shelf.Change]
	Pager   ui.Pager
}

func (v RevisionView) kindTabs() []ui.Link {
	tab := func(label i18n.Text, kind shelf.ChangeKind) ui.Link {
		return ui.Link{Label: label, URL: link(revisionPath(v.Revision), parameter{KindParameter, string(kind)}) + "#products", Current: kind == v.Kind}
	}
	return []ui.Link{tab("Added", shelf.Added), tab("Removed", shelf.Removed), tab("Altered", shelf.Altered)}
}

type figure struct {
	label i18n.Text
	count int
}

func figures(c shelf.Changes) []figure {
	return []figure{{"Added", c.Added}, {"Removed", c.Removed}, {"Altered", c.Altered}, {"Prices up", c.PricesUp}, {"Prices down", c.PricesDown}}
}

func gist(revision publishing.Revision, lang i18n.Lang) string {
	switch {
	case revision.Stage == publishing.Pending:
		return lang.T("Being prepared")
	case revision.Stage == publishing.Overtaken:
		return lang.T("Replaced before it was ready")
	case revision.Outcome == nil:
		return ""
	}
	c := revision.Outcome.Changes
	return lang.T("{0:n} added, {1:n} removed, {2:n} altered", strconv.Itoa(c.Added), strconv.Itoa(c.Removed), strconv.Itoa(c.Altered))
}

// bandLabel names one bar of the histogram.
func bandLabel(band int, lang i18n.Lang) string {
	edge := func(i int) string { return strconv.FormatFloat(max(shelf.Bands[i], -shelf.Bands[i]), 'f', -1, 64) }
	switch {
	case band == 0:
		return lang.T("Down {0:n}% or more", edge(band))
	case band == len(shelf.Bands):
		return lang.T("Up more than {0:n}%", edge(band-1))
	case shelf.Bands[band] <= 0:
		return lang.T("Down {0:n} to {1:n}%", edge(band), edge(band-1))
	default:
		return lang.T("Up {0:n} to {1:n}%", edge(band-1), edge(band))
	}
}

func tallestBar(c shelf.Changes) int { return slices.Max(c.Histogram[:]) }

func percentMoved(change *product.PriceChange, lang i18n.Lang) string {
	percent := lang.Decimal(strconv.FormatFloat(change.Percent, 'f', 1, 64))
	if change.Percent > 0 {
		percent = "+" + percent
	}
	return lang.T("{0}%", percent)
}
