package schema

import (
	"testing"
	"time"
)

func TestEveryGrammarLoads(t *testing.T) {
	for _, edition := range []Edition{V101, V12, V2005, V20051, V20052, ETIM31, ETIM50, nearETIM31, nearETIM50} {
		if err := edition.grammar().Verify(Types(edition, time.Now())); err != nil {
			t.Errorf("%s: %v", edition, err)
		}
	}
}
