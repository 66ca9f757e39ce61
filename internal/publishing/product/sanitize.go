package product

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// formatting are the elements that give a text its structure. None of them loads, runs or styles anything.
var formatting = []atom.Atom{
	atom.A, atom.B, atom.Br, atom.Div, atom.Em, atom.H3, atom.H4, atom.H5, atom.H6, atom.Hr, atom.I, atom.Li, atom.Ol, atom.P,
	atom.Strong, atom.Sub, atom.Sup, atom.Table, atom.Tbody, atom.Td, atom.Th, atom.Thead, atom.Tr, atom.U, atom.Ul,
}

// unreadable are the elements whose text is not meant for a reader.
var unreadable = []atom.Atom{atom.Iframe, atom.Noembed, atom.Noframes, atom.Noscript, atom.Script, atom.Style, atom.Title}

// sanitize writes markup anew from escaped text and the tags of formatting, so
// nothing of the original gets through as markup. A general sanitiser would
// compile its patterns for CSS at every start of the program, portal check included.
func sanitize(markup string) string {
	var out strings.Builder
	tokens := html.NewTokenizer(strings.NewReader(markup))
	// The tokenizer gives all that an unreadable element holds as one text.
	for hidden := false; tokens.Next() != html.ErrorToken; {
		token := tokens.Token()
		if token.Type == html.SelfClosingTagToken {
			tokens.NextIsNotRawText() // An XML export means <iframe/> to be closed, whatever HTML says.
		}
		switch {
		case token.Type == html.TextToken && !hidden:
			out.WriteString(html.EscapeString(token.Data))
		case !slices.Contains(formatting, token.DataAtom):
		case token.Type == html.EndTagToken:
			out.WriteString("</" + token.DataAtom.String() + ">")
		case token.Type == html.StartTagToken, token.Type == html.SelfClosingTagToken:
			out.WriteString(startTag(token))
		}
		hidden = token.Type == html.StartTagToken && slices.Contains(unreadable, token.DataAtom)
	}
	return out.String()
}

// startTag keeps a cell's spans and a link's address. It is empty for a link without a safe one.
func startTag(token html.Token) string {
	tag := "<" + token.DataAtom.String()
	for _, attr := range token.Attr {
		switch {
		case token.DataAtom == atom.A && attr.Key == "href":
			link, err := url.Parse(strings.TrimSpace(attr.Val))
			if err == nil && slices.Contains([]string{"http", "https", "mailto"}, link.Scheme) {
				return tag + ` href="` + html.EscapeString(link.String()) + `" rel="nofollow noreferrer">`
			}
		case (token.DataAtom == atom.Td || token.DataAtom == atom.Th) && (attr.Key == "colspan" || attr.Key == "rowspan"):
			if span, err := strconv.ParseUint(attr.Val, 10, 16); err == nil {
				tag += " " + attr.Key + `="` + strconv.FormatUint(span, 10) + `"`
			}
		}
	}
	if token.DataAtom == atom.A {
		return ""
	}
	return tag + ">"
}
