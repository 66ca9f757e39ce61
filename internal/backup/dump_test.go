package backup_test

import (
	"crypto/ed25519"
	"encoding/json"
	"flag"
	"html"
	"net/http"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/app"
	"catseal/internal/catalogs"
	"catseal/internal/certificate"
	"catseal/internal/clock"
	"catseal/internal/publishing"
	"catseal/web/webtest"
)

var newDump = flag.String("make-dump", "", "add testdata/NAME.tar.gz and NAME.json, from a portal that is filled now")

// dumpNotes say what a dump must still hold when a later version opens it.
type dumpNotes struct {
	Taken time.Time
	// These are the addresses of users with accountstest's password.
	Admin, Supplier, Buyer string
	// Token is the supplier's, and Waiting a submission whose job has not run.
	Token     string
	Waiting   catalogs.SubmissionID
	PublicKey ed25519.PublicKey
	Holdings  holdings
}

type holdings struct {
	Submissions map[catalogs.SubmissionID]checked
	// Products counts those of each published catalog.
	Products map[publishing.ID]int
}

type checked struct {
	Status      catalogs.Status
	Findings    int
	Certificate catalogs.CertificateID `json:",omitempty"`
}

// readHoldings reads every stored finding, and counts what buyers can find.
func readHoldings(t *testing.T, portal *app.App, except catalogs.SubmissionID) holdings {
	ctx, admin := t.Context(), accounts.Actor{Role: accounts.Admin}
	found := holdings{Submissions: map[catalogs.SubmissionID]checked{}, Products: map[publishing.ID]int{}}
	var ids []catalogs.SubmissionID
	ok(t, portal.DB.Conn(ctx).Table("submissions").Where("id <> ?", except).Pluck("id", &ids).Error)
	for _, id := range ids {
		export := must(portal.Catalogs.Export(ctx, admin, id))
		entry := checked{Status: export.Submission.Status, Certificate: export.Submission.CertificateID}
		for _, err := range export.Findings() {
			ok(t, err)
			entry.Findings++
		}
		ok(t, export.Close())
		found.Submissions[id] = entry
	}
	for _, catalog := range must(portal.Publishing.Current(ctx)) {
		found.Products[catalog.ID] = must(portal.Publishing.Products(ctx, admin, catalog.ID, publishing.ProductQuery{})).Total
	}
	return found
}

// The dumps in testdata stand for installations that exist. Never remake or
// delete one to get this test to pass: make the new version read it.
func TestDumpsOfEarlierVersionsStillWork(t *testing.T) {
	if *newDump != "" {
		makeDump(t, filepath.Join("testdata", *newDump))
	}
	for _, stem := range dumps(t) {
		t.Run(filepath.Base(stem), func(t *testing.T) { tryDump(t, stem) })
	}
}

// The dumps have every kind of row and file, so they show whether deletion knows them all.
func TestDeletingEachCompanyOfADumpLeavesNoneOfItsData(t *testing.T) {
	for _, stem := range dumps(t) {
		site, notes, data := openDump(t, stem)
		ctx, admin := t.Context(), accounts.Actor{Role: accounts.Admin, UserID: "test", Email: notes.Admin}
		for _, company := range must(site.App.Accounts.Companies(ctx, admin, accounts.CompanyFilter{})).Rows {
			ok(t, site.App.Catalogs.DeleteCompany(ctx, admin, company.ID, company.Name))
		}
		site.WaitForJobs()
		if left := must(os.ReadDir(data.files() + "/submissions")); len(left) > 0 {
			t.Errorf("files are left: %v", left)
		}
		// These belong to the portal, or to its administrators.
		const kept = `^(sqlite_|river_|goose_|shelf_words_|rule_set(s|_versions|_attachments|_previews)$|classification_files|installation|settings|signing_keys|throttles|audit_entries)`
		conn := site.App.DB.Conn(ctx)
		ok(t, conn.Exec("DELETE FROM users WHERE role = 'admin'").Error)
		for _, table := range must(conn.Migrator().GetTables()) {
			var rows int64
			if ok(t, conn.Table(table).Count(&rows).Error); rows > 0 && !regexp.MustCompile(kept).MatchString(table) {
				t.Errorf("%d rows are left in %s", rows, table)
			}
		}
	}
}

// dumps lists them without their extensions.
func dumps(t *testing.T) (stems []string) {
	for _, archive := range must(filepath.Glob("testdata/*.tar.gz")) {
		stems = append(stems, strings.TrimSuffix(archive, ".tar.gz"))
	}
	if len(stems) == 0 {
		t.Fatal("there is no dump")
	}
	return stems
}

func (d dataFolder) startSite(t *testing.T, now time.Time) *webtest.Site {
	return webtest.Start(t, func(config *app.Config) {
		config.Database, config.Storage, config.Clock = d.database(), d.files(), clock.NewFake(now)
	})
}

func openDump(t *testing.T, stem string) (site *webtest.Site, notes dumpNotes, data dataFolder) {
	ok(t, json.Unmarshal(must(os.ReadFile(stem+".json")), &notes))
	data = newDataFolder(t)
	must(data.installation().Restore(t.Context(), stem+".tar.gz"))
	site = data.startSite(t, notes.Taken)
	site.WaitForJobs()
	return site, notes, data
}

func tryDump(t *testing.T, stem string) {
	site, notes, _ := openDump(t, stem)
	if got := readHoldings(t, site.App, notes.Waiting); !reflect.DeepEqual(got, notes.Holdings) {
		t.Errorf("got  %+v\nwant %+v", got, notes.Holdings)
	}
	supplier := must(site.App.Accounts.TokenActor(t.Context(), notes.Token))
	certificates := []catalogs.CertificateID{must(site.App.Catalogs.Submission(t.Context(), supplier, notes.Waiting)).CertificateID}
	for _, submission := range notes.Holdings.Submissions {
		if submission.Certificate != "" {
			certificates = append(certificates, submission.Certificate)
		}
	}
	for _, id := range certificates {
		file := site.Client().Get(id.Path() + "/certificate.json").WantStatus(http.StatusOK).Body
		if verified, err := certificate.Verify([]byte(file)); err != nil || !verified.Key.Equal(notes.PublicKey) {
			t.Errorf("certificate %s: %v, signed by %x", id, err, verified.Key)
		}
	}
	for _, email := range []string{notes.Admin, notes.Supplier, notes.Buyer} {
		crawl(t, site.As(accounts.Session{Actor: accounts.Actor{Email: email}}))
	}
}

var (
	localLink    = regexp.MustCompile(`(?:href|src)="(/[^"#]*)`)
	variablePart = regexp.MustCompile(`[a-z2-7]{26}|\d+|=[^&]*|^/rules/.*`)
)

// crawl opens a few pages and downloads of every kind that links lead to.
func crawl(t *testing.T, client *webtest.Client) {
	const perKind = 3
	seen, kinds := map[string]bool{}, map[string]int{}
	for queue := []string{"/"}; len(queue) > 0; queue = queue[1:] {
		page := client.Get(queue[0])
		if page.Status >= http.StatusInternalServerError {
			t.Errorf("%s gives status %d", queue[0], page.Status)
		}
		for _, match := range localLink.FindAllStringSubmatch(page.Body, -1) {
			link := html.UnescapeString(match[1])
			if kind := variablePart.ReplaceAllString(link, "*"); !seen[link] && kinds[kind] < perKind {
				seen[link], queue = true, append(queue, link)
				kinds[kind]++
			}
		}
	}
	t.Logf("opened %d addresses of %d kinds", len(seen), len(kinds))
}
