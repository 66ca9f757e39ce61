package codes

import (
	"strings"
	"time"

	"catseal/internal/certify/rule"
)

// Schema is an official XSD, with code lists of its own. Its value is the
// letter that stands for it in the data files.
type Schema byte

// The schemas. NoSchema is for standards that have none, such as OEX.
const (
	NoSchema    Schema = 0
	BMEcat12    Schema = 'a'
	BMEcat2005  Schema = 'b'
	BMEcat20051 Schema = 'c'
	BMEcat20052 Schema = 'd'
	ETIM31      Schema = 'e'
	ETIM50      Schema = 'f'
	OpenTRANS21 Schema = 'g'
)

// Checker judges codes for one schema and one check date. It is safe for concurrent use.
type Checker struct {
	schema Schema
	// asOf is YYYY-MM-DD, which compares as text with a year or a month too.
	asOf string
}

// For returns the checker for documents of that schema, checked on that day.
func For(schema Schema, asOf time.Time) *Checker {
	return &Checker{schema: schema, asOf: asOf.Format(time.DateOnly)}
}

func (c *Checker) isAmong(schemas string) bool {
	return c.schema == NoSchema || strings.IndexByte(schemas, byte(c.schema)) >= 0
}

func (c *Checker) isWithdrawn(e *entry) bool { return e.withdrawn != "" && e.withdrawn <= c.asOf }

// standing judges a code that its list has.
func (c *Checker) standing(e *entry) *rule.Problem {
	var unlisted *rule.Problem
	if !c.isAmong(e.schemas) {
		unlisted = notInSchema(e.code)
	}
	if !c.isWithdrawn(e) {
		return unlisted
	}
	problem := rule.CodeWithdrawn.Problem("The code {0} was withdrawn in {1}.", e.code, e.withdrawn[:len("2006")]).Or(unlisted)
	if e.successor == "" {
		return problem.Suggest("Use the code that is valid today.")
	}
	return problem.Suggest("Use {0}, which took its place.", e.successor)
}

func notInSchema(code string) *rule.Problem {
	return rule.CodeNewerThanSchema.Problem("{0} is a real code, but the official schema of this version does not list it.", code).
		Suggest("Ask the receiver whether it accepts {0}.", code)
}

// use suggests a code, and mends with it if it is sure.
func use(problem *rule.Problem, code string, sure bool) *rule.Problem {
	if sure {
		return problem.Suggest("Use {0}.", code).Replace(rule.MendCode, code)
	}
	return problem.Suggest("Use {0}, if that is what is meant.", code)
}
