package mail_test

import (
	"errors"
	"net/url"
	"strings"
	"testing"

	"catseal/internal/i18n"
	"catseal/internal/mail"
	"catseal/internal/mail/mailtest"
)

const recipient = "clerk@example.com"

func send(t *testing.T, serverURL string, letter mail.Letter) error {
	t.Helper()
	sender, err := mail.NewSender(serverURL, "https://portal.example.com/")
	if err != nil {
		t.Fatal(err)
	}
	return sender.Send(t.Context(), recipient, i18n.English, letter)
}

func TestLetterArrivesIntact(t *testing.T) {
	server := mailtest.New(t)
	path := "/reports/" + strings.Repeat("x", 90) + "?a=b"
	err := send(t, server.URL(), mail.Letter{
		Subject:    i18n.Message{Text: "{0}", Args: []string{"Größe Łódź\r\nBcc: other@example.com"}},
		Paragraphs: []i18n.Message{{Text: "{0}", Args: []string{"<b>Äpfel</b>\n.\nand more"}}},
		Path:       path,
	})
	if err != nil {
		t.Fatal(err)
	}
	got := server.Await(recipient, "")
	if got.Subject != "Größe Łódź Bcc: other@example.com" || got.Header.Get("Bcc") != "" {
		t.Errorf("subject %q, header %v", got.Subject, got.Header)
	}
	if !strings.Contains(got.Body, "<b>Äpfel</b>\n.\nand more") || got.Link() != "https://portal.example.com"+path {
		t.Errorf("body:\n%s", got.Body)
	}
	if from := got.Header.Get("From"); from != `"CatSeal" <catseal@portal.example.com>` {
		t.Errorf("from %s", from)
	}
}

func TestSignsInToTheServer(t *testing.T) {
	server := mailtest.New(t)
	address := url.URL{Scheme: "smtp", Host: server.Addr, User: url.UserPassword("portal", mailtest.Password), RawQuery: "from=Purchasing <buy@example.com>"}
	if err := send(t, address.String(), mail.Letter{}); err != nil {
		t.Fatal(err)
	}
	if from := server.Await(recipient, "").Header.Get("From"); from != `"Purchasing" <buy@example.com>` {
		t.Errorf("from %s", from)
	}
	address.User = url.UserPassword("portal", "wrong")
	if err := send(t, address.String(), mail.Letter{}); err == nil || errors.Is(err, mail.ErrRefused) {
		t.Errorf("a wrong password must fail and be worth retrying, got %v", err)
	}
}

func TestOnlyARefusedRecipientIsFinal(t *testing.T) {
	server := mailtest.New(t)
	for status, final := range map[int]bool{451: false, 550: true} {
		server.RefuseNext(status)
		if err := send(t, server.URL(), mail.Letter{}); err == nil || errors.Is(err, mail.ErrRefused) != final {
			t.Errorf("status %d: got %v", status, err)
		}
	}
}

func TestDemandedEncryptionIsNeverDropped(t *testing.T) {
	server := mailtest.New(t)
	if err := send(t, server.URL()+"?tls=on", mail.Letter{}); err == nil || len(server.Unread()) > 0 {
		t.Errorf("sent without STARTTLS: %v", err)
	}
}

func TestBadAddressNamesTheCauseButNotThePassword(t *testing.T) {
	for address, cause := range map[string]string{
		"http://u:secret@mail.example.com":            "smtp://",
		"smtp://u:secret#@mail.example.com":           "percent-encoded",
		"smtp://u:secret@mail.example.com?form=x":     `"form"`,
		"smtp://u:secret@mail.example.com?tls=maybe":  "on or off",
		"smtp://u:secret@mail.example.com?from=world": "from",
		"smtp://u:secret@mail.example.com:99999":      "port",
	} {
		_, err := mail.NewSender(address, "https://portal.example.com")
		if err == nil || !strings.Contains(err.Error(), cause) || strings.Contains(err.Error(), "secret") {
			t.Errorf("%s: got %v", address, err)
		}
	}
}
