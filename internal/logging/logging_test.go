package logging_test

import (
	"errors"
	"log/slog"
	"strings"
	"testing"

	"catseal/internal/logging"
	"catseal/internal/store"
)

func TestSecretsAreBlankedOut(t *testing.T) {
	id, token, hash := store.NewID(), store.NewID()+store.NewID(), strings.Repeat("abcdef", 10)+"0189"
	for _, format := range []logging.Format{logging.Text, logging.JSON} {
		var out strings.Builder
		logging.New(&out, format, slog.LevelInfo).With("token", token).Error("dial smtp://clerk:p@ss/word@mail.example.com:587",
			"error", errors.New("open submissions/"+id+"/upload"), "status", 503, "sha256", hash)
		for _, secret := range []string{id[6:], token[6:], "p@ss", "word"} {
			if strings.Contains(out.String(), secret) {
				t.Errorf("%s is in %s", secret, &out)
			}
		}
		for _, kept := range []string{"ERROR", "smtp://clerk:…@mail.example.com:587", "submissions/" + id[:6] + "…/upload", "503", hash} {
			if !strings.Contains(out.String(), kept) {
				t.Errorf("%s is not in %s", kept, &out)
			}
		}
	}
}
