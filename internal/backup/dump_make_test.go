package backup_test

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"log/slog"
	"os"
	"strings"
	"testing"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/app"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/certify/model"
	"catseal/internal/clock"
	"catseal/internal/demo"
	"catseal/internal/publishing"
	"catseal/internal/publishing/publishingtest"
	"catseal/web/webtest"
)

// makeDump uses a new portal, and backs it up with one job still waiting.
func makeDump(t *testing.T, stem string) {
	data, notes := newDataFolder(t), dumpNotes{Taken: time.Now().UTC().Truncate(time.Second)}
	var supplier accounts.Actor
	if !t.Run("use", func(t *testing.T) { supplier = useEverything(t, data.startSite(t, notes.Taken), &notes) }) {
		t.FailNow()
	}
	portal := must(app.Open(t.Context(), app.Config{DataDir: string(data), Clock: clock.NewFake(notes.Taken), Log: slog.New(slog.DiscardHandler)}))
	defer portal.Close()
	waiting := publishingtest.File{ID: "WAITING", Articles: []publishingtest.Article{{Number: "FILE"}}}
	notes.Waiting = must(portal.Catalogs.Submit(t.Context(), supplier, catalogs.Upload{FileName: "waiting.xml", Content: bytes.NewReader(waiting.Bytes())})).ID
	notes.PublicKey, notes.Holdings = must(portal.Catalogs.PublicKey(t.Context())), readHoldings(t, portal, notes.Waiting)
	must(data.installation().Create(t.Context(), stem+".tar.gz"))
	ok(t, os.WriteFile(stem+".json", append(must(json.MarshalIndent(notes, "", "  ")), '\n'), 0o600))
}

// useEverything adds to the demo the kinds of row and file that it lacks. Extend it when there is a new one.
func useEverything(t *testing.T, site *webtest.Site, notes *dumpNotes) accounts.Actor {
	ctx, portal := t.Context(), site.App
	must(demo.Fill(ctx, portal))
	admin, buyer := accountstest.Admin(t, portal.Accounts).Actor, accountstest.Buyer(t, portal.Accounts, "Example Dump Buyer").Actor
	supplier := accountstest.Supplier(t, portal.Accounts, "Example Dump Supplier").Actor
	notes.Admin, notes.Buyer, notes.Supplier = admin.Email, buyer.Email, supplier.Email
	notes.Token = must(portal.Accounts.CreateToken(ctx, supplier, "Export"))
	must(portal.Accounts.InviteColleague(ctx, supplier, supplier.CompanyID, "colleague@example.com"))
	ok(t, portal.Catalogs.SetQuota(ctx, admin, supplier.CompanyID, "5"))

	must(portal.RuleSets.AddClassification(ctx, admin, "tools.xml", bytes.NewReader(catalogstest.ClassificationSystem("SAWS"))))
	must(portal.RuleSets.Import(ctx, admin, "", strings.NewReader("name: Short numbers\npolicies:\n  - {name: short, field: product.id, max_length: 18}\n")))
	ok(t, portal.RuleSets.Assign(ctx, admin, "standard", supplier.CompanyID))

	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	_, err := packer.Write(catalogstest.Faulty())
	ok(t, errors.Join(err, packer.Close()))
	ok(t, portal.Catalogs.Mend(ctx, supplier, catalogstest.Check(t, portal.Catalogs, supplier, packed.Bytes()).ID, nil))
	catalogstest.Check(t, portal.Catalogs, buyer, catalogstest.Faulty())

	audience := &publishing.Audience{Buyers: []accounts.CompanyID{buyer.CompanyID}}
	for _, file := range []publishingtest.File{
		{Articles: []publishingtest.Article{{Number: "SAW", Price: "10.00", Group: "11"}, {Number: "AXE", Price: "20.00", Group: "12"}}},
		{Kind: model.UpdatePrices, Articles: []publishingtest.Article{{Number: "SAW", Price: "11.00"}}},
	} {
		publishingtest.Publish(t, portal, supplier, file.Bytes(), audience)
	}
	site.WaitForJobs()
	return supplier
}
