package publishingtest

import (
	"bytes"
	"cmp"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"strings"
	"testing"

	"catseal/internal/certify/model"
)

// File is a BMEcat 1.2 transaction. The zero value is an empty version 1.0 of the English catalog TOOLS.
type File struct {
	ID, Version, Language string
	// Kind is the transaction, and Previous an update's prev_version.
	Kind     string
	Previous int
	Articles []Article
	// Unmapped takes products out of groups, as number and group.
	Unmapped [][2]string
}

// Article is a product. A new catalog has the groups 10 and, within it, 11 and 12.
type Article struct {
	Mode, Number, Name, Price, Group, GTIN string
	// Description, Features and Media are XML.
	Description, Features, Media string
}

// Bytes writes the file.
func (f File) Bytes() []byte {
	kind, language := cmp.Or(f.Kind, model.NewCatalog), cmp.Or(f.Language, "eng")
	out := fmt.Appendf(nil, `<?xml version="1.0" encoding="UTF-8"?>
<BMECAT version="1.2" xmlns="http://www.bmecat.org/XMLSchema/1.2/bmecat_%s"><HEADER><CATALOG><LANGUAGE>%s</LANGUAGE>
<CATALOG_ID>%s</CATALOG_ID><CATALOG_VERSION>%s</CATALOG_VERSION><CURRENCY>EUR</CURRENCY></CATALOG>
<SUPPLIER><SUPPLIER_NAME>Example Tools</SUPPLIER_NAME></SUPPLIER></HEADER>
`, strings.ToLower(kind[len("T_"):]), language, cmp.Or(f.ID, "TOOLS"), cmp.Or(f.Version, "1.0"))
	mode := ` mode="new"`
	if kind == model.NewCatalog {
		out, mode = append(out, "<T_NEW_CATALOG><CATALOG_GROUP_SYSTEM>"...), ""
		for _, group := range [][3]string{{"root", "1", "0"}, {"node", "10", "1"}, {"leaf", "11", "10"}, {"leaf", "12", "10"}} {
			out = fmt.Appendf(out, `<CATALOG_STRUCTURE type="%s"><GROUP_ID>%s</GROUP_ID><GROUP_NAME>Group %[2]s %s</GROUP_NAME><PARENT_ID>%s</PARENT_ID></CATALOG_STRUCTURE>`,
				group[0], group[1], language, group[2])
		}
		out = append(out, "</CATALOG_GROUP_SYSTEM>\n"...)
	} else {
		out = fmt.Appendf(out, `<%s prev_version="%d">`, kind, f.Previous)
	}
	for _, article := range f.Articles {
		out = article.appendTo(out, kind)
	}
	const mapping = "<ARTICLE_TO_CATALOGGROUP_MAP%s><ART_ID>%s</ART_ID><CATALOG_GROUP_ID>%s</CATALOG_GROUP_ID></ARTICLE_TO_CATALOGGROUP_MAP>\n"
	for _, article := range f.Articles {
		if article.Group != "" {
			out = fmt.Appendf(out, mapping, mode, article.Number, article.Group)
		}
	}
	for _, link := range f.Unmapped {
		out = fmt.Appendf(out, mapping, ` mode="delete"`, link[0], link[1])
	}
	return fmt.Appendf(out, "</%s></BMECAT>\n", kind)
}

func (a Article) appendTo(out []byte, kind string) []byte {
	price := `<ARTICLE_PRICE_DETAILS><ARTICLE_PRICE price_type="net_list">` + element("PRICE_AMOUNT", cmp.Or(a.Price, "1.00")) + "</ARTICLE_PRICE></ARTICLE_PRICE_DETAILS>"
	if kind == model.UpdatePrices {
		return fmt.Appendf(out, "<ARTICLE>%s%s</ARTICLE>\n", element("SUPPLIER_AID", a.Number), price)
	}
	return fmt.Appendf(out, "<ARTICLE mode=\"%s\">%s%s%s%s%s%s</ARTICLE>\n", cmp.Or(a.Mode, "new"), element("SUPPLIER_AID", a.Number),
		element("ARTICLE_DETAILS", element("DESCRIPTION_SHORT", cmp.Or(a.Name, "Product "+a.Number))+element("DESCRIPTION_LONG", a.Description)+element("EAN", a.GTIN)),
		element("ARTICLE_FEATURES", a.Features), element("ARTICLE_ORDER_DETAILS", element("ORDER_UNIT", "C62")), price, element("MIME_INFO", a.Media))
}

func element(name, content string) string {
	if content == "" {
		return ""
	}
	return "<" + name + ">" + content + "</" + name + ">"
}

// Variants is a feature whose supplements are a hyphen and the value.
func Variants(name string, rank int, values ...string) string {
	var variants strings.Builder
	for _, value := range values {
		variants.WriteString(element("VARIANT", element("FVALUE", value)+element("SUPPLIER_AID_SUPPLEMENT", "-"+value)))
	}
	return element("FEATURE", element("FNAME", name)+element("VARIANTS", variants.String()+element("VORDER", fmt.Sprint(rank))))
}

// Media refers to a file.
func Media(contentType, source string) string {
	return element("MIME", element("MIME_TYPE", contentType)+element("MIME_SOURCE", source))
}

// PNG returns a picture.
func PNG(t testing.TB) []byte {
	t.Helper()
	picture := image.NewRGBA(image.Rect(0, 0, 400, 300))
	draw.Draw(picture, picture.Bounds(), image.NewUniform(color.RGBA{R: 11, G: 97, B: 104, A: 255}), image.Point{}, draw.Src)
	var out bytes.Buffer
	must(t, png.Encode(&out, picture))
	return out.Bytes()
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
