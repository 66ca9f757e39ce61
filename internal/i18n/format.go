package i18n

import (
	"strconv"
	"strings"
	"time"
)

// Int writes a whole number with the language's thousands separator.
func (l Lang) Int(n int) string { return l.Decimal(strconv.Itoa(n)) }

// Decimal rewrites a plain number such as -1234.50 with the language's
// separators, keeping every digit. Anything else comes back as it is.
func (l Lang) Decimal(plain string) string {
	digits := strings.TrimLeft(plain, "+-")
	whole, fraction, hasFraction := strings.Cut(digits, ".")
	if whole == "" || strings.Trim(whole+fraction, "0123456789") != "" {
		return plain
	}
	thousands, point := ",", "."
	if l == German {
		thousands, point = ".", ","
	}
	var out strings.Builder
	out.WriteString(plain[:len(plain)-len(digits)])
	for i := range len(whole) {
		if i > 0 && (len(whole)-i)%3 == 0 {
			out.WriteString(thousands)
		}
		out.WriteByte(whole[i])
	}
	if hasFraction {
		out.WriteString(point + fraction)
	}
	return out.String()
}

// Bytes writes a size in the largest binary unit that keeps it at or above 1.
func (l Lang) Bytes(size int64) string {
	units := []string{"B", "KiB", "MiB", "GiB", "TiB"}
	value := float64(size)
	for value >= 1024 && len(units) > 1 {
		value, units = value/1024, units[1:]
	}
	return l.Decimal(strings.TrimSuffix(strconv.FormatFloat(value, 'f', 1, 64), ".0")) + " " + units[0]
}

func (l Lang) byteCount(value string) string {
	size, err := strconv.ParseInt(value, 10, 64)
	if err != nil {
		return value
	}
	return l.Bytes(size)
}

// Date writes a calendar day.
func (l Lang) Date(t time.Time) string {
	if l == German {
		return t.Format("02.01.2006")
	}
	return t.Format("2 Jan 2006")
}

// DateTime writes an instant to the minute, in UTC.
func (l Lang) DateTime(t time.Time) string {
	t = t.UTC()
	return l.Date(t) + t.Format(", 15:04 UTC")
}

func (l Lang) isoDate(value string) string {
	day, err := time.Parse(time.DateOnly, value)
	if err != nil {
		return value
	}
	return l.Date(day)
}
