package reports

import (
	"slices"
	"testing"

	"catseal/internal/certify/model"
	"catseal/internal/i18n"
)

func TestBarsNeverRoundToNoneOrAll(t *testing.T) {
	result, _ := checked(clean)
	var got []string
	for _, bar := range CompletenessBars(result.Summary, i18n.English) {
		got = append(got, bar.Label+" "+bar.Share)
	}
	want := []string{"GTIN 99%", "Image 62%", "Long description 100%", "Classification 0%", "Manufacturer 1%", "Short description (deu) 100%"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNoBarsWithoutACatalogsProducts(t *testing.T) {
	for _, summary := range []model.Summary{{Products: 3}, {Completeness: &model.Completeness{}}} {
		if bars := CompletenessBars(summary, i18n.English); bars != nil {
			t.Errorf("%+v gives %v", summary, bars)
		}
	}
}
