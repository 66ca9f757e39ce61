package certificate

import (
	"io"
	"time"

	"catseal/internal/i18n"
	"catseal/internal/reports/paper"
)

const (
	codeSize   = 34.0
	labelWidth = 44.0
	// codeTop is where the page's last block starts. The line limits keep all else above it.
	codeTop = paper.Bottom - codeSize
)

var statusTones = map[Status]paper.Tone{Valid: paper.Good, Expired: paper.Caution, Superseded: paper.Hint, Revoked: paper.Bad}

// WritePDF writes the certificate as it stands now on one page, with a QR code that leads to its address.
func (c Certificate) WritePDF(w io.Writer, lang i18n.Lang, address string, now time.Time) error {
	page := sheet{paper.New(lang.T("Certificate for {0}", c.Record.Company), lang, now), lang}
	page.Letterhead(lang.T(c.Record.Title()))
	page.heading(c)
	if lapse := c.Lapse(lang); lapse != "" {
		page.notice(lapse, statusTones[c.Status], 4)
	}
	if !c.CompanyVerified {
		page.notice(lang.T(Unverified), paper.Caution, 2)
	}
	page.facts(c.Record.Facts(lang))
	page.invitation(address, c.Signed.Signature, now)
	return page.Write(w, lang.T(Disclaimer))
}

type sheet struct {
	*paper.Document
	lang i18n.Lang
}

func (s sheet) heading(c Certificate) {
	const radius = 11.0
	middle, tone, seal := paper.Left+paper.Width/2, statusTones[c.Status], paper.Brand
	if c.Status != Valid {
		seal = paper.Line
	}
	s.Seal(middle, s.Y+radius+1, radius, seal)
	s.Y += 2*radius + 5
	s.centre(paper.Title, c.Record.Company, 3)
	s.Y += 2
	s.centre(paper.Style{Size: 11, Color: paper.Ink}, c.Record.Statement().In(s.lang), 3)
	s.Y += 3

	label, style := s.lang.T(c.Status.Label()), paper.Strong.In(tone.Ink)
	width := s.Measure(style, label) + 10
	s.Box(middle-width/2, s.Y, width, style.LineHeight()+2.4, 4, tone.Tint)
	s.Y += 1.2
	s.centre(style, label, 1)
	s.Y += 6
}

func (s sheet) centre(style paper.Style, text string, most int) {
	for _, line := range s.Wrap(style, text, paper.Width, most) {
		s.Y += s.Text(paper.Left+(paper.Width-s.Measure(style, line))/2, s.Y, style, line)
	}
}

func (s sheet) notice(text string, tone paper.Tone, most int) {
	const padding = 2.0
	style := paper.Body.In(tone.Ink)
	lines := s.Wrap(style, text, paper.Width-4*padding, most)
	s.Box(paper.Left, s.Y, paper.Width, float64(len(lines))*style.LineHeight()+2*padding, 2, tone.Tint)
	s.Y += s.Text(paper.Left+2*padding, s.Y+padding, style, lines...) + 3*padding
}

// facts gives each value as many lines as the page has room for, and spreads what room is left.
func (s sheet) facts(facts []Fact) {
	const mostLines, widestGap = 6, 3.2
	room := codeTop - 7 - s.Y
	values := make([][]string, len(facts))
	var height float64
	for most := mostLines; most > 0; most-- {
		height = 0
		for i, fact := range facts {
			values[i] = s.Wrap(paper.Body, fact.Value, paper.Width-labelWidth, most)
			height += float64(len(values[i])) * paper.Body.LineHeight()
		}
		if height+float64(len(facts)) <= room {
			break
		}
	}
	gap := min(widestGap, (room-height)/float64(len(facts)))
	for i, fact := range facts {
		s.Rule(s.Y)
		s.Text(paper.Left, s.Y+gap/2, paper.Body.In(paper.Muted), s.Wrap(paper.Body, s.lang.T(fact.Label), labelWidth-2, 1)...)
		s.Y += s.Text(paper.Left+labelWidth, s.Y+gap/2, paper.Body, values[i]...) + gap
	}
	s.Rule(s.Y)
}

func (s sheet) invitation(address string, signature Signature, now time.Time) {
	const left = paper.Left + codeSize + 10
	s.QRCode(paper.Left, codeTop, codeSize, address)
	y := codeTop - 1
	write := func(style paper.Style, text string, most int) {
		y += s.Text(left, y, style, s.Wrap(style, text, paper.Right-left, most)...) + 1
	}
	write(paper.Strong, s.lang.T("Verify this certificate"), 1)
	write(paper.Body, s.lang.T("Scan the code or open this address to see whether it still holds, and to test whether a file is the certified one."), 2)
	write(paper.Body.In(paper.Brand), address, 2)
	write(paper.Small, s.lang.T("The status above is that of {0}.", s.lang.DateTime(now)), 1)
	write(paper.Small, s.lang.T("Signed with the key {0}", signature.Fingerprint()), 1)
}
