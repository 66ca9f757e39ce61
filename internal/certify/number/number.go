// Package number reads and compares decimal numbers exactly, without allocating.
package number

import (
	"cmp"
	"strings"
)

// maxExponentDigits keeps every exponent, and the sum of two, within an int32.
const maxExponentDigits = 8

// Decimal is a number of any length. The zero value is 0.
//
// It points into the text that it was parsed from, so use [Decimal.Clone] to
// keep one that came from a read buffer. Compare with [Decimal.Cmp], not ==.
type Decimal struct {
	// digits runs from the first to the last digit that is not zero, and may
	// have the decimal point between them. The value is 0.digits × 10^scale.
	digits string
	shape
}

// shape is a struct of its own, since the compiler keeps only those of up to four fields in registers.
type shape struct {
	scale int32
	// count is the length of digits without the point.
	count int32
	// written counts the decimal places as they were written, zeros included.
	written  int32
	negative bool
}

// Parse reads a number such as 15, -3.14, .5, 5. or 1.2E+10. It accepts no
// white space, decimal comma, thousands separator, INF or NaN.
func Parse(text string) (Decimal, bool) {
	text, negative := cutSign(text)
	first, last, point, end := -1, -1, -1, 0
	for ; end < len(text); end++ {
		if c := text[end]; c-'1' < 9 {
			if last = end; first < 0 {
				first = end
			}
		} else if c == '.' && point < 0 {
			point = end
		} else if c != '0' {
			break
		}
	}
	exponent, ok := 0, true
	if end < len(text) {
		exponent, ok = parseExponent(text[end:])
	}
	if !ok || end == 0 || (end == 1 && point == 0) {
		return Decimal{}, false
	}
	if point < 0 {
		point = end
	}
	d := Decimal{shape: shape{written: int32(max(0, max(0, end-point-1)-exponent))}}
	if first < 0 {
		return d, true
	}
	d.digits, d.negative = text[first:last+1], negative
	d.scale, d.count = int32(point-first+exponent), int32(len(d.digits))
	if first > point {
		d.scale++
	} else if last > point {
		d.count--
	}
	return d, true
}

// MustParse is [Parse] for constants. It panics on anything but a number.
func MustParse(text string) Decimal {
	d, ok := Parse(text)
	if !ok {
		panic("not a number: " + text)
	}
	return d
}

// One returns 1, the default of many quantities and factors.
func One() Decimal { return Decimal{digits: "1", shape: shape{scale: 1, count: 1}} }

func cutSign(text string) (rest string, negative bool) {
	if text != "" && (text[0] == '-' || text[0] == '+') {
		return text[1:], text[0] == '-'
	}
	return text, false
}

func parseExponent(text string) (exponent int, ok bool) {
	digits, negative := cutSign(text[1:])
	if (text[0] != 'e' && text[0] != 'E') || digits == "" {
		return 0, false
	}
	if digits = strings.TrimLeft(digits, "0"); len(digits) > maxExponentDigits {
		return 0, false
	}
	for i := range len(digits) {
		if digits[i]-'0' > 9 {
			return 0, false
		}
		exponent = exponent*10 + int(digits[i]-'0')
	}
	if negative {
		return -exponent, true
	}
	return exponent, true
}

// Clone returns the same number without pointing into its text.
func (d Decimal) Clone() Decimal {
	d.digits = strings.Clone(d.digits)
	return d
}

// Sign is -1, 0 or 1.
func (d Decimal) Sign() int {
	switch {
	case d.count == 0:
		return 0
	case d.negative:
		return -1
	default:
		return 1
	}
}

// Cmp is -1, 0 or 1 as d is less than, equal to or greater than other.
func (d Decimal) Cmp(other Decimal) int {
	sign := d.Sign()
	if order := cmp.Compare(sign, other.Sign()); order != 0 || sign == 0 {
		return order
	}
	if d.scale != other.scale {
		return sign * cmp.Compare(d.scale, other.scale)
	}
	return sign * compareDigits(d.digits, other.digits)
}

func compareDigits(a, b string) int {
	for a != "" && b != "" {
		switch {
		case a[0] == '.':
			a = a[1:]
		case b[0] == '.':
			b = b[1:]
		case a[0] != b[0]:
			return cmp.Compare(a[0], b[0])
		default:
			a, b = a[1:], b[1:]
		}
	}
	// What is left ends in a digit other than zero.
	return cmp.Compare(len(a), len(b))
}

// Equal reports whether both are the same number, however they were written.
func (d Decimal) Equal(other Decimal) bool { return d.Cmp(other) == 0 }

// IsInteger reports whether the value is whole, as 2.0 and 1.5E1 are.
func (d Decimal) IsInteger() bool { return d.count <= d.scale }

// Places counts the decimal places that the value needs: 1 for 2.50.
func (d Decimal) Places() int { return int(max(0, d.count-d.scale)) }

// WrittenPlaces counts the decimal places as they were written: 2 for 2.50.
func (d Decimal) WrittenPlaces() int { return int(d.written) }

// TotalDigits counts digits as XML Schema's totalDigits does: 3 for 120 and
// for 0.001, 2 for 02.50, and 1 for 0.
func (d Decimal) TotalDigits() int { return max(1, int(max(0, d.scale))+d.Places()) }

// Shift returns d × 10^places, for a small number of places.
func (d Decimal) Shift(places int) Decimal {
	if d.count > 0 {
		d.scale += int32(places)
	}
	d.written = max(0, d.written-int32(places))
	return d
}
