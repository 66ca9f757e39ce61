package ui

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"catseal/internal/i18n"
)

// FormState is what a form holds, and what is wrong with it. The zero value is an empty form.
type FormState struct {
	Values url.Values
	// Problem is about the form as a whole, and Errors about single fields.
	Problem i18n.Message
	Errors  map[string]i18n.Message
}

// Field describes one input.
type Field struct {
	Name  string
	Label i18n.Text
	Hint  i18n.Text
	// ID is needed only where two fields of a page share a name.
	ID string
	// Type is the HTML input type, text by default. A password is never sent back.
	Type         string
	Autocomplete string
	// Required fields say so to screen readers; Optional ones say so in their label.
	Required, Optional bool
	ReadOnly           bool
}

// Option is one choice of a [Select], [Radios] or [Checkboxes]. Its label is shown as it is.
type Option struct{ Value, Label string }

func (f Field) id() string { return cmp.Or(f.ID, "field-"+f.Name) }

func (s FormState) text(field Field) string {
	if field.Type == "password" {
		return ""
	}
	return s.Values.Get(field.Name)
}

func (s FormState) has(field Field, value string) bool {
	return slices.Contains(s.Values[field.Name], value)
}

// attributes ties a control to its label, hint and error.
func (s FormState) attributes(field Field) templ.Attributes {
	attributes := templ.Attributes{"id": field.id(), "name": field.Name, "required": field.Required, "readonly": field.ReadOnly}
	var descriptions []string
	if field.Hint != "" {
		descriptions = append(descriptions, field.id()+"-hint")
	}
	if !s.Errors[field.Name].IsZero() {
		attributes["aria-invalid"] = "true"
		descriptions = append(descriptions, field.id()+"-error")
	}
	if descriptions != nil {
		attributes["aria-describedby"] = strings.Join(descriptions, " ")
	}
	if field.Autocomplete != "" {
		attributes["autocomplete"] = field.Autocomplete
	}
	return attributes
}
