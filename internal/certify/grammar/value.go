package grammar

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"catseal/internal/certify/rule"
	"catseal/internal/certify/suggest"
)

// Type is a value type that a format supplies, such as a date or a unit code.
type Type struct {
	// Check judges a value that is trimmed and not empty. Nil is no problem.
	Check func(text string) *rule.Problem
	// Exact is set if the official XSD refuses white space around the value.
	Exact bool
}

// Types are value types by the names that a grammar gives them.
type Types map[string]Type

type checkKind uint8

const (
	checksLength checkKind = iota
	checksList
	checksPattern
	checksType
)

type valueCheck struct {
	kind                 checkKind
	exact                bool
	minLength, maxLength int
	list                 []string
	pattern              *pattern
	typeIndex            int
}

type pattern struct {
	source, example string
	compiled        func() *regexp.Regexp
}

func newPattern(source, example string) *pattern {
	return &pattern{source: source, example: example, compiled: sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile("^(?:" + source + ")$") // Verify has tried it.
	})}
}

func (p *pattern) verify() error {
	if p == nil {
		return nil
	}
	if _, err := regexp.Compile(p.source); err != nil {
		return err
	}
	if !p.compiled().MatchString(p.example) {
		return fmt.Errorf("the example %q breaks its pattern %s", p.example, p.source)
	}
	return nil
}

// words lists the pattern's alternatives that are plain words, to suggest them.
func (p *pattern) words() []string {
	var words []string
	for part := range strings.SplitSeq(p.source, "|") {
		part = strings.Trim(part, "()")
		if part == regexp.QuoteMeta(part) && p.compiled().MatchString(part) {
			words = append(words, part)
		}
	}
	return words
}

// maxRemembered bounds each of a run's caches.
const maxRemembered = 4096

type match struct {
	pattern *pattern
	text    string
}

// valueJudge applies value checks during one run.
type valueJudge struct {
	log   *rule.Log
	types []Type
	// matches spares the regular expression for values that repeat in every product.
	matches map[match]struct{}
}

// judge returns the first error of a value that is not empty, or else its first warning.
func (j *valueJudge) judge(checks []valueCheck, name, text, raw string) *rule.Problem {
	var milder *rule.Problem
	for i := range checks {
		problem := j.apply(&checks[i], name, text, raw)
		if problem == nil {
			continue
		}
		if isError(problem) && !j.log.Tolerates(problem.Rule) {
			return problem
		}
		if milder == nil || isError(problem) && !isError(milder) {
			milder = problem
		}
	}
	return milder
}

func (j *valueJudge) apply(check *valueCheck, name, text, raw string) *rule.Problem {
	var problem *rule.Problem
	exact := check.exact
	switch check.kind {
	case checksLength:
		return check.lengthProblem(name, text, raw)
	case checksList:
		if !slices.Contains(check.list, text) {
			problem = notListed(name, text, check.list)
		}
	case checksPattern:
		if !j.matching(check.pattern, text) {
			problem = notMatching(name, text, check.pattern)
		}
	case checksType:
		t := &j.types[check.typeIndex]
		problem, exact = t.Check(text), t.Exact
	}
	if problem == nil && exact && len(raw) != len(text) {
		return rule.SchemaXSDConflict.Problem("{0} has spaces or line breaks around its value, which the official XSD refuses.", name).
			Suggest("Write {0} with nothing around it.", text)
	}
	return problem
}

func (j *valueJudge) matching(p *pattern, text string) bool {
	if _, known := j.matches[match{p, text}]; known {
		return true
	}
	if !p.compiled().MatchString(text) {
		return false
	}
	if len(j.matches) < maxRemembered && len(text) < maxRemembered {
		j.matches[match{p, strings.Clone(text)}] = struct{}{}
	}
	return true
}

// spoils reports whether later rules must leave a value alone. One that is only
// too long can be read, so they judge it where the rule set tolerates its length.
func (j *valueJudge) spoils(problem *rule.Problem) bool {
	return isError(problem) && (problem.Rule != rule.SchemaLength || !j.log.Tolerates(problem.Rule))
}

// isError goes by the standard, not by the rule set.
func isError(problem *rule.Problem) bool {
	if problem == nil {
		return false
	}
	return problem.Severity == rule.Error || problem.Severity == 0 && problem.Rule.Severity == rule.Error
}

// freeLength is the number of bytes up to which any text that is not blank passes.
func (c *valueCheck) freeLength() int {
	switch {
	case c.kind != checksLength || c.minLength > 1:
		return 0
	case c.maxLength == unbounded:
		return math.MaxInt
	default:
		return c.maxLength
	}
}

func (c *valueCheck) lengthProblem(name, text, raw string) *rule.Problem {
	if len(raw) <= c.freeLength() {
		return nil
	}
	length := utf8.RuneCountInString(raw)
	switch {
	case length < c.minLength:
		return rule.SchemaLength.Problem("{0} is too short: its length is {1:n}, and must be at least {2:n}.",
			name, strconv.Itoa(length), strconv.Itoa(c.minLength)).Suggest("Complete the value.")
	case c.maxLength == unbounded || length <= c.maxLength:
		return nil
	}
	problem := rule.SchemaLength.Problem("{0} has {1:n} characters, and may have at most {2:n}.",
		name, strconv.Itoa(length), strconv.Itoa(c.maxLength))
	if utf8.RuneCountInString(text) <= c.maxLength {
		return problem.Suggest("Remove the spaces and line breaks around the text, since they count too.")
	}
	return problem.Suggest("Shorten it by {0:n}.", strconv.Itoa(length-c.maxLength))
}

// maxListed is how many allowed values a suggestion spells out.
const maxListed = 15

func notListed(name, text string, list []string) *rule.Problem {
	problem := rule.SchemaValue.Problem("“{0}” is not an allowed value of {1}.", text, name)
	switch near, found := suggest.Nearest(text, list); {
	case len(list) == 1:
		return problem.Suggest("Use {0}.", list[0])
	case found:
		return suggestWord(problem, text, near, list)
	case len(list) > maxListed:
		return problem.Suggest("Use one of: {0}.", strings.Join(list[:maxListed], ", ")+", …")
	default:
		return problem.Suggest("Use one of: {0}.", strings.Join(list, ", "))
	}
}

func notMatching(name, text string, p *pattern) *rule.Problem {
	words := p.words()
	if _, found := suggest.Nearest(text, words); found && len(words) > 1 {
		return notListed(name, text, words)
	}
	problem := rule.SchemaValue.Problem("“{0}” does not have the form that {1} must have.", text, name)
	if len(words) > 1 {
		return problem.Suggest("Usual values are: {0}.", strings.Join(words[:min(len(words), maxListed)], ", "))
	}
	return problem.Suggest("Write it like {0}.", p.example)
}

// suggestWord offers a mend only where letter case is all that is wrong.
func suggestWord(problem *rule.Problem, text, near string, list []string) *rule.Problem {
	ambiguous := slices.ContainsFunc(list, func(other string) bool { return other != near && strings.EqualFold(other, text) })
	if strings.EqualFold(text, near) && !ambiguous && !strings.ContainsAny(near, `<&"'`) {
		return problem.Suggest("Use {0}.", near).Replace(rule.MendCode, near)
	}
	return problem.Suggest("Did you mean {0}?", near)
}
