package input

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"catseal/internal/certify/input/filetype"
	"catseal/internal/certify/rule"
)

// isDocumentRoot reports whether a root element belongs to a supported standard.
func isDocumentRoot(name string) bool {
	return strings.EqualFold(name, "BMECAT") || slices.Contains([]string{
		"oexDocFrame", "OPENTRANS", "RFQ", "QUOTATION", "ORDER", "ORDERCHANGE", "ORDERRESPONSE", "DISPATCHNOTIFICATION",
		"RECEIPTACKNOWLEDGEMENT", "INVOICE", "INVOICELIST", "REMITTANCEADVICE",
	}, name)
}

// survey sorts a ZIP's XML files by their root element.
type survey struct{ documents, otherXML []*Entry }

// chooseDocument finds the one document among a ZIP's files. Those named .xml
// are looked into first, so that a ZIP full of images opens quickly.
func (a *Archive) chooseDocument() (*Entry, error) {
	var named, others []*Entry
	for _, entry := range a.entries {
		switch strings.ToLower(path.Ext(entry.Name)) {
		case ".xml":
			named = append(named, entry)
		case ".jpg", ".jpeg", ".png", ".gif", ".webp", ".tif", ".tiff", ".pdf", ".svg", ".xsd", ".dtd", ".ent", ".xsl", ".xslt":
		default:
			others = append(others, entry)
		}
	}
	var found survey
	err := found.add(named)
	if err == nil && len(found.documents) == 0 {
		err = found.add(others)
	}
	switch {
	case err != nil:
		return nil, err
	case len(found.documents) == 1:
		a.document = found.documents[0]
	case len(found.documents) > 1:
		return nil, refuse(rule.InputUnsupported.
			Problem("The ZIP holds several documents ({0:n}): {1}.", strconv.Itoa(len(found.documents)), listNames(found.documents)).
			Suggest("Send each document on its own, in a ZIP with its media files."))
	case len(found.otherXML) == 1:
		// Reading it gives a more exact account of what is wrong with it.
		a.document = found.otherXML[0]
	default:
		return nil, a.refuseWithoutDocument(slices.Concat(named, others))
	}
	return a.document, nil
}

func (s *survey) add(entries []*Entry) error {
	const longestProlog = 1 << 20
	for _, entry := range entries {
		head, err := entry.head(filetype.HeadSize)
		if err != nil {
			return err
		}
		if filetype.Detect(head) != filetype.XML {
			continue
		}
		root := filetype.RootName(head)
		if root == "" && entry.Size > filetype.HeadSize {
			if head, err = entry.head(longestProlog); err != nil {
				return err
			}
			root = filetype.RootName(head)
		}
		if isDocumentRoot(root) {
			s.documents = append(s.documents, entry)
		} else {
			s.otherXML = append(s.otherXML, entry)
		}
	}
	return nil
}

// refuseWithoutDocument says what the ZIP holds instead. Candidates are the files that could have been the document.
func (a *Archive) refuseWithoutDocument(candidates []*Entry) error {
	if len(a.entries) == 0 {
		return refuse(rule.InputUnsupported.Problem("The ZIP holds no files.").Suggest(sendXML))
	}
	if len(candidates) != 1 {
		return refuse(rule.InputUnsupported.Problem("The ZIP holds no BMEcat, openTRANS or OEX document, only {0}.", listNames(a.entries)).
			Suggest("Add the document's XML file to the ZIP."))
	}
	entry := candidates[0]
	head, err := entry.head(filetype.HeadSize)
	if err != nil {
		return err
	}
	kind := filetype.Detect(head)
	if ext := strings.ToLower(path.Ext(entry.Name)); (kind == filetype.ZIP || kind == filetype.OldOffice) && strings.HasPrefix(ext, ".xls") {
		kind = excel
	}
	return refuse(rule.InputUnsupported.Problem("The ZIP holds no XML document: {0} looks like {1:t}.", entry.Name, string(kind.Label)).
		Suggest(advice(kind)))
}
