package reports

import (
	"errors"
	"slices"
)

// Format is a kind of report, by its name on the command line.
type Format string

// The formats.
const (
	Text  Format = "text"
	JSON  Format = "json"
	CSV   Format = "csv"
	XLSX  Format = "xlsx"
	PDF   Format = "pdf"
	HTML  Format = "html"
	JUnit Format = "junit"
)

var errUnknownFormat = errors.New("unknown format")

// Formats lists them all.
func Formats() []Format { return []Format{Text, JSON, CSV, XLSX, PDF, HTML, JUnit} }

// ByExtension returns the format whose [Format.Extension] this is.
func ByExtension(extension string) (Format, bool) {
	formats := Formats()
	i := slices.IndexFunc(formats, func(f Format) bool { return f.Extension() == extension })
	if i < 0 {
		return "", false
	}
	return formats[i], true
}

// Extension is how a file's name ends, without the dot.
func (f Format) Extension() string {
	switch f {
	case Text:
		return "txt"
	case JUnit:
		return "xml"
	default:
		return string(f)
	}
}

// ContentType is the value of the HTTP header of that name.
func (f Format) ContentType() string {
	switch f {
	case JSON:
		return "application/json"
	case CSV:
		return "text/csv; charset=utf-8"
	case XLSX:
		return "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
	case PDF:
		return "application/pdf"
	case HTML:
		return "text/html; charset=utf-8"
	case JUnit:
		return "application/xml"
	default:
		return "text/plain; charset=utf-8"
	}
}

// IsBinary reports whether the format is unfit for a terminal.
func (f Format) IsBinary() bool { return f == XLSX || f == PDF }

// ListsEveryFinding reports whether the format goes beyond the findings that a result keeps.
func (f Format) ListsEveryFinding() bool { return f == CSV || f == XLSX }
