package model

import (
	"path"
	"strings"

	"catseal/internal/certify/grammar"
)

// Media is a MIME element, or the ETIM guideline's UDX.EDXF.MIME.
type Media struct {
	Node *grammar.Node
	// Purpose is MIME_PURPOSE, or the ETIM guideline's code such as MD01.
	Type, Purpose, Order grammar.Value
	Sources              Texts
	Description, Alt     Texts
}

// IsImage reports whether the file is a picture, going by its stated type or else by its name.
func (m *Media) IsImage() bool {
	kind, _, isMIMEType := strings.Cut(m.Type.Text, "/")
	if isMIMEType {
		return strings.EqualFold(kind, "image")
	}
	name, _, _ := strings.Cut(m.Sources.First().Text, "?")
	switch strings.ToLower(path.Ext(name)) {
	case ".jpg", ".jpeg", ".png", ".gif", ".webp", ".avif", ".svg", ".tif", ".tiff", ".bmp":
		return true
	}
	const etimProductPicture = "MD01"
	return m.Purpose.Text == etimProductPicture
}

// appendMedia reads the children of MIME_INFO or UDX.EDXF.MIME_INFO.
func (h *Header) appendMedia(list []Media, info *grammar.Node) []Media {
	for node := range info.Children() {
		m := extend(&list)
		*m = Media{Node: node, Sources: m.Sources[:0], Description: m.Description[:0], Alt: m.Alt[:0]}
		for child := range node.Children() {
			switch strings.TrimPrefix(child.Name, "UDX.EDXF.") {
			case "MIME_TYPE":
				m.Type = child.Value()
			case "MIME_SOURCE":
				h.addText(&m.Sources, child)
			case "MIME_DESCR", "MIME_DESIGNATION":
				h.addText(&m.Description, child)
			case "MIME_ALT":
				h.addText(&m.Alt, child)
			case "MIME_PURPOSE", "MIME_CODE":
				m.Purpose = child.Value()
			case "MIME_ORDER":
				m.Order = child.Value()
			}
		}
	}
	return list
}
