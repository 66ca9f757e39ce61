package number

import (
	"strconv"

	"github.com/shopspring/decimal"
)

const (
	// maxPadding is how many zeros are written out before an exponent takes over.
	maxPadding = 40
	// maxArithmeticDigits keeps the cost of a sum or product small, whatever a file says.
	maxArithmeticDigits = 400
	// int64Digits is how many digits always fit an int64.
	int64Digits = 18
)

// String is the canonical form: the same for equal numbers and different for
// all others. It is plain, such as -0.5 or 120, unless that would take more
// than 40 zeros.
func (d Decimal) String() string { return string(d.Append(make([]byte, 0, 32))) }

// Append appends the canonical form, which makes a key for maps and hashes.
func (d Decimal) Append(out []byte) []byte {
	if d.negative {
		out = append(out, '-')
	}
	switch {
	case d.count == 0:
		return append(out, '0')
	case d.scale > d.count+maxPadding || d.scale < -maxPadding:
		return strconv.AppendInt(append(d.appendDigits(out, 1), 'E'), int64(d.scale-1), 10)
	case d.scale <= 0:
		return d.appendDigits(appendZeros(append(out, "0."...), -d.scale), -1)
	default:
		return appendZeros(d.appendDigits(out, d.scale), d.scale-d.count)
	}
}

// appendDigits puts a point after that many digits, if more follow.
func (d Decimal) appendDigits(out []byte, point int32) []byte {
	for i := range len(d.digits) {
		if d.digits[i] == '.' {
			continue
		}
		if point == 0 {
			out = append(out, '.')
		}
		out = append(out, d.digits[i])
		point--
	}
	return out
}

func appendZeros(out []byte, count int32) []byte {
	for range count {
		out = append(out, '0')
	}
	return out
}

// Int returns the value if it is whole and has at most 18 digits.
func (d Decimal) Int() (int64, bool) {
	if !d.IsInteger() || d.scale > int64Digits {
		return 0, false
	}
	var n int64
	for i := range len(d.digits) {
		if d.digits[i] != '.' {
			n = n*10 + int64(d.digits[i]-'0')
		}
	}
	for range d.scale - d.count {
		n *= 10
	}
	return n * int64(d.Sign()), true
}

// Big returns the value for arithmetic. It refuses one that takes more than
// 400 digits to write out, since adding 1 to 1E99999999 would exhaust memory.
func (d Decimal) Big() (decimal.Decimal, bool) {
	if d.TotalDigits() > maxArithmeticDigits {
		return decimal.Decimal{}, false
	}
	if coefficient, ok := d.Shift(d.Places()).Int(); ok {
		return decimal.New(coefficient, int32(-d.Places())), true
	}
	big, err := decimal.NewFromString(d.String())
	return big, err == nil
}
