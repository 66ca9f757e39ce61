package classification

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// checkText judges an FVALUE, and reports whether it is sound. It may hold an
// allowed value's id, as the guidelines of ETIM and ECLASS have it.
func (c *Checker) checkText(s *System, u *use, text model.Text) bool {
	if !text.Usable() {
		return false
	}
	allowed := u.content.domain
	if allowed != nil && (allowed.hasID(text.Text) || allowed.hasText(text.Text)) {
		return true
	}
	problem := typeProblem(u, text.Text)
	if problem == nil {
		problem = c.limitProblem(s, u, text)
	}
	c.report(text.Value, problem)
	return problem == nil
}

// typeProblem takes the advice, and any sure repair, from the check of the data type.
func typeProblem(u *use, text string) *rule.Problem {
	var cause *rule.Problem
	var complaint i18n.Text
	switch u.content.kind {
	case booleanKind:
		cause, complaint = datatype.Boolean(text), "The feature {0} takes true or false, not “{1}”."
	case numberKind:
		cause, complaint = datatype.Number(text), "The feature {0} takes a number, not “{1}”."
	case integerKind:
		cause, complaint = datatype.Integer(text), "The feature {0} takes a whole number, not “{1}”."
	case countKind:
		cause, complaint = datatype.Count(text), "The feature {0} takes a whole number from 0 up, not “{1}”."
	case dateKind:
		cause, complaint = datatype.DateTime(text), "The feature {0} takes a date, not “{1}”."
	case timeKind:
		cause, complaint = datatype.ZonedTime(text), "The feature {0} takes a time of day, not “{1}”."
	case currencyKind:
		cause, complaint = codes.For(codes.NoSchema, time.Time{}).Currency(text), "The feature {0} takes a currency code, not “{1}”."
	}
	// Warnings are about what an XSD accepts, and no XSD looks into FVALUE.
	if cause == nil || cmp.Or(cause.Severity, cause.Rule.Severity) != rule.Error {
		return nil
	}
	problem := rule.ClassValue.Problem(complaint, u.feature.label(), text)
	problem.Suggestion, problem.Mend = cause.Suggestion, cause.Mend
	return problem
}

// limitProblem judges a value of the right type that is not on the list as it stands.
func (c *Checker) limitProblem(s *System, u *use, text model.Text) *rule.Problem {
	allowed, k := u.content.domain, u.content.kind
	if allowed == nil && len(u.content.facets) == 0 {
		return nil
	}
	amount, isNumber := number.Parse(text.Text)
	for i := range u.content.facets {
		if problem := u.content.facets[i].check(u.feature.label, text.Text, amount, isNumber && k.isNumeric()); problem != nil {
			return problem
		}
	}
	switch {
	case allowed == nil, isNumber && (allowed.inRange(amount) || k.isNumeric() && allowed.hasNumber(amount)):
	case k == booleanKind && (len(allowed.values) > 1 || allowed.hasText(strings.ToLower(text.Text))):
		// A list of two only gives names to true and false.
	case allowed.open:
		c.skipFaulty(s.name, rule.ClassValue)
	case !k.isNumeric() && !allowed.speaks(text.Lang):
		c.skipLanguage(s, text.Lang, rule.ClassValue)
	default:
		return c.notAllowed(u, text, s.codesOnly)
	}
	return nil
}

// checkRef judges a VALUE_IDREF, and reports whether it is sound.
func (c *Checker) checkRef(s *System, u *use, ref grammar.Value) bool {
	if !ref.Usable() {
		return false
	}
	allowed, meant := u.content.domain, s.valueByID[ref.Text]
	var problem *rule.Problem
	switch {
	case allowed != nil && (allowed.hasID(ref.Text) || allowed.admits(meant)):
	case allowed != nil && allowed.open, meant == nil && s.lostValues:
	case allowed != nil:
		problem = c.notAllowed(u, model.Text{Value: ref}, true)
	case meant == nil && (u.content.kind == classKind || s.groupByID[ref.Text] != nil):
	case meant == nil:
		problem = rule.ClassValue.Problem("{0} has no allowed value {1}.", s.name, ref.Text).
			Suggest("Correct the reference, or give the value itself in FVALUE.")
	case len(meant.names) > 0 && u.content.kind != booleanKind:
		// The value must suit the feature as if it were spelled out.
		spelled := model.Text{Value: grammar.Value{Text: meant.names[0].text}}
		if problem = typeProblem(u, spelled.Text); problem != nil {
			problem.Suggest("Refer to another value, or give the value itself in FVALUE.").Mend = nil
		} else {
			problem = c.limitProblem(s, u, spelled)
		}
	}
	c.report(ref, problem)
	return problem == nil
}

// admits reports whether a value that the list does not refer to is spelled out in it, or within its ranges.
func (d *domain) admits(v *value) bool {
	return v != nil && slices.ContainsFunc(v.names, func(n name) bool {
		amount, isNumber := number.Parse(n.text)
		return d.hasID("") && d.hasText(n.text) || isNumber && d.inRange(amount)
	})
}

// maxValuesNamed is how many allowed values a suggestion lists.
const maxValuesNamed = 8

// notAllowed suggests ids if wantID is set, and else names in the text's language.
func (c *Checker) notAllowed(u *use, text model.Text, wantID bool) *rule.Problem {
	allowed := u.content.domain
	problem := rule.ClassValue.Problem("“{0}” is not an allowed value of the feature {1}.", text.Text, u.feature.label())
	if len(allowed.ranges) > 0 {
		return allowed.suggestRange(problem, text.Text)
	}
	if near := c.nearValue(allowed, text.Text); near != nil {
		return problem.Suggest("Write {0}.", near.offer(text.Lang, wantID))
	}
	listed := make([]string, min(len(allowed.values), maxValuesNamed))
	for i := range listed {
		listed[i] = allowed.values[i].offer(text.Lang, wantID)
	}
	if len(listed) < len(allowed.values) {
		return problem.Suggest("Use one of the {0:n} allowed values, such as: {1}.", strconv.Itoa(len(allowed.values)), strings.Join(listed, "; "))
	}
	return problem.Suggest("Use one of: {0}.", strings.Join(listed, "; "))
}

func (c *Checker) nearValue(allowed *domain, text string) *value {
	return c.nearValues.recall(question[*domain]{scope: allowed, text: text}, maxListSearches, func() *value {
		near := nearestByName(text, slices.Values(allowed.values[:min(len(allowed.values), maxCandidates)]))
		// Among numbers and codes, the one that looks most alike is a matter of chance.
		if near != nil && strings.ContainsAny(text, "0123456789") && !strings.EqualFold(near.spelling(text), text) {
			return nil
		}
		return near
	})
}

// offer is how a suggestion shows the value.
func (v *value) offer(lang string, wantID bool) string {
	text, named := v.nameIn(lang)
	switch {
	case !named:
		return v.label()
	case wantID && v.id != "":
		return v.id + " (" + text + ")"
	default:
		return text
	}
}

// suggestRange describes the range that the value falls within, or else the first.
func (d *domain) suggestRange(problem *rule.Problem, text string) *rule.Problem {
	amount, _ := number.Parse(text)
	r := d.ranges[max(0, slices.IndexFunc(d.ranges, func(r valueRange) bool { return r.spans(amount) }))]
	from, to := "≥ "+r.start.String(), "≤ "+r.end.String()
	if r.withoutStart {
		from = "> " + r.start.String()
	}
	if r.withoutEnd {
		to = "< " + r.end.String()
	}
	if r.step.Sign() == 0 {
		return problem.Suggest("Use a number {0} and {1}.", from, to)
	}
	return problem.Suggest("Use a number {0} and {1}, in steps of {2}.", from, to, r.step.String())
}
