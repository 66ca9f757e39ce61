package webtest

import (
	"bytes"
	"mime/multipart"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/net/html"
)

const formType = "application/x-www-form-urlencoded"

// Fields holds what to type into a form, by field name. An empty value unticks a checkbox.
type Fields map[string]string

// Value returns what the first field with that name, or else that id, holds.
func (p *Page) Value(name string) string {
	p.client.t.Helper()
	for _, key := range []string{"name", "id"} {
		for _, control := range elements(p.root, "input", "select", "textarea") {
			if attribute(control, key) == name {
				value, _ := valueOf(control)
				return value
			}
		}
	}
	p.fail("no field %q", name)
	return ""
}

// Submit fills in the form that holds the labelled button, and presses it.
func (p *Page) Submit(button string, fields Fields) *Page {
	p.client.t.Helper()
	form, values := p.fill(button, fields)
	action := p.resolve(attribute(form, "action"))
	if !strings.EqualFold(attribute(form, "method"), http.MethodPost) {
		path, _, _ := strings.Cut(action, "?")
		return p.client.Get(path + "?" + values.Encode())
	}
	return p.client.Do(http.MethodPost, action, formType, strings.NewReader(values.Encode()))
}

// Upload is [Page.Submit] for a form with a file input.
func (p *Page) Upload(button string, fields Fields, fileName string, content []byte) *Page {
	t := p.client.t
	t.Helper()
	form, values := p.fill(button, fields)
	var body bytes.Buffer
	parts := multipart.NewWriter(&body)
	// Parts follow the order of the page, as in a browser.
	for _, control := range elements(form, "input", "select", "textarea") {
		name := attribute(control, "name")
		if attribute(control, "type") == "file" {
			part, err := parts.CreateFormFile(name, fileName)
			must(t, err)
			_, err = part.Write(content)
			must(t, err)
		}
		for _, value := range values[name] {
			must(t, parts.WriteField(name, value))
		}
		delete(values, name)
	}
	must(t, parts.Close())
	return p.client.Do(http.MethodPost, p.resolve(attribute(form, "action")), parts.FormDataContentType(), &body)
}

func (p *Page) fill(label string, fields Fields) (*html.Node, url.Values) {
	p.client.t.Helper()
	button := p.labelled("button", label)
	ancestors := slices.Collect(button.Ancestors())
	at := slices.IndexFunc(ancestors, func(node *html.Node) bool { return node.Data == "form" })
	if at < 0 {
		p.fail("the button %q is in no form", label)
	}
	values, types := url.Values{}, map[string]string{}
	for _, control := range append(elements(ancestors[at], "input", "select", "textarea"), button) {
		name := attribute(control, "name")
		types[name] = attribute(control, "type")
		if value, sent := valueOf(control); sent && name != "" {
			values.Add(name, value)
		}
	}
	for name, value := range fields {
		kind, known := types[name]
		if !known {
			p.fail("the form of %q has no field %q", label, name)
		}
		values.Set(name, value)
		if kind == "checkbox" && value == "" {
			values.Del(name)
		}
	}
	return ancestors[at], values
}

func valueOf(control *html.Node) (value string, sent bool) {
	switch kind := attribute(control, "type"); {
	case control.Data == "textarea" && control.FirstChild != nil:
		return control.FirstChild.Data, true
	case control.Data == "select":
		for i, option := range elements(control, "option") {
			if _, selected := lookUp(option, "selected"); selected || i == 0 {
				value = attribute(option, "value")
			}
		}
		return value, true
	case kind == "checkbox" || kind == "radio":
		if _, checked := lookUp(control, "checked"); !checked {
			return "", false
		}
	case kind == "file":
		return "", false
	}
	return attribute(control, "value"), true
}
