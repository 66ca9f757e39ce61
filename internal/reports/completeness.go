package reports

import (
	"strconv"

	"catseal/internal/certify/model"
	"catseal/internal/i18n"
)

// Bar is the share of a catalog's products that have one kind of content.
type Bar struct {
	Label string
	// Count is how many of Total products have it.
	Count, Total int
	// Percent is 0 only for none and 100 only for all.
	Percent int
	// Share is Percent as the reader's language writes it.
	Share string
}

// CompletenessBars returns a catalog's completeness figures, or nil if it has none.
func CompletenessBars(summary model.Summary, lang i18n.Lang) []Bar {
	have := summary.Completeness
	if have == nil || summary.Products == 0 {
		return nil
	}
	bar := func(label string, count int) Bar {
		share := percent(count, summary.Products)
		return Bar{Label: label, Count: count, Total: summary.Products, Percent: share, Share: lang.T("{0}%", strconv.Itoa(share))}
	}
	bars := []Bar{
		bar(lang.T("GTIN"), have.GTIN),
		bar(lang.T("Image"), have.Image),
		bar(lang.T("Long description"), have.LongText),
		bar(lang.T("Classification"), have.Classification),
		bar(lang.T("Manufacturer"), have.Manufacturer),
	}
	for _, language := range have.Languages {
		bars = append(bars, bar(lang.T("Short description ({0})", language.Language), language.Products))
	}
	return bars
}

func percent(count, total int) int {
	switch {
	case count <= 0:
		return 0
	case count >= total:
		return 100
	default:
		return min(max((200*count+total)/(2*total), 1), 99)
	}
}
