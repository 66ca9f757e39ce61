package accounts

import (
	netmail "net/mail"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/idna"
	"golang.org/x/text/unicode/norm"

	"catseal/internal/apperr"
	"catseal/internal/i18n"
)

// Limits of what people type, in characters.
const (
	minPasswordLength = 10
	maxPasswordLength = 1000
	maxLineLength     = 150
	maxEmailLength    = 254
	maxReasonLength   = 2000
)

// oneLine tidies typed or pasted text: single spaces, and nothing invisible.
func oneLine(text string) string {
	text = strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Cc, unicode.Cf) && !unicode.IsSpace(r) {
			return -1
		}
		return r
	}, text)
	return norm.NFC.String(strings.Join(strings.Fields(text), " "))
}

// compact removes the separators that people put in long numbers.
func compact(number string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Pd, r) || r == '.' || r == '/' {
			return -1
		}
		return unicode.ToUpper(r)
	}, oneLine(number))
}

// searchText joins what a list's search box looks through.
func searchText(parts ...string) string { return strings.ToLower(strings.Join(parts, "\n")) }

// normalEmail is the one spelling under which an address is stored.
func normalEmail(typed string) string {
	address := strings.ToLower(oneLine(typed))
	local, domain, _ := strings.Cut(address, "@")
	if ascii, err := idna.Lookup.ToASCII(domain); err == nil && domain != "" {
		return local + "@" + ascii
	}
	return address
}

// checker tidies a form's values and collects what is wrong with them.
type checker struct{ apperr.Fields }

func newChecker() checker { return checker{apperr.Fields{}} }

func (c checker) limit(field, value string, most int) string {
	if length := utf8.RuneCountInString(value); length > most {
		c.Add(field, "This has {0:n} characters. At most {1:n} are allowed.", strconv.Itoa(length), strconv.Itoa(most))
	}
	return value
}

func (c checker) optionalLine(field, typed string) string {
	return c.limit(field, oneLine(typed), maxLineLength)
}

func (c checker) line(field, typed string, ifEmpty i18n.Text) string {
	value := c.optionalLine(field, typed)
	if value == "" {
		c.Add(field, ifEmpty)
	}
	return value
}

func (c checker) personName(typed string) string { return c.line("name", typed, "Enter your name.") }

func (c checker) companyName(field, typed string) string {
	return c.line(field, typed, "Enter the company's name.")
}

func (c checker) email(field, typed string) string {
	address := normalEmail(typed)
	if parsed, err := netmail.ParseAddress(address); err != nil || parsed.Address != address {
		c.Add(field, "Enter an email address such as name@example.com.")
	}
	return c.limit(field, address, maxEmailLength)
}

const keyboardRuns = "01234567890123456789 qwertyuiop qwertzuiop abcdefghijklmnopqrstuvwxyz"

// password asks for length rather than for kinds of characters, as NIST SP 800-63B does.
func (c checker) password(password, email string) {
	distinct := map[rune]bool{}
	for _, r := range password {
		distinct[r] = true
	}
	lower := strings.ToLower(password)
	switch {
	case utf8.RuneCountInString(password) < minPasswordLength:
		c.Add("password", "Choose a password of at least {0:n} characters.", strconv.Itoa(minPasswordLength))
	case lower == email:
		c.Add("password", "Choose a password that is not your email address.")
	case len(distinct) < 4 || strings.Contains(keyboardRuns, lower):
		c.Add("password", "This password is too easy to guess. A few unrelated words make a good one.")
	}
	c.limit("password", password, maxPasswordLength)
}

func (c checker) role(role Role) {
	if role.Label() == "" {
		c.Add("role", "Choose one of the roles.")
	}
}
