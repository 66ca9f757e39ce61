//go:build unix

package systemtest

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"

	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/synthetic"
)

// file is something to upload, and the status that it must end in.
type file struct {
	name    string
	content []byte
	want    catalogs.Status
}

func clean() file  { return file{"clean.xml", catalogstest.Clean(), catalogs.Passed} }
func faulty() file { return file{"faulty.xml", catalogstest.Faulty(), catalogs.Failed} }

func generated(t testing.TB, catalog synthetic.Catalog) file {
	var content bytes.Buffer
	must(t, catalog.Write(&content))
	if catalog.FaultInEveryProduct {
		return file{"generated.xml", content.Bytes(), catalogs.Failed}
	}
	return file{"generated.xml", content.Bytes(), catalogs.Passed}
}

func (f file) gzipped(t testing.TB) file {
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	_, err := writer.Write(f.content)
	must(t, err)
	must(t, writer.Close())
	return file{f.name + ".gz", packed.Bytes(), f.want}
}

// client is one user of one server. It follows no redirect, and leaves it to
// its caller whether an error is a failure: some servers here are being killed.
type client struct {
	t    testing.TB
	url  string
	user user
	http *http.Client
}

func (s server) as(user user) client {
	transport := &http.Transport{}
	s.t.Cleanup(transport.CloseIdleConnections)
	return client{t: s.t, url: s.url, user: user, http: &http.Client{
		Transport: transport, Timeout: patience, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}}
}

// refusalError is an answer with a status other than success.
type refusalError struct {
	status int
	body   string
}

func (r refusalError) Error() string { return fmt.Sprintf("status %d: %.500s", r.status, r.body) }

func (c client) send(request *http.Request) (string, error) {
	if strings.HasPrefix(request.URL.Path, "/api/") {
		request.Header.Set("Authorization", "Bearer "+c.user.token)
	} else {
		request.AddCookie(&http.Cookie{Name: "catseal_session", Value: c.user.Secret})
	}
	response, err := c.http.Do(request)
	if err != nil {
		return "", err
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	if response.StatusCode >= http.StatusMultipleChoices {
		return "", refusalError{response.StatusCode, string(body)}
	}
	return string(body), err
}

func (c client) do(method, path string, body io.Reader) (string, error) {
	request, err := http.NewRequestWithContext(c.t.Context(), method, c.url+path, body)
	if err != nil {
		return "", err
	}
	return c.send(request)
}

func (c client) get(path string) (string, error) {
	return c.do(http.MethodGet, path, nil)
}

func (c client) mustGet(path string) string {
	c.t.Helper()
	body, err := c.get(path)
	must(c.t, err)
	return body
}

// submission is what the API says of one.
type submission struct {
	ID          string
	Status      catalogs.Status
	Certificate string
}

func (s submission) path() string { return "/api/v1/submissions/" + s.ID }

func decodeSubmission(body string, err error) (s submission, _ error) {
	if err != nil {
		return s, err
	}
	err = json.Unmarshal([]byte(body), &s)
	return s, err
}

func (c client) upload(name string, content io.Reader) (submission, error) {
	return decodeSubmission(c.do(http.MethodPost, "/api/v1/submissions?filename="+name, content))
}

func (c client) mustUpload(f file) submission {
	c.t.Helper()
	accepted, err := c.upload(f.name, bytes.NewReader(f.content))
	must(c.t, err)
	return accepted
}

func (c client) reload(s submission) submission {
	c.t.Helper()
	s, err := decodeSubmission(c.mustGet(s.path()), nil)
	must(c.t, err)
	return s
}

// wantOutcome waits for a submission's check to end.
func (c client) wantOutcome(s submission, want catalogs.Status) submission {
	c.t.Helper()
	eventually(c.t, "the check to end", func() bool { s = c.reload(s); return !s.Status.IsPending() })
	if s.Status != want || (s.Certificate != "") != (want == catalogs.Passed) {
		c.t.Errorf("want %s, got %+v", want, s)
	}
	return s
}

func (c client) check(f file) submission {
	c.t.Helper()
	return c.wantOutcome(c.mustUpload(f), f.want)
}

// halfSent is an upload that waits in the middle of its file.
type halfSent struct {
	rest     []byte
	body     *io.PipeWriter
	accepted submission
	done     chan error
}

func (c client) sendHalf(f file) *halfSent {
	reader, writer := io.Pipe()
	half := len(f.content) / 2
	h := &halfSent{rest: f.content[half:], body: writer, done: make(chan error, 1)}
	go func() {
		var err error
		h.accepted, err = c.upload(f.name, reader)
		h.done <- err
	}()
	_, err := writer.Write(f.content[:half])
	must(c.t, err)
	return h
}

func (h *halfSent) finish() (submission, error) {
	_, err := h.body.Write(h.rest)
	h.body.CloseWithError(err)
	err = <-h.done
	return h.accepted, err
}
