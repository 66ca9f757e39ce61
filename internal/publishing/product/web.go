package product

import (
	"html"
	"net/url"
	"regexp"
	"strings"
	"sync"

	"github.com/microcosm-cc/bluemonday"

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

// formatting keeps the structure of a text, and nothing that loads, runs or styles.
var formatting = sync.OnceValue(func() *bluemonday.Policy {
	policy := bluemonday.NewPolicy()
	policy.AllowElements(strings.Fields("b br div em h3 h4 h5 h6 hr i li ol p strong sub sup table tbody td th thead tr u ul")...)
	policy.AllowAttrs("colspan", "rowspan").Matching(bluemonday.Integer).OnElements("td", "th")
	policy.AllowAttrs("href").OnElements("a")
	return policy.AllowURLSchemes("http", "https", "mailto").RequireNoReferrerOnLinks(true).RequireNoFollowOnLinks(true)
})

// SafeHTML turns a supplier's description, be it HTML or plain text, into markup that a page may hold.
func SafeHTML(description string) string {
	if !isHTML(description) {
		return strings.ReplaceAll(html.EscapeString(html.UnescapeString(description)), "\n", "<br>")
	}
	return balance(formatting().Sanitize(description))
}

// PlainText is a description without its markup.
func PlainText(description string) string {
	if isHTML(description) {
		description = htmlTag().ReplaceAllString(description, " ")
	}
	return html.UnescapeString(description)
}
