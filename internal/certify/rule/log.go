package rule

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"catseal/internal/i18n"
)

// KeptPerRule is how many findings of one rule a result lists.
const KeptPerRule = 1000

// maxQuoted bounds, in characters, what a finding repeats of a document.
const maxQuoted = 300

// Log collects the findings of one check, and which rules ran. It keeps the
// first [KeptPerRule] of each rule and only counts the rest. It is not safe
// for concurrent use: the order of reports is the order of findings.
type Log struct {
	severities map[string]Severity
	sink       func(Finding)
	states     map[*Rule]*state
	kept       []Finding
	counts     Counts
	mendable   int
	stopped    bool
	// tolerated is set once the rule set has made less of an error.
	tolerated bool
	hidden    hiding
}

type state struct {
	ran    bool
	count  int
	worst  Severity
	reason i18n.Message
}

// NewLog returns a log that weighs findings by severities, keyed by rule id,
// and hands each to sink. Both may be nil.
func NewLog(severities map[string]Severity, sink func(Finding)) *Log {
	log := &Log{severities: severities, sink: sink, states: map[*Rule]*state{}}
	for _, r := range declared {
		log.state(r)
	}
	return log
}

func (l *Log) state(r *Rule) *state {
	s := l.states[r]
	if s == nil {
		s = &state{}
		l.states[r] = s
	}
	return s
}

// Ran notes that rules apply to this document. A rule that is never named
// here or in Skip, and finds nothing, is not applicable. So is one that is
// off by default and was not asked for.
func (l *Log) Ran(rules ...*Rule) {
	for _, r := range rules {
		l.state(r).ran = true
	}
}

// List makes the outcomes name a rule that is not built in, even where it does not apply.
func (l *Log) List(r *Rule) { l.state(r) }

// Skip notes that rules apply but could not be run, or not on everything.
func (l *Log) Skip(reason i18n.Message, rules ...*Rule) {
	for _, r := range rules {
		if s := l.state(r); s.reason.IsZero() {
			s.reason = reason
		}
	}
}

// Enabled reports whether a rule's findings count, for rules that are dear to run.
func (l *Log) Enabled(r *Rule) bool { return l.severityOf(r) != Off }

// Stop notes that the document was not read to its end, so no rule has passed.
func (l *Log) Stop() { l.stopped = true }

// Stopped reports whether Stop was called.
func (l *Log) Stopped() bool { return l.stopped }

// Report records a problem. A nil problem is none.
func (l *Log) Report(at Place, problem *Problem) {
	if problem == nil {
		return
	}
	if other := problem.alternative; other != nil && l.weigh(other) > l.weigh(problem) {
		problem = other
	}
	severity := l.weigh(problem)
	l.tolerated = l.tolerated || problem.Severity != Warning && l.Tolerates(problem.Rule)
	if severity == Off {
		return
	}
	s := l.state(problem.Rule)
	// A rule's first error is listed even behind a full list of its warnings.
	keep := s.count < KeptPerRule || severity > s.worst
	s.count++
	s.worst = max(s.worst, severity)
	l.counts.Add(severity)
	if problem.Mend != nil {
		l.mendable++
	}
	if !keep && l.sink == nil {
		return
	}
	at.Product, at.Value = quote(at.Product), quote(at.Value)
	finding := Finding{
		Rule: problem.Rule.ID, Severity: severity, Place: at, Mend: problem.Mend,
		Message: quoteArgs(problem.Message), Suggestion: quoteArgs(problem.Suggestion),
	}
	if keep {
		l.kept = append(l.kept, finding)
	}
	if l.sink != nil {
		l.sink(finding)
	}
}

func (l *Log) severityOf(r *Rule) Severity {
	if set, ok := l.severities[r.ID]; ok && !r.Locked {
		return set
	}
	return r.Severity
}

// weigh lets a rule set move a rule, but never lifts a case that the rule
// itself calls milder than usual.
func (l *Log) weigh(problem *Problem) Severity {
	inForce, usual := l.severityOf(problem.Rule), problem.Rule.Severity
	switch {
	case problem.Severity == 0:
		return inForce
	case problem.Severity < usual:
		return min(problem.Severity, inForce)
	case inForce == usual:
		return problem.Severity
	default:
		return inForce
	}
}

// quote shortens a text, and copies it so that it does not pin a read buffer.
func quote(text string) string {
	if len(text) <= maxQuoted {
		return strings.Clone(text)
	}
	end := 0
	for range maxQuoted {
		_, size := utf8.DecodeRuneInString(text[end:])
		end += size
	}
	if end == len(text) {
		return strings.Clone(text)
	}
	return text[:end] + "…"
}

func quoteArgs(message i18n.Message) i18n.Message {
	message.Args = slices.Clone(message.Args)
	for i, arg := range message.Args {
		message.Args[i] = quote(arg)
	}
	return message
}

// Counts returns the exact totals so far.
func (l *Log) Counts() Counts { return l.counts }

// Mendable counts the findings so far that offer a [Mend].
func (l *Log) Mendable() int { return l.mendable }

// Findings returns the kept findings in the order of the document.
func (l *Log) Findings() []Finding {
	findings := append([]Finding{}, l.kept...)
	slices.SortStableFunc(findings, func(a, b Finding) int { return cmp.Compare(a.Offset, b.Offset) })
	return findings
}

// Outcomes returns how every rule fared, sorted by id.
func (l *Log) Outcomes() []Outcome {
	outcomes := make([]Outcome, 0, len(l.states))
	for _, r := range slices.SortedFunc(maps.Keys(l.states), byID) {
		outcomes = append(outcomes, l.outcome(r))
	}
	return outcomes
}

func (l *Log) outcome(r *Rule) Outcome {
	s := l.states[r]
	outcome := Outcome{ID: r.ID, Severity: l.severityOf(r), Status: NotRun, Count: s.count, Reason: quoteArgs(s.reason)}
	_, builtIn := declared[r.ID]
	if !builtIn {
		outcome.Help = string(r.Explanation)
	}
	switch {
	case s.count > 0 && (s.worst != Info || s.reason.IsZero()): // Advice does not hide that a rule was not run.
		outcome.Status, outcome.Severity = Failed, s.worst
	case l.stopped:
		outcome.Reason = i18n.M("The file could not be read to its end.")
	case !s.ran && s.reason.IsZero(), builtIn && outcome.Severity == Off && r.Severity == Off:
		outcome.Status = NotApplicable
	case outcome.Severity == Off:
		outcome.Reason = i18n.M("It is switched off in the rule set.")
	case s.reason.IsZero():
		outcome.Status = Passed
	}
	return outcome
}
