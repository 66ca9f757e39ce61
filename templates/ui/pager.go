package ui

import (
	"net/url"
	"strconv"

	"catseal/internal/i18n"
)

// PageParameter names the query parameter that holds the page number.
const PageParameter = "page"

// Pager says which part of a list is shown.
type Pager struct {
	// Page counts from 1.
	Page, PerPage, Total int
	// URL is the list's address with its filters, which the links keep.
	URL url.URL
}

// Offset is the number of entries before the page.
func (p Pager) Offset() int { return (p.Page - 1) * p.PerPage }

// Pages is the number of pages, at least one.
func (p Pager) Pages() int {
	if p.Total <= p.PerPage {
		return 1
	}
	return (p.Total + p.PerPage - 1) / p.PerPage
}

func (p Pager) link(page int) string {
	query := p.URL.Query()
	query.Set(PageParameter, strconv.Itoa(page))
	p.URL.RawQuery = query.Encode()
	return p.URL.String()
}

func (p Pager) summary() i18n.Message {
	first, last := min(p.Offset()+1, p.Total), min(p.Offset()+p.PerPage, p.Total)
	return i18n.M("{0:n} to {1:n} of {2:n}", strconv.Itoa(first), strconv.Itoa(last), strconv.Itoa(p.Total))
}

// gap stands for the page numbers that window leaves out.
const gap = 0

// window lists the first page, the last, and those around the current one.
func (p Pager) window() []int {
	numbers := []int{1}
	for _, number := range []int{p.Page - 1, p.Page, p.Page + 1, p.Pages()} {
		previous := numbers[len(numbers)-1]
		if number <= previous || number > p.Pages() {
			continue
		}
		if number > previous+1 {
			numbers = append(numbers, gap)
		}
		numbers = append(numbers, number)
	}
	return numbers
}
