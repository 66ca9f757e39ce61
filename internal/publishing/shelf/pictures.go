package shelf

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"

	"catseal/internal/certify/input"
	"catseal/internal/certify/input/filetype"
	"catseal/internal/certify/xmlscan"
	"catseal/internal/publishing/product"
)

// pictures finds the images in one upload.
type pictures struct {
	// archive is nil unless the upload is a ZIP.
	archive  *input.Archive
	revision int64
	known    map[*input.Entry]*product.Image
}

func openPictures(source input.Source, limits input.Limits, revision int64) (*pictures, error) {
	file, refusal, err := input.Open(source, limits)
	if refusal != nil {
		err = errors.New(refusal.Message.String())
	}
	if err != nil {
		return nil, fmt.Errorf("open %s: %w", source.Name, err)
	}
	return &pictures{archive: file.Archive, revision: revision, known: map[*input.Entry]*product.Image{}}, file.Close()
}

func (p *pictures) find(root, source string) (*product.Image, error) {
	entry := p.archive.Find(root, source).Entry
	if image, seen := p.known[entry]; seen || entry == nil {
		return image, nil
	}
	image, err := p.locate(entry)
	if _, damaged := errors.AsType[*xmlscan.ReadError](err); damaged {
		err = nil // The rule set has let that pass, so the product just has no picture.
	}
	p.known[entry] = image
	return image, err
}

func (p *pictures) locate(entry *input.Entry) (*product.Image, error) {
	content, err := entry.Open()
	if err != nil {
		return nil, err
	}
	defer content.Close()
	if contentType, err := RasterType(bufio.NewReaderSize(content, filetype.HeadSize)); contentType == "" {
		return nil, err
	}
	location, err := entry.Location()
	return &product.Image{Revision: p.revision, Location: location}, err
}

// RasterType tells the content type from the first bytes, if they are those of
// a picture that browsers show and that cannot hold a script. Otherwise it is empty.
func RasterType(content *bufio.Reader) (string, error) {
	head, err := content.Peek(filetype.HeadSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return "", err
	}
	kind := filetype.Detect(head)
	if !slices.Contains([]filetype.Type{filetype.JPEG, filetype.PNG, filetype.GIF, filetype.WebP, filetype.AVIF, filetype.BMP}, kind) {
		return "", nil
	}
	return kind.MIME, nil
}
