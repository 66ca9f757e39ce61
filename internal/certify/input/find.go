package input

import (
	"net/url"
	"path"
	"strings"
)

// Match is where a catalog's reference to a media file leads.
type Match struct {
	// Entry is nil if the ZIP has no such file.
	Entry *Entry
	// OtherCase is set if the name fits only when letter case is ignored.
	OtherCase bool
}

// IsURL reports whether a MIME_ROOT or MIME_SOURCE points to a server rather than into the upload.
func IsURL(reference string) bool {
	scheme, rest, found := strings.Cut(reference, ":")
	if found && len(scheme) > 1 && !strings.ContainsAny(scheme, `/\`) && strings.HasPrefix(rest, "//") {
		return !strings.EqualFold(scheme, "file")
	}
	return strings.EqualFold(scheme, "mailto") || strings.EqualFold(scheme, "data") && strings.Contains(rest, ",") ||
		len(reference) > len("www.") && strings.EqualFold(reference[:len("www.")], "www.")
}

// Find resolves a MIME_SOURCE against the MIME_ROOT, which may be empty. It
// looks in the document's folder first, and then at the top of the ZIP. A
// nil archive holds nothing.
func (a *Archive) Find(root, source string) Match {
	if a == nil || IsURL(source) {
		return Match{}
	}
	if entry := a.lookUp(root, source, func(name string) *Entry { return a.byName[name] }); entry != nil {
		return Match{Entry: entry}
	}
	entry := a.lookUp(root, source, func(name string) *Entry { return a.folded().byPath[strings.ToLower(name)] })
	return Match{Entry: entry, OtherCase: entry != nil}
}

func (a *Archive) lookUp(root, source string, get func(name string) *Entry) *Entry {
	references := []string{source}
	if root != "" {
		// The standard joins the two without a slash; many exports expect one.
		references = []string{root + source, root + "/" + source}
		if isAbsolute(root) {
			// Such a root is where the receiver is to put the files.
			references = append(references, source)
		}
	}
	for _, folder := range [...]string{path.Dir(a.document.Name), "."} {
		for _, reference := range references {
			if entry := get(cleanPath(folder + "/" + reference)); entry != nil {
				return entry
			}
			if decoded, err := url.PathUnescape(reference); err == nil && decoded != reference {
				if entry := get(cleanPath(folder + "/" + decoded)); entry != nil {
					return entry
				}
			}
		}
	}
	return nil
}

func isAbsolute(root string) bool {
	return root[0] == '/' || root[0] == '\\' || strings.Contains(root, ":") || IsURL(root)
}

// Similar returns a file that a reference which leads nowhere may have
// meant: one of that name in another folder or with another ending.
func (a *Archive) Similar(source string) *Entry {
	name := strings.ToLower(path.Base(cleanPath(source)))
	if entry := a.folded().byBase[name]; entry != nil {
		return entry
	}
	return a.folded().byStem[strings.TrimSuffix(name, path.Ext(name))]
}

// foldedNames finds entries by their names in lower case.
type foldedNames struct{ byPath, byBase, byStem map[string]*Entry }

func (a *Archive) foldNames() foldedNames {
	folded := foldedNames{map[string]*Entry{}, map[string]*Entry{}, map[string]*Entry{}}
	for _, entry := range a.entries {
		if entry == a.document {
			continue
		}
		for _, name := range entry.otherNames {
			folded.byPath[strings.ToLower(name)] = entry
		}
		name := strings.ToLower(entry.Name)
		base := path.Base(name)
		folded.byPath[name], folded.byBase[base], folded.byStem[strings.TrimSuffix(base, path.Ext(base))] = entry, entry, entry
	}
	return folded
}
