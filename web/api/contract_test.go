package api_test

import (
	"bytes"
	"encoding/json"
	"mime"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"catseal/web/webtest"
)

// contract is the OpenAPI document, as the portal serves it.
type contract struct {
	Paths      map[string]map[string]operation
	Components struct{ Responses map[string]response }
	schemas    *jsonschema.Compiler
}

type operation struct {
	OperationID string
	Responses   map[string]response
}

type response struct {
	reference
	Content map[string]struct{ Schema reference }
}

type reference struct {
	Ref string `json:"$ref"`
}

func (r reference) name() string { return r.Ref[strings.LastIndexByte(r.Ref, '/')+1:] }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func loadContract(site *webtest.Site) *contract {
	text := []byte(site.Client().Get("/api/v1/openapi.json").WantStatus(http.StatusOK).Body)
	c := &contract{schemas: jsonschema.NewCompiler()}
	must(0, json.Unmarshal(text, c))
	document := must(jsonschema.UnmarshalJSON(bytes.NewReader(text)))
	forbidUndocumented(document)
	c.schemas.AssertFormat()
	must(0, c.schemas.AddResource("openapi.json", document))
	return c
}

// forbidUndocumented makes a field that the document lacks fail a test. The
// document itself allows more, so that clients survive additions.
func forbidUndocumented(node any) {
	object, _ := node.(map[string]any)
	for _, child := range object {
		forbidUndocumented(child)
	}
	if object["type"] == "object" && object["properties"] != nil {
		object["additionalProperties"] = false
	}
}

var pathID = regexp.MustCompile(`^(/api/v1/[a-z]+/)[^/]+`)

// check fails the test unless the document foresees the answer's status, type and content.
func (c *contract) check(t *testing.T, method string, answer *webtest.Page) {
	t.Helper()
	route := pathID.ReplaceAllString(answer.URL.Path, "$1{id}")
	documented := c.Paths[route][strings.ToLower(method)].Responses[strconv.Itoa(answer.Status)]
	if documented.Ref != "" {
		documented = c.Components.Responses[documented.name()]
	}
	mediaType, _, _ := mime.ParseMediaType(answer.Header.Get("Content-Type"))
	content, foreseen := documented.Content[mediaType]
	if !foreseen {
		t.Errorf("%s %s: %d with %s is not documented", method, route, answer.Status, mediaType)
	}
	if content.Schema.Ref != "" {
		body := must(jsonschema.UnmarshalJSON(strings.NewReader(answer.Body)))
		if err := must(c.schemas.Compile("openapi.json" + content.Schema.Ref)).Validate(body); err != nil {
			t.Errorf("%s %s: %v", method, route, err)
		}
	}
}

func TestTheDocumentHasEveryRouteAndNoOther(t *testing.T) {
	t.Parallel()
	site := webtest.Start(t)
	registered := []string{"GET /healthz", "GET /readyz"}
	for _, route := range site.Server.Routes() {
		if strings.HasPrefix(route.Path, "/api/") {
			registered = append(registered, route.Method+" "+strings.ReplaceAll(route.Path, ":id", "{id}"))
		}
	}
	var documented, ids []string
	for path, operations := range loadContract(site).Paths {
		for method, operation := range operations {
			documented = append(documented, strings.ToUpper(method)+" "+path)
			if operation.OperationID == "" || slices.Contains(ids, operation.OperationID) {
				t.Errorf("%s %s has no id of its own", method, path)
			}
			ids = append(ids, operation.OperationID)
		}
	}
	slices.Sort(registered)
	if slices.Sort(documented); !slices.Equal(registered, documented) {
		t.Errorf("registered:\n%s\ndocumented:\n%s", strings.Join(registered, "\n"), strings.Join(documented, "\n"))
	}
}
