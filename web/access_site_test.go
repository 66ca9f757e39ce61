package web_test

import "catseal/static"

func init() {
	accessTable = append(accessTable, []route{
		{"GET /static/:name", anyone, func(*world) request { return request{params: []string{static.Stylesheet}} }},
		{"GET /favicon.ico", anyone, nil},
		{"POST /language", anyone, nil},
		{"GET /healthz", anyone, nil},
		{"GET /readyz", anyone, nil},
	}...)
}
