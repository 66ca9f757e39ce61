package certificate

import (
	"bytes"
	"crypto/ed25519"
	"crypto/sha256"
	"fmt"
	"time"

	"catseal/internal/certify/model"
)

const certifiedFile = "<BMECAT/>\n"

var (
	testKey = ed25519.NewKeyFromSeed(bytes.Repeat([]byte{7}, ed25519.SeedSize))
	issued  = time.Date(2026, 11, 30, 9, 0, 0, 0, time.UTC)
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func testRecord() Record {
	return Record{
		ID: "abcdefghijklmnopqrstuvwxyz", Issuer: "https://portal.example.com", Company: `Example Größe & Łódź "<Tools>"`, CompanyVerified: true,
		CatalogID: "WORKSHOP", CatalogVersion: "1.0", CatalogName: "Workshop supplies",
		Format:   model.Format{Standard: model.BMEcat, Version: "1.2", Kind: model.NewCatalog},
		FileName: "catalog.xml", Size: int64(len(certifiedFile)), SHA256: fmt.Sprintf("%x", sha256.Sum256([]byte(certifiedFile))),
		Products: 1200, Warnings: 3, RulesNotRun: []string{"media.missing"}, RuleSet: "Standard", RuleSetVersion: 1, Engine: "1.0.0",
		CheckedAsOf: issued, IssuedAt: issued, ExpiresAt: issued.AddDate(1, 0, 0),
	}
}

func valid(record Record) Certificate {
	return Certificate{Record: record, Signed: must(Sign(record, testKey)), Standing: Standing{Status: Valid, CompanyVerified: true}}
}
