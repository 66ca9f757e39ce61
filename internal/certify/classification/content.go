package classification

import (
	"cmp"
	"slices"
	"strings"

	"catseal/internal/certify/number"
)

// content says what a feature may hold. A zero field is not stated.
type content struct {
	kind  kind
	shape shape
	// mandatory and multivalent are what FT_MANDATORY and FT_VALENCY say.
	mandatory, multivalent answer
	unit                   *unit
	domain                 *domain
	facets                 []facet
}

// takeOver fills in what is not stated here from the more general definition.
func (c *content) takeOver(base *content) {
	if c.kind == 0 {
		c.kind, c.shape = base.kind, base.shape
	}
	c.mandatory, c.multivalent = cmp.Or(c.mandatory, base.mandatory), cmp.Or(c.multivalent, base.multivalent)
	c.unit, c.domain = cmp.Or(c.unit, base.unit), cmp.Or(c.domain, base.domain)
	c.facets = base.facets
}

type answer uint8

const (
	yes answer = iota + 1
	no
)

// kind is the data type of a single value.
type kind uint8

const (
	// anyKind is a type that cannot be checked.
	anyKind kind = iota + 1
	textKind
	booleanKind
	numberKind
	integerKind
	countKind
	dateKind
	timeKind
	currencyKind
	// classKind refers to a group, whose features then follow as nested ones.
	classKind
)

func (k kind) isNumeric() bool { return k == numberKind || k == integerKind || k == countKind }

// shape says how many values make up a data type.
type shape uint8

const (
	single shape = iota
	pair
	set
)

// parseDataType reads FT_DATATYPE. BMEcat 1.2 ignores letter case, and allows names of one's own.
func parseDataType(text string) (kind, shape) {
	text, form := strings.ToLower(text), single
	if rest, ok := strings.CutPrefix(text, "range-"); ok {
		text, form = rest, pair
	} else if rest, ok := strings.CutPrefix(text, "set-"); ok {
		text, form = rest, set
	}
	switch text {
	case "alphanumeric", "string":
		return textKind, form
	case "boolean", "logic":
		return booleanKind, form
	case "number", "numeric", "float":
		return numberKind, form
	case "integer":
		return integerKind, form
	case "count":
		return countKind, form
	case "date", "date-time":
		return dateKind, form
	case "time":
		return timeKind, form
	case "currency":
		return currencyKind, form
	case "class_instance_type":
		return classKind, set
	default:
		return anyKind, set
	}
}

// domain is a feature's list of allowed values and ranges.
type domain struct {
	values []*value
	ranges []valueRange
	// ids, texts and numbers are sorted, to look a value up in each of its spellings.
	ids, texts []string
	numbers    []number.Decimal
	// languages are those in which every value has a name. With literal set, it is all of them.
	languages []string
	literal   bool
	// open is set if a fault in the system may have cost the list an entry.
	open bool
}

// sortIDs prepares the list for products that give ids.
func (d *domain) sortIDs() {
	d.ids = make([]string, len(d.values))
	for i, v := range d.values {
		d.ids[i] = v.id
	}
	slices.Sort(d.ids)
}

// sortNames prepares the list for products that spell a value out.
func (d *domain) sortNames() {
	named, wanted := map[string]int{}, 0
	for _, v := range d.values {
		d.open = d.open || len(v.names) == 0
		for _, n := range v.names {
			d.texts = append(d.texts, n.text)
			if amount, ok := number.Parse(n.text); ok {
				d.numbers = append(d.numbers, amount)
			}
		}
		if len(v.names) > 0 && v.names[0].lang != "" {
			wanted++
			for _, n := range v.names {
				if named[n.lang]++; named[n.lang] == 1 {
					d.languages = append(d.languages, n.lang)
				}
			}
		}
	}
	d.literal = wanted == 0
	d.languages = slices.DeleteFunc(d.languages, func(lang string) bool { return named[lang] < wanted })
	slices.Sort(d.texts)
	slices.SortFunc(d.numbers, number.Decimal.Cmp)
}

func (d *domain) hasID(id string) bool {
	_, found := slices.BinarySearch(d.ids, id)
	return found
}

func (d *domain) hasText(text string) bool {
	_, found := slices.BinarySearch(d.texts, text)
	return found
}

func (d *domain) hasNumber(amount number.Decimal) bool {
	_, found := slices.BinarySearchFunc(d.numbers, amount, number.Decimal.Cmp)
	return found
}

func (d *domain) inRange(amount number.Decimal) bool {
	for i := range d.ranges {
		if d.ranges[i].spans(amount) && d.ranges[i].onStep(amount) {
			return true
		}
	}
	return false
}

// speaks reports whether the list is complete in a language.
func (d *domain) speaks(lang string) bool {
	return d.literal || lang == "" || slices.Contains(d.languages, lang)
}

// valueRange is a VALUE_RANGE. A zero step allows every number within it.
type valueRange struct {
	start, end, step         number.Decimal
	withoutStart, withoutEnd bool
}

func (r *valueRange) spans(amount number.Decimal) bool {
	low, high := amount.Cmp(r.start), amount.Cmp(r.end)
	return (low > 0 || low == 0 && !r.withoutStart) && (high < 0 || high == 0 && !r.withoutEnd)
}

func (r *valueRange) onStep(amount number.Decimal) bool {
	if r.step.Sign() == 0 {
		return true
	}
	places := max(r.start.Places(), r.step.Places())
	if amount.Places() > places {
		return false
	}
	whole, ok1 := amount.Shift(places).Int()
	start, ok2 := r.start.Shift(places).Int()
	step, ok3 := r.step.Shift(places).Int()
	if ok1 && ok2 && ok3 {
		return (whole-start)%step == 0
	}
	bigAmount, ok1 := amount.Big()
	bigStart, ok2 := r.start.Big()
	bigStep, ok3 := r.step.Big()
	return ok1 && ok2 && ok3 && bigAmount.Sub(bigStart).Mod(bigStep).IsZero()
}
