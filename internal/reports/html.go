package reports

import (
	"context"
	_ "embed"
	"fmt"
	"io"

	"github.com/a-h/templ"

	"catseal/internal/reports/paper"
)

//go:embed html.css
var stylesheet string

// openFindings is how many findings of a rule stand on the page before the rest fold away.
const openFindings = 10

func (r *report) writeHTML(w io.Writer) error {
	return htmlPage(r, r.faults()).Render(context.Background(), w)
}

// styleElement gives the stylesheet the colours of the PDF.
func styleElement() templ.Component {
	css := fmt.Sprintf(":root { --ink: %s; --muted: %s; --line: %s; --brand: %s }\n",
		paper.Ink.Hex(), paper.Muted.Hex(), paper.Line.Hex(), paper.Brand.Hex())
	for _, class := range []struct {
		selector string
		tone     paper.Tone
	}{
		{":root", paper.Plain}, {".passed", paper.Good}, {".failed, .error", paper.Bad}, {".warning", paper.Caution}, {".info", paper.Hint},
	} {
		css += fmt.Sprintf("%s { --tone: %s; --tint: %s }\n", class.selector, class.tone.Ink.Hex(), class.tone.Tint.Hex())
	}
	return templ.Raw("<style>\n" + css + stylesheet + "</style>")
}
