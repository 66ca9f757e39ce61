package rulesets_test

import (
	"testing"

	"golang.org/x/sync/errgroup"

	"catseal/internal/accounts"
	"catseal/internal/clock"
	"catseal/internal/jobs/jobstest"
	"catseal/internal/rulesets"
	"catseal/internal/store"
	"catseal/internal/store/storetest"
)

func choiceNames(t *testing.T, service *rulesets.Service, actor accounts.Actor) (names []string) {
	for _, choice := range must(service.Choices(t.Context(), actor)) {
		names = append(names, choice.Name)
	}
	return names
}

func TestProcessesThatStartAtOnceStoreTheBuiltInSetsOnce(t *testing.T) {
	t.Parallel()
	location := storetest.Location(t)
	services := make([]*rulesets.Service, 4)
	var configs []rulesets.Config
	for range services {
		db := must(store.Open(t.Context(), location))
		t.Cleanup(func() { db.Close() })
		configs = append(configs, rulesets.Config{DB: db, Jobs: jobstest.New(t, db), Clock: clock.System{}})
	}
	var starts errgroup.Group
	for i, config := range configs {
		starts.Go(func() (err error) {
			services[i], err = rulesets.Open(t.Context(), config)
			return err
		})
	}
	if err := starts.Wait(); err != nil {
		t.Fatal(err)
	}
	for _, service := range services {
		same(t, choiceNames(t, service, accounts.Actor{}), "Standard", "Marketplace", "Strict XSD")
	}
}

func TestARestartKeepsWhatWasDoneToTheBuiltInSets(t *testing.T) {
	f := newFixture(t)
	f.ok(f.saveSettings("marketplace", "name", "Example Market"))
	f.publish("marketplace")
	f.ok(f.SetAvailability(f.ctx, f.admin, "strict-xsd", rulesets.Default))
	f.ok(f.SetAvailability(f.ctx, f.admin, "standard", rulesets.Retired))

	config := f.Config
	config.Jobs = jobstest.New(t, f.DB)
	same(t, choiceNames(t, must(rulesets.Open(f.ctx, config)), f.supplier), "Strict XSD", "Example Market")
}
