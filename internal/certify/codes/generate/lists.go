package main

import (
	"regexp"
	"slices"
	"strings"
)

// longAgo stands in for the dates that UN/ECE does not give.
const longAgo = "0000"

func (t table) markSchemas(letters map[string]string) table {
	for code, schemas := range letters {
		t.at(code).schemas = schemas
	}
	return t
}

func units(from *sources) table {
	t := table{}
	for _, r := range from.csvRecords("unece-rec20.csv") {
		t[r["CommonCode"]] = &row{name: r["Name"], aliases: symbols(r["Symbol"])}
		if r["Status"] == "X" {
			t[r["CommonCode"]].withdrawn = longAgo
		}
	}
	// Recommendation 20 has handed its packages to Recommendation 21, and
	// takes them back with an X in front.
	for _, r := range from.csvRecords("unece-rec21.csv") {
		code, withdrawn := r["Code"], ""
		if r["Status"] == "X" {
			withdrawn = longAgo
		}
		if t[code] == nil {
			t[code] = &row{name: strings.ToLower(r["Name"]), withdrawn: withdrawn}
		} else if withdrawn == "" {
			t[code].withdrawn = ""
		}
		if t["X"+code] == nil {
			t["X"+code] = &row{name: strings.ToLower(r["Name"]), withdrawn: withdrawn}
			if isSamePackage(t[code].name, t["X"+code].name) {
				t["X"+code].successor = code
			}
		}
	}
	for code, older := range map[string]string{"H87": "C62", "XPP": "C62", "PP": "C62", "XPX": "PF", "PX": "PF", "KMT": "KTM"} {
		t.at(code).successor = older
	}
	for code, schemas := range from.listedBy("dtPUNIT") {
		t.at(code).detail = schemas
	}
	return t.markSchemas(from.listedBy("dtUNIT", "dtPUNIT"))
}

// symbols splits "% or pct", and closes up the spaces within one symbol.
func symbols(column string) string {
	alternatives := strings.Split(column, " or ")
	for i, symbol := range alternatives {
		alternatives[i] = strings.Join(strings.Fields(symbol), "")
	}
	return strings.Join(alternatives, " ")
}

// isSamePackage is false where the two recommendations use a code for different things.
func isSamePackage(rec20, rec21 string) bool { return strings.HasPrefix(rec21, rec20) }

func countries(from *sources) table {
	t, german := table{}, from.germanNames("3166-1")
	for _, r := range from.isoRecords("3166-1") {
		name, germanName := commonName(r, german)
		t[r["alpha_2"]] = &row{name: name, german: germanName, aliases: r["alpha_3"] + " " + r["numeric"]}
	}
	for _, r := range from.isoRecords("3166-3") {
		// A code may have been given to another country since.
		if known := t[r["alpha_2"]]; known != nil && (known.withdrawn == "" || known.withdrawn > r["withdrawal_date"]) {
			continue
		}
		former := &row{name: r["name"], withdrawn: r["withdrawal_date"]}
		if successor := r["alpha_4"][2:]; t[successor] != nil && t[successor].withdrawn == "" {
			former.successor = successor
		}
		t[r["alpha_2"]] = former
	}
	return t.markSchemas(from.listedBy("dtCOUNTRIES"))
}

func regions(from *sources) table {
	t := table{}
	for _, r := range from.isoRecords("3166-2") {
		t.at(r["code"])
	}
	return t
}

// lastDate finds the end of a period such as "1989 to 1990".
var lastDate = regexp.MustCompile(`\d{4}(-\d\d)?$`)

func currencies(from *sources) table {
	t, currentIn := table{}, map[string][]string{}
	records := slices.DeleteFunc(from.csvRecords("iso-4217.csv"), func(r record) bool { return r["AlphabeticCode"] == "" })
	for _, r := range records {
		if code := r["AlphabeticCode"]; r["WithdrawalDate"] == "" {
			t[code] = &row{name: r["Currency"], detail: strings.Trim(r["MinorUnit"], "-"), aliases: r["NumericCode"]}
			currentIn[r["Entity"]] = append(currentIn[r["Entity"]], code)
		}
	}
	// A code counts as withdrawn only when its last user has given it up.
	for _, r := range records {
		code, date := r["AlphabeticCode"], lastDate.FindString(r["WithdrawalDate"])
		if known := t[code]; known != nil && (known.withdrawn == "" || known.withdrawn >= date) {
			continue
		}
		t[code] = &row{name: r["Currency"], withdrawn: date}
		if current := currentIn[r["Entity"]]; len(current) == 1 {
			t[code].successor = current[0]
		}
	}
	t.at("XEU").successor = "EUR"
	return t.markSchemas(from.listedBy("dtCURRENCIES"))
}

func languages(from *sources) table {
	// The schemas list three codes that ISO has dropped since.
	t := table{
		"mol": {name: "Moldavian", withdrawn: "2008", successor: "ron"},
		"scc": {name: "Serbian", withdrawn: "2008", successor: "srp", detail: "srp"},
		"scr": {name: "Croatian", withdrawn: "2008", successor: "hrv", detail: "hrv"},
	}
	german := from.germanNames("639-2")
	for _, r := range from.isoRecords("639-2") {
		if isRange := strings.Contains(r["alpha_3"], "-"); isRange {
			continue
		}
		name, germanName := commonName(r, german)
		t[r["alpha_3"]] = &row{name: name, german: germanName, aliases: r["alpha_2"]}
		if code := r["bibliographic"]; code != "" {
			t[code] = &row{detail: r["alpha_3"]}
		}
	}
	return t.markSchemas(from.listedBy("dtLANG"))
}
