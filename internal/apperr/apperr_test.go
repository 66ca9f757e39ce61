package apperr

import (
	"errors"
	"fmt"
	"net/http"
	"strings"
	"testing"
)

func TestFromFindsAWrappedRefusal(t *testing.T) {
	err := fmt.Errorf("load: %w", Missing())
	if status := From(err).Code.Status(); status != http.StatusNotFound || !Is(err, NotFound) {
		t.Errorf("status %d for %v", status, err)
	}
}

func TestOtherErrorsGiveNothingAway(t *testing.T) {
	refusal := From(errors.New("secret table"))
	if refusal.Code != Internal || strings.Contains(refusal.Message.String(), "secret") {
		t.Errorf("got %s: %s", refusal.Code, refusal.Message)
	}
}

func TestFieldsKeepTheFirstFault(t *testing.T) {
	fields := Fields{}
	if err := fields.Err(); err != nil {
		t.Fatalf("no fault gives %v", err)
	}
	fields.Add("name", "first")
	fields.Add("name", "second")
	if got := From(fields.Err()); got.Code != Invalid || got.Fields["name"].Text != "first" {
		t.Errorf("got %v", got)
	}
}
