package certificate

import (
	"crypto/ed25519"
	"strings"
	"testing"
)

func TestKeySurvivesAnEditor(t *testing.T) {
	key := testKey.Public().(ed25519.PublicKey)
	file := string(must(EncodeKey(key)))
	for _, saved := range []string{file, "\uFEFF" + strings.ReplaceAll(file, "\n", "\r\n"), " " + strings.TrimSpace(file)} {
		if got, err := ParseKey([]byte(saved)); err != nil || !key.Equal(got) {
			t.Errorf("%q: %v", saved, err)
		}
	}
	if _, err := ParseKey([]byte("<html>Not found</html>")); err == nil {
		t.Error("a web page was taken for a key")
	}
}
