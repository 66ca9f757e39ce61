package main

import (
	"testing"

	"github.com/alecthomas/kong"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/input"
	"catseal/internal/certify/xmlscan"
)

func parseLimits(args ...string) (input.Limits, error) {
	var flags limitFlags
	_, err := kong.Must(&flags, limitDefaults()).Parse(args)
	return flags.limits(), err
}

func TestLimitsDefaultToTheEngines(t *testing.T) {
	if got, err := parseLimits(); err != nil || got != input.DefaultLimits() {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestEachLimitHasItsFlag(t *testing.T) {
	t.Setenv("PORTAL_MAX_DEPTH", "4")
	got, err := parseLimits("--max-file-size=1.5KiB", "--max-unpacked-size=2 MB", "--max-entries=3",
		"--max-text-size=5", "--max-attributes=6", "--max-entity-size=7kb", "--max-record-elements=8", "--max-record-size=9B")
	want := input.Limits{
		FileBytes: 1536, UnpackedBytes: 2_000_000, Entries: 3,
		XML:    xmlscan.Limits{Depth: 4, TextBytes: 5, Attributes: 6, EntityBytes: 7000},
		Record: grammar.Limits{Elements: 8, TextBytes: 9},
	}
	if err != nil || got != want {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestSenselessLimitsAreRefused(t *testing.T) {
	for _, flag := range []string{
		"--max-file-size=0", "--max-file-size=-1", "--max-file-size=1,5GB", "--max-file-size=big", "--max-file-size=9EiB",
		"--max-depth=0", "--max-depth=1.5", "--max-entries=99999999999",
	} {
		if got, err := parseLimits(flag); err == nil {
			t.Errorf("%s gives %+v", flag, got)
		}
	}
}
