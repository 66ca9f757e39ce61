package ruleset

import (
	"image"
	// The decoders register themselves, and only their headers are read.
	_ "image/gif"
	_ "image/jpeg"
	_ "image/png"
	"io"
	"path"
	"strings"

	// So do these.
	_ "golang.org/x/image/bmp"
	_ "golang.org/x/image/tiff"
	_ "golang.org/x/image/webp"

	"catseal/internal/certify/input"
	"catseal/internal/certify/model"
)

// maxImageHeader is how far into a file its size in pixels is looked for.
const maxImageHeader = 16 << 20

// imageCache has the size of each file, since products share images. It is
// zero for a file that is no readable image.
type imageCache map[*input.Entry]image.Point

func (c imageCache) sizeOf(file *input.Entry) image.Point {
	size, known := c[file]
	if known {
		return size
	}
	if content, err := file.Open(); err == nil {
		defer content.Close()
		if config, _, err := image.DecodeConfig(io.LimitReader(content, maxImageHeader)); err == nil {
			size = image.Pt(config.Width, config.Height)
		}
	}
	c[file] = size
	return size
}

// imageFile returns nil, and says why, for an image that is not at hand.
func (p *part) imageFile(source model.Text, out *values) *input.Entry {
	file := p.Archive.Find(p.header.MediaRoot.In(source.Lang).Text, source.Text).Entry
	if file == nil {
		out.cannotTell("Images can be measured only if they come in one ZIP with the catalog.")
	}
	return file
}

func readPixels(side func(width, height int) int) func(*part, *values) {
	return func(p *part, out *values) {
		for _, source := range p.media.Sources {
			file := p.imageFile(source, out)
			if file == nil {
				continue
			}
			if size := p.images.sizeOf(file); size != (image.Point{}) {
				out.addCount(source, int64(side(size.X, size.Y)))
			} else {
				out.cannotTell("The size in pixels of some images could not be read.")
			}
		}
	}
}

func readImageBytes(p *part, out *values) {
	for _, source := range p.media.Sources {
		if file := p.imageFile(source, out); file != nil {
			out.addCount(source, file.Size)
		}
	}
}

func fileName(source string) string {
	if input.IsURL(source) {
		source, _, _ = strings.Cut(source, "?")
	}
	return source[strings.LastIndexAny(source, `/\`)+1:]
}

func readFileName(p *part, out *values) {
	for _, source := range p.media.Sources {
		out.derive(source, fileName(source.Text))
	}
}

// readImageType goes by the file name where no type is stated.
func readImageType(p *part, out *values) {
	if strings.Contains(p.media.Type.Text, "/") {
		out.add(p.media.Type)
		return
	}
	for _, source := range p.media.Sources {
		if extension := path.Ext(fileName(source.Text)); len(extension) > 1 {
			out.derive(source, imageTypeSpelling(extension[1:]))
		} else {
			out.cannotTell("The type of some images is neither stated nor shown by their name.")
		}
	}
}

// imageTypeSpelling makes JPG, jpeg and image/jpg the type image/jpeg.
func imageTypeSpelling(text string) string {
	subtype := text[strings.IndexByte(text, '/')+1:]
	for _, known := range [...]struct{ subtype, spelling string }{
		{"jpg", "image/jpeg"}, {"jpeg", "image/jpeg"}, {"png", "image/png"}, {"tif", "image/tiff"}, {"svg", "image/svg+xml"},
	} {
		if strings.EqualFold(subtype, known.subtype) {
			return known.spelling
		}
	}
	if subtype == text {
		text = "image/" + text
	}
	return strings.ToLower(text)
}
