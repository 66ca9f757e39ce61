package ruleset

import (
	"errors"
	"regexp/syntax"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/datatype"
	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

func (v *validator) policy(p *Policy, earlier []Policy) {
	v.name(p.Name)
	if strings.ContainsFunc(p.Name, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-_.", r)
	}) {
		v.add("name", i18n.M("A policy's name becomes part of a rule id. Use letters, digits and hyphens, as in short-number."))
	}
	if slices.ContainsFunc(earlier, func(other Policy) bool { return strings.EqualFold(other.Name, p.Name) }) {
		v.add("name", i18n.M("Another policy is already called {0}.", p.Name))
	}
	v.length("help", p.Help, maxPassageLength)
	v.bounds("count", p.MinCount, p.MaxCount)
	v.bounds("length", p.MinLength, p.MaxLength)
	v.bounds("decimals", p.MinDecimals, p.MaxDecimals)
	v.html(p)
	if share, ok := v.number("min_share", p.MinShare); ok && (share.Sign() <= 0 || share.Cmp(number.One().Shift(2)) > 0) {
		v.add("min_share", i18n.M("Give a percentage above 0 and up to 100."))
	}

	checks := keysInUse(append(productSettings(), valueSettings()...), p)
	if len(checks) == 0 {
		v.add("", i18n.M("This policy checks nothing. Add a check, such as required or max_length."))
	} else if p.Forbidden && len(checks) > 1 {
		v.add("forbidden", i18n.M("A forbidden field can have no other checks. To forbid only some values, use none_of."))
	}
	field := v.field("field", p.Field)
	v.match("", &p.Match, field)
	if field != nil {
		v.values("includes", p.Includes, field)
		v.fit(p, field)
	}
	if p.When != nil {
		v.condition(p.When, field)
	}
}

func (v *validator) field(key, name string) *Field {
	field, ok := LookupField(name)
	if name == "" {
		v.add(key, i18n.M("Name the field to check, such as product.id."))
	} else if !ok {
		var names []string
		for _, known := range Fields() {
			names = append(names, known.Name)
		}
		v.hint(key, i18n.M("There is no field {0}.", name), nearMiss(name, names))
	}
	return field
}

// fit refuses checks that mean nothing for the field.
func (v *validator) fit(p *Policy, field *Field) {
	for _, key := range keysInUse(append(productSettings(), valueSettings()...), p) {
		if !field.Takes(key) {
			v.add(key, i18n.M("This check cannot be used with the field {0}.", field.Name))
		}
	}
	if p.Language == "" {
		return
	}
	if !field.Takes("language") {
		v.add("language", i18n.M("The field {0} does not depend on the language.", field.Name))
	}
	v.problem("language", codes.For(codes.NoSchema, time.Time{}).Language(p.Language))
}

func (v *validator) condition(when *Condition, subject *Field) {
	field := v.field("when.field", when.Field)
	v.match("when.", &when.Match, field)
	if when.Missing && len(keysInUse(matchSettings(func(m *Match) *Match { return m }), &when.Match)) > 0 {
		v.add("when.missing", i18n.M("A field without a value cannot meet other conditions as well."))
	}
	if field != nil && subject != nil && !field.canLimit(subject) {
		v.add("when.field", i18n.M("A policy on {0} cannot depend on {1}.", subject.Name, field.Name))
	}
}

func (v *validator) match(prefix string, m *Match, field *Field) {
	if _, err := compilePattern(m.Pattern); err != nil {
		cause := err.Error()
		if fault, ok := errors.AsType[*syntax.Error](err); ok {
			cause = fault.Code.String() + ": " + fault.Expr
		}
		v.add(prefix+"pattern", i18n.M("This is not a valid regular expression ({0}).", cause))
	}
	least, hasLeast := v.number(prefix+"min", m.Min)
	most, hasMost := v.number(prefix+"max", m.Max)
	if hasLeast && hasMost && least.Cmp(most) > 0 {
		v.add(prefix+"max", i18n.M("The maximum is below the minimum."))
	}
	if field != nil {
		v.values(prefix+"one_of", m.OneOf, field)
		v.values(prefix+"none_of", m.NoneOf, field)
	}
}

// values refuses listed values that no valid catalog can hold, such as the currency EURO.
func (v *validator) values(key string, values []string, field *Field) {
	for _, value := range values {
		if field.numeric {
			v.number(key, value)
		} else if field.code != nil && !v.judgesFaulty {
			v.problem(key, field.code(codes.For(codes.NoSchema, time.Time{}), value))
		}
	}
}

func (v *validator) problem(key string, problem *rule.Problem) {
	if problem != nil && problem.Rule.Severity == rule.Error {
		v.hint(key, problem.Message, problem.Suggestion)
	}
}

func (v *validator) number(key, text string) (number.Decimal, bool) {
	value, ok := number.Parse(text)
	if !ok && text != "" {
		v.problem(key, datatype.Number(text))
	}
	return value, ok
}

func (v *validator) bounds(name string, least, most *int) {
	if least != nil && *least < 0 {
		v.add("min_"+name, i18n.M("{0} is negative, which is not allowed here.", strconv.Itoa(*least)))
	}
	if most != nil && *most < 0 {
		v.add("max_"+name, i18n.M("{0} is negative, which is not allowed here.", strconv.Itoa(*most)))
	}
	if least != nil && most != nil && *least > *most {
		v.add("max_"+name, i18n.M("The maximum is below the minimum."))
	}
}

func (v *validator) html(p *Policy) {
	if p.NoHTML && len(p.HTMLTags) > 0 {
		v.add("no_html", i18n.M("Either allow some HTML tags or forbid all of them, not both."))
	}
	for _, tag := range p.HTMLTags {
		if tag == "" || tagName(tag) != tag {
			v.add("html_tags", i18n.M("{0} is not the name of a tag. Write names without brackets, such as br.", tag))
		}
	}
}
