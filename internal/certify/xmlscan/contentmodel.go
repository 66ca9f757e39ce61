package xmlscan

// element reads an element declaration. Only its syntax matters here.
func (d *declaration) element() {
	d.require(d.space())
	d.name()
	d.require(d.space())
	if !d.accept("EMPTY") && !d.accept("ANY") {
		d.require(d.accept("("))
		if d.space(); d.accept("#PCDATA") {
			d.mixedContent()
		} else {
			d.childContent()
		}
	}
	d.end(">")
}

func (d *declaration) mixedContent() {
	hasNames := false
	for d.space(); d.accept("|"); d.space() {
		d.space()
		d.name()
		hasNames = true
	}
	d.require(d.accept(")"))
	d.require(d.accept("*") || !hasNames)
}

// childContent reads nested groups from after the first parenthesis.
func (d *declaration) childContent() {
	// Each open group has one kind of separator, or 0 until that is known.
	separators := []byte{0}
	for !d.bad {
		for d.space(); d.accept("("); d.space() {
			separators = append(separators, 0)
		}
		d.name()
		d.repetition()
		for d.space(); d.accept(")"); d.space() {
			d.repetition()
			if separators = separators[:len(separators)-1]; len(separators) == 0 {
				return
			}
		}
		next, known := d.s.peek(d.i), &separators[len(separators)-1]
		d.require(*known == 0 || *known == next)
		d.require(d.accept("|") || d.accept(","))
		*known = next
	}
}

func (d *declaration) repetition() {
	_ = d.accept("?") || d.accept("*") || d.accept("+")
}
