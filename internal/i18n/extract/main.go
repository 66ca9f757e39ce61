// Command extract keeps the German translation files in step with the source.
//
// It finds every constant of type i18n.Text and writes one JSON file for each
// package: known translations stay, new texts get an empty one, and texts that
// are no longer used go.
package main

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
)

func main() {
	root := flag.String("module", ".", "the module's folder")
	flag.Parse()
	if err := update(*root); err != nil {
		log.Fatal(err)
	}
}

func germanFolder(root string) string { return filepath.Join(root, "internal", "i18n", "de") }

func update(root string) error {
	homes, err := sourceTexts(root)
	if err != nil {
		return err
	}
	known, oldFiles, err := readTranslations(germanFolder(root))
	if err != nil {
		return err
	}
	files := map[string]translations{}
	for text, home := range homes {
		name := filepath.Join(germanFolder(root), home+".json")
		if files[name] == nil {
			files[name] = translations{}
		}
		files[name][text] = known[text]
	}
	for name, content := range files {
		if err := content.write(name); err != nil {
			return err
		}
	}
	for _, name := range oldFiles {
		if files[name] != nil {
			continue
		}
		if err := os.Remove(name); err != nil {
			return err
		}
	}
	return nil
}

// translations map English texts to German ones.
type translations map[string]string

func readTranslations(folder string) (all translations, files []string, err error) {
	if files, err = filepath.Glob(filepath.Join(folder, "*.json")); err != nil {
		return nil, nil, err
	}
	all = translations{}
	for _, name := range files {
		data, err := os.ReadFile(name)
		if err != nil {
			return nil, nil, err
		}
		if err := json.Unmarshal(data, &all); err != nil {
			return nil, nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	return all, files, nil
}

func (t translations) write(name string) error {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(t); err != nil {
		return err
	}
	return os.WriteFile(name, out.Bytes(), 0o644)
}
