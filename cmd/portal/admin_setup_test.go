package main

import (
	"bufio"
	"net/http"
	"strings"
	"testing"

	"catseal/internal/accounts/accountstest"
	"catseal/web/webtest"
)

func TestFirstStartPrintsALinkThatCreatesTheAdministrator(t *testing.T) {
	server := portalCommand(t, "--addr", "127.0.0.1:0", "--data", t.TempDir())
	stdout, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = server.Wait() }) // The end of the test's context kills it.

	var link string
	for lines := bufio.NewScanner(stdout); link == "" && lines.Scan(); {
		_, link, _ = strings.Cut(lines.Text(), "one-time link: ")
	}
	base, _, found := strings.Cut(link, "/setup?")
	if !found {
		t.Fatalf("the link is %q", link)
	}
	form := webtest.Fields{"name": "Example Administrator", "email": "admin@example.com", "password": accountstest.Password}
	webtest.NewClient(t, base).Get(link).Submit("Create account", form).WantPath("/admin")
	webtest.NewClient(t, base).Get(link).WantStatus(http.StatusNotFound)
}
