// Package media checks a catalog's references to images and documents
// against the ZIP that it came in. Nothing is ever fetched.
package media

import (
	"context"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/input"
	"catseal/internal/certify/input/filetype"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// Checker is a [model.Visitor] that applies the media.* rules.
type Checker struct {
	model.NopVisitor
	ctx context.Context
	doc *grammar.Document
	// archive is nil if the catalog came without media files.
	archive *input.Archive
	files   []*input.Entry
	header  *model.Header

	used      map[*input.Entry]bool
	inspected map[*input.Entry]*filetype.Type
	// referenced is set from the first reference on, and local from the first that is no URL.
	referenced, local bool
	err               error
}

// NewChecker returns a checker of the catalog in doc. The archive is nil unless it came in a ZIP.
func NewChecker(ctx context.Context, doc *grammar.Document, archive *input.Archive) *Checker {
	c := &Checker{ctx: ctx, doc: doc}
	if archive != nil {
		c.files = archive.Media()
	}
	if len(c.files) > 0 {
		c.archive, c.used, c.inspected = archive, map[*input.Entry]bool{}, map[*input.Entry]*filetype.Type{}
	}
	return c
}

// Err reports why a file could not be looked at, if the upload is not to blame. The check then does not count.
func (c *Checker) Err() error { return c.err }

// Header checks MIME_ROOT, and the media of parties and agreements.
func (c *Checker) Header(header *model.Header) {
	c.header = header
	for _, root := range header.MediaRoot {
		if root.Usable() && !input.IsURL(root.Text) {
			c.doc.Report(root.Value, backslashes(root.Text))
		}
	}
	header.Node.Walk(c.visit)
}

// Group checks a catalog group's media.
func (c *Checker) Group(group *model.Group) { c.visitAll(group.Media) }

// Product checks a product's media.
func (c *Checker) Product(product *model.Product) {
	if c.archive == nil {
		c.visitAll(product.Media)
		return
	}
	// Media may also stand deep inside, as in a configuration. Only with files at hand is that worth a walk.
	if product.Node.Attr("mode").Text != "delete" {
		product.Node.Walk(c.visit)
	}
}

// Record checks the media of a classification system and the like.
func (c *Checker) Record(record *grammar.Node) { record.Walk(c.visit) }

// Finish reports the files that nothing refers to.
func (c *Checker) Finish() {
	log := c.doc.Log()
	if c.referenced {
		log.Ran(rule.MediaPath)
	}
	switch {
	case c.archive != nil:
		log.Ran(rule.MediaMissing, rule.MediaType, rule.MediaUnused)
	case c.local:
		log.Skip(i18n.M("No media files were sent. They are checked when they come in one ZIP with the catalog."), rule.MediaMissing, rule.MediaType)
	case c.referenced:
		log.Skip(i18n.M("All media are web addresses, which are never fetched."), rule.MediaMissing, rule.MediaType)
	}
	for _, file := range c.files {
		if !c.used[file] {
			log.Report(rule.Place{Value: file.Name}, rule.MediaUnused.Problem("The ZIP holds {0}, but the catalog never refers to it.", file.Name).
				Suggest("Refer to it in a MIME element, or leave it out."))
		}
	}
}

func (c *Checker) visitAll(list []model.Media) {
	for i := range list {
		c.visit(list[i].Node)
	}
}

func (c *Checker) visit(node *grammar.Node) {
	if node.Name != "UDX.EDXF.MIME" && (node.Name != "MIME" || node.InExtension()) {
		return
	}
	var declared grammar.Value
	for child := range node.Children() {
		switch child.Name {
		case "MIME_TYPE":
			declared = child.Value()
		case "MIME_SOURCE", "UDX.EDXF.MIME_SOURCE":
			c.reference(child.Value(), declared)
		}
	}
}

func (c *Checker) reference(source, declared grammar.Value) {
	if source.Text == "" {
		return
	}
	root := c.root(source.Node)
	remote := input.IsURL(source.Text) || input.IsURL(root.Text) || strings.EqualFold(declared.Text, "url")
	c.referenced, c.local = true, c.local || !remote
	match := c.archive.Find(root.Text, source.Text)
	if match.Entry != nil {
		c.used[match.Entry] = true
	}
	switch {
	case remote, source.Faulty, root.Faulty:
	case c.archive == nil:
		c.doc.Report(source, backslashes(source.Text))
	case match.Entry == nil:
		c.doc.Report(source, c.missing(root.Text, source.Text))
	default:
		c.doc.Report(source, pathProblem(source.Text, match))
		c.checkContent(source, declared, match.Entry)
	}
}

func (c *Checker) root(source *grammar.Node) grammar.Value {
	if len(c.header.MediaRoot) < 2 {
		return c.header.MediaRoot.First()
	}
	return c.header.MediaRoot.In(c.header.LanguageOf(source))
}

func (c *Checker) missing(root, source string) *rule.Problem {
	problem := rule.MediaMissing.Problem("The ZIP does not hold the file {0}.", source)
	if strings.Trim(root, "./") != "" {
		problem = rule.MediaMissing.Problem("The ZIP does not hold the file {0} in the folder {1}, which MIME_ROOT names.", source, root)
	}
	similar := c.archive.Similar(source)
	if similar == nil {
		return problem.Suggest("Add the file to the ZIP, or remove the reference.")
	}
	// To call it unused as well would be a second finding for one fault.
	c.used[similar] = true
	return problem.Suggest("The ZIP holds {0}. If that is the file, correct the path or move it.", similar.Name)
}

func pathProblem(source string, match input.Match) *rule.Problem {
	if !match.OtherCase {
		return backslashes(source)
	}
	return rule.MediaPath.Problem("{0} fits the file {1} only if letter case is ignored, which most servers do not.", source, match.Entry.Name).
		Suggest("Spell the path as in the ZIP: {0}.", match.Entry.Name)
}

func backslashes(path string) *rule.Problem {
	if !strings.Contains(path, `\`) {
		return nil
	}
	return rule.MediaPath.Problem("{0} separates folders with backslashes, which only Windows understands.", path).
		Suggest("Write {0}.", strings.ReplaceAll(path, `\`, "/"))
}
