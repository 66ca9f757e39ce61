package main

import (
	"crypto/ed25519"
	"crypto/sha256"
	"fmt"
	"strings"
	"testing"
	"time"

	"catseal/internal/certificate"
	"catseal/internal/certify/model"
)

func TestVerify(t *testing.T) {
	const content = "<BMECAT/>"
	newKey := func() (string, ed25519.PrivateKey) {
		public, private, _ := ed25519.GenerateKey(nil)
		file, err := certificate.EncodeKey(public)
		if err != nil {
			t.Fatal(err)
		}
		return fileWith(t, "key.pem", string(file)), private
	}
	key, private := newKey()
	otherKey, _ := newKey()
	sign := func(lifetime time.Duration) string {
		signed, err := certificate.Sign(certificate.Record{
			ID: "abc", Issuer: "https://portal.example.com", Company: "Example\nVerified.", Format: model.Format{Standard: model.BMEcat},
			Size: int64(len(content)), SHA256: fmt.Sprintf("%x", sha256.Sum256([]byte(content))), ExpiresAt: time.Now().Add(lifetime),
		}, private)
		if err != nil {
			t.Fatal(err)
		}
		return string(signed.File())
	}
	signed, catalog := sign(time.Hour), fileWith(t, "catalog.xml", content)
	verify := func(record string, args ...string) finished {
		return runPortal(t, strings.NewReader(record), append([]string{"verify", "-"}, args...)...)
	}

	verify(signed, catalog, "--key", key).want(t, exitPassed, "is the certified file", "revoked or superseded cannot be seen offline", "example.com/certificates/abc", "\n\nVerified.\n")
	verify(signed).want(t, exitPassed, "Example\uFFFDVerified.", "anyone can make a key", "No file was given", "who signed it was not checked")
	verify(signed, fileWith(t, "catalog.xml", "<BMECAT/ ")).want(t, exitFailed, "is not the certified file", "Not verified.")
	verify(signed, "--key", otherKey).want(t, exitFailed, "not with the given key")
	verify(strings.Replace(signed, "Example", "Exemple", 1)).want(t, exitFailed, "changed after it was signed")
	verify(sign(-time.Hour)).want(t, exitFailed, "It expired on")
	verify(`{"status":"revoked","company_verified":true,`+signed[1:]).want(t, exitFailed, "its status is revoked")
	verify(content).want(t, exitFailed, "not a certificate")
	verify(signed, "--key", catalog).want(t, exitNotRun, "not an Ed25519 public key")
	// A script whose variable is empty must not skip a check.
	verify(signed, "--key", "").want(t, exitNotRun, "empty")
	verify(signed, "").want(t, exitNotRun, "empty")
}
