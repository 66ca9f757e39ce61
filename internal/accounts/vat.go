package accounts

import (
	"regexp"
	"strings"

	"catseal/internal/i18n"
)

// vatShape is what a country's VAT ids look like. Check digits are not tested:
// an administrator who needs certainty asks the tax authority's register.
type vatShape struct{ prefix, pattern, example string }

var vatShapes = map[string]vatShape{
	"AT": {"AT", `U\d{8}`, "U12345678"},
	"BE": {"BE", `[01]\d{9}`, "0123456789"},
	"BG": {"BG", `\d{9,10}`, "123456789"},
	"CH": {"CHE", `\d{9}(MWST|TVA|IVA)?`, "123456789MWST"},
	"CY": {"CY", `\d{8}[A-Z]`, "12345678X"},
	"CZ": {"CZ", `\d{8,10}`, "12345678"},
	"DE": {"DE", `\d{9}`, "123456789"},
	"DK": {"DK", `\d{8}`, "12345678"},
	"EE": {"EE", `\d{9}`, "123456789"},
	"ES": {"ES", `[A-Z\d]\d{7}[A-Z\d]`, "B12345678"},
	"FI": {"FI", `\d{8}`, "12345678"},
	"FR": {"FR", `[A-Z\d]{2}\d{9}`, "12345678901"},
	"GB": {"GB", `\d{9}|\d{12}|(GD|HA)\d{3}`, "123456789"},
	"GR": {"EL", `\d{9}`, "123456789"},
	"HR": {"HR", `\d{11}`, "12345678901"},
	"HU": {"HU", `\d{8}`, "12345678"},
	"IE": {"IE", `\d{7}[A-Z]{1,2}|\d[A-Z+*]\d{5}[A-Z]`, "1234567X"},
	"IT": {"IT", `\d{11}`, "12345678901"},
	"LT": {"LT", `\d{9}|\d{12}`, "123456789"},
	"LU": {"LU", `\d{8}`, "12345678"},
	"LV": {"LV", `\d{11}`, "12345678901"},
	"MT": {"MT", `\d{8}`, "12345678"},
	"NL": {"NL", `\d{9}B\d{2}`, "123456789B01"},
	"NO": {"NO", `\d{9}(MVA)?`, "123456789MVA"},
	"PL": {"PL", `\d{10}`, "1234567890"},
	"PT": {"PT", `\d{9}`, "123456789"},
	"RO": {"RO", `\d{2,10}`, "12345678"},
	"SE": {"SE", `\d{12}`, "123456789001"},
	"SI": {"SI", `\d{8}`, "12345678"},
	"SK": {"SK", `\d{10}`, "1234567890"},
}

var anyTaxNumber = vatShape{pattern: `[A-Z\d]{4,20}`}

// otherPrefixes are in use beside a country's own: Northern Ireland's, and
// the ISO code that people write for Greece.
var otherPrefixes = map[string]string{"XI": "GB", "GR": "GR"}

// vatID returns the id in its usual form, with the country's prefix. A company
// may be registered for VAT abroad, so any known prefix is accepted.
func (c checker) vatID(typed, country string) string {
	const wrongShape i18n.Text = "This is not the form of a VAT id from this country. It should look like {0}."
	id := compact(typed)
	home, isKnown := vatShapes[country]
	named, number, hasPrefix := splitVATID(id)
	switch {
	case hasPrefix && named.fits(number):
		return named.prefix + number
	case !isKnown: // Not every country has VAT.
		if id != "" && !anyTaxNumber.fits(id) {
			c.Add("vat_id", "A VAT id or tax number has 4 to 20 letters and digits.")
		}
	case home.fits(id):
		return home.prefix + id
	case id == "":
		c.Add("vat_id", "Enter the VAT id, such as {0}.", home.prefix+home.example)
	case hasPrefix:
		c.Add("vat_id", wrongShape, named.prefix+named.example)
	default:
		c.Add("vat_id", wrongShape, home.prefix+home.example)
	}
	return id
}

func splitVATID(id string) (shape vatShape, number string, found bool) {
	for prefix, country := range otherPrefixes {
		if number, found := strings.CutPrefix(id, prefix); found {
			shape := vatShapes[country]
			if prefix != country {
				shape.prefix = prefix
			}
			return shape, number, true
		}
	}
	for _, shape := range vatShapes {
		if number, found := strings.CutPrefix(id, shape.prefix); found {
			return shape, number, true
		}
	}
	return vatShape{}, "", false
}

func (s vatShape) fits(number string) bool {
	return regexp.MustCompile(`^(?:` + s.pattern + `)$`).MatchString(number)
}
