package main

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/alecthomas/kong"
	"github.com/dustin/go-humanize"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/input"
	"catseal/internal/certify/xmlscan"
)

// limitFlags bound what one file may cost. Every command that checks files embeds them.
type limitFlags struct {
	MaxFileSize       byteSize `group:"Limits" env:"PORTAL_MAX_FILE_SIZE" default:"${max_file_size}" placeholder:"SIZE" help:"Size of a file as it is sent (${default})."`
	MaxUnpackedSize   byteSize `group:"Limits" env:"PORTAL_MAX_UNPACKED_SIZE" default:"${max_unpacked_size}" placeholder:"SIZE" help:"Size of all that a ZIP or gzip holds (${default})."`
	MaxEntries        positive `group:"Limits" env:"PORTAL_MAX_ENTRIES" default:"${max_entries}" placeholder:"N" help:"Files and folders in a ZIP (${default})."`
	MaxDepth          positive `group:"Limits" env:"PORTAL_MAX_DEPTH" default:"${max_depth}" placeholder:"N" help:"Nesting of elements (${default})."`
	MaxTextSize       byteSize `group:"Limits" env:"PORTAL_MAX_TEXT_SIZE" default:"${max_text_size}" placeholder:"SIZE" help:"Size of one text, tag or comment (${default})."`
	MaxAttributes     positive `group:"Limits" env:"PORTAL_MAX_ATTRIBUTES" default:"${max_attributes}" placeholder:"N" help:"Attributes on one element (${default})."`
	MaxEntitySize     byteSize `group:"Limits" env:"PORTAL_MAX_ENTITY_SIZE" default:"${max_entity_size}" placeholder:"SIZE" help:"Text that the entities of a DOCTYPE may add (${default})."`
	MaxRecordElements positive `group:"Limits" env:"PORTAL_MAX_RECORD_ELEMENTS" default:"${max_record_elements}" placeholder:"N" help:"Elements in one product or other entry (${default})."`
	MaxRecordSize     byteSize `group:"Limits" env:"PORTAL_MAX_RECORD_SIZE" default:"${max_record_size}" placeholder:"SIZE" help:"Text in one product or other entry (${default})."`
}

// limitDefaults hands the engine's defaults to the flags.
func limitDefaults() kong.Vars {
	limits := input.DefaultLimits()
	return kong.Vars{
		"max_file_size":       byteSize(limits.FileBytes).String(),
		"max_unpacked_size":   byteSize(limits.UnpackedBytes).String(),
		"max_entries":         strconv.Itoa(limits.Entries),
		"max_depth":           strconv.Itoa(limits.XML.Depth),
		"max_text_size":       byteSize(limits.XML.TextBytes).String(),
		"max_attributes":      strconv.Itoa(limits.XML.Attributes),
		"max_entity_size":     byteSize(limits.XML.EntityBytes).String(),
		"max_record_elements": strconv.Itoa(limits.Record.Elements),
		"max_record_size":     byteSize(limits.Record.TextBytes).String(),
	}
}

func (f limitFlags) limits() input.Limits {
	return input.Limits{
		FileBytes:     int64(f.MaxFileSize),
		UnpackedBytes: int64(f.MaxUnpackedSize),
		Entries:       int(f.MaxEntries),
		XML: xmlscan.Limits{
			Depth:       int(f.MaxDepth),
			TextBytes:   int(min(f.MaxTextSize, math.MaxInt32)),
			Attributes:  int(f.MaxAttributes),
			EntityBytes: int(min(f.MaxEntitySize, math.MaxInt32)),
		},
		Record: grammar.Limits{Elements: int(f.MaxRecordElements), TextBytes: int64(f.MaxRecordSize)},
	}
}

// byteSize is a flag's value such as 500MB or 4GiB.
type byteSize int64

// largestSize leaves room to add to a size without overflow.
const largestSize = 1 << 60

func (s *byteSize) UnmarshalText(text []byte) error {
	size, err := humanize.ParseBytes(string(text))
	// The library drops commas, which would make 15 GB of a German 1,5GB.
	if err != nil || size == 0 || size > largestSize || strings.Contains(string(text), ",") {
		return fmt.Errorf("%q is not a size such as 500MB or 1.5GiB", text)
	}
	*s = byteSize(size)
	return nil
}

// String is exact, unlike the sizes that are shown to people.
func (s byteSize) String() string {
	units := []string{"B", "KiB", "MiB", "GiB"}
	for s%1024 == 0 && len(units) > 1 {
		s, units = s/1024, units[1:]
	}
	return strconv.FormatInt(int64(s), 10) + units[0]
}

// positive is a flag's value of 1 or more.
type positive int

func (p *positive) UnmarshalText(text []byte) error {
	n, err := strconv.ParseInt(string(text), 10, 32)
	if err != nil || n < 1 {
		return fmt.Errorf("%q is not a whole number from 1 to %d", text, math.MaxInt32)
	}
	*p = positive(n)
	return nil
}
