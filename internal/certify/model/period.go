package model

import (
	"catseal/internal/certify/datatype"
	"catseal/internal/certify/grammar"
	"catseal/internal/certify/rule"
)

// Moment is one end of a period, as it is written.
type Moment struct {
	// Date is a day. In BMEcat 2005 it may also be a month or a year, or go
	// on with a time and a zone.
	Date grammar.Value
	// Time and Zone are set where the file gives them elements of their own.
	Time, Zone grammar.Value
}

// Period is a range of time that includes both ends. An absent end is open.
type Period struct {
	Start, End Moment
	// Unclear is set if the file has a date here whose meaning is not known.
	Unclear bool
}

// Span is a period that has been read. An open end is the first or the last day of the calendar.
type Span struct{ Start, End datatype.Moment }

// The days of a span's open ends: 1 January of the year 1, and 31 December 9999.
const (
	Always  datatype.Day = 1
	Forever datatype.Day = 3_652_059
)

// Span reads the period. It is not ok if a date is faulty.
func (p *Period) Span() (span Span, ok bool) {
	start, hasStart := p.Start.read(Always)
	end, hasEnd := p.End.read(Forever)
	return Span{start, end}, hasStart && hasEnd && !p.Unclear
}

// Includes reports whether the span covers a day, or a part of it.
func (s Span) Includes(day datatype.Day) bool { return s.Start.First <= day && day <= s.End.Last }

// OrderProblem is nil unless the period ends before it starts.
func (p *Period) OrderProblem() *rule.Problem {
	if !p.Start.Date.Present() || !p.End.Date.Present() {
		return nil
	}
	span, ok := p.Span()
	if !ok || !span.Reversed() {
		return nil
	}
	start, end := span.Start.First.String(), span.End.Last.String()
	problem := rule.DateOrder.Problem("The period ends on {0:d}, before it starts on {1:d}.", end, start)
	if span.End.Last >= span.Start.First {
		problem = rule.DateOrder.Problem("The period ends on {0:d}, at a time before it starts.", end)
	}
	return problem.Suggest("Correct the start or the end. They may be swapped.")
}

// Reversed reports whether the span ends before it starts.
func (s Span) Reversed() bool { return s.End.Before(s.Start) }

func (m *Moment) read(open datatype.Day) (datatype.Moment, bool) {
	if !m.Date.Present() {
		return datatype.Moment{First: open, Last: open}, true
	}
	moment, ok := datatype.ParseMoment(m.Date.Text)
	if m.Time.Present() {
		moment = moment.At(m.Time.Text, m.Zone.Text)
	}
	return moment, ok && !m.Date.Faulty && !m.Time.Faulty && !m.Zone.Faulty
}

// PeriodOf reads the dates among the children of a price block, an agreement or CATALOG.
func PeriodOf(node *grammar.Node) Period {
	var period Period
	for child := range node.Children() {
		switch child.Name {
		case "VALID_START_DATE", "AGREEMENT_START_DATE":
			period.set(&period.Start, Moment{Date: child.Value()})
		case "VALID_END_DATE", "AGREEMENT_END_DATE":
			period.set(&period.End, Moment{Date: child.Value()})
		case "DATETIME":
			period.setByType(child)
		}
	}
	return period
}

func (p *Period) setByType(node *grammar.Node) {
	moment := Moment{Date: node.Child("DATE").Value(), Time: node.Child("TIME").Value(), Zone: node.Child("TIMEZONE").Value()}
	switch node.Attr("type").Text {
	case "valid_start_date", "agreement_start_date":
		p.set(&p.Start, moment)
	case "valid_end_date", "agreement_end_date":
		p.set(&p.End, moment)
	case "generation_date":
		p.Unclear = p.Unclear || node.Attr("type").Faulty
	default:
		p.Unclear = true
	}
}

func (p *Period) set(end *Moment, moment Moment) {
	if end.Date.Present() || !moment.Date.Present() {
		p.Unclear = true
		return
	}
	*end = moment
}

// withDefaults fills the open ends from another period, unless that would turn it round.
func (p *Period) withDefaults(defaults *Period) Period {
	filled := *p
	if p.Start.Date.Present() == p.End.Date.Present() {
		if !p.Start.Date.Present() {
			filled.Start, filled.End = defaults.Start, defaults.End
		}
		return filled
	}
	if p.Start.Date.Present() {
		filled.End = defaults.End
	} else {
		filled.Start = defaults.Start
	}
	if span, ok := filled.Span(); ok && span.Reversed() {
		return *p
	}
	return filled
}
