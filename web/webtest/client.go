package webtest

import (
	"bytes"
	"io"
	"maps"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"catseal/templates/ui"
)

// Client is one browser, with its own cookies. It follows redirects.
type Client struct {
	// Header is sent with every request.
	Header http.Header
	HTTP   *http.Client
	base   string
	t      testing.TB
}

// Client returns a new visitor of the site.
func (s *Site) Client() *Client { return NewClient(s.t, s.URL) }

// NewClient returns a new visitor of the portal at an address.
func NewClient(t testing.TB, baseURL string) *Client {
	jar, err := cookiejar.New(nil)
	must(t, err)
	return &Client{Header: http.Header{}, HTTP: &http.Client{Jar: jar}, base: baseURL, t: t}
}

// Get opens a path, or a whole address on the site.
func (c *Client) Get(path string) *Page {
	c.t.Helper()
	return c.Do(http.MethodGet, path, "", nil)
}

// Post sends a form with a valid CSRF token, whether or not any page offers that form.
func (c *Client) Post(path string, values url.Values) *Page {
	c.t.Helper()
	form := url.Values{ui.CSRFField: {c.CSRFToken()}}
	maps.Copy(form, values)
	return c.Do(http.MethodPost, path, formType, strings.NewReader(form.Encode()))
}

// CSRFToken returns the token that the client's forms carry.
func (c *Client) CSRFToken() string {
	c.t.Helper()
	// Even the page for an unknown address has the language form.
	return c.Get("/no-such-page").Value(ui.CSRFField)
}

// Do sends any request.
func (c *Client) Do(method, path, contentType string, body io.Reader) *Page {
	c.t.Helper()
	request, err := http.NewRequestWithContext(c.t.Context(), method, c.base+strings.TrimPrefix(path, c.base), body)
	must(c.t, err)
	request.Header = c.Header.Clone()
	if contentType != "" {
		request.Header.Set("Content-Type", contentType)
	}
	response, err := c.HTTP.Do(request)
	must(c.t, err)
	defer response.Body.Close()
	content, err := io.ReadAll(response.Body)
	must(c.t, err)
	root, err := html.Parse(bytes.NewReader(content))
	must(c.t, err)
	return &Page{Status: response.StatusCode, Header: response.Header, URL: response.Request.URL, Body: string(content), root: root, client: c}
}
