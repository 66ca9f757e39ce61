package media

import (
	"errors"
	"path"
	"strings"

	"catseal/internal/certify/grammar"
	"catseal/internal/certify/input"
	"catseal/internal/certify/input/filetype"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan"
)

func (c *Checker) checkContent(source, declared grammar.Value, file *input.Entry) {
	actual := c.inspect(source, file)
	switch {
	case actual == nil:
	case *actual == filetype.Empty:
		c.doc.Report(source, rule.MediaType.Problem("The file {0} is empty.", file.Name).Suggest("Replace it with the real file."))
	case declared.Usable():
		c.doc.Report(source, againstDeclared(file.Name, declared.Text, *actual))
	case !declared.Present():
		c.doc.Report(source, againstName(file.Name, *actual))
	}
}

// inspect reads each file once. It returns nil for one that cannot be read.
func (c *Checker) inspect(source grammar.Value, file *input.Entry) *filetype.Type {
	actual, done := c.inspected[file]
	if done || c.err != nil {
		return actual
	}
	kind, err := file.Inspect(c.ctx)
	if damage, ok := errors.AsType[*xmlscan.ReadError](err); ok {
		c.doc.Report(source, damage.Problem)
	} else if c.err = err; err == nil {
		actual = &kind
	}
	c.inspected[file] = actual
	return actual
}

func againstDeclared(name, declared string, actual filetype.Type) *rule.Problem {
	if fits(declared, actual) {
		return nil
	}
	problem := rule.MediaType.Problem("{0} is declared as {1}, but it is {2:t}.", name, declared, string(actual.Label))
	if isImage(actual) || actual == filetype.PDF {
		return problem.Suggest("Write {0} in MIME_TYPE, or convert the file.", actual.MIME)
	}
	return suggestReplacing(problem, actual)
}

// againstName judges a file by the ending of its name, where no type is declared.
func againstName(name string, actual filetype.Type) *rule.Problem {
	named, known := recognisable(strings.TrimPrefix(strings.ToLower(path.Ext(name)), "."))
	if !known || sameType(named, actual) {
		return nil
	}
	problem := rule.MediaType.Problem("{0} is named like {1:t}, but it is {2:t}.", name, string(named.Label), string(actual.Label))
	if isImage(named) && isImage(actual) {
		// No statement is false, and most programs show the image all the same.
		return problem.Suggest("Give the file the ending of its type, or convert it.").As(rule.Warning)
	}
	return suggestReplacing(problem, actual)
}

func suggestReplacing(problem *rule.Problem, actual filetype.Type) *rule.Problem {
	if actual == filetype.HTML {
		return problem.Suggest("Replace it with the real file. An error page may have been saved under its name.")
	}
	return problem.Suggest("Replace it with the real file.")
}

// fits is false only where the content surely is not of the declared type.
func fits(declared string, actual filetype.Type) bool {
	declared, _, _ = strings.Cut(strings.ToLower(declared), ";")
	family, subtype, found := strings.Cut(strings.TrimSpace(declared), "/")
	if !found {
		subtype = family
	}
	if wanted, known := recognisable(strings.TrimPrefix(subtype, "x-")); known {
		return sameType(wanted, actual)
	}
	isMedia := isImage(actual) && actual != filetype.SVG || actual == filetype.PDF
	switch family {
	case "image":
		// Some drawing formats, such as Illustrator's, are PDF inside.
		return actual != filetype.HTML
	case "video", "audio":
		return !isMedia && actual != filetype.HTML
	case "text":
		return !isMedia && actual != filetype.ZIP
	default:
		return subtype != "xml" || !isMedia
	}
}

// recognisable returns the type that a subtype or file ending names, if its files can be told from all others.
func recognisable(name string) (filetype.Type, bool) {
	switch name {
	case "jpeg", "jpg", "jpe", "pjpeg", "jfif":
		return filetype.JPEG, true
	case "png", "apng":
		return filetype.PNG, true
	case "gif":
		return filetype.GIF, true
	case "webp":
		return filetype.WebP, true
	case "tiff", "tif":
		return filetype.TIFF, true
	case "bmp", "ms-bmp":
		return filetype.BMP, true
	case "avif":
		return filetype.AVIF, true
	case "heic":
		return filetype.HEIC, true
	case "svg", "svg+xml":
		return filetype.SVG, true
	case "pdf":
		return filetype.PDF, true
	case "zip", "zip-compressed":
		return filetype.ZIP, true
	default:
		return filetype.Unknown, false
	}
}

func sameType(wanted, actual filetype.Type) bool {
	// An SVG may be packed, or start with so long a comment that only its XML shows.
	return wanted == actual || wanted == filetype.SVG && (actual == filetype.XML || actual == filetype.Gzip) ||
		wanted == filetype.AVIF && actual == filetype.HEIC // They share a brand.
}

func isImage(kind filetype.Type) bool { return strings.HasPrefix(kind.MIME, "image/") }
