package codes

import (
	"strings"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// Unit checks a unit of measurement or a package: the data type UNIT.
func (c *Checker) Unit(text string) *rule.Problem {
	if e := findUnit(text); e != nil {
		return c.unitStanding(text, e, e.schemas)
	}
	return unknownUnit(text)
}

// PackageUnit checks the data type PUNIT. Only ETIM's schemas tell it from UNIT.
func (c *Checker) PackageUnit(text string) *rule.Problem {
	if e := findUnit(text); e != nil {
		return c.unitStanding(text, e, e.detail)
	}
	return unknownUnit(text)
}

func findUnit(code string) *entry { return units().byCode[code] }

func (c *Checker) unitStanding(code string, e *entry, schemas string) *rule.Problem {
	var unlisted *rule.Problem
	if !c.isAmong(schemas) {
		unlisted = c.unitNotInSchema(e)
	}
	if official, meant := misleadingUnit(code); meant != "" {
		return rule.CodeUnitMisleading.Problem("{0} is the code for “{1:t}”, which is rarely what is meant.", code, string(official)).
			Suggest("Use {0} if you mean “{1:t}”.", meant, string(UnitName(meant))).Or(unlisted)
	}
	// BMEcat keeps the codes of its own list in use, whatever UN/ECE did with them later.
	if c.isWithdrawn(e) && (unlisted != nil || c.schema == NoSchema) {
		return rule.CodeWithdrawn.Problem("UN/ECE has withdrawn the unit code {0}.", code).
			Suggest("Use the code that is valid today.").Or(unlisted)
	}
	return unlisted
}

func (c *Checker) unitNotInSchema(e *entry) *rule.Problem {
	problem := notInSchema(e.code)
	if older := findUnit(e.successor); older != nil && c.isAmong(older.schemas) {
		return problem.Suggest("Use {0}, which means the same and is in the schema.", older.code)
	}
	if c.schema == ETIM31 || c.schema == ETIM50 {
		return problem.Suggest("Choose one of the units that the ETIM guideline allows for this element.")
	}
	return problem
}

// misleadingUnit knows the codes that are also everyday abbreviations of something else.
func misleadingUnit(code string) (official i18n.Text, meant string) {
	switch code {
	case "ST":
		return "sheet", "C62"
	case "STK":
		return "cigarette", "C62"
	case "PC":
		return "parcel", "C62"
	case "KG":
		return "keg", "KGM"
	case "GR":
		return "glass receptacle", "GRM"
	case "TO":
		return "tun", "TNE"
	case "MT":
		return "mat", "MTR"
	case "CM":
		return "card", "CMT"
	case "QM":
		return "plastic jerrican", "MTK"
	case "HR":
		return "hamper", "HUR"
	case "PAL":
		return "pascal", "PF"
	case "FL":
		return "flake ton or flask", "BO"
	default:
		return "", ""
	}
}

func unknownUnit(text string) *rule.Problem {
	problem := rule.CodeUnit.Problem("{0} is not a UN/ECE unit code.", text)
	code, sure := guessUnit(text)
	switch {
	case code == "":
		return problem.Suggest("Use a code such as C62 (piece), PK (pack), BX (box), MTR (metre), KGM (kilogram) or LTR (litre).")
	case sure:
		return problem.Suggest("Use {0} ({1:t}).", code, string(UnitName(code))).Replace(rule.MendCode, code)
	default:
		return problem.Suggest("Use {0} if you mean “{1:t}”.", code, string(UnitName(code)))
	}
}

func guessUnit(text string) (code string, sure bool) {
	folded := fold(text)
	if habit, ok := unitHabits()[folded]; ok {
		// st may be the code ST in small letters; St and St. are German for a piece.
		return habit.code, habit.sure && text != "st"
	}
	if e := findUnit(strings.ToUpper(text)); e != nil {
		// Two letters are as likely to be an abbreviation of something else.
		official, _ := misleadingUnit(e.code)
		return e.code, official == "" && len(text) == 3 && e.withdrawn == "" && commonUnitName(e.code) != ""
	}
	if e := units().byAlias()[folded]; e != nil {
		return e.code, false
	}
	return "", false
}

// FeatureUnit advises on FUNIT, which is free text. It speaks only where a
// code was plainly intended and is not the right one.
func FeatureUnit(text string) *rule.Problem {
	switch text {
	case "PCE", "PCS", "STK":
		return rule.CodeUnit.Problem("{0} is not the UN/ECE code for a piece. The unit of a feature is free text, so it is allowed.", text).
			Suggest("Use C62 if the receiver expects codes here.").As(rule.Info)
	default:
		return nil
	}
}

// UnitCode returns the code of a unit that is given as a code, a symbol or a
// word, such as MMT, mm or Millimeter. Letter case tells mW from MW.
func UnitCode(text string) (code string, ok bool) {
	if _, meant := misleadingUnit(text); meant != "" {
		return meant, true
	}
	// The symbol goes first, since MW is a megawatt more often than a milk can.
	if code, ok := unitSymbols()[text]; ok && commonUnitName(text) == "" {
		return code, true
	}
	if e := findUnit(text); e != nil {
		return e.code, true
	}
	code, _ = guessUnit(text)
	return code, code != ""
}

// UnitName says what a code stands for, or returns the code if it is unknown.
// Only the names of common units have translations.
func UnitName(code string) i18n.Text {
	if name := commonUnitName(code); name != "" {
		return name
	}
	return i18n.Text(units().nameOf(code, i18n.English))
}
