package webtest

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// Page is an answer. Its Want methods end the test if they do not hold, and return the page.
type Page struct {
	Status int
	Header http.Header
	// URL is where the redirects ended.
	URL  *url.URL
	Body string

	root   *html.Node
	client *Client
}

// Text is what the page says, with single spaces between its pieces.
func (p *Page) Text() string { return textOf(p.root) }

// Texts returns the text of each element with a tag name, or with a class if it starts with a dot.
func (p *Page) Texts(selector string) []string {
	var texts []string
	for _, node := range elements(p.root, selector) {
		texts = append(texts, textOf(node))
	}
	return texts
}

// WantStatus checks the status.
func (p *Page) WantStatus(status int) *Page {
	p.client.t.Helper()
	if p.Status != status {
		p.fail("status %d, want %d", p.Status, status)
	}
	return p
}

// WantPath checks where the redirects ended.
func (p *Page) WantPath(path string) *Page {
	p.client.t.Helper()
	if p.URL.Path != path {
		p.fail("want path %s", path)
	}
	return p
}

// Want checks that the page says each of the texts.
func (p *Page) Want(texts ...string) *Page {
	p.client.t.Helper()
	for _, text := range texts {
		if !strings.Contains(p.Text(), text) {
			p.fail("%q is missing", text)
		}
	}
	return p
}

// WantNo checks that the page says none of the texts.
func (p *Page) WantNo(texts ...string) *Page {
	p.client.t.Helper()
	for _, text := range texts {
		if strings.Contains(p.Text(), text) {
			p.fail("%q should not be there", text)
		}
	}
	return p
}

// Link returns the target of the first link whose text is, or else contains, the label.
func (p *Page) Link(label string) string {
	p.client.t.Helper()
	return p.resolve(attribute(p.labelled("a", label), "href"))
}

// Follow opens a [Page.Link].
func (p *Page) Follow(label string) *Page {
	p.client.t.Helper()
	return p.client.Get(p.Link(label))
}

// Reload opens the page's address again.
func (p *Page) Reload() *Page {
	p.client.t.Helper()
	return p.client.Get(p.URL.RequestURI())
}

func (p *Page) resolve(reference string) string {
	p.client.t.Helper()
	target, err := p.URL.Parse(reference)
	must(p.client.t, err)
	return target.RequestURI()
}

func (p *Page) labelled(tag, label string) *html.Node {
	p.client.t.Helper()
	candidates := elements(p.root, tag)
	for _, matches := range []func(text, label string) bool{strings.EqualFold, strings.Contains} {
		for _, node := range candidates {
			if matches(textOf(node), label) {
				return node
			}
		}
	}
	p.fail("no <%s> says %q", tag, label)
	return nil
}

func (p *Page) fail(format string, args ...any) {
	p.client.t.Helper()
	p.client.t.Logf("%s (%d) says: %.3000s", p.URL.RequestURI(), p.Status, p.Text())
	p.client.t.Fatalf(format, args...)
}

func elements(root *html.Node, selectors ...string) []*html.Node {
	var found []*html.Node
	for node := range root.Descendants() {
		if node.Type == html.ElementNode && slices.ContainsFunc(selectors, func(selector string) bool {
			class, byClass := strings.CutPrefix(selector, ".")
			return node.Data == selector || byClass && slices.Contains(strings.Fields(attribute(node, "class")), class)
		}) {
			found = append(found, node)
		}
	}
	return found
}

func attribute(node *html.Node, name string) string {
	value, _ := lookUp(node, name)
	return value
}

func lookUp(node *html.Node, name string) (string, bool) {
	for _, a := range node.Attr {
		if a.Key == name {
			return a.Val, true
		}
	}
	return "", false
}

func textOf(root *html.Node) string {
	var words []string
	for node := range root.Descendants() {
		if node.Type == html.TextNode {
			words = append(words, strings.Fields(node.Data)...)
		}
	}
	return strings.Join(words, " ")
}
