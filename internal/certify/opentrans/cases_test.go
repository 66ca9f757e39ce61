package opentrans_test

import (
	"testing"

	"catseal/internal/certify/certifytest"
)

func TestCases(t *testing.T) { certifytest.RunCases(t) }
