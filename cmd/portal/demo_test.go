package main

import (
	"bufio"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"catseal/web/webtest"
)

func TestTheDemoCanBeSignedInToAndLeavesNothing(t *testing.T) {
	temporary := t.TempDir()
	command := portalCommand(t, "--demo", "--addr", "127.0.0.1:0")
	command.Env = append(os.Environ(), "TMPDIR="+temporary, "PORTAL_DATABASE="+filepath.Join(temporary, "real.db"), "PORTAL_WORKERS=0")
	var log strings.Builder
	command.Stderr = &log
	stdout, err := command.StdoutPipe()
	if err == nil {
		err = command.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	said := ""
	for lines := bufio.NewScanner(stdout); !strings.Contains(said, "Ctrl+C"); said += lines.Text() + "\n" {
		if !lines.Scan() {
			t.Fatalf("it ended with %v:\n%s%s", command.Wait(), said, &log)
		}
	}
	address := regexp.MustCompile(`http://\S+`).FindString(said)
	as := func(role string) *webtest.Client {
		row := regexp.MustCompile(`(` + role + `@example.com) +(\S+) +(\S+)`).FindStringSubmatch(said)
		client := webtest.NewClient(t, address)
		client.Get("/sign-in").Submit("Sign in", webtest.Fields{"email": row[1], "password": row[2]}).Want("Sign out")
		client.Header.Set("Authorization", "Bearer "+row[3])
		return client
	}
	as("supplier").Get("/submissions").Want("Not passed", "workshop-price-update.xml").Follow("invoice.xml").Want("Compared with the catalog WORKSHOP")
	as("buyer").Get("/api/v1/catalogs").Want(`"total":2`, "Workshop supplies", "Office supplies")
	as("admin").Get("/admin/companies").Want("Example Tools GmbH", "Example Purchasing AG")

	if err := command.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	if err := command.Wait(); err != nil {
		t.Errorf("%v: %s", err, &log)
	}
	if left, _ := os.ReadDir(temporary); len(left) > 0 {
		t.Errorf("it left %v", left)
	}
}
