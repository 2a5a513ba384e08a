package formalism

import (
	"context"
	"math/big"

	"github.com/regent/regent/engine/internal/driver/search"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/tree"
)

// Rules is a compiled grammar without its lexicon. It is read-only and safe to share.
type Rules interface {
	// Start returns the first state of the depth-first machine. Without [Abilities.Chart]
	// the machine gives the parses, and has to keep to the request's Choices, Waiver and Tally.
	// The states of one search are not safe for concurrent use.
	Start(words []lexicon.Word, request Request) search.State
	Functions() []Function
	Abilities() Abilities
}

// Function is a grammatical function, with the label that its links have.
type Function struct{ Name, Label string }

// Request says which parses are wanted, and how much work they may take.
type Request struct {
	// Budget is the most steps to spend.
	Budget int64
	// Choices leaves out the parses that go against one. A choice about
	// punctuation that is not part of the search is ignored.
	Choices []tree.Choice
	// Bias is added to the rank, but not the cost, of a parse for each link of Biased that it has.
	Biased []tree.Link
	Bias   int64
	// FewestFragments asks for the cover with the fewest fragments, whatever the grammar charges for them.
	FewestFragments bool
	// NoLastResorts asks for the cover that the rules give without their last resorts.
	NoLastResorts bool
	// Brief leaves the words' Properties out of the trees.
	Brief bool
	// Unitemized leaves the words' Costs out of the trees.
	Unitemized bool
	// Waiver is set only for rules with [Abilities.Waivers], and Tally only for rules with [Abilities.Usage].
	Waiver *Waiver
	Tally  Tally
}

// Requiring returns the choices that require each of the links.
func Requiring(links []tree.Link) (choices []tree.Choice) {
	for _, l := range links {
		choices = append(choices, tree.Choice{Link: l, Present: true})
	}
	return choices
}

// Forest is the parses of a sentence. It is not safe for concurrent use.
// The only error of its methods is the context's.
type Forest interface {
	// Tree returns the parse of a rank, from 0 for the best, or nil if there is
	// no such parse. Without a full parse, rank 0 is a cover by fragments.
	Tree(rank int) *tree.Tree
	// Path returns the steps that build the parse of a rank, or nil where Tree does.
	// The steps are valid until Release.
	Path(rank int) []search.Step
	// Replay is like Path, but its steps share nothing mutable with the forest.
	Replay(rank int) []search.Step
	// Count returns the number of full parses, within a share of the budget: 1 for all of it, 10 for
	// a tenth. If that is not enough the number is not exact, and there are at least so many.
	Count(ctx context.Context, share int64) (count *big.Int, isExact bool, err error)
	// Links returns how many full parses have each link, by its label.
	Links(ctx context.Context) (map[tree.Link]*big.Int, error)
	Effort() search.Effort
	// Release gives the memory to a later sentence. The forest is unusable afterwards.
	Release()
}
