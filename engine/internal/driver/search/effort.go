package search

import (
	"cmp"
	"slices"

	"github.com/regent/regent/engine/source"
)

// Effort is the work that a sentence took, in either driver.
type Effort struct {
	// Steps is the work in all, and ByRule the same by the rule that it is charged to.
	Steps       int64
	ByRule      map[string]int64
	OutOfBudget bool
	Cycles      []Cycle
	// IsCrowded is set if the chart had so many states that looser automata were consulted.
	IsCrowded bool
}

// Cycle is a rule that led back to a state on its own path.
type Cycle struct {
	Rule string
	At   source.Position
}

// Costliest names up to three rules, those that used the most steps first.
func (e *Effort) Costliest() (rules []string) {
	for rule, steps := range e.ByRule {
		if rule != "" && steps > 0 {
			rules = append(rules, rule)
		}
	}
	slices.SortFunc(rules, func(a, b string) int { return cmp.Or(cmp.Compare(e.ByRule[b], e.ByRule[a]), cmp.Compare(a, b)) })
	return rules[:min(3, len(rules))]
}
