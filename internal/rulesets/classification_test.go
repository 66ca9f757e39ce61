package rulesets_test

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"catseal/internal/apperr"
	"catseal/internal/catalogs"
	"catseal/internal/catalogs/catalogstest"
	"catseal/internal/rulesets"
)

func (f *fixture) addSystem(fileName, group string) rulesets.ClassificationFile {
	return must(f.AddClassification(f.ctx, f.admin, fileName, bytes.NewReader(catalogstest.ClassificationSystem(group))))
}

func (f *fixture) storedSystems() []string {
	return must(f.Files.Stale(f.ctx, "classifications", time.Now().Add(time.Hour)))
}

func TestAVersionKeepsTheSystemsThatItWasPublishedWith(t *testing.T) {
	f := newFixture(t)
	attach := func(file rulesets.ClassificationFile) {
		f.ok(f.saveSettings("standard", rulesets.ClassificationsField, file.ID))
		f.publish("standard")
	}
	saws, axes := f.addSystem(`C:\systems\saws.xml`, "SAWS"), f.addSystem("axes.xml", "AXES")
	same(t, []string{saws.Label().String()}, "udf_TOOLS-1.0 (from saws.xml)")
	attach(saws)
	underSaws := f.submit(catalogstest.Classified("AXES"))
	attach(axes)
	underAxes := f.submit(catalogstest.Classified("AXES"))

	f.refused(f.DeleteClassification(f.ctx, f.admin, saws.ID), apperr.Conflict, "Standard")
	f.await(underSaws, catalogs.Failed)
	f.await(underAxes, catalogs.Passed)
	first, second := must(f.Load(f.ctx, "standard/2")), must(f.Load(f.ctx, "standard/2"))
	if first.Classifications[0] != second.Classifications[0] {
		t.Error("the system was loaded anew for a second check")
	}

	both := f.draft("standard").SettingsForm()
	both.Add(rulesets.ClassificationsField, saws.ID)
	f.refused(f.SaveSettings(f.ctx, f.admin, "standard", both), apperr.Invalid, "classifications: Two of these files hold udf_TOOLS-1.0")
}

func TestAWrongFileIsRefusedWithItsCauseAndNotKept(t *testing.T) {
	f := newFixture(t)
	kept, system := f.addSystem("tools.xml", "SAWS"), catalogstest.ClassificationSystem("SAWS")
	add := func(content io.Reader) error {
		return errorOf(f.AddClassification(f.ctx, f.admin, "tools.xml", content))
	}
	f.refused(add(bytes.NewReader(catalogstest.Clean())), apperr.Invalid, "file: The file holds no classification system.")
	f.refused(add(bytes.NewReader(system[:len(system)/2])), apperr.Invalid, "file: Line ")
	f.refused(add(strings.NewReader("")), apperr.Invalid, "file: ")
	f.refused(add(bytes.NewReader(make([]byte, uploadLimit+1))), apperr.TooLarge, "1 MiB")
	f.refused(add(bytes.NewReader(system)), apperr.Conflict, "already")
	f.refused(add(io.MultiReader(bytes.NewReader(system), iotest.ErrReader(errors.New("cut off")))), apperr.Internal, "cut off")
	same(t, f.storedSystems(), kept.ID)

	f.ok(f.DeleteClassification(f.ctx, f.admin, kept.ID))
	same(t, f.storedSystems())
	same(t, f.audited("tools.xml"), "Uploaded the classification file tools.xml.", "Deleted the classification file tools.xml.")
}

func TestTheSweepTakesOnlyOldFilesWithoutARow(t *testing.T) {
	f := newFixture(t)
	kept, lost := f.addSystem("saws.xml", "SAWS"), f.addSystem("axes.xml", "AXES")
	f.ok(f.DB.Conn(f.ctx).Delete(&lost).Error)
	f.ok(f.DeleteOrphans(f.ctx, time.Now().Add(-time.Hour)))
	if len(f.storedSystems()) != 2 {
		t.Fatal("an upload that may still be under way was deleted")
	}
	f.ok(f.DeleteOrphans(f.ctx, time.Now().Add(time.Hour)))
	same(t, f.storedSystems(), kept.ID)
}
