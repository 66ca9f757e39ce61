package grammar_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// Nodes, frames and repairs are reused, so each could carry something over from the record before.
func TestARecordIsJudgedAsIfItStoodAlone(t *testing.T) {
	children := []string{
		"<NAME>a</NAME>", "<NAME> äöüßé</NAME>", "<NAME/>", "<TAG>ab</TAG>", "<TAG>a</TAG>", "<TAGS>ab</TAGS>", "<ID>2</ID>", "<NOTE>n</NOTE>",
		`<NOTE x="1">123456</NOTE>`, "<PRICE>2</PRICE>", "<PRICE> 2</PRICE>", "<FREE/>", "<FACTOR>1</FACTOR>", "<SIZES/>", "text",
		"<SIZES><SIZE>1</SIZE></SIZES>", `<SIZES xmlns="urn:x"><SIZE>1</SIZE></SIZES>`, "<EXTRA><UDX.A><B>1</B></UDX.A><C/></EXTRA>",
	}
	said := func(content string) (lines []string) {
		_, found := findings(t, content)
		for _, f := range found {
			lines = append(lines, fmt.Sprint(f.Rule, f.Value, f.Message, f.Suggestion, f.Mend != nil))
		}
		return lines
	}
	random := rand.New(rand.NewPCG(5, 7))
	var all strings.Builder
	var want []string
	for range 300 {
		var content string
		for range random.IntN(7) {
			content += children[random.IntN(len(children))]
		}
		all.WriteString(item(content))
		want = append(want, said(item(content))...)
	}
	if got := said(all.String()); len(want) < 300 || !slices.Equal(got, want) {
		t.Errorf("together they give\n%s\nand alone\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}
