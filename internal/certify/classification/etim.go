package classification

import (
	"cmp"
	"context"
	"path"
	"regexp"
	"strings"

	"catseal/internal/certify/input"
)

// The tables of an ETIM release that the checks need.
const (
	etimUnits         = "ETIMUNIT.csv"
	etimValues        = "ETIMVALUE.csv"
	etimFeatures      = "ETIMFEATURE.csv"
	etimClasses       = "ETIMARTCLASS.csv"
	etimClassFeatures = "ETIMARTCLASSFEATUREMAP.csv"
	etimFeatureValues = "ETIMARTCLASSFEATUREVALUEMAP.csv"
)

// IsETIMTable reports whether an archive's entry is a table of ETIM's CSV release.
func IsETIMTable(entry *input.Entry) bool {
	base := baseName(entry.Name)
	return strings.HasPrefix(base, "ETIM") && strings.HasSuffix(base, ".CSV")
}

func baseName(entry string) string {
	return strings.ToUpper(entry[strings.LastIndexAny(entry, `/\`)+1:])
}

// etimLoader builds a system from the tables, each of which refers only to earlier ones.
type etimLoader struct {
	system   *System
	units    map[string]*unit
	features []*feature
	byID     map[string]*feature
	// uses is keyed by ARTCLASSFEATURENR.
	uses map[string]*use
}

// LoadETIM reads the tables of ETIM's CSV release. They do not state their
// version, so it is taken from the archive's name or from their folder.
// A fault in the release is a [*LoadError].
func LoadETIM(ctx context.Context, archiveName string, entries []*input.Entry) (*System, error) {
	l := etimLoader{
		system: &System{dictionary: &group{}, groupByID: map[string]*group{}, valueByID: map[string]*value{}, codesOnly: true, oneGroup: true},
		units:  map[string]*unit{}, byID: map[string]*feature{}, uses: map[string]*use{},
	}
	var folder string
	for _, step := range []struct {
		table   string
		columns []string
		add     func(row []string) (fault string)
	}{
		{etimUnits, []string{"UNITOFMEASID", "UNITDESC"}, l.addUnit},
		{etimValues, []string{"VALUEID", "VALUEDESC"}, l.addValue},
		{etimFeatures, []string{"FEATUREID", "FEATUREDESC"}, l.addFeature},
		{etimClasses, []string{"ARTCLASSID", "ARTCLASSDESC"}, l.addClass},
		{etimClassFeatures, []string{"ARTCLASSFEATURENR", "ARTCLASSID", "FEATUREID", "FEATURETYPE", "UNITOFMEASID"}, l.addUse},
		{etimFeatureValues, []string{"ARTCLASSFEATURENR", "VALUEID"}, l.allowValue},
	} {
		file, err := findTable(entries, step.table)
		if err != nil {
			return nil, err
		}
		folder = path.Dir(file.Name)
		if err := readTable(ctx, file, step.columns, step.add); err != nil {
			return nil, err
		}
	}
	if len(l.system.groups) == 0 {
		return nil, loadError("The ETIM release has no classes in {0}.", etimClasses)
	}
	for _, u := range l.uses {
		if u.content.domain != nil {
			u.content.domain.sortIDs()
		}
	}
	l.system.name = releaseName(baseName(archiveName), folder)
	l.system.index(l.features)
	return l.system, nil
}

func findTable(entries []*input.Entry, table string) (*input.Entry, error) {
	var found []*input.Entry
	for _, file := range entries {
		if baseName(file.Name) == strings.ToUpper(table) {
			found = append(found, file)
		}
	}
	switch len(found) {
	case 0:
		return nil, loadError("The ETIM release lacks the table {0}. Use the ZIP file as ETIM publishes it.", table)
	case 1:
		return found[0], nil
	default:
		return nil, loadError("The ZIP file holds the table {0} more than once. Load one ETIM release at a time.", table)
	}
}

// releaseName finds the version in names such as ETIM-10.0-ALL-SECTORS-CSV.zip and etim9.zip.
func releaseName(hints ...string) string {
	pattern := regexp.MustCompile(`(?i)etim[-_ .v]*(?:(dynamic)|(\d{1,2})(?:[._](\d))?(?:\D|$))`)
	for _, hint := range hints {
		switch match := pattern.FindStringSubmatch(hint); {
		case match == nil:
		case match[1] != "":
			return "DYNAMIC"
		default:
			return "ETIM-" + match[2] + "." + cmp.Or(match[3], "0")
		}
	}
	return "ETIM"
}

func termOf(row []string) term {
	return term{id: strings.Clone(row[0]), names: []name{{text: strings.Clone(row[1])}}}
}

// register puts a definition under its id, and returns the id if that is taken.
func register[T any](definitions map[string]*T, id string, definition *T) (fault string) {
	if definitions[id] != nil {
		return id
	}
	definitions[id] = definition
	return ""
}

func (l *etimLoader) addUnit(row []string) string {
	u := &unit{termOf(row)}
	return register(l.units, u.id, u)
}

func (l *etimLoader) addValue(row []string) string {
	v := &value{termOf(row)}
	return register(l.system.valueByID, v.id, v)
}

func (l *etimLoader) addFeature(row []string) string {
	f := &feature{term: termOf(row), content: content{kind: anyKind, shape: set}}
	l.features = append(l.features, f)
	return register(l.byID, f.id, f)
}

func (l *etimLoader) addClass(row []string) string {
	g := &group{term: termOf(row)}
	l.system.groups = append(l.system.groups, g)
	return register(l.system.groupByID, g.id, g)
}

func (l *etimLoader) addUse(row []string) string {
	key, classID, featureID, letter, unitID := row[0], row[1], row[2], row[3], row[4]
	g, u := l.system.groupByID[classID], &use{feature: l.byID[featureID], content: content{unit: l.units[unitID]}}
	switch {
	case g == nil:
		return cmp.Or(classID, key)
	case u.feature == nil:
		return cmp.Or(featureID, key)
	case u.content.unit == nil && unitID != "":
		return unitID
	}
	switch letter {
	case "A":
		u.content.kind = textKind
	case "L":
		u.content.kind = booleanKind
	case "N":
		u.content.kind = numberKind
	case "R":
		u.content.kind, u.content.shape = numberKind, pair
	}
	g.uses = append(g.uses, u)
	return register(l.uses, strings.Clone(key), u)
}

func (l *etimLoader) allowValue(row []string) string {
	u, v := l.uses[row[0]], l.system.valueByID[row[1]]
	switch {
	case u == nil:
		return row[0]
	case v == nil:
		return cmp.Or(row[1], row[0])
	case u.content.domain == nil:
		u.content.domain = &domain{literal: true}
	}
	u.content.domain.values = append(u.content.domain.values, v)
	return ""
}
