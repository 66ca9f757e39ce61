package oex

import (
	"strings"

	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/oex/schema"
	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// onReceipt is the base of a date that counts from the day on which the order arrives.
const onReceipt = "*DIO"

// period is a day or a week. It is zero if it is not known.
type period struct{ first, last datatype.Day }

// dates are those of a header or an item, by their type.
type dates map[string]period

// calendar reads the dates of one header or item.
type calendar struct {
	doc         *grammar.Document
	own, header dates
	// unsure is set if the type of some date cannot be read.
	unsure bool
}

// date returns an item's date, or else the header's.
func (c *calendar) date(code string) period {
	if p, stated := c.own[code]; stated {
		return p
	}
	return c.header[code]
}

func (d *document) checkDates(record *grammar.Node, name string, header calendar) calendar {
	_, sure := codesOf(record, name, "vDateTimeType")
	c := calendar{doc: d.doc, own: dates{}, header: header.own, unsure: !sure || header.unsure || !d.hasHeader}
	values := map[string]grammar.Value{}
	for frame := range record.All(name) {
		code, value := frame.Child("vDateTimeType").Value(), frame.Child("vDateValue")
		if p := c.read(value); code.Usable() {
			c.own[strings.Clone(code.Text)], values[code.Text] = p, value.Value()
		}
		if code.Usable() && code.Text == "DOC" && !frame.Incomplete && frame.Child("vTimeValue") == nil {
			d.doc.Report(frame.Value(), rule.OEXDependency.Problem("The document date (DOC) needs a time of day.").
				Suggest("Add vTimeValue after vDateValue, such as 093000."))
		}
	}
	c.checkOrder(values, "EPD", "LPD", "The latest delivery date, {1:d}, is before the earliest, {0:d}.")
	c.checkOrder(values, "QUO", "QUV", "The quotation is valid until {1:d}, which is before its own date, {0:d}.")
	return c
}

// read checks a vDateValue, and works out which days it stands for.
func (c *calendar) read(value *grammar.Node) period {
	format := value.Attr("aDateFormat")
	if !format.Usable() || !value.Value().Usable() {
		return period{}
	}
	if format.Text == "C" {
		return c.calculate(value)
	}
	parse, length := schema.Day, datatype.Day(1)
	if format.Text == "W" {
		parse, length = schema.Week, 7
	}
	first, problem := parse(value.Text)
	if problem != nil {
		c.doc.Report(value.Value(), problem)
		return period{}
	}
	if value.Attr("aDateCalcBase").Usable() || value.Attr("aDateCalcMode").Usable() {
		c.doc.Report(value.Value(), rule.OEXDependency.Problem("aDateCalcBase and aDateCalcMode go only with a number of days, but this is a fixed date.").
			Suggest("Remove them, or give the number of days with aDateFormat C."))
	}
	return period{first, first + length - 1}
}

func (c *calendar) calculate(value *grammar.Node) period {
	days, problem := schema.Days(value.Text)
	base, mode := value.Attr("aDateCalcBase"), value.Attr("aDateCalcMode")
	if problem == nil && (!base.Present() || !mode.Present()) {
		problem = rule.OEXDependency.Problem("A number of days needs both aDateCalcBase and aDateCalcMode, which say what it counts from.").
			Suggest("Write, for example, aDateCalcBase=\"*DIO\" aDateCalcMode=\"+\" for days after the order arrives.")
	}
	c.doc.Report(value.Value(), problem)
	if problem != nil || !base.Usable() || !mode.Usable() || base.Text == onReceipt {
		return period{}
	}
	_, own := c.own[base.Text]
	if _, inHeader := c.header[base.Text]; !own && !inHeader && !c.unsure {
		c.doc.Report(base, rule.OEXDependency.Problem("This date counts from the date {0}, but none of that type comes before it.", base.Text).
			Suggest("Add that date before this one, or count from another."))
	}
	from := c.date(base.Text)
	if mode.Text == "-" {
		days = -days
	}
	if int(from.first)+min(days, 0) <= 0 {
		return period{}
	}
	return period{from.first + datatype.Day(days), from.last + datatype.Day(days)}
}

// checkOrder compares two dates, if this header or item states one of them. The text gets both.
func (c *calendar) checkOrder(values map[string]grammar.Value, startCode, endCode string, text i18n.Text) {
	start, end := c.date(startCode), c.date(endCode)
	at, stated := values[endCode]
	if !stated {
		at, stated = values[startCode]
	}
	if stated && end.last != 0 && end.last < start.first {
		c.doc.Report(at, rule.DateOrder.Problem(text, start.first.String(), end.last.String()).Suggest("Correct one of the two dates. They may be swapped."))
	}
}
