package formalism

import "github.com/regent/regent/engine/source"

// Ranked is Rules that rank their parses by named costs.
type Ranked interface {
	Preferences() []Preference
	// WithCosts returns the same rules with a new cost for each of Preferences.
	WithCosts(costs []int64) Rules
}

// Preference is a named cost, with the place and the length of its number in the grammar.
type Preference struct {
	Name           string
	Cost           int64
	Pinned         bool
	At             source.Position
	Offset, Length int
}
