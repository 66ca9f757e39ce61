package input

import (
	"io"
	"path"
	"slices"
	"strings"
	"sync"

	"catseal/internal/certify/rule"
)

// Archive is the list of files in a ZIP. It is safe for concurrent use.
type Archive struct {
	entries  []*Entry
	document *Entry
	// byName holds every reading of each name.
	byName map[string]*Entry
	// folded is for references that fit no name exactly.
	folded func() foldedNames
}

func openArchive(data *io.SectionReader, limits Limits) (*Archive, error) {
	files, err := readDirectory(data, limits.Entries)
	if err != nil {
		return nil, err
	}
	a := &Archive{byName: make(map[string]*Entry, len(files))}
	a.folded = sync.OnceValue(a.foldNames)
	room := uint64(limits.UnpackedBytes)
	for _, file := range files {
		if file.UncompressedSize64 > room {
			return nil, refuse(tooLargeUnpacked(limits.UnpackedBytes))
		}
		room -= file.UncompressedSize64
		names := readings(&file.FileHeader)
		if strings.HasSuffix(file.Name, "/") || strings.HasSuffix(file.Name, `\`) || isLitter(names[0]) {
			continue
		}
		const encrypted = 1
		if file.Flags&encrypted != 0 {
			return nil, refuse(rule.InputUnsupported.Problem("The ZIP is encrypted with a password.").Suggest("Pack it again without a password."))
		}
		a.add(&Entry{Name: names[0], otherNames: names[1:], Size: int64(file.UncompressedSize64), file: file})
	}
	return a, nil
}

func (a *Archive) add(entry *Entry) {
	a.entries = append(a.entries, entry)
	// As in unpacking, the later of two files with one name wins.
	a.byName[entry.Name] = entry
	for _, name := range entry.otherNames {
		if a.byName[name] == nil {
			a.byName[name] = entry
		}
	}
}

// isLitter reports whether an operating system, not the sender, put the file there.
func isLitter(name string) bool {
	base := path.Base(name)
	return name == "" || strings.HasPrefix(base, "._") || strings.HasPrefix(base, "~$") || strings.Contains("/"+name, "/__MACOSX/") ||
		slices.Contains([]string{".ds_store", "thumbs.db", "ehthumbs.db", "desktop.ini", "icon\r"}, strings.ToLower(base))
}

// Media lists, in the order of the ZIP, the files that are there for the
// document to refer to. Notes, schemas and checksums are not among them,
// although [Archive.Find] finds them.
func (a *Archive) Media() []*Entry {
	companions := strings.Fields(".txt .md .log .csv .json .xml .xsd .dtd .ent .xsl .xslt .md5 .sha1 .sha256 .sig .asc")
	return slices.DeleteFunc(slices.Clone(a.entries), func(e *Entry) bool {
		base := strings.ToLower(path.Base(e.Name))
		return e == a.document || a.byName[e.Name] != e || slices.Contains(companions, path.Ext(base)) || base == "readme" || base == "license"
	})
}
