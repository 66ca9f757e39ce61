package bmecat

import (
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/model"
)

// checkDates judges the period that an element states itself.
func (c *checker) checkDates(parent *grammar.Node) {
	period := model.PeriodOf(parent)
	if !period.Unclear {
		c.checkDateOrder(&period)
		return
	}
	c.repeats.reset()
	for date := range parent.All("DATETIME") {
		// An agreement with two starts is reported for having no end.
		kind := date.Attr("type")
		if first := c.repeats.earlierValue(kind, ""); first != nil && kind.Text != "agreement_start_date" {
			c.doc.Report(kind, repeatedType(date, first))
		}
	}
}

// checkTimeSpan judges delivery times that are dates. Weekdays, months and hours may run across their end.
func (c *checker) checkTimeSpan(span *grammar.Node) {
	if base := span.Child("TIME_BASE").Value().Text; base == "date" || base == "datetime" {
		c.checkDateOrder(&model.Period{
			Start: model.Moment{Date: span.Child("TIME_VALUE_START").Value()},
			End:   model.Moment{Date: span.Child("TIME_VALUE_END").Value()},
		})
	}
}

func (c *checker) checkDateOrder(period *model.Period) {
	c.doc.Report(period.End.Date, period.OrderProblem())
}
