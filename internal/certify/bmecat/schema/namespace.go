package schema

import (
	"slices"
	"strings"

	"catseal/internal/certify/model"
)

const (
	// The namespaces of 1.2 end in the transaction, and its text and its XSD begin them differently.
	stem12OfXSD  = "http://www.bmecat.org/XMLSchema/1.2/bmecat_"
	stem12OfText = "http://www.bmecat.org/bmecat/1.2/bmecat_"

	stem2005 = "http://www.bmecat.org/bmecat/"
	// ontology is the namespace in which ECLASS Advanced used the additions of 2005.1 before that version existed.
	ontology = stem2005 + "2005+onto"

	etimPath = "etim-international.com/bmecat/"
)

// namespace is what the URI of a root element says about the document.
type namespace struct {
	uri string
	// edition is the one that the URI names or hints at, if any.
	edition  Edition
	official bool
	// kind is the transaction that an official namespace of 1.2 names.
	kind string
	// guideline is the version of the ETIM guideline, such as 5.0.
	guideline string
}

func readNamespace(uri string) namespace {
	for _, kind := range []string{model.NewCatalog, model.UpdateProducts, model.UpdatePrices} {
		if uri == namespace12(stem12OfXSD, kind) || uri == namespace12(stem12OfText, kind) {
			return namespace{uri: uri, edition: V12, official: true, kind: kind}
		}
	}
	if ns, ok := readGuideline(uri); ok {
		return ns
	}
	if uri == ontology {
		return namespace{uri: uri, edition: V20051}
	}
	for _, version := range slices.Backward(versions()) {
		if strings.Contains(strings.ToLower(uri), "bmecat.org/") && strings.Contains(uri, "/"+version) {
			edition := editionOf(version)
			return namespace{uri: uri, edition: edition, official: uri == edition.namespace()}
		}
	}
	return namespace{uri: uri}
}

// readGuideline reads an ETIM namespace, which ends in the digits of the guideline's version.
func readGuideline(uri string) (namespace, bool) {
	origin, digits, found := strings.Cut(uri, etimPath)
	digits = strings.TrimSuffix(digits, "/")
	if !found || len(digits) < 2 || len(digits) > 3 || strings.Trim(digits, "0123456789") != "" {
		return namespace{}, false
	}
	ns := namespace{uri: uri, edition: nearETIM50, guideline: digits[:1] + "." + digits[1:2]}
	switch ns.guideline {
	case "3.1":
		ns.edition, ns.official = ETIM31, uri == ETIM31.namespace()
	case "5.0":
		ns.edition, ns.official = ETIM50, uri == ETIM50.namespace()
	default:
		ns.official = origin == "http://www." || origin == "https://www."
		if digits[0] < '4' {
			ns.edition = nearETIM31
		}
	}
	return ns, true
}

func namespace12(stem, kind string) string {
	return stem + strings.ToLower(strings.TrimPrefix(kind, "T_"))
}

// namespace is the URI of the edition's XSD; for 1.2, that of a new catalog.
func (e Edition) namespace() string {
	switch e {
	case V101, V12:
		return namespace12(stem12OfXSD, model.NewCatalog)
	case ETIM31:
		return "http://www." + etimPath + "31"
	case ETIM50:
		return "https://www." + etimPath + "50"
	default:
		return stem2005 + e.version()
	}
}

// admits reports whether the XSD of an official namespace accepts a version attribute.
func (ns namespace) admits(version string) bool {
	switch ns.edition {
	case V12:
		return version == V101.version() || version == V12.version()
	case V2005, V20051, V20052, ETIM31, nearETIM31:
		// These accept their predecessors back to 1.2.
		all := versions()
		return slices.Contains(all[1:slices.Index(all, ns.edition.version())+1], version)
	default:
		return version == V2005.version()
	}
}
