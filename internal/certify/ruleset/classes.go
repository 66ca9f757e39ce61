package ruleset

import (
	"strings"

	"catseal/internal/certify/model"
)

// splitSystem takes a name such as ECLASS-9.1 apart.
func splitSystem(name string) (system, version string) {
	for i := 1; i < len(name); i++ {
		if isDigit(name[i]) && strings.IndexByte("-_ ", name[i-1]) >= 0 {
			return name[:i-1], name[i:]
		}
	}
	// ETIM's version without a number.
	if system, found := strings.CutSuffix(name, "-DYNAMIC"); found {
		return system, "DYNAMIC"
	}
	return name, ""
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// systemSpelling makes eCl@ss and ECLASS one system.
func systemSpelling(system string) string {
	if strings.EqualFold(system, "eclass") || strings.EqualFold(system, "ecl@ss") {
		return "ECLASS"
	}
	return strings.ToUpper(system)
}

// versionSpelling makes 9.0 and 9 one version.
func versionSpelling(version string) string { return strings.TrimSuffix(version, ".0") }

func readSystem(p *part, out *values) {
	system, _ := splitSystem(p.block.System.Text)
	out.derive(model.Text{Value: p.block.System}, system)
}

func readSystemVersion(p *part, out *values) {
	_, version := splitSystem(p.block.System.Text)
	out.derive(model.Text{Value: p.block.System}, version)
}

func readClass(p *part, out *values) {
	out.add(p.block.GroupIDs...)
	out.addText(p.block.GroupNames...)
}

func readDepth(p *part, out *values) {
	const unknown = "The level of some classes is not known, since their classification system is not loaded."
	if len(p.block.GroupIDs) == 0 && len(p.block.GroupNames) > 0 {
		out.cannotTell("The level of a class cannot be told from its name.")
	}
	for _, id := range p.block.GroupIDs {
		depth := depthOfCode(p.block.System.Text, id.Text)
		if depth == 0 && p.ClassDepth != nil {
			depth = p.ClassDepth(p.block.System.Text, id.Text)
		}
		if depth > 0 {
			out.addCount(model.Text{Value: id}, int64(depth))
		} else {
			out.cannotTell(unknown)
		}
	}
}

// depthOfCode reads the level from the codes of systems that show it, and is 0 for others.
func depthOfCode(systemName, code string) int {
	system, _ := splitSystem(systemName)
	switch systemSpelling(system) {
	case "ECLASS", "UNSPSC":
		return filledPairs(code)
	case "ETIM":
		if strings.HasPrefix(code, "EC") {
			return 2
		} else if strings.HasPrefix(code, "EG") {
			return 1
		}
	}
	return 0
}

// filledPairs is 3 for 27-37-14-00, 27371400 and 273714.
func filledPairs(code string) (filled int) {
	digits := 0
	for i := range len(code) {
		if isDigit(code[i]) {
			if digits++; code[i] != '0' {
				filled = (digits + 1) / 2
			}
		} else if code[i] != '-' && code[i] != '.' {
			return 0
		}
	}
	return filled
}
