package schema

import (
	"testing"

	"catseal/internal/certify/grammar"
)

func TestEveryGrammarLoads(t *testing.T) {
	for _, edition := range []Edition{V101, V12, V2005, V20051, V20052, ETIM31, ETIM50, nearETIM31, nearETIM50} {
		if err := edition.grammar().Verify(Types(edition, checkDate)); err != nil {
			t.Errorf("%s: %v", edition, err)
		}
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		if _, err := grammar.Load(string(V20052), Files()); err != nil {
			b.Fatal(err)
		}
	}
}
