package classification

import (
	"strconv"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// family is a public classification whose codes have a known shape.
type family uint8

const (
	eclass family = iota + 1
	unspsc
	etim
)

// systemName is a system's name, apart from how it is spelled.
type systemName struct {
	family family
	// version is the whole name, in lower case, if there is no family.
	version string
}

// dynamic is what the ETIM guideline calls the model between two releases.
const dynamic = "dynamic"

// parseName takes ECLASS-9.0, eCl@ss 9 and eclass_9.0 for one system.
func parseName(text string) systemName {
	text = strings.ToLower(text)
	if text == dynamic {
		return systemName{etim, dynamic}
	}
	for _, known := range []struct {
		prefix string
		family family
	}{{"eclass", eclass}, {"ecl@ss", eclass}, {"unspsc", unspsc}, {"etim", etim}} {
		rest, found := strings.CutPrefix(text, known.prefix)
		if rest = strings.TrimLeft(rest, "-_ v"); found && (rest == "" || rest == dynamic || fits(rest[:1], "9")) {
			return systemName{known.family, strings.TrimSuffix(rest, ".0")}
		}
	}
	return systemName{version: text}
}

// firstCodedETIM is the first version of ETIM whose catalogs are sure to use today's codes.
const firstCodedETIM = 3

// hasCodeFormat reports whether the shape of the system's codes is known.
func (n systemName) hasCodeFormat() bool {
	major, _, _ := strings.Cut(n.version, ".")
	version, err := strconv.Atoi(major)
	return n.family != 0 && (n.family != etim || err != nil || version >= firstCodedETIM)
}

// fits compares a text with shapes, in which ? is a capital or a digit, @ a capital and 9 a digit.
func fits(text string, shapes ...string) bool {
	for _, shape := range shapes {
		same := len(text) == len(shape)
		for i := 0; same && i < len(shape); i++ {
			digit, capital := text[i]-'0' < 10, text[i]-'A' < 26
			switch shape[i] {
			case '9':
				same = digit
			case '@':
				same = capital
			case '?':
				same = digit || capital
			default:
				same = text[i] == shape[i]
			}
		}
		if same {
			return true
		}
	}
	return false
}

// otherSpelling gives an ECLASS number with hyphens if it has none, and the reverse.
func otherSpelling(code string) string {
	switch {
	case fits(code, "99999999"):
		return code[:2] + "-" + code[2:4] + "-" + code[4:6] + "-" + code[6:]
	case fits(code, "99-99-99-99"):
		return strings.ReplaceAll(code, "-", "")
	default:
		return ""
	}
}

// checkCodeFormats judges a block whose system is not at hand.
func (c *Checker) checkCodeFormats(block *model.FeatureBlock, f family) {
	for _, id := range block.GroupIDs {
		if id.Usable() {
			c.report(id, groupCodeProblem(f, id.Text))
		}
	}
	if f == unspsc {
		return
	}
	for i := range block.Features {
		feature := &block.Features[i]
		if label := feature.Label(); f == etim && c.header.Format.Guideline != "" && label.Usable() && !fits(label.Text, "EF??????") {
			c.report(label, rule.ClassCodeFormat.Problem("{0} is not an ETIM code.", label.Text).Suggest("Use {0} and six digits.", "EF"))
		} else {
			c.checkCode(f, label, "EF")
		}
		for _, ref := range feature.ValueRefs {
			c.checkCode(f, ref, "EV")
		}
		for j := 0; f == etim && j < len(feature.Values); j++ {
			c.checkCode(f, feature.Values[j].Value, "EV")
		}
	}
}

func groupCodeProblem(f family, code string) *rule.Problem {
	switch {
	// ECLASS has a number, an identifier with or without its version, and an IRDI for each class.
	case f == eclass && !fits(code, "99999999", "99-99-99-99", "@@@999", "@@@999999", "@@@99999999") && !isIRDI(code):
		return rule.ClassCodeFormat.Problem("{0} is not an ECLASS class code.", code).
			Suggest("Use all eight digits, such as 27141120 or 27-14-11-20.")
	// Two more digits may give the business function.
	case f == unspsc && !fits(code, "99999999", "9999999999", "99.99.99.99", "99-99-99-99", "99.99.99.99.99"):
		return rule.ClassCodeFormat.Problem("{0} is not a UNSPSC code.", code).
			Suggest("Use all eight digits, such as 44121704.")
	case f == etim && !fits(code, "EC999999", "EC@?????"):
		return rule.ClassCodeFormat.Problem("{0} is not an ETIM class code.", code).
			Suggest("Use EC and six digits, such as EC000001.")
	default:
		return nil
	}
}

// irdiPrefix starts every international identifier that ECLASS issues.
const irdiPrefix = "0173-"

func isIRDI(code string) bool {
	_, item, _ := strings.Cut(code, "#")
	return strings.HasPrefix(code, irdiPrefix) && fits(item, "??-??????#999", "??-??????")
}

// checkCode judges a feature or value that sets out as a code. Names are free to be anything.
func (c *Checker) checkCode(f family, code grammar.Value, etimPrefix string) {
	text := code.Text
	switch {
	case code.Faulty:
	case f == eclass && strings.HasPrefix(text, irdiPrefix) && !isIRDI(text):
		c.report(code, rule.ClassCodeFormat.Problem("{0} is not a complete ECLASS identifier.", text).
			Suggest("Use the whole identifier, such as 0173-1#02-AAO677#002."))
	case f == etim && len(text) > 2 && strings.EqualFold(text[:2], etimPrefix) && strings.Trim(text[2:], "0123456789") == "" &&
		(text[:2] != etimPrefix || len(text) != len("EF000001")):
		c.report(code, rule.ClassCodeFormat.Problem("{0} is not an ETIM code.", text).
			Suggest("Use {0} and six digits.", etimPrefix))
	}
}
