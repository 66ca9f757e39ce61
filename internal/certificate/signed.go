package certificate

import (
	"crypto/ed25519"
	"encoding/base64"
	"encoding/json"
	"fmt"
)

const algorithm = "Ed25519"

// Signed is a record's bytes with their signature. Its JSON is the certificate file.
type Signed struct {
	// Record is canonical JSON: the very bytes that were signed.
	Record    json.RawMessage `json:"record"`
	Signature Signature       `json:"signature"`
}

// Signature holds the signer's public key and the signature itself, in base64.
type Signature struct {
	Algorithm string `json:"algorithm"`
	Key       string `json:"key"`
	Value     string `json:"value"`
}

// Sign fixes a record's bytes and signs them.
func Sign(record Record, key ed25519.PrivateKey) (Signed, error) {
	content, err := json.Marshal(record)
	if err == nil {
		content, err = canonical(content)
	}
	if err != nil {
		return Signed{}, fmt.Errorf("encode certificate: %w", err)
	}
	return Signed{Record: content, Signature: Signature{
		Algorithm: algorithm,
		Key:       base64.StdEncoding.EncodeToString(key.Public().(ed25519.PublicKey)),
		Value:     base64.StdEncoding.EncodeToString(ed25519.Sign(key, content)),
	}}, nil
}

// Decode reads the record, without looking at the signature.
func (s Signed) Decode() (record Record, err error) {
	if err := json.Unmarshal(s.Record, &record); err != nil {
		return Record{}, fmt.Errorf("decode certificate: %w", err)
	}
	return record, nil
}

// File returns the certificate file, in which the signed bytes stand unchanged.
func (s Signed) File() []byte {
	signature := s.Signature
	return fmt.Appendf(nil, `{"record":%s,"signature":{"algorithm":%q,"key":%q,"value":%q}}`,
		s.Record, signature.Algorithm, signature.Key, signature.Value)
}
