// Package static embeds the stylesheet, the script and the icon. All files in
// css/ are served as one, in the order of their names, and likewise js/.
package static

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"io/fs"
	"net/http"
	"path"
	"sync"
	"time"
)

// The assets' names.
const (
	Stylesheet = "app.css"
	Script     = "app.js"
	Logo       = "seal.svg"
)

//go:embed css/*.css js/*.js seal.svg
var sources embed.FS

type asset struct {
	content []byte
	version string
}

var assets = sync.OnceValue(func() map[string]asset {
	return map[string]asset{Stylesheet: bundle("css/*.css"), Script: bundle("js/*.js"), Logo: bundle(Logo)}
})

func bundle(pattern string) asset {
	// Neither call can fail: the pattern is constant and the files are embedded.
	names, _ := fs.Glob(sources, pattern)
	var content []byte
	for _, name := range names {
		part, _ := sources.ReadFile(name)
		content = append(content, part...)
	}
	hash := sha256.Sum256(content)
	return asset{content: content, version: hex.EncodeToString(hash[:6])}
}

// URL is an asset's address. It changes with the content, so browsers may keep it for good.
func URL(name string) string { return "/static/" + name + "?v=" + assets()[name].version }

// Serve answers with the asset that the last part of the path names.
func Serve(w http.ResponseWriter, r *http.Request) {
	name := path.Base(r.URL.Path)
	found, ok := assets()[name]
	if !ok {
		http.NotFound(w, r)
		return
	}
	if r.URL.Query().Get("v") == found.version {
		w.Header().Set("Cache-Control", "public, max-age=31536000, immutable")
	}
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(found.content))
}
