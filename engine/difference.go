package engine

import (
	"context"
	"reflect"

	"github.com/regent/regent/engine/internal/grammar"
	"github.com/regent/regent/engine/tree"
)

// Footprint is what a sentence's parse rested on. It is small, and may be kept after [Parses.Close].
type Footprint struct{ of *grammar.Footprint }

// IsCostly reports whether the sentence has taken so many steps so far that a few more or fewer could change its result.
func (p *Parses) IsCostly() bool {
	isCostly, _ := p.strain()
	return isCostly
}

func (p *Parses) strain() (isCostly, isCrowded bool) {
	// This is far below the share of CountQuickly.
	const safeShare = 50
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.forest == nil {
		return false, false
	}
	effort := p.forest.Effort()
	return effort.OutOfBudget || effort.Steps > p.budget/safeShare, effort.IsCrowded
}

// Footprint returns that of the parse.
func (p *Parses) Footprint() *Footprint {
	isCostly, isCrowded := p.strain()
	return &Footprint{p.grammar.FootprintOf(p.tokens, p.words, isCostly, isCrowded)}
}

// Difference tells which sentences a new version of a grammar may parse differently. It is not safe for concurrent use.
type Difference struct {
	now *Grammar
	of  *grammar.Difference
	// hasAnalyser is set if either version has one.
	hasAnalyser bool
}

// DifferenceFrom compares the grammar with an earlier version.
func (g *Grammar) DifferenceFrom(earlier *Grammar) *Difference {
	return &Difference{g, g.compiled.DifferenceFrom(earlier.compiled), g.analyser != nil || earlier.analyser != nil}
}

// HasOtherWords reports whether [Grammar.Tokenize] may now cut a text differently.
func (d *Difference) HasOtherWords() bool { return d.of.HasOtherWords() }

// Spares takes the tokens that the earlier version parsed, with their footprint. It reports whether the sentence
// surely has the same parses now, and whether it also has the same best tree. With the same parses the footprint still holds.
func (d *Difference) Spares(ctx context.Context, tokens []tree.Token, f *Footprint) (parses, bestTree bool, err error) {
	if d.hasAnalyser {
		if tokens, err = d.now.analysed(ctx, tokens); err != nil || !reflect.DeepEqual(tokens, f.of.Tokens) {
			return false, false, err
		}
	}
	touch := d.of.Touch(f.of)
	return touch != grammar.Touched, touch == grammar.Untouched, nil
}
