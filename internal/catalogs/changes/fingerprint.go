package changes

import (
	"cmp"
	"encoding/binary"
	"hash/maphash"
	"strconv"
	"strings"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// fingerprint stands for a finding's rule, its product and what is wrong, but
// not for where it is. With 128 bits, no two unlike findings share one.
type fingerprint struct{ high, low uint64 }

func (f fingerprint) compare(other fingerprint) int {
	return cmp.Or(cmp.Compare(f.high, other.high), cmp.Compare(f.low, other.low))
}

type printer struct {
	high, low maphash.Seed
	buffer    []byte
	// lineArguments caches, for each text, a bit for each argument that is a line number.
	lineArguments map[i18n.Text]uint64
}

func newPrinter() *printer {
	return &printer{high: maphash.MakeSeed(), low: maphash.MakeSeed(), lineArguments: map[i18n.Text]uint64{}}
}

func (p *printer) fingerprint(finding *rule.Finding) fingerprint {
	// The rest of the path, and its counters, shift when products are added or moved.
	element, _, _ := strings.Cut(finding.Path[strings.LastIndexByte(finding.Path, '/')+1:], "[")
	p.buffer = p.buffer[:0]
	for _, part := range []string{finding.Rule, strings.TrimSpace(finding.Product), element, finding.Value, string(finding.Message.Text)} {
		p.write(part)
	}
	lines := p.linesIn(finding.Message)
	for i, argument := range finding.Message.Args {
		if lines&(1<<i) == 0 {
			p.write(argument)
		}
	}
	return fingerprint{maphash.Bytes(p.high, p.buffer), maphash.Bytes(p.low, p.buffer)}
}

func (p *printer) write(part string) {
	p.buffer = append(binary.AppendUvarint(p.buffer, uint64(len(part))), part...)
}

// linesIn finds the arguments that point elsewhere in the file, as in "is also used on line {1}".
func (p *printer) linesIn(message i18n.Message) uint64 {
	lines, known := p.lineArguments[message.Text]
	if !known {
		for i := range message.Args {
			if strings.Contains(strings.ToLower(string(message.Text)), "line {"+strconv.Itoa(i)) {
				lines |= 1 << i
			}
		}
		p.lineArguments[message.Text] = lines
	}
	return lines
}
