package ui

import (
	"net/url"
	"slices"
	"testing"
)

func TestPagerWindow(t *testing.T) {
	for page, want := range map[int][]int{
		1:  {1, 2, gap, 10},
		3:  {1, 2, 3, 4, gap, 10},
		6:  {1, gap, 5, 6, 7, gap, 10},
		10: {1, gap, 9, 10},
		99: {1, gap, 10},
	} {
		if got := (Pager{Page: page, PerPage: 10, Total: 91}).window(); !slices.Equal(got, want) {
			t.Errorf("page %d: %v, want %v", page, got, want)
		}
	}
}

func TestPagerLinksKeepTheFilters(t *testing.T) {
	pager := Pager{URL: url.URL{Path: "/list", RawQuery: "page=1&q=a%26b"}}
	if got := pager.link(2); got != "/list?page=2&q=a%26b" {
		t.Errorf("got %s", got)
	}
}
