package mail

import (
	"cmp"
	"errors"
	"fmt"
	"net"
	netmail "net/mail"
	"net/url"
	"strconv"
	"strings"

	gomail "github.com/wneessen/go-mail"
)

// NewSender reads a mail server's address:
//
//	smtp://user:password@host:587?from=portal@example.com   STARTTLS
//	smtps://user:password@host:465                          TLS from the start
//	smtp://host:25?tls=off                                  no encryption
//
// A server on this machine is used without encryption unless tls=on is given.
// Links in mails begin with baseURL. Errors never repeat the password.
func NewSender(serverURL, baseURL string) (*Sender, error) {
	if !strings.Contains(serverURL, "://") {
		serverURL = "smtp://" + serverURL
	}
	server, err := url.Parse(serverURL)
	if err != nil || server.Hostname() == "" || (server.Scheme != "smtp" && server.Scheme != "smtps") {
		return nil, errors.New("the mail server must look like smtp://user:password@host:587 or smtps://host, with special characters in the password percent-encoded")
	}
	query := server.Query()
	for name := range query {
		if name != "from" && name != "tls" {
			return nil, fmt.Errorf("the mail server has the unknown option %q: from and tls are known", name)
		}
	}
	options, err := clientOptions(server)
	if err != nil {
		return nil, err
	}
	from, err := netmail.ParseAddress(cmp.Or(query.Get("from"), defaultSender(baseURL)))
	if err != nil {
		return nil, fmt.Errorf("the mail server's from option is not an address: %w", err)
	}
	from.Name = cmp.Or(from.Name, "CatSeal")
	sender := &Sender{host: server.Hostname(), options: options, from: from, baseURL: strings.TrimSuffix(baseURL, "/")}
	if _, err := sender.newClient(); err != nil {
		return nil, err
	}
	return sender, nil
}

func clientOptions(server *url.URL) ([]gomail.Option, error) {
	tlsOption := server.Query().Get("tls")
	if tlsOption != "" && tlsOption != "on" && tlsOption != "off" {
		return nil, fmt.Errorf("the mail server's tls option is %q, but must be on or off", tlsOption)
	}
	port, transport, auth := "587", gomail.WithTLSPolicy(gomail.TLSMandatory), gomail.SMTPAuthAutoDiscover
	switch {
	case server.Scheme == "smtps":
		port, transport = "465", gomail.WithSSL()
	case tlsOption == "off", tlsOption == "" && isLoopback(server.Hostname()):
		port, transport, auth = "25", gomail.WithTLSPolicy(gomail.NoTLS), gomail.SMTPAuthPlainNoEnc
	}
	number, err := strconv.Atoi(cmp.Or(server.Port(), port))
	if err != nil {
		return nil, fmt.Errorf("the mail server's port is not a number: %w", err)
	}
	options := []gomail.Option{transport, gomail.WithPort(number), gomail.WithoutRset()}
	if server.User != nil {
		password, _ := server.User.Password()
		options = append(options, gomail.WithSMTPAuth(auth), gomail.WithUsername(server.User.Username()), gomail.WithPassword(password))
	}
	return options, nil
}

func isLoopback(host string) bool { return host == "localhost" || net.ParseIP(host).IsLoopback() }

func defaultSender(baseURL string) string {
	base, err := url.Parse(baseURL)
	if err != nil || base.Hostname() == "" || net.ParseIP(base.Hostname()) != nil {
		return "catseal@localhost"
	}
	return "catseal@" + base.Hostname()
}
