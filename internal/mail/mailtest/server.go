// Package mailtest runs a real SMTP server on loopback for tests.
package mailtest

import (
	"io"
	"mime"
	"mime/quotedprintable"
	"net"
	"net/mail"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"
)

// Password is the only one that the server accepts. Signing in is optional.
const Password = "p@ss word"

// Mail is a received mail, decoded.
type Mail struct {
	To      string
	Header  mail.Header
	Subject string
	Body    string
}

var linkPattern = regexp.MustCompile(`(?m)^https?://\S+`)

// Link returns the address that stands on a line of its own.
func (m Mail) Link() string { return linkPattern.FindString(m.Body) }

// Server keeps what it receives.
type Server struct {
	// Addr is the host and port.
	Addr string

	t        testing.TB
	mu       sync.Mutex
	unread   []Mail
	refusals []int
}

// New starts a server that stops with the test.
func New(t testing.TB) *Server {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	s := &Server{Addr: listener.Addr().String(), t: t}
	server := smtp.NewServer(smtp.BackendFunc(func(*smtp.Conn) (smtp.Session, error) { return &session{server: s}, nil }))
	server.AllowInsecureAuth = true
	go func() { _ = server.Serve(listener) }() // It returns when the test closes it.
	t.Cleanup(func() {
		_ = server.Close()
		_ = listener.Close()
	})
	return s
}

// URL is the value for --smtp.
func (s *Server) URL() string { return "smtp://" + s.Addr }

// RefuseNext answers the next recipient with an SMTP status such as 451.
func (s *Server) RefuseNext(status int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.refusals = append(s.refusals, status)
}

// Await waits for a mail to an address whose subject contains the words, and
// takes it out of the inbox.
func (s *Server) Await(to, subject string) Mail {
	s.t.Helper()
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(5 * time.Millisecond) {
		if m, ok := s.take(to, subject); ok {
			return m
		}
	}
	s.t.Fatalf("no mail to %s about %q among %v", to, subject, s.Unread())
	return Mail{}
}

// Unread lists the mails that nobody has awaited.
func (s *Server) Unread() []Mail {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.unread)
}

func (s *Server) take(to, subject string) (Mail, bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for i, m := range s.unread {
		if m.To == to && strings.Contains(m.Subject, subject) {
			s.unread = slices.Delete(s.unread, i, i+1)
			return m, true
		}
	}
	return Mail{}, false
}

type session struct {
	server *Server
	to     string
}

func (*session) AuthMechanisms() []string { return []string{sasl.Plain} }

func (*session) Auth(string) (sasl.Server, error) {
	return sasl.NewPlainServer(func(_, _, password string) error {
		if password != Password {
			return smtp.ErrAuthFailed
		}
		return nil
	}), nil
}

func (*session) Mail(string, *smtp.MailOptions) error { return nil }
func (*session) Reset()                               {}
func (*session) Logout() error                        { return nil }

func (s *session) Rcpt(to string, _ *smtp.RcptOptions) error {
	s.server.mu.Lock()
	defer s.server.mu.Unlock()
	if refusals := s.server.refusals; len(refusals) > 0 {
		s.server.refusals = refusals[1:]
		return &smtp.SMTPError{Code: refusals[0], Message: "refused by the test"}
	}
	s.to = to
	return nil
}

func (s *session) Data(r io.Reader) error {
	message, err := mail.ReadMessage(r)
	if err != nil {
		return err
	}
	subject, err := new(mime.WordDecoder).DecodeHeader(message.Header.Get("Subject"))
	if err != nil {
		return err
	}
	body, err := io.ReadAll(quotedprintable.NewReader(message.Body))
	if err != nil {
		return err
	}
	s.server.mu.Lock()
	defer s.server.mu.Unlock()
	s.server.unread = append(s.server.unread, Mail{
		To: s.to, Header: message.Header, Subject: subject, Body: strings.ReplaceAll(string(body), "\r\n", "\n"),
	})
	return nil
}
