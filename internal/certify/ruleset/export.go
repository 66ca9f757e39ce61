package ruleset

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"
)

// YAML writes the set as a file that [Parse] reads back. Equal sets give equal bytes.
func (s *Set) YAML() ([]byte, error) {
	root := mappingOf(s, SetSettings())
	if len(s.Severities) > 0 {
		severities := &yaml.Node{Kind: yaml.MappingNode}
		for _, id := range slices.Sorted(maps.Keys(s.Severities)) {
			addEntry(severities, id, textNode(s.Severities[id].String()))
		}
		addEntry(root, keySeverities, severities)
	}
	if len(s.Policies) > 0 {
		policies := &yaml.Node{Kind: yaml.SequenceNode}
		for i := range s.Policies {
			policies.Content = append(policies.Content, policyNode(&s.Policies[i]))
		}
		addEntry(root, keyPolicies, policies)
	}
	var out bytes.Buffer
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(2)
	if err := errors.Join(encoder.Encode(root), encoder.Close()); err != nil {
		return nil, fmt.Errorf("write rule set %s: %w", s.Name, err)
	}
	return out.Bytes(), nil
}

func policyNode(policy *Policy) *yaml.Node {
	node := mappingOf(policy, PolicySettings())
	if policy.When != nil {
		when := mappingOf(policy.When, ConditionSettings())
		when.Style = yaml.FlowStyle
		addEntry(node, keyWhen, when)
	}
	return node
}

func mappingOf[T any](source *T, settings []Setting[T]) *yaml.Node {
	mapping := &yaml.Node{Kind: yaml.MappingNode}
	for _, setting := range settings {
		texts := setting.Get(source)
		switch {
		case len(texts) == 0:
		case setting.Kind == List:
			list := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
			for _, text := range texts {
				list.Content = append(list.Content, textNode(text))
			}
			addEntry(mapping, setting.Key, list)
		case setting.Kind == Number || setting.Kind == Flag:
			addEntry(mapping, setting.Key, &yaml.Node{Kind: yaml.ScalarNode, Value: texts[0]})
		default:
			addEntry(mapping, setting.Key, textNode(texts[0]))
		}
	}
	return mapping
}

func addEntry(mapping *yaml.Node, key string, value *yaml.Node) {
	mapping.Content = append(mapping.Content, textNode(key), value)
}

// textNode escapes line breaks, since YAML's block styles do not keep all white space.
func textNode(text string) *yaml.Node {
	node := &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: text}
	if text == "<<" || strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) }) {
		node.Style = yaml.DoubleQuotedStyle
	}
	return node
}
