package product

import (
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// balance closes open tags and drops stray end tags, which the sanitiser lets
// through and which would break the page around them.
func balance(markup string) string {
	nodes, err := html.ParseFragment(strings.NewReader(markup), &html.Node{Type: html.ElementNode, Data: "div", DataAtom: atom.Div})
	var balanced strings.Builder
	for i := 0; err == nil && i < len(nodes); i++ {
		err = html.Render(&balanced, nodes[i])
	}
	if err != nil { // It is nested too deeply.
		return html.EscapeString(PlainText(markup))
	}
	return balanced.String()
}
