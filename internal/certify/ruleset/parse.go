package ruleset

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// MaxFileBytes is the size of the largest rule-set file.
const MaxFileBytes = 1 << 20

const (
	keySeverities = "severities"
	keyPolicies   = "policies"
	keyWhen       = "when"
	// maxFaults keeps the wrong file from filling a screen.
	maxFaults = 50
	// maxValues bounds the lists of a file together, which aliases can multiply.
	maxValues = 500_000
)

// Parse reads a rule-set file. Its error is a [*FaultsError], in the order of the lines.
func Parse(data []byte) (*Set, error) {
	p := parser{lines: map[Where]int{}, refused: map[Where]bool{}}
	set := &Set{}
	if root := p.document(data); root != nil {
		p.set(set, root)
		p.validate(set)
	}
	if len(p.faults) == 0 {
		return set, nil
	}
	slices.SortStableFunc(p.faults, func(a, b Fault) int { return cmp.Compare(a.Line, b.Line) })
	return nil, &FaultsError{p.faults[:min(len(p.faults), maxFaults)]}
}

type parser struct {
	faults Faults
	// lines remembers where each key stood, for the faults that validation finds.
	lines   map[Where]int
	refused map[Where]bool
	values  int
}

func (p *parser) refuse(line int, where Where, message, hint i18n.Message) {
	p.faults = append(p.faults, Fault{Line: line, Where: where, Message: message, Hint: hint})
	p.refused[where], p.refused[Where{Policy: where.Policy}] = true, true
}

// validate leaves out what only follows from a key that could not be read.
func (p *parser) validate(set *Set) {
	for _, fault := range set.Validate() {
		line, stated := p.lines[fault.Where]
		whole := Where{Policy: fault.Policy}
		if p.refused[fault.Where] || (!stated && p.refused[whole]) {
			continue
		}
		if !stated {
			line = p.lines[whole]
		}
		fault.Line = line
		p.faults = append(p.faults, fault)
	}
}

func (p *parser) document(data []byte) *yaml.Node {
	refuse := func(line int, message, hint i18n.Message) *yaml.Node {
		p.refuse(line, Where{}, message, hint)
		return nil
	}
	if len(data) > MaxFileBytes {
		return refuse(0, i18n.M("The file is larger than 1 MiB, which is too large for a rule set."), i18n.Message{})
	}
	decoder := yaml.NewDecoder(encodingOf(data).NewDecoder().Reader(bytes.NewReader(data)))
	var first, second yaml.Node
	err := decoder.Decode(&first)
	if errors.Is(err, io.EOF) {
		return refuse(0, i18n.M("The file is empty."), i18n.M("A rule set starts with a line such as “name: Our rules”."))
	}
	if err == nil {
		err = decoder.Decode(&second)
	}
	switch {
	case err != nil && !errors.Is(err, io.EOF):
		line, cause := splitYAMLError(err)
		return refuse(line, i18n.M("This is not valid YAML ({0}).", cause),
			i18n.M("Indent with spaces, and put patterns and texts with special signs in single quotes."))
	case err == nil && !isNull(second.Content[0]):
		return refuse(second.Line, i18n.M("A second document starts here, but a file holds one rule set."), i18n.Message{})
	default:
		return first.Content[0]
	}
}

// encodingOf knows what editors on Windows save.
func encodingOf(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}), len(data) > 1 && data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}), len(data) > 1 && data[0] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(data):
		return unicode.UTF8BOM
	default:
		return charmap.Windows1252
	}
}

// splitYAMLError takes apart "yaml: line 3: cause". The library names no line for the first.
func splitYAMLError(err error) (line int, cause string) {
	cause = strings.TrimPrefix(err.Error(), "yaml: ")
	number, rest, _ := strings.Cut(strings.TrimPrefix(cause, "line "), ": ")
	if line, err := strconv.Atoi(number); err == nil {
		return line, rest
	}
	return 0, cause
}

func isNull(node *yaml.Node) bool { return node.Kind == yaml.ScalarNode && node.Tag == "!!null" }

func resolved(node *yaml.Node) *yaml.Node { return cmp.Or(node.Alias, node) }

// eachKey visits the entries of a mapping, each once.
func (p *parser) eachKey(node *yaml.Node, parent Where, visit func(key string, where Where, value *yaml.Node)) {
	p.lines[parent] = node.Line
	if node = resolved(node); node.Kind != yaml.MappingNode {
		if !isNull(node) {
			p.refuse(node.Line, parent, i18n.M("Entries in the form “key: value” are expected here."), i18n.Message{})
		}
		return
	}
	for i := 0; i < len(node.Content) && len(p.faults) < maxFaults; i += 2 {
		key := resolved(node.Content[i])
		where := Where{parent.Policy, strings.TrimPrefix(parent.Key+"."+key.Value, ".")}
		if first, repeated := p.lines[where]; repeated {
			p.refuse(key.Line, where, i18n.M("This key already stands in line {0}.", strconv.Itoa(first)), i18n.Message{})
			continue
		}
		p.lines[where] = key.Line
		visit(key.Value, where, resolved(node.Content[i+1]))
	}
}

// readSettings fills target from a mapping. Keys that are no settings go to nested.
func readSettings[T any](p *parser, node *yaml.Node, parent Where, target *T, settings []Setting[T], nested map[string]func(Where, *yaml.Node)) {
	p.eachKey(node, parent, func(key string, where Where, value *yaml.Node) {
		if read := nested[key]; read != nil {
			read(where, value)
			return
		}
		i := slices.IndexFunc(settings, func(s Setting[T]) bool { return s.Key == key })
		if i < 0 {
			known := append(keysOf(settings), slices.Sorted(maps.Keys(nested))...)
			p.refuse(p.lines[where], where, i18n.M("There is no such key here."), unknownKeyHint(key, value, known))
			return
		}
		texts, fault := p.texts(value)
		if fault.IsZero() {
			fault = settings[i].Set(target, texts)
		}
		if !fault.IsZero() {
			p.refuse(p.lines[where], where, fault, i18n.Message{})
		}
	})
}

func unknownKeyHint(key string, value *yaml.Node, known []string) i18n.Message {
	if isNull(value) && strings.Contains(key, " ") {
		return i18n.M("Within { }, a text with a comma must stand in quotes.")
	}
	return nearMiss(key, known)
}

// texts reads a value or a list of values as they were written, so that NO
// stays Norway and 1.20 keeps its zero.
func (p *parser) texts(node *yaml.Node) (texts []string, fault i18n.Message) {
	items := []*yaml.Node{node}
	if node.Kind == yaml.SequenceNode {
		items = node.Content
	}
	if p.values += len(items); p.values > maxValues {
		return nil, i18n.M("The lists of this rule set are too long.")
	}
	for _, item := range items {
		if item = resolved(item); item.Kind != yaml.ScalarNode {
			return nil, i18n.M("A value or a list of values is expected here. Put a text with brackets or a colon in single quotes.")
		}
		if strings.TrimSpace(item.Value) != "" {
			texts = append(texts, item.Value)
		}
	}
	if len(texts) == 0 {
		return nil, i18n.M("This key has no value. Give it one, or leave it out.")
	}
	return texts, i18n.Message{}
}

func (p *parser) set(set *Set, node *yaml.Node) {
	readSettings(p, node, Where{}, set, SetSettings(), map[string]func(Where, *yaml.Node){
		keySeverities: func(where Where, node *yaml.Node) { p.severities(set, where, node) },
		keyPolicies:   func(where Where, node *yaml.Node) { p.policies(set, where, node) },
	})
}

func (p *parser) severities(set *Set, parent Where, node *yaml.Node) {
	p.eachKey(node, parent, func(id string, where Where, value *yaml.Node) {
		severity, fault := parseSeverity(cmp.Or(value.Value, "“”"))
		if !fault.IsZero() {
			p.refuse(p.lines[where], where, fault, i18n.Message{})
			return
		}
		if set.Severities == nil {
			set.Severities = map[string]rule.Severity{}
		}
		set.Severities[id] = severity
	})
}

func (p *parser) policies(set *Set, where Where, node *yaml.Node) {
	if node.Kind != yaml.SequenceNode {
		if !isNull(node) {
			p.refuse(node.Line, where, i18n.M("A list is expected here: start each policy with a dash."), i18n.Message{})
		}
		return
	}
	settings := PolicySettings()
	for i, item := range node.Content[:min(len(node.Content), maxPolicies+1)] {
		var policy Policy
		readSettings(p, item, Where{Policy: i + 1}, &policy, settings, map[string]func(Where, *yaml.Node){
			keyWhen: func(where Where, node *yaml.Node) {
				policy.When = &Condition{}
				readSettings(p, node, where, policy.When, ConditionSettings(), nil)
			},
		})
		set.Policies = append(set.Policies, policy)
	}
}
