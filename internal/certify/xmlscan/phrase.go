package xmlscan

// phrase is a text prepared for comparison by words.
type phrase struct {
	words      []uint64
	rest, mask uint64
	length     int
}

func newPhrase(text string) phrase {
	p := phrase{length: len(text)}
	for ; len(text) > wordSize; text = text[wordSize:] {
		p.words = append(p.words, word(text))
	}
	p.mask = 1<<(8*len(text)) - 1
	p.rest = lastWord(text) & p.mask
	return p
}

// standsAt reports whether the phrase is at text[i]. It may overlook one in the last eight bytes.
func (p *phrase) standsAt(text []byte, i int) bool {
	if i+p.length+wordSize > len(text) {
		return false
	}
	for _, w := range p.words {
		if wordOf(text[i:i+wordSize]) != w {
			return false
		}
		i += wordSize
	}
	return wordOf(text[i:i+wordSize])&p.mask == p.rest
}
