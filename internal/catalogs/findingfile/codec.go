package findingfile

import (
	"encoding/binary"

	"catseal/internal/certify/rule"
	"catseal/internal/i18n"
)

// encoder appends numbers as varints, and texts behind their length.
type encoder []byte

func (e *encoder) number(n int)   { e.offset(int64(n)) }
func (e *encoder) offset(n int64) { *e = binary.AppendUvarint(*e, uint64(n)) }

func (e *encoder) text(text string) {
	e.number(len(text))
	*e = append(*e, text...)
}

func (e *encoder) span(span rule.Span) {
	e.offset(span.Start)
	e.offset(span.End - span.Start)
}

func (e *encoder) message(text int, args []string) {
	e.number(text)
	e.number(len(args))
	for _, arg := range args {
		e.text(arg)
	}
}

// details writes all of a finding but its keys, given the positions of its two texts.
func (e *encoder) details(f *rule.Finding, message, suggestion int) {
	e.span(rule.Span{Start: f.Offset, End: f.End})
	e.number(f.Line)
	e.number(f.Column)
	e.text(f.Path)
	e.text(f.Value)
	e.message(message, f.Message.Args)
	e.message(suggestion, f.Suggestion.Args)
	if f.Mend == nil {
		return
	}
	e.text(string(f.Mend.Kind))
	e.span(f.Mend.Span)
	e.text(f.Mend.Text)
	e.number(len(f.Mend.Order))
	for _, span := range f.Mend.Order {
		e.span(span)
	}
}

// decoder reads what an encoder wrote. After a fault it gives only zeros.
type decoder struct {
	rest []byte
	err  error
}

func (d *decoder) fail() int {
	d.rest, d.err = nil, errDamaged
	return 0
}

func (d *decoder) number() int { return int(d.offset()) }

func (d *decoder) offset() int64 {
	n, size := binary.Uvarint(d.rest)
	if size <= 0 {
		return int64(d.fail())
	}
	d.rest = d.rest[size:]
	return int64(n)
}

func (d *decoder) below(limit int) int {
	if n := d.number(); n >= 0 && n < limit {
		return n
	}
	return d.fail()
}

// length reads the length of something that takes at least a byte for each item.
func (d *decoder) length() int {
	if n := d.number(); n >= 0 && n <= len(d.rest) {
		return n
	}
	return d.fail()
}

func (d *decoder) bytes() []byte {
	n := d.length()
	value := d.rest[:n]
	d.rest = d.rest[n:]
	return value
}

func (d *decoder) text() string { return string(d.bytes()) }

func (d *decoder) span() rule.Span {
	start := d.offset()
	return rule.Span{Start: start, End: start + d.offset()}
}

func (d *decoder) message(texts []i18n.Text) (message i18n.Message) {
	if at := d.below(len(texts)); d.err == nil {
		message.Text = texts[at]
	}
	for range d.length() {
		message.Args = append(message.Args, d.text())
	}
	return message
}

func (d *decoder) details(f *rule.Finding, texts []i18n.Text) {
	span := d.span()
	f.Offset, f.End, f.Line, f.Column = span.Start, span.End, d.number(), d.number()
	f.Path, f.Value = d.text(), d.text()
	f.Message, f.Suggestion = d.message(texts), d.message(texts)
	if len(d.rest) == 0 {
		return
	}
	f.Mend = &rule.Mend{Kind: rule.MendKind(d.text()), Span: d.span(), Text: d.text()}
	for range d.length() {
		f.Mend.Order = append(f.Mend.Order, d.span())
	}
}
