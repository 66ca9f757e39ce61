package certify

import (
	"context"
	"errors"
	"slices"
	"strings"

	"catseal/internal/certify/bmecat"
	"catseal/internal/certify/classification"
	"catseal/internal/certify/input"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// LoadClassification reads the systems in a BMEcat file, or ETIM's CSV release,
// for [Options.Classifications]. ETIM's version comes from the source's name.
// What is wrong with the file is a [*classification.LoadError].
func LoadClassification(ctx context.Context, source input.Source, limits input.Limits) (systems []*classification.System, err error) {
	defer recoverAsError(&err)
	limits = limits.OrDefaults()
	entries, err := input.List(source, limits)
	if err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(entries, classification.IsETIMTable) {
		return loadBMEcatSystems(ctx, source, limits)
	}
	system, err := classification.LoadETIM(ctx, source.Name, entries)
	if err != nil {
		return nil, err
	}
	return []*classification.System{system}, nil
}

// loadBMEcatSystems overlooks faults in the rest of the catalog, but refuses a
// system that is at fault itself, since products would pass it unchecked.
func loadBMEcatSystems(ctx context.Context, source input.Source, limits input.Limits) ([]*classification.System, error) {
	var fatal, fault rule.Finding
	log := rule.NewLog(nil, func(finding rule.Finding) {
		switch r, _ := rule.Lookup(finding.Rule); {
		case r.Locked || r == rule.SchemaVersion:
			fatal = finding
		case fault.Rule == "" && spoilsSystem(r, finding):
			fault = finding
		}
	})
	collector := classification.NewCollector(log)
	err := withDocument(ctx, source, limits, log, func(doc document) error {
		if doc.Root().Name != bmecatRoot {
			return nil
		}
		return bmecat.Read(doc.Document, collector)
	})
	switch {
	case err != nil && !errors.Is(err, bmecat.ErrUnknownVersion):
		return nil, err
	case (log.Stopped() || err != nil) && fatal.Rule != rule.InputUnsupported.ID:
		return nil, &classification.LoadError{Message: fatal.Message, Line: fatal.Line}
	case fault.Rule != "":
		return nil, &classification.LoadError{Message: fault.Message, Line: fault.Line}
	case len(collector.Systems()) == 0 || log.Stopped():
		return nil, &classification.LoadError{Message: i18n.M(
			"The file holds no classification system. Use a BMEcat file with a CLASSIFICATION_SYSTEM, or the whole ZIP file of ETIM's CSV release.")}
	}
	return collector.Systems(), nil
}

// spoilsSystem reports whether a finding leaves it unclear what a system demands. A text that is too long does not.
func spoilsSystem(r *rule.Rule, finding rule.Finding) bool {
	spoilers := []*rule.Rule{rule.ClassDefinition, rule.SchemaUnknownElement, rule.SchemaMissingElement, rule.SchemaType, rule.SchemaValue}
	return finding.Severity == rule.Error && slices.Contains(spoilers, r) &&
		(strings.Contains(finding.Path, "/CLASSIFICATION_SYSTEM") || strings.Contains(finding.Path, "/FEATURE_SYSTEM"))
}
