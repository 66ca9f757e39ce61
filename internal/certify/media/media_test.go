package media_test

import (
	"bytes"
	"testing"

	"catseal/internal/certify"
	"catseal/internal/certify/certifytest"
	"catseal/internal/certify/input"
	"catseal/internal/certify/rule"
)

func TestCases(t *testing.T) { certifytest.RunCases(t) }

func TestADamagedImageFailsTheCheck(t *testing.T) {
	catalog := certifytest.Document{Base: "catalog.xml"}.XML(t)
	packed := certifytest.Zip(t, map[string][]byte{"catalog.xml": []byte(catalog), "img/saw.png": certifytest.Image(t, "png", 900, 900)})
	packed[bytes.Index(packed, []byte("img/saw.png"))+40] ^= 1
	result, err := certify.Check(t.Context(), input.FromBytes("catalog.zip", packed), certify.Options{})
	if err != nil {
		t.Fatal(err)
	}
	last := result.Findings[len(result.Findings)-1]
	if result.Counts.Error != 1 || last.Rule != rule.InputUnsupported.ID || last.Product != "SAW" {
		t.Errorf("got %+v", result.Findings)
	}
}
