package rule

import "catseal/internal/i18n"

// HiddenByAnotherFault is why a rule is not run when its findings might only repeat a fault that has been reported.
const HiddenByAnotherFault i18n.Text = "Another fault in the file hides what this rule needs."

// Tolerates reports whether the rule set lets a file pass that breaks a rule whose faults are errors by default.
// Rules that stand back for its findings must then go on, or their own errors would vanish with them.
func (l *Log) Tolerates(r *Rule) bool { return r.Severity == Error && l.severityOf(r) < Error }

// MayHoldBack reports whether findings that could follow from another fault may
// be left out. They may not while the file could pass with that fault.
func (l *Log) MayHoldBack() bool { return l.counts.Error > 0 || !l.tolerated }

// Hide is [Log.Skip] for rules that a fault in the file keeps from running.
func (l *Log) Hide(reason i18n.Message, rules ...*Rule) {
	l.Skip(reason, rules...)
	for _, r := range rules {
		if l.hidden.rule == nil && l.severityOf(r) == Error {
			l.hidden = hiding{r, quoteArgs(reason)}
		}
	}
}

// hiding is a rule that can fail a file, and why it could not be run.
type hiding struct {
	rule   *Rule
	reason i18n.Message
}

// Finish ends a check. It fails a file that would pass only because a fault
// which the rule set tolerates kept a stricter rule from running.
func (l *Log) Finish() {
	if l.hidden.rule == nil || l.MayHoldBack() {
		return
	}
	problem := &Problem{Rule: l.hidden.rule, Message: l.hidden.reason}
	l.Report(Place{}, problem.Suggest("The rule set demands this check. Mend the other fault, although the rule set tolerates it, and check the file again."))
}
