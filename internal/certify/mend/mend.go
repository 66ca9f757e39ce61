// Package mend applies the repairs that rules offer with their findings. It
// knows no rule itself.
//
// A round applies what the last check offered and checks the result, which
// also shows whether a repair did harm. Rounds go on until one changes
// nothing. As a round depends on the file alone, mending again changes nothing either.
package mend

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"catseal/internal/certify"
	"catseal/internal/certify/input"
	"catseal/internal/certify/rule"
	"catseal/internal/certify/xmlscan"
	"catseal/internal/i18n"
)

// A round is needed for each fault that hides another, and for each level of
// misplaced elements. More than one check a round is needed only to find harmful repairs.
const (
	maxRounds = 24
	maxChecks = 200
)

// Why repairs are not made.
const (
	reasonHarm     i18n.Text = "The repair would lead to another error."
	reasonMarkup   i18n.Text = "It comes from an entity, or is split by a comment or a CDATA section."
	reasonEncoding i18n.Text = "The file's encoding must be put right first, or other characters would change."
	reasonDamage   i18n.Text = "The archive is damaged, so nothing in it can be mended."
	reasonBound    i18n.Text = "Mending was stopped after many rounds. Mend the result once more to go on."
)

// Options say how a file is mended. The zero value makes every repair that the standard's rules offer.
type Options struct {
	// Check is what the file is judged by. Its hash and callbacks are not used.
	Check certify.Options
	// Skip lists the kinds of repair to leave out.
	Skip []rule.MendKind
	// OnChange gets every change, in the order of the original file.
	OnChange func(Change) error
	// OnProgress is told an estimate now and then, from another goroutine.
	OnProgress func(percent int)
}

// mender is one run of [Mend].
type mender struct {
	Options
	original, current *version
	trail             trail
	changes           *spool[Change]
	checks            int
	// harms holds an error that each class of repairs led to in the latest round.
	harms map[class]i18n.Message
	// obstacle says why the rounds ended early.
	obstacle i18n.Text
}

// Mend writes the mended file to out, packed as the source is. If there is
// nothing to mend, that is a copy. After an error, out is of no use.
func Mend(ctx context.Context, source input.Source, out io.Writer, options Options) (*Outcome, error) {
	m := &mender{Options: options, changes: newSpool(func(c *Change) int64 { return c.Offset })}
	defer m.close()
	outcome, err := m.run(ctx, source)
	if err == nil {
		err = m.current.source.Repack(contextWriter{ctx, out}, m.Check.Limits)
	}
	if err != nil {
		return nil, fmt.Errorf("mend %s: %w", source.Name, err)
	}
	return outcome, nil
}

func (m *mender) run(ctx context.Context, source input.Source) (*Outcome, error) {
	m.original = newVersion(source)
	m.current = m.original
	if err := m.check(ctx, m.original, nil); err != nil {
		return nil, err
	}
	for rounds := 0; len(m.current.classes) > 0; rounds++ {
		err := m.current.decode(ctx, m.Check.Limits)
		if _, damaged := errors.AsType[*xmlscan.ReadError](err); damaged {
			m.obstacle = reasonDamage
			break
		}
		if err != nil {
			return nil, err
		}
		if rounds == maxRounds || m.checks >= maxChecks {
			m.obstacle = reasonBound
			break
		}
		next, err := m.round(ctx)
		if err != nil {
			return nil, err
		}
		if next == nil {
			break
		}
		if err := m.accept(next); err != nil {
			return nil, err
		}
	}
	return m.outcome()
}

// round returns a better version, or nil if there is none. What makes a file
// readable comes first and alone, since the errors that then show are not its doing.
func (m *mender) round(ctx context.Context) (*draft, error) {
	m.harms = map[class]i18n.Message{}
	if next, err := m.reencode(ctx); next != nil || err != nil {
		return next, err
	}
	if !m.current.reversible {
		m.obstacle = reasonEncoding
		return nil, nil
	}
	if next, err := m.search(ctx, syntax); next != nil || err != nil {
		return next, err
	}
	return m.search(ctx, content)
}

// accept notes a draft's changes and goes on from it.
func (m *mender) accept(next *draft) error {
	before := m.current
	for e := range next.edits {
		m.changes.add(m.describe(e))
	}
	err := errors.Join(before.err(), m.trail.err())
	m.current, m.trail.steps = next.version, append(m.trail.steps, next.origins)
	if before != m.original {
		before.close()
	}
	return err
}

func (m *mender) wants(kind rule.MendKind) bool { return !slices.Contains(m.Skip, kind) }

// progress gives each check half of what is left, as their number is not known.
func (m *mender) progress() func(done, total int64) {
	if m.OnProgress == nil {
		return nil
	}
	left := 100 * math.Pow(0.5, float64(m.checks))
	return func(done, total int64) {
		m.OnProgress(min(int(100-left+left/2*float64(done)/float64(max(total, 1))), 99))
	}
}

func (m *mender) close() {
	if m.current != m.original {
		m.current.close()
	}
	m.original.close()
	m.trail.close()
	m.changes.close()
}

// contextWriter lets a long copy be cancelled.
type contextWriter struct {
	ctx context.Context
	io.Writer
}

func (w contextWriter) Write(p []byte) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
	return w.Writer.Write(p)
}
