package page

import (
	"errors"
	"io"
	"mime"
	"net/url"

	"github.com/labstack/echo/v4"

	"catseal/internal/apperr"
)

// Upload is a file that is still arriving.
type Upload struct {
	// Name is what the sender calls the file. Never use it as a path.
	Name    string
	Content io.Reader
	// Fields holds the form's fields that came before the file.
	Fields url.Values
}

// ReceiveFile reads a multipart form up to the file in the named field,
// without buffering it. The caller must limit how much of the file it reads.
func ReceiveFile(c echo.Context, field string) (Upload, error) {
	r := c.Request()
	noFile := apperr.New(apperr.Invalid, "Choose a file first.")
	parts, err := r.MultipartReader()
	if err != nil {
		return Upload{}, noFile
	}
	r.PostForm = url.Values{}
	for {
		part, err := parts.NextPart()
		if errors.Is(err, io.EOF) {
			return Upload{}, noFile
		}
		if err != nil {
			return Upload{}, unreadable(err)
		}
		if part.FormName() == field && part.FileName() != "" {
			LargeBody(c)
			return Upload{Name: part.FileName(), Content: partReader{part}, Fields: r.PostForm}, nil
		}
		value, err := io.ReadAll(part)
		if err != nil || !isText(string(value)) {
			return Upload{}, unreadable(err)
		}
		r.PostForm.Add(part.FormName(), string(value))
	}
}

// LeastFileSize is what the file in a request must at least weigh, going by the stated length.
func LeastFileSize(c echo.Context) int64 {
	if mediaType, _, _ := mime.ParseMediaType(c.Request().Header.Get(echo.HeaderContentType)); mediaType != echo.MIMEMultipartForm {
		return c.Request().ContentLength // The body is the file.
	}
	// formOverhead is more than a form ever adds to the size of its file.
	const formOverhead = 2 << 20
	return c.Request().ContentLength - formOverhead
}

// partReader blames a part that ends too early on the request, not the server.
type partReader struct{ io.Reader }

func (r partReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	if err != nil && !errors.Is(err, io.EOF) && apperr.Is(err, apperr.Internal) {
		err = unreadable(err)
	}
	return n, err
}
