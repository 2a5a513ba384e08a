package engine

import (
	"slices"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/source"
)

// Preference is a named cost of the grammar. A row of a table is named "Table[Row]".
type Preference struct {
	Name string
	Cost int64
	// Pinned marks one with Tune=No, whose cost was set by hand.
	Pinned bool
	// At is where the number stands in the grammar. Offset and Length are in the bytes of that file's Text.
	// For a zero that a table leaves out, Length is 0; [Grammar.CostChanges] can write such a cost.
	At             source.Position
	Offset, Length int
}

// Preferences returns the grammar's costs in the order of its text.
func (g *Grammar) Preferences() []Preference {
	return convert(g.compiled.Preferences(), func(p formalism.Preference) Preference {
		return Preference{p.Name, p.Cost, p.Pinned, p.At, int(p.Number.Start), int(p.Number.End - p.Number.Start)}
	})
}

// WithCosts returns a grammar like g in which the named preferences have other
// costs. Nothing is compiled again.
func (g *Grammar) WithCosts(costs map[string]int64) *Grammar {
	return &Grammar{g.compiled.WithCosts(costs), g.analyser}
}

// CostChanges returns the changes that write costs into the grammar's files, in the order of each file.
// They also delete what a table has under an unknown label.
func (g *Grammar) CostChanges(costs map[string]int64) []TextChange {
	if g.compiled.Abilities.Costs == nil {
		return nil
	}
	changes := g.textChanges(g.compiled.Abilities.Costs.RewriteAndPrune(costs))
	slices.SortStableFunc(changes, func(a, b TextChange) int { return a.Start - b.Start })
	return changes
}
