package i18n

//go:generate go run ./extract -module ../..

import (
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"sync"
)

//go:embed de/*.json
var catalogFiles embed.FS

// german is read on first use, so that an English run never pays for it.
var german = sync.OnceValue(func() map[Text]string {
	translations, err := readCatalog(German)
	if err != nil {
		panic(err) // The files are embedded and tested.
	}
	return translations
})

func readCatalog(lang Lang) (map[Text]string, error) {
	names, err := fs.Glob(catalogFiles, string(lang)+"/*.json")
	if err != nil {
		return nil, err
	}
	translations := map[Text]string{}
	for _, name := range names {
		data, err := catalogFiles.ReadFile(name)
		if err != nil {
			return nil, err
		}
		if err := json.Unmarshal(data, &translations); err != nil {
			return nil, fmt.Errorf("read translations %s: %w", name, err)
		}
	}
	return translations, nil
}

func (l Lang) lookUp(text Text) string {
	if l == German {
		if translation := german()[text]; translation != "" {
			return translation
		}
	}
	return string(text)
}
