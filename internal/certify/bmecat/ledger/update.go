package ledger

import (
	"strconv"

	"catseal/internal/certify/index"
	"catseal/internal/certify/model"
	"catseal/internal/certify/number"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// checkTransaction judges whether the file can follow what is published.
func (l *Ledger) checkTransaction(h *model.Header) {
	var rules []*rule.Rule
	switch {
	case h.Format.IsUpdate():
		rules = []*rule.Rule{rule.UpdateUnknownCatalog, rule.UpdateSequence, rule.UpdateMode}
	case h.Format.Kind == model.NewCatalog:
		rules = []*rule.Rule{rule.UpdateRepeated}
	default:
		return
	}
	l.log.Ran(rules...)
	switch {
	case l.published == nil:
		l.log.Skip(i18n.M("No published catalog was given to compare with."), rules...)
	case !h.ID.Usable() || !h.Version.Usable():
		l.log.Hide(i18n.M("The catalog's id or version could not be read."), rules...)
	case h.Format.IsUpdate():
		l.checkUpdate(h)
	default:
		l.checkNewCatalog(h)
	}
}

func (l *Ledger) checkNewCatalog(h *model.Header) {
	published := &Ledger{}
	past, err := l.replay(h, published)
	switch {
	case err != nil:
		l.err = err
	case !past.found || len(h.Languages) == 0:
	case published.languages.bringsNew(h):
		published.begin(h)
		l.translated = published
		l.log.Ran(rule.UpdateMode)
	default:
		l.report(h.Version, "", rule.UpdateRepeated.
			Problem("Version {0} of catalog {1} is already published in the language {2}.", h.Version.Text, h.ID.Text, h.DefaultLanguage()).
			Suggest("Raise CATALOG_VERSION, or send only the changes as an update."))
	}
}

func (l *Ledger) checkUpdate(h *model.Header) {
	past, err := l.replay(h, l)
	switch {
	case err != nil:
		l.clear()
		l.err = err
	case past.found:
		l.checkSequence(h, past.updates)
	default:
		problem := rule.UpdateUnknownCatalog.Problem("No catalog {0} is published in version {1}.", h.ID.Text, h.Version.Text).
			Suggest("Check CATALOG_ID and CATALOG_VERSION, or publish the whole catalog first.")
		if past.otherVersion != "" {
			problem.Suggest("The published version is {0}. An update keeps that number.", past.otherVersion)
		}
		l.report(h.Version, "", problem)
		l.log.Skip(i18n.M("The catalog to be updated is not published."), rule.UpdateSequence, rule.UpdateMode)
	}
}

func (l *Ledger) checkSequence(h *model.Header, updates int) {
	stated, ok := number.Parse(h.PreviousVersion.Text)
	if !ok || h.PreviousVersion.Faulty {
		l.excuse(rule.UpdateSequence)
		return
	}
	due := strconv.Itoa(updates)
	order := stated.Cmp(number.MustParse(due))
	if order == 0 {
		return
	}
	problem := rule.UpdateSequence.Problem("prev_version is {0}, but the next update of this catalog is number {1}.", h.PreviousVersion.Text, due)
	if order > 0 {
		problem.Suggest(`Publish the missing updates first, or write prev_version="{0}". Counting starts at 0.`, due)
	} else {
		problem.Suggest(`Write prev_version="{0}", unless this update has been published already.`, due)
	}
	l.report(h.PreviousVersion, "", problem)
}

// admit judges a product's mode, and reports whether the product changes the catalog.
func (l *Ledger) admit(id index.ID, p *model.Product) bool {
	problem, applies := l.judgeMode(l.products.Row(id), p)
	if problem != nil && l.judging && p.Number.Usable() {
		if !l.products.Row(id).is(present) {
			l.suggestBase(problem, id)
		}
		l.report(p.Number, p.Number.Text, problem)
	}
	return applies
}

func (l *Ledger) judgeMode(row *product, p *model.Product) (problem *rule.Problem, applies bool) {
	kind, number := l.header.Format.Kind, p.Number.Text
	// A catalog with a file for each language sends each change once in each of them.
	exists, sentInLanguage := row.is(present), l.languages.current&^row.languages == 0
	switch {
	case l.translated != nil && l.translated.find(p) == index.None:
		return rule.UpdateMode.Problem("Product {0} is not in the published catalog, and a further language can only add texts.", number).
			Suggest("Add the product with a product update, or raise CATALOG_VERSION."), true
	case !l.header.Format.IsUpdate():
		return nil, !exists
	case !l.whole:
		return nil, kind != model.UpdatePrices
	case kind == model.UpdatePrices && !exists:
		return rule.UpdateMode.Problem("Product {0} gets new prices, but it is not in the published catalog.", number).
			Suggest("Correct the number, or add the product with a product update first."), false
	case kind == model.UpdatePrices:
		return nil, false
	case p.Mode == model.ModeNew && exists && sentInLanguage:
		return rule.UpdateMode.Problem("Product {0} is sent as new, but it is published already and would stay as it is.", number).
			Suggest(`Write mode="update" to replace it.`), false
	case p.Mode == model.ModeUpdate && !exists:
		return rule.UpdateMode.Problem("Product {0} is to be changed, but it is not in the published catalog.", number).
			Suggest(`Correct the number, or write mode="new".`), true
	case p.Mode == model.ModeDelete && !exists && row.languages&l.languages.current == 0:
		return rule.UpdateMode.Problem("Product {0} is to be deleted, but it is not in the published catalog.", number).
			Suggest("Correct the number, or leave the product out."), false
	default:
		return nil, true
	}
}
