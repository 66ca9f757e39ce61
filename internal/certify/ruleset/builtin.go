package ruleset

import (
	"embed"
	"fmt"
)

//go:embed builtin/*.yaml
var builtInFiles embed.FS

// BuiltIn returns fresh copies of the sets that come with CatSeal, [Standard] first.
func BuiltIn() []*Set {
	var sets []*Set
	for _, name := range []string{"standard", "strict-xsd", "marketplace"} {
		set, err := readBuiltIn(name)
		if err != nil {
			panic(fmt.Errorf("built-in rule set %s: %w", name, err))
		}
		sets = append(sets, set)
	}
	return sets
}

func readBuiltIn(name string) (*Set, error) {
	data, err := builtInFiles.ReadFile("builtin/" + name + ".yaml")
	if err != nil {
		return nil, err
	}
	return Parse(data)
}
