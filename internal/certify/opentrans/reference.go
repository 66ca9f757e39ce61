package opentrans

import (
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/index"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/suggest"
)

// maxSuggested bounds the party ids among which a near one is looked for.
const maxSuggested = 50

// references knows the ids that a document defines. An unknown id is reported where it is first used.
type references struct {
	// parties is nil until the header is read, and if an id there cannot be.
	parties     map[string]bool
	suggestions []string
	// transports may be defined after their use, so they are judged at the end.
	transports index.Table[transport]
	places     index.Places
}

type transport struct {
	defined  bool
	firstUse index.Spot
}

func (r *references) readParties(parties *grammar.Node) {
	if parties == nil || parties.Incomplete {
		return
	}
	known := map[string]bool{}
	for party := range parties.All("PARTY") {
		if party.Child("PARTY_ID") == nil {
			return
		}
		for id := range party.All("PARTY_ID") {
			if !id.Value().Usable() {
				return
			}
			text := strings.Clone(id.Text)
			if known[text] = true; len(r.suggestions) < maxSuggested {
				r.suggestions = append(r.suggestions, text)
			}
		}
	}
	r.parties = known
}

// check notes or judges a usable value, if it is an id or a reference. The
// type of a party's id is not compared, since real documents mix them.
func (r *references) check(node *grammar.Node) *rule.Problem {
	switch node.Name {
	case "MEANS_OF_TRANSPORT_ID":
		r.transports.Row(r.transports.Add(node.Text)).defined = true
	case "MEANS_OF_TRANSPORT_IDREF":
		if row := r.transports.Row(r.transports.Add(node.Text)); row.firstUse == 0 {
			row.firstUse = r.places.Add(node)
		}
	case "FT_IDREF", "FT_GROUP_IDREF", "FT_UNIT_IDREF", "VALUE_IDREF", "AREA_IDREF": // A catalog defines these.
	default:
		if strings.HasSuffix(node.Name, "_IDREF") && r.parties != nil && !r.parties[node.Text] {
			r.parties[strings.Clone(node.Text)] = true
			return r.unknownParty(node)
		}
	}
	return nil
}

func (r *references) unknownParty(node *grammar.Node) *rule.Problem {
	problem := rule.ReferenceUnknownID.Problem("{0} names the party {1}, but no PARTY has that PARTY_ID.", node.Name, node.Text)
	if near, found := suggest.Nearest(node.Text, r.suggestions); found {
		return problem.Suggest("Did you mean {0}? Otherwise add the party to PARTIES.", near)
	}
	return problem.Suggest("Correct the id, or add the party to PARTIES.")
}

func (r *references) reportTransports(log *rule.Log) {
	for id := range r.transports.Len() {
		if row, name := r.transports.Row(id), r.transports.Name(id); !row.defined {
			log.Report(r.places.Place(row.firstUse, "", name),
				rule.ReferenceUnknownID.Problem("No MEANS_OF_TRANSPORT has the id {0}.", name).Suggest("Correct the id, or add the means of transport."))
		}
	}
}
