package engine

import (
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
	At             source.Position
	Offset, Length int
}

// Preferences returns the grammar's costs in the order of its text.
func (g *Grammar) Preferences() []Preference {
	var preferences []Preference
	if ranked, ok := g.rules.(formalism.Ranked); ok {
		for _, p := range ranked.Preferences() {
			preferences = append(preferences, Preference(p))
		}
	}
	return preferences
}

// WithCosts returns a grammar like g in which the named preferences have other
// costs. Nothing is compiled again.
func (g *Grammar) WithCosts(costs map[string]int64) *Grammar {
	ranked, ok := g.rules.(formalism.Ranked)
	if !ok {
		return g
	}
	var all []int64
	for _, p := range ranked.Preferences() {
		if cost, given := costs[p.Name]; given {
			p.Cost = cost
		}
		all = append(all, p.Cost)
	}
	repriced := *g
	repriced.rules = ranked.WithCosts(all)
	return &repriced
}
