package main

import (
	"net/http"
	"regexp"
	"strings"
	"testing"

	"catseal/internal/accounts/accountstest"
	"catseal/web/webtest"
)

// adminOf runs admin commands beside a running portal.
func adminOf(t *testing.T, site *webtest.Site) func(args ...string) finished {
	return func(args ...string) finished {
		return runPortal(t, nil, append(append([]string{"admin"}, args...), "--storage", site.Storage.Location, "--database", site.App.Database)...)
	}
}

func TestAdminCommandsMakeWorkingLinksAndTokens(t *testing.T) {
	site := webtest.Start(t)
	if _, err := site.App.Accounts.Start(t.Context()); err != nil {
		t.Fatal(err)
	}
	admin := adminOf(t, site)
	setPassword := func(run finished) *webtest.Page {
		run.want(t, exitPassed, site.URL+"/password/reset?token=")
		return site.Client().Get(strings.TrimSpace(run.stdout)).Submit("Set password", webtest.Fields{"password": accountstest.Password})
	}
	created := admin("create-user", "--email", "Clerk@example.com", "--role", "supplier", "--company", "Example Tools")
	token := admin("create-token", "--email", "clerk@example.com")
	setPassword(created).Want("Your password is set.")

	if !regexp.MustCompile(`^catseal_\w+\n$`).MatchString(token.stdout) {
		t.Fatalf("got %+v", token)
	}
	actor, err := site.App.Accounts.TokenActor(t.Context(), strings.TrimSpace(token.stdout))
	if err != nil || !actor.IsSupplier() || !actor.IsApproved() || actor.CompanyName != "Example Tools" {
		t.Errorf("got %+v, %v", actor, err)
	}

	admin("create-user", "--email", "second@example.com", "--role", "supplier", "--company", "Example Tools").want(t, exitPassed)
	setPassword(admin("reset-password", "--email", "second@example.com")).Follow("Colleagues").WantStatus(http.StatusOK).Want("clerk@example.com")
}

func TestAdminCommandsNameTheFault(t *testing.T) {
	admin := adminOf(t, webtest.Start(t))
	admin("create-user", "--email", "root@example.com", "--role", "admin").want(t, exitPassed, "http://127.0.0.1:8080/")
	admin("create-user", "--email", "ROOT@example.com", "--role", "buyer").want(t, exitNotRun, "--email: There is already an account")
	admin("create-user", "--email", "nobody", "--role", "buyer").want(t, exitNotRun, "--email: Enter an email address")
	admin("create-user", "--email", "new@example.com", "--role", "king").want(t, exitNotRun, "--role")
	admin("create-token", "--email", "new@example.com").want(t, exitNotRun, "no account", "new@example.com")
	admin("reset-password", "--email", "root@example.com", "--base-url", "https://portal.example.com").want(t, exitPassed, "https://portal.example.com/")
}
