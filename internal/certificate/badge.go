package certificate

import (
	"fmt"
	"html"
	"strings"
	"unicode/utf8"

	"catseal/internal/i18n"
	"catseal/internal/reports/paper"
)

const badgeSVG = `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]d" height="24" viewBox="0 0 %[1]d 24" role="img">
<title>CatSeal: %[2]s, %[3]s</title>
<rect width="%[1]d" height="24" rx="4" fill="%[4]s"/>
<path d="M4 0H%[5]dV24H4a4 4 0 0 1-4-4V4a4 4 0 0 1 4-4" fill="%[6]s"/>
<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11" text-anchor="middle">
<text x="%[7]d" y="16">CatSeal · %[2]s</text>
<text x="%[8]d" y="16" font-weight="bold">%[3]s</text>
</g>
</svg>
`

// Badge is a small SVG image that names the format and the status.
func (c Certificate) Badge(lang i18n.Lang) []byte {
	subject, status := c.Record.BadgeSubject(), lang.T(c.Status.Label())
	if c.Status == Valid && !c.CompanyVerified {
		status = lang.T("Valid, company unverified")
	}
	left, right := badgeWidth("CatSeal · "+subject, 6.4), badgeWidth(status, 7.4)
	return fmt.Appendf(nil, badgeSVG, left+right, html.EscapeString(subject), html.EscapeString(status),
		statusTones[c.Status].Ink.Hex(), left, paper.Ink.Hex(), left/2, left+right/2)
}

// BadgeSubject is what the badge says is certified, such as "openTRANS 2.1 INVOICE".
func (r Record) BadgeSubject() string {
	words := []string{r.Format.Standard, r.Format.Version}
	if !r.Format.IsCatalog() {
		words = append(words, r.Format.Kind)
	}
	return strings.Join(words, " ")
}

// badgeWidth is generous, since the reader's font is not known.
func badgeWidth(text string, perLetter float64) int {
	const padding = 16
	letters := float64(utf8.RuneCountInString(text))
	for _, r := range text {
		if 'A' <= r && r <= 'Z' {
			letters += 0.25
		}
	}
	return int(letters*perLetter) + padding
}
