package schema

import (
	"slices"
	"strings"
	"time"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/suggest"
	"catseal/internal/i18n"
)

// Choice says how to check a document.
type Choice struct {
	Edition Edition
	Grammar *grammar.Grammar
	Types   grammar.Types
	// Format lacks its Kind, which only the document's body tells.
	Format model.Format
	// Notes tell the reader where the choice is not the obvious one.
	Notes []i18n.Message

	// namespaceKind is the transaction that the namespace names, if it was found in order and names one.
	namespaceKind string
}

// Choose picks the grammar by the root element's version and namespace, and
// reports what is wrong with either. If neither tells what the document is,
// it stops the log and returns false. Codes are judged as of asOf.
func Choose(doc *grammar.Document, asOf time.Time) (Choice, bool) {
	doc.Log().Ran(rule.SchemaVersion, rule.SchemaNamespace)
	ns, version := readNamespace(doc.Namespace()), doc.Root().Attr("version")
	known := slices.Contains(versions(), version.Text)
	if !known {
		reportVersion(doc, version, ns)
	}
	edition := ns.edition
	if known {
		edition = ns.editionFor(version.Text)
	}
	if edition == "" {
		doc.Log().Stop()
		return Choice{}, false
	}

	choice := Choice{
		Edition: edition, Grammar: edition.grammar(), Types: Types(edition, asOf),
		Format: model.Format{Standard: model.BMEcat, Version: edition.version()},
	}
	choice.explain(ns, version.Text)
	if ns.official && (!known || ns.admits(version.Text)) {
		choice.namespaceKind = ns.kind
	} else if ns.uri != "" || !doc.HasDoctype() {
		doc.Report(doc.Root().Value(), namespaceProblem(ns, edition, version.Text))
	}
	return choice, true
}

// editionFor picks the edition for a known version. The version decides,
// unless the namespace names a grammar that takes in that version.
func (ns namespace) editionFor(version string) Edition {
	switch {
	case ns.guideline != "",
		ns.uri == ontology && version == V2005.version(),
		ns.official && ns.edition != V12 && ns.admits(version):
		return ns.edition
	default:
		return editionOf(version)
	}
}

func (c *Choice) explain(ns namespace, version string) {
	const nearest i18n.Text = "The file follows the ETIM guideline {0}. It was checked against guideline {1}, the nearest one known, and ETIM fields which that guideline lacks were not checked."
	switch {
	case c.Edition == nearETIM31:
		c.Notes = append(c.Notes, i18n.M(nearest, ns.guideline, "3.1"))
	case c.Edition == nearETIM50:
		c.Notes = append(c.Notes, i18n.M(nearest, ns.guideline, "5.0"))
	case c.Edition == V101:
		c.Notes = append(c.Notes, i18n.M("BMEcat 1.01 is checked like 1.2, and what only came with 1.2 gives a warning."))
	case version != c.Edition.version():
		c.Notes = append(c.Notes, i18n.M("The file was checked against BMEcat {0}, because of its namespace.", c.Edition.version()))
	}
	if ns.guideline != "" {
		c.Format.Guideline = "ETIM " + ns.guideline
	}
	if ns.uri == ontology && version == V2005.version() {
		c.Format.Version = version
	}
}

// CheckKind judges the namespace by the document's transaction, once that is
// known: in BMEcat 1.2 each transaction has its own.
func (c Choice) CheckKind(doc *grammar.Document, kind string) {
	if c.namespaceKind == "" || kind == "" {
		return
	}
	root, official := doc.Root().Place(), namespace12(stem12OfXSD, kind)
	switch {
	case kind != c.namespaceKind:
		doc.Log().Report(root, rule.SchemaNamespace.Problem("The namespace is the one for {0}, but the file holds {1}.", c.namespaceKind, kind).
			Suggest(useNamespace, official))
	case doc.Namespace() != official:
		doc.Log().Report(root, rule.SchemaXSDExtension.Problem("The namespace is the one in the standard's text, which the official XSD refuses.").
			Suggest(useNamespace, official))
	}
}

func reportVersion(doc *grammar.Document, version grammar.Value, ns namespace) {
	problem := rule.SchemaVersion.Problem("“{0}” is not a known version of BMEcat.", version.Text)
	switch {
	case version.Present() && version.Text == "" && ns.edition != "":
		return // The grammar reports an empty attribute.
	case version.Text == "":
		version = doc.Root().Value()
		problem = rule.SchemaVersion.Problem("BMECAT does not name its version.")
	}
	likely, found := suggest.Nearest(version.Text, versions())
	if ns.edition != "" {
		likely, found = ns.edition.version(), true
	}
	if found {
		problem.Suggest(`Write version="{0}" on BMECAT, if the file was written for that version.`, likely)
	} else {
		problem.Suggest("Set the attribute version on BMECAT to one of: {0}.", strings.Join(versions(), ", "))
	}
	doc.Report(version, problem)
}

const useNamespace i18n.Text = `Write xmlns="{0}" on BMECAT.`

func namespaceProblem(ns namespace, edition Edition, version string) *rule.Problem {
	var problem *rule.Problem
	switch {
	case ns.uri == "":
		problem = rule.SchemaNamespace.Problem("The file has neither a namespace nor a DOCTYPE.")
	case ns.official:
		problem = rule.SchemaNamespace.Problem("The namespace {0} does not go with version {1}.", ns.uri, version)
	default:
		problem = rule.SchemaNamespace.Problem("{0} is not an official namespace of BMEcat.", ns.uri)
	}
	switch {
	case ns.official && ns.guideline != "":
		return problem.Suggest(`Write version="{0}" on BMECAT, as the ETIM guideline does.`, edition.version())
	case edition == nearETIM31 || edition == nearETIM50:
		return problem.Suggest("Use the namespace that the ETIM guideline {0} names.", ns.guideline)
	case edition == V101 || edition == V12:
		return problem.Suggest(`Write xmlns="{0}" on BMECAT. In an update it ends in bmecat_update_products or bmecat_update_prices.`, edition.namespace())
	default:
		return problem.Suggest(useNamespace, edition.namespace())
	}
}
