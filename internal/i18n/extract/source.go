package main

import (
	"errors"
	"fmt"
	"go/constant"
	"go/types"
	"strings"

	"golang.org/x/tools/go/packages"
)

const (
	module   = "catseal/"
	textType = module + "internal/i18n.Text"
)

// sourceTexts returns every text of the module, with the name of the
// translation file that it belongs in: that of the first package to use it.
func sourceTexts(root string) (map[string]string, error) {
	loaded, err := packages.Load(&packages.Config{Dir: root, Mode: packages.LoadSyntax}, "./...")
	if err != nil {
		return nil, fmt.Errorf("load the module: %w", err)
	}
	if packages.PrintErrors(loaded) > 0 {
		return nil, errors.New("the module does not compile")
	}
	homes := map[string]string{}
	for _, pkg := range loaded {
		home := strings.ReplaceAll(strings.TrimPrefix(strings.TrimPrefix(pkg.PkgPath, module), "internal/"), "/", "-")
		for _, expression := range pkg.TypesInfo.Types {
			if text := textOf(expression); text != "" && (homes[text] == "" || home < homes[text]) {
				homes[text] = home
			}
		}
	}
	return homes, nil
}

func textOf(expression types.TypeAndValue) string {
	if expression.Value == nil || expression.Value.Kind() != constant.String || expression.Type.String() != textType {
		return ""
	}
	return constant.StringVal(expression.Value)
}
