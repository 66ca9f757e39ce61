package catalogs_test

import (
	"io"
	"strings"
	"testing"
	"time"

	"catseal/internal/accounts"
	"catseal/internal/accounts/accountstest"
	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
)

func (f *fixture) try(actor accounts.Actor, upload catalogs.Upload) error {
	_, err := f.Submit(f.t.Context(), actor, upload)
	return err
}

func ofSize(size int) catalogs.Upload {
	return catalogs.Upload{Content: strings.NewReader(strings.Repeat("x", size))}
}

func TestQuotaCountsFilesAndTrialsOfOneCompany(t *testing.T) {
	f := newFixture(t, func(c *catalogs.Config) { c.Budget.QuotaBytes = 100 })
	admin, company := accountstest.Admin(t, f.Accounts).Actor, f.supplier.CompanyID
	first, trial := f.submit(f.supplier, make([]byte, 60)), ofSize(30)
	trial.Trial = true
	f.ok(f.try(f.supplier, trial))
	f.refused(f.try(f.supplier, ofSize(11)), apperr.TooLarge)
	f.refused(f.try(f.supplier, catalogs.Upload{LeastSize: 11}), apperr.TooLarge)
	f.ok(f.try(f.supplier, ofSize(10)))
	f.ok(f.try(accountstest.Buyer(t, f.Accounts, "Example Buyer").Actor, ofSize(100)))
	if files := f.storedFiles(); len(files) != 4 {
		t.Errorf("files: %v", files)
	}

	f.ok(f.Delete(t.Context(), f.supplier, first))
	f.refused(f.SetQuota(t.Context(), f.supplier, company, "2"), apperr.Forbidden)
	for _, typed := range []string{"0", "-1", "1,5", "many", "9999999999"} {
		f.refused(f.SetQuota(t.Context(), admin, company, typed), apperr.Invalid)
	}
	for _, step := range []struct {
		typed string
		want  int64
	}{{"1", 1 << 30}, {" 2 ", 2 << 30}, {"", 100}} {
		f.ok(f.SetQuota(t.Context(), admin, company, step.typed))
		if got := must(f.Storage(t.Context(), f.supplier, company)); got.UsedBytes != 40 || got.QuotaBytes != step.want {
			t.Errorf("after %q: %+v", step.typed, got)
		}
	}
}

// overtaken lets something else happen as an upload ends.
type overtaken func()

func (o overtaken) Read([]byte) (int, error) {
	o()
	return 0, io.EOF
}

func TestUploadsSideBySideShareTheQuota(t *testing.T) {
	f := newFixture(t, func(c *catalogs.Config) { c.Budget.QuotaBytes = 100 })
	slow := io.MultiReader(ofSize(60).Content, overtaken(func() { f.ok(f.try(f.supplier, ofSize(60))) }))
	f.refused(f.try(f.supplier, catalogs.Upload{Content: slow}), apperr.TooLarge)
	if files := f.storedFiles(); len(files) != 1 {
		t.Errorf("files: %v", files)
	}
}

func TestUploadsAreLimitedPerCompanyAndHour(t *testing.T) {
	f := newFixture(t, func(c *catalogs.Config) { c.Budget.UploadsPerHour = 2 })
	colleague := accountstest.Supplier(t, f.Accounts, f.supplier.CompanyName).Actor
	f.ok(f.try(f.supplier, ofSize(1)))
	f.ok(f.try(colleague, ofSize(1)))
	f.refused(f.try(f.supplier, ofSize(1)), apperr.RateLimited)
	f.ok(f.try(accountstest.Supplier(t, f.Accounts, "Example Rival").Actor, ofSize(1)))
	f.clock.Advance(time.Hour)
	f.ok(f.try(f.supplier, ofSize(1)))
}

func TestOnlyFailedSubmissionsExpire(t *testing.T) {
	f := newFixture(t, func(c *catalogs.Config) { c.Budget.KeepFailedDays = 10 })
	failed := f.check(f.supplier, catalogstest.Faulty()).ID
	f.check(f.supplier, catalogstest.Clean())
	f.submit(f.supplier, catalogstest.Faulty())
	for _, step := range []struct {
		wait time.Duration
		want int64
	}{{10*24*time.Hour - time.Second, 3}, {time.Second, 2}, {1000 * 24 * time.Hour, 2}} {
		f.clock.Advance(step.wait)
		f.ok(f.Sweep(t.Context()))
		if rows := f.rows("submissions"); rows != step.want {
			t.Errorf("after a further %v: %d submissions", step.wait, rows)
		}
	}
	if files := strings.Join(f.storedFiles(), " "); strings.Contains(files, string(failed)) {
		t.Errorf("files: %s", files)
	}
}
