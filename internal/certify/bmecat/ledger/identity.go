package ledger

import (
	"encoding/binary"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"catseal/internal/certify/index"
	"catseal/internal/certify/model"
	"catseal/internal/certify/rule"
)

// identities is what it takes to tell whether numbers and GTINs are unique.
type identities struct {
	// numberless counts the products without a number.
	numberless int
	// padded holds the keys that were stated with surrounding spaces.
	padded index.Table[index.Spot]
	// smallLetters is set once a number has any. Until then no two can differ in letter case alone.
	smallLetters bool
	// mixedCase finds the numbers that have both small and capital letters, by
	// their spelling in capitals. All others can be found among the products.
	mixedCase  index.Table[index.ID]
	scratch    []byte
	lookalikes [][2]index.ID

	// gtins has the latest owner of each, by the eight bytes of its number.
	gtins       index.Table[owner]
	sharedGTINs []sharedGTIN

	configuredNumbers []configuredNumber
}

// owner is a product as it was when something was noted of it.
type owner struct {
	id      index.ID
	edition uint32
}

func (l *Ledger) ownerNow(id index.ID) owner {
	if id == index.None {
		return owner{id: id}
	}
	return owner{id, l.products.Row(id).edition}
}

func (l *Ledger) isCurrent(o owner) bool { return l.ownerNow(o.id) == o }

// claimNumber reports whether the checked file states this number for the first time.
func (l *Ledger) claimNumber(id index.ID, p *model.Product) bool {
	row, spot := l.products.Row(id), l.spotOf(p.Number)
	first, same := row.spot, index.Spot(0)
	if raw := p.Number.Node.Raw(); len(raw) != len(p.Number.Text) {
		earlier := l.padded.Row(l.padded.Add(keyOf(p.Supplier, raw)))
		same, *earlier = *earlier, spot
	} else if row.is(unpadded) {
		same = first
	} else {
		row.state |= unpadded
	}
	switch {
	case first == 0:
		row.spot = spot
	case p.Number.Faulty:
	case same != 0:
		l.report(p.Number, p.Number.Text, duplicateNumber(p.Number.Text, l.places.Line(spot), l.places.Line(same)))
	default:
		l.report(p.Number, p.Number.Text, rule.ProductIDLookalike.
			Problem("The product number {0} differs from the one on line {1} only by surrounding spaces.", p.Number.Text, l.places.Line(first)).
			Suggest("Remove the spaces, and give each product a number of its own."))
	}
	return first == 0
}

func duplicateNumber(number, line, otherLine string) *rule.Problem {
	return rule.ProductDuplicateID.Problem("The product number {0} on line {1} is also used on line {2}.", number, line, otherLine).
		Suggest("Remove one of the two products, or give it another number.")
}

// recase writes a key, with its number in one letter case, to the scratch buffer.
func (l *Ledger) recase(key string, toCase func(rune) rune) (differs bool) {
	number := numberIn(key)
	l.scratch = append(l.scratch[:0], key[:len(key)-len(number)]...)
	for _, letter := range number {
		l.scratch = utf8.AppendRune(l.scratch, toCase(letter))
	}
	return string(l.scratch) != key
}

// lookalikeOf returns another product whose number differs only in letter case, or None.
func (l *Ledger) lookalikeOf(id index.ID) index.ID {
	isOther := func(other index.ID) bool {
		return other != index.None && other != id && l.products.Row(other).is(present)
	}
	for _, toCase := range [...]func(rune) rune{unicode.ToLower, unicode.ToUpper} {
		if !l.recase(l.products.Name(id), toCase) {
			continue
		}
		if other := l.products.Find(string(l.scratch)); isOther(other) {
			return other
		}
	}
	if entry := l.mixedCase.Find(string(l.scratch)); entry != index.None && isOther(*l.mixedCase.Row(entry)) {
		return *l.mixedCase.Row(entry)
	}
	return index.None
}

func isSmallLetter(letter rune) bool { return letter >= 'a' && unicode.ToUpper(letter) != letter }

func (l *Ledger) noteSpelling(id index.ID) {
	if !l.smallLetters && !strings.ContainsFunc(l.number(id), isSmallLetter) {
		return
	}
	l.smallLetters = true
	if other := l.lookalikeOf(id); other != index.None && l.judging {
		l.lookalikes = append(l.lookalikes, [2]index.ID{id, other})
	}
	if key := l.products.Name(id); l.recase(key, unicode.ToLower) && l.recase(key, unicode.ToUpper) {
		*l.mixedCase.Row(l.mixedCase.Add(string(l.scratch))) = id
	}
}

// reportLookalikes waits for the end, because an update may yet delete the other product.
func (l *Ledger) reportLookalikes() {
	for _, pair := range l.lookalikes {
		if id, other := pair[0], pair[1]; l.products.Row(other).is(present) {
			l.log.Report(l.placeOf(id), rule.ProductIDLookalike.
				Problem("The product numbers {0} and {1} differ only in letter case.", l.number(id), l.number(other)).
				Suggest("Give one of the two products another number."))
		}
	}
}

type sharedGTIN struct {
	gtin   uint64
	spot   index.Spot
	other  owner
	id     index.ID
	digits int32
}

func (l *Ledger) noteGTINs(id index.ID, p *model.Product) {
	var previous uint64
	for _, value := range p.GTINs {
		// As a number, a GTIN is the same with and without leading zeros.
		gtin, err := strconv.ParseUint(value.Text, 10, 64)
		if !value.Usable() || err != nil || gtin == previous {
			continue
		}
		previous = gtin
		l.scratch = binary.BigEndian.AppendUint64(l.scratch[:0], gtin)
		known := l.gtins.Len()
		entry := l.gtins.Add(string(l.scratch))
		other := l.gtins.Row(entry)
		if entry < known && l.judging && other.id != id {
			l.sharedGTINs = append(l.sharedGTINs, sharedGTIN{gtin, l.spotOf(value), *other, id, int32(len(value.Text))})
		}
		*other = l.ownerNow(id)
	}
}

func (l *Ledger) reportSharedGTINs() {
	for _, shared := range l.sharedGTINs {
		// Several suppliers may well sell the same goods.
		if !l.isCurrent(shared.other) || l.supplierOf(shared.id) != l.supplierOf(shared.other.id) {
			continue
		}
		gtin := fmt.Sprintf("%0*d", shared.digits, shared.gtin)
		l.log.Report(l.places.Place(shared.spot, l.number(shared.id), gtin), rule.ProductDuplicateGTIN.
			Problem("The GTIN {0} is also that of product {1}.", gtin, l.number(shared.other.id)).
			Suggest("Check which product the GTIN belongs to, and correct or remove the other."))
	}
}

func (l *Ledger) supplierOf(id index.ID) string {
	key := l.products.Name(id)
	return key[:len(key)-len(numberIn(key))]
}

// configuredNumber is the product number of a predefined configuration.
type configuredNumber struct {
	spot  index.Spot
	owner owner
	id    index.ID
}

func (l *Ledger) noteConfiguredNumbers(id index.ID, p *model.Product) {
	for _, number := range p.ConfiguredNumbers {
		if number.Usable() {
			l.configuredNumbers = append(l.configuredNumbers, configuredNumber{l.spotOf(number), l.ownerNow(id), l.rowFor(p.Supplier, number.Text)})
		}
	}
}

// settleConfiguredNumbers makes them known to references, and reports those that are taken.
func (l *Ledger) settleConfiguredNumbers() {
	for _, entry := range l.configuredNumbers {
		if !l.isCurrent(entry.owner) {
			continue
		}
		row, number, product := l.products.Row(entry.id), l.number(entry.id), l.number(entry.owner.id)
		problem := func() *rule.Problem {
			return rule.ProductDuplicateID.Problem("{0} is the number of a configuration of product {1}, and of another product or configuration too.", number, product).
				Suggest("Give the configuration a number of its own.")
		}
		switch {
		case entry.spot != 0 && row.is(present|configured):
			l.log.Report(l.places.Place(entry.spot, product, number), problem())
		case row.is(added):
			l.log.Report(l.placeOf(entry.id), problem())
		}
		row.state |= configured
	}
}
