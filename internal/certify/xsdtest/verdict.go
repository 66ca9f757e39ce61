package xsdtest

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan"
)

// Trial is a mutant with both verdicts on it.
type Trial struct {
	Mutant
	// Refusal is xmllint's complaint, and empty if the XSD accepts the document.
	Refusal  string
	Findings []rule.Finding
}

func findings(ctx context.Context, document []byte, check func(*grammar.Document) error) ([]rule.Finding, error) {
	stream := xmlscan.Open(ctx, bytes.NewReader(document), xmlscan.Limits{})
	defer stream.Close()
	log := rule.NewLog(map[string]rule.Severity{rule.SchemaXSDExtension.ID: rule.Warning}, nil)
	doc, err := grammar.Open(stream, log, grammar.Limits{})
	if err == nil {
		err = check(doc)
	}
	return log.Findings(), err
}

// Errors returns the findings that fail the document.
func (t Trial) Errors() []rule.Finding {
	return slices.DeleteFunc(slices.Clone(t.Findings), func(f rule.Finding) bool { return f.Severity != rule.Error })
}

// OnlyError reports whether the XSD accepts the document, and our one error is under that rule.
func (t Trial) OnlyError(r *rule.Rule) bool {
	errs := t.Errors()
	return t.Refusal == "" && len(errs) == 1 && errs[0].Rule == r.ID
}

// claimsRefusal reports whether a finding says that the XSD refuses the document.
func claimsRefusal(f rule.Finding) bool {
	switch f.Rule {
	case rule.SchemaXSDConflict.ID:
		// The rule also speaks where the standard's text is the stricter one.
		message := f.Message.String()
		return !strings.Contains(message, "official XSD allows") && !strings.Contains(message, "official schema allows")
	case rule.SchemaXSDExtension.ID, rule.SchemaNamespace.ID, rule.CodeNewerThanSchema.ID:
		return true
	default:
		return f.Severity == rule.Error
	}
}

// fault says how the two verdicts disagree, or how ours is unfit for a single change.
func (t Trial) fault() string {
	switch weRefuse := slices.ContainsFunc(t.Findings, claimsRefusal); {
	case t.Change == Unchanged && t.Refusal != "":
		return "the unchanged document is invalid, so the suite lacks a sample"
	case weRefuse && t.Refusal == "":
		return "the XSD accepts it and we do not"
	case !weRefuse && t.Refusal != "":
		return "the XSD refuses it and we do not say so"
	}
	errs := t.Errors()
	switch {
	case t.Change == Shuffle || len(errs) == 0:
		return ""
	case len(errs) > 1:
		return "one change gives several errors"
	case !t.Change.fits(errs[0].Rule):
		return "the error is under the wrong rule"
	default:
		return ""
	}
}

// fits reports whether a rule is the right one for the fault that the change makes.
func (c Change) fits(id string) bool {
	switch c {
	case Drop:
		return id == rule.SchemaMissingElement.ID
	case Repeat:
		return id == rule.SchemaTooMany.ID
	case Swap:
		return id == rule.SchemaOrder.ID
	case Rename:
		return id == rule.SchemaUnknownElement.ID || id == rule.SchemaExtensionName.ID
	case StrayText:
		return id == rule.SchemaUnknownElement.ID
	case DropAttribute, AddAttribute:
		return id == rule.SchemaAttribute.ID || id == rule.SchemaVersion.ID
	default:
		return strings.HasPrefix(id, "code.") || slices.Contains([]string{
			rule.SchemaEmpty.ID, rule.SchemaLength.ID, rule.SchemaType.ID, rule.SchemaValue.ID, rule.SchemaVersion.ID,
		}, id)
	}
}

func (t Trial) String() string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s: %s %s", t.Path, t.Change, t.Part)
	if t.Change == SetValue {
		fmt.Fprintf(&out, " %.40q (%s)", t.Value, t.Type)
	} else {
		fmt.Fprintf(&out, " %v", t.Children)
	}
	fmt.Fprintf(&out, "\n  xmllint: %.200s", cmp.Or(t.Refusal, "valid"))
	for _, f := range t.Findings {
		fmt.Fprintf(&out, "\n  %s: %.200s", f.Rule, f.Message)
	}
	return out.String()
}
