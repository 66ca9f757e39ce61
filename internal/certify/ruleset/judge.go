package ruleset

import (
	"cmp"
	"strconv"
	"strings"

	"catseal/internal/certify/codes"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/index"
	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// judge applies one policy to one catalog.
type judge struct {
	*Policy
	checker *Checker
	rule    *rule.Rule
	field   *Field
	matcher *matcher
	// when is nil for a policy without a condition.
	when     *matcher
	language string
	// allowed lists OneOf for findings.
	allowed string

	// tally is about the product at hand, and the rest about the whole catalog.
	tally            tally
	owners, complete int
	firstUses        index.Table[firstUse]
	// reported has the header's values, which are at fault once however many products inherit them.
	reported map[int64]bool
}

// firstUse is where a value that must be unique first stood.
type firstUse struct{ line, owner int32 }

func newJudge(checker *Checker, policy *Policy) *judge {
	field, _ := LookupField(policy.Field)
	j := &judge{
		Policy: policy, checker: checker, rule: policy.newRule(), field: field, matcher: newMatcher(policy.Match, field),
		language: codes.NormalLanguage(policy.Language), allowed: strings.Join(policy.OneOf, ", "), reported: map[int64]bool{},
	}
	if policy.When != nil {
		condition, _ := LookupField(policy.When.Field)
		j.when = newMatcher(policy.When.Match, condition)
	}
	for _, text := range policy.Includes {
		j.tally.wanted = append(j.tally.wanted, wanted{text: text, key: string(j.matcher.keyOf(text))})
	}
	return j
}

// judge applies the policy to the catalog, group or product at hand.
func (j *judge) judge() {
	c := j.checker
	perPart := j.when != nil && j.field.scope > inProduct && j.field.scope.sees(j.when.field.scope)
	if j.when != nil && !perPart && !j.holds(c.parts(j.when.field.scope)) {
		return
	}
	j.owners++
	j.tally.reset()
	parts := c.parts(j.field.scope)
	for i := range parts {
		if !perPart || j.holds(parts[i:i+1]) {
			j.judgePart(&parts[i])
		}
	}
	owner := c.parts(j.field.scope.owner())[0].node
	if j.Required && len(parts) == 0 && !perPart {
		j.report(owner.Value(), j.missing())
	} else {
		j.judgeTally(owner)
	}
}

// holds reports whether some value meets the condition, and none is excluded by it.
func (j *judge) holds(parts []part) bool {
	present, met := false, false
	for i := range parts {
		for _, v := range j.read(j.when.field, &parts[i]) {
			present = present || !v.implied
			if v.Faulty {
				continue
			}
			result := j.when.test(v.Text)
			if result == excluded {
				return false
			}
			met = met || (result == matches && (!v.implied || j.when.hasChecks()))
		}
	}
	if j.When.Missing {
		return !present
	}
	return met
}

// read returns a field's values in one part. They are valid until the next call.
func (j *judge) read(field *Field, p *part) []value {
	out := &j.checker.values
	out.list, out.unknown = out.list[:0], i18n.Message{}
	field.read(p, out)
	if !out.unknown.IsZero() {
		j.checker.log.Skip(out.unknown, j.rule)
	}
	if j.checker.judgesFaulty {
		out.forgiveFaults()
	}
	if len(out.list) == 0 && field.implied != "" {
		out.list = append(out.list, value{Value: grammar.Value{Text: field.implied, Node: p.node}, implied: true})
	}
	return out.list
}

func (j *judge) judgePart(p *part) {
	stated := false
	values := j.read(j.field, p)
	for i := range values {
		v := &values[i]
		if j.language != "" && v.lang != j.language && v.lang != "" {
			continue
		}
		if !v.implied {
			stated = true
			j.count(v)
		}
		if !v.Faulty {
			j.report(v.Value, withBasis(j.judgeOne(v), v.basis))
		}
	}
	if j.Required && !stated {
		j.tally.reportedMissing = true
		j.report(p.node.Value(), j.missing())
	}
}

func withBasis(problem *rule.Problem, basis i18n.Message) *rule.Problem {
	if problem != nil && !basis.IsZero() {
		problem.Suggestion = basis
	}
	return problem
}

func (j *judge) judgeOne(v *value) *rule.Problem {
	if v.implied {
		if failed := j.matcher.test(v.Text); failed != matches && !j.Required {
			return j.mismatchProblem(failed, v.Text).Suggest("It is left out, and so counts as {0}.", v.Text)
		}
		return nil
	}
	if j.Forbidden {
		return j.problem("“{0:t}” is given, but the rule set forbids it.").Suggest("Leave it out.")
	}
	return cmp.Or(j.judgeValue(v.Text), j.judgeUnique(v))
}

func (j *judge) missing() *rule.Problem {
	if j.language != "" {
		return j.problem("“{0:t}” is missing in the language {1}, but the rule set requires it.", j.Language).Suggest("Add it.")
	}
	return j.problem("“{0:t}” is missing, but the rule set requires it.").Suggest("Add it.")
}

func (j *judge) judgeUnique(v *value) *rule.Problem {
	if !j.Unique || v.Text == "" {
		return nil
	}
	key := append(append(j.matcher.keyOf(v.Text), 0), v.lang...)
	j.matcher.key = key
	first := j.firstUses.Row(j.firstUses.Add(borrow(key)))
	if first.owner == 0 {
		*first = firstUse{line: int32(v.Node.Line), owner: int32(j.owners)}
	}
	if first.owner == int32(j.owners) {
		return nil
	}
	return j.problem("“{0:t}” is {1}, as in line {2}, but the rule set wants it to be unique.", v.Text, strconv.Itoa(int(first.line))).
		Suggest("Change one of the two.")
}

// judgeShare is for the end of the catalog.
func (j *judge) judgeShare() {
	if j.MinShare == "" || j.owners == 0 {
		return
	}
	header := j.checker.header
	if header.Format.IsUpdate() {
		j.checker.log.Skip(i18n.M("A share of all products cannot be judged from an update."), j.rule)
		return
	}
	share := percent(j.complete, j.owners)
	if number.MustParse(share.String()).Cmp(number.MustParse(j.MinShare)) < 0 {
		j.report(header.Transaction.Value(), j.problem("“{0:t}” is given for {1:n} of {2:n} products ({3:n} %), but the rule set demands {4:n} %.",
			strconv.Itoa(j.complete), strconv.Itoa(j.owners), share.RoundFloor(percentPlaces).String(), j.MinShare).Suggest("Add it to more products."))
	}
}

// problem makes the field's label argument 0.
func (j *judge) problem(text i18n.Text, args ...string) *rule.Problem {
	return j.rule.Problem(text, append([]string{string(j.field.Label)}, args...)...)
}

func (j *judge) report(at grammar.Value, problem *rule.Problem) {
	if problem == nil {
		return
	}
	place, owner := at.Place(), j.checker.parts(j.field.scope.owner())
	if len(owner) > 0 && owner[0].product != nil {
		switch inherited := place.Offset < owner[0].node.Offset; {
		case !inherited:
			place.Product = owner[0].product.Number.Text
		case j.reported[place.Offset]:
			return
		default:
			j.reported[place.Offset] = true
		}
	}
	if j.Help != "" && !j.field.needsPublished {
		problem.Suggestion = verbatim(j.Help)
	}
	j.checker.log.Report(place, problem)
}
