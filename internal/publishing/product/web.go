package product

import (
	"html"
	"net/url"
	"regexp"
	"strings"
	"sync"

	"catseal/internal/certify/input"
)

// webAddress returns where a media reference leads, if that is an ordinary web address.
func webAddress(root, source string) string {
	address := source
	if !input.IsURL(source) {
		if !input.IsURL(root) {
			return ""
		}
		if !strings.HasSuffix(root, "=") {
			root = strings.TrimSuffix(root, "/") + "/"
		}
		address = root + strings.TrimPrefix(source, "/")
	}
	if strings.HasPrefix(strings.ToLower(address), "www.") {
		address = "https://" + address
	}
	parsed, err := url.Parse(address)
	if err != nil || parsed.Host == "" || parsed.Scheme != "http" && parsed.Scheme != "https" {
		return ""
	}
	return parsed.String()
}

// htmlTag knows the usual tags by name, so that "thread <M8>" stays plain text.
var htmlTag = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)</?(a|b|br|div|em|font|h[1-6]|hr|i|iframe|img|li|ol|p|script|span|strong|style|sub|sup|svg|table|tbody|td|th|thead|tr|u|ul)([\s/][^<>]*)?>`)
})

func isHTML(text string) bool { return strings.Contains(text, "<") && htmlTag().MatchString(text) }

// SafeHTML turns a supplier's description, be it HTML or plain text, into markup that a page may hold.
func SafeHTML(description string) string {
	if !isHTML(description) {
		return strings.ReplaceAll(html.EscapeString(html.UnescapeString(description)), "\n", "<br>")
	}
	return balance(sanitize(description))
}

// PlainText is a description without its markup.
func PlainText(description string) string {
	if isHTML(description) {
		description = htmlTag().ReplaceAllString(description, " ")
	}
	return html.UnescapeString(description)
}
