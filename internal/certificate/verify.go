package certificate

import (
	"bytes"
	"crypto/ed25519"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// The ways in which a file fails [Verify].
var (
	ErrNoCertificate = errors.New("the file is not a certificate, or is damaged")
	ErrAltered       = errors.New("the certificate was changed after it was signed")
)

// LargestFile is far more than a certificate or a key takes.
const LargestFile = 1 << 20

// Verified is the content of a file whose signature fits its record.
type Verified struct {
	Record Record
	// Key made the signature. Anyone can make a key: compare it with the portal's.
	Key ed25519.PublicKey
	// Noted is the unsigned standing in a saved answer of the API, or nil.
	Noted *Standing
}

// Verify reads a certificate file, however it was indented or encoded, and checks its signature.
func Verify(file []byte) (Verified, error) {
	content, err := parse(file)
	if err != nil {
		return Verified{}, fmt.Errorf("%w: %w", ErrNoCertificate, err)
	}
	key, signature := decodeExactly(content.Signature.Key), decodeExactly(content.Signature.Value)
	if content.Signature.Algorithm != algorithm || len(key) != ed25519.PublicKeySize || !ed25519.Verify(key, content.Record, signature) {
		return Verified{}, ErrAltered
	}
	record, err := content.Decode()
	if err != nil {
		return Verified{}, fmt.Errorf("%w: %w", ErrNoCertificate, err)
	}
	return Verified{Record: record, Key: key, Noted: content.Standing}, nil
}

// Document is the certificate file, or with Standing the answer of the API.
type Document struct {
	*Standing
	Signed
}

func parse(file []byte) (content Document, err error) {
	if len(file) > LargestFile {
		return content, errors.New("it is too large")
	}
	text, err := canonical(withoutBOM(file))
	if err != nil {
		return content, err
	}
	if err := json.Unmarshal(text, &content); err != nil {
		return content, errors.New("it is JSON of another kind")
	}
	// Unmarshal overlooks unknown names and letter case. Writing it back does not.
	again, err := json.Marshal(content)
	if err == nil {
		again, err = canonical(again)
	}
	if err != nil || !bytes.Equal(again, text) || content.Standing != nil && content.Status.Label() == "" {
		return content, errors.New("it has unknown entries, or lacks some")
	}
	return content, nil
}

// withoutBOM also converts the UTF-16 that Windows PowerShell writes.
func withoutBOM(file []byte) []byte {
	text, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), file)
	if err != nil {
		return file
	}
	return text
}

// decodeExactly gives nil for all but the one way to write a value in base64.
func decodeExactly(text string) []byte {
	value, err := base64.StdEncoding.DecodeString(text)
	if err != nil || base64.StdEncoding.EncodeToString(value) != text {
		return nil
	}
	return value
}

// Covers reports whether content is the certified file. It reads at most one byte more than that has.
func (r Record) Covers(content io.Reader) (bool, error) {
	hash := sha256.New()
	if _, err := io.Copy(hash, io.LimitReader(content, r.Size+1)); err != nil {
		return false, err
	}
	return hex.EncodeToString(hash.Sum(nil)) == r.SHA256, nil
}
