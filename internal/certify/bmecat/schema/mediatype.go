package schema

import (
	"strings"

	"catseal/internal/certify/rule"
)

// link is the media type of a reference to a web page.
const link = "url"

// mediaType2005 checks a MIME_TYPE before 2005.2. The text refers to the
// internet's media types, but the XSD's pattern for further ones forgets the slash.
func mediaType2005(text string) *rule.Problem {
	switch text {
	case "application/pdf", "application/xml", "image/gif", "image/jpeg", "text/html", "text/plain":
		return nil
	}
	if isMediaType(text) {
		return rule.SchemaXSDConflict.Problem("The standard's text allows the media type {0}, but its official XSD does not.", text).
			Suggest("Make sure that the receiver accepts it, or leave MIME_TYPE out.")
	}
	return openList{marks: "-."}.check(text)
}

// mediaType checks a MIME_TYPE of 2005.2, whose XSD means to allow url and fails to.
func mediaType(text string) *rule.Problem {
	switch {
	case isMediaType(text):
		return nil
	case text == link:
		return rule.SchemaXSDConflict.Problem("The standard's text allows the media type {0}, but its official XSD does not.", text).
			Suggest("Use text/html for a web page, or leave MIME_TYPE out.")
	default:
		return rule.SchemaValue.Problem("“{0}” is not a media type.", text).Suggest("Write it like image/jpeg or application/pdf.")
	}
}

// isMediaType accepts type/subtype, and parameters such as ; charset=UTF-8.
func isMediaType(text string) bool {
	name, parameters, more := strings.Cut(text, ";")
	kind, subtype, _ := strings.Cut(name, "/")
	if !isToken(kind) || !isToken(subtype) {
		return false
	}
	for more {
		var parameter string
		parameter, parameters, more = strings.Cut(parameters, ";")
		key, value, _ := strings.Cut(strings.TrimPrefix(parameter, " "), "=")
		if len(value) > len(`""`) && value[0] == '"' && value[len(value)-1] == '"' {
			value = value[1 : len(value)-1]
		}
		if !isToken(key) || !isToken(value) {
			return false
		}
	}
	return true
}

func isToken(text string) bool { return text != "" && firstOutside(text, "-.") == "" }
