package engine

import (
	"cmp"
	"context"
	"io/fs"
	"math/big"
	"slices"
	"sync"

	"github.com/regent/regent/engine/internal/driver/search"
	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/grammar"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/source"
	"github.com/regent/regent/engine/tree"
)

// ParseOptions adjusts [Grammar.Parse]. The zero value gives the defaults.
type ParseOptions struct {
	// Budget is the most steps to spend on the sentence, listing its parses included.
	Budget int64
	// Choices leaves out the parses that go against one. A choice about
	// punctuation that is not part of the search is ignored.
	Choices []tree.Choice
	// Bias is added to the rank, but not to the cost, of a parse for each link of
	// Biased that it has. A large negative one finds the parse nearest to a gold tree.
	Biased []tree.Link
	Bias   int64
	// Brief leaves the words' Properties out of the trees, which saves time.
	Brief bool
	// Unitemized does the same for the words' Costs. A tree still has its total.
	Unitemized bool
}

// Parses is every parse of a sentence, packed. It is safe for concurrent use.
type Parses struct {
	lock sync.Mutex
	// forest is nil after Close.
	forest    formalism.Forest
	abilities *formalism.Abilities
	*parsed
}

// parsed is what a footprint needs. It is behind a pointer so that a Parses stays comparable.
type parsed struct {
	grammar *grammar.Grammar
	tokens  []tree.Token
	words   []lexicon.Word
	budget  int64
}

// Parse finds every parse of a sentence.
func (g *Grammar) Parse(ctx context.Context, tokens []tree.Token, options ParseOptions) (*Parses, error) {
	tokens, err := g.analysed(ctx, tokens)
	if err != nil {
		return nil, err
	}
	words := g.compiled.Lexicon.Words(tokens)
	forest, err := g.compiled.Parse(ctx, words, formalism.Request{
		Budget: options.Budget, Choices: options.Choices, Biased: options.Biased, Bias: options.Bias, Brief: options.Brief, Unitemized: options.Unitemized,
	})
	if err != nil {
		return nil, err
	}
	return &Parses{forest: forest, abilities: &g.compiled.Abilities, parsed: &parsed{g.compiled, tokens, words, cmp.Or(options.Budget, g.compiled.Formalism.Budget)}}, nil
}

// Tree returns the parse of a rank, from 0 for the one that costs least. It
// returns nil past the last parse, and once listing them has used up the budget.
// Rank 0 always has a tree: without a full parse, the best cover by fragments.
func (p *Parses) Tree(rank int) *tree.Tree {
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.forest == nil || rank < 0 {
		return nil
	}
	t := p.forest.Tree(rank)
	// The root of a tree that last resorts have made whole is no fragment.
	if t != nil && t.NeedsLastResort() && !slices.ContainsFunc(t.Words, func(w tree.Word) bool { return w.Fragment && w.Head != 0 }) {
		for i := range t.Words {
			t.Words[i].Fragment = false
		}
	}
	return t
}

// Count returns the exact number of full parses. If [Parses.Effort] is out of
// budget afterwards, it is only the number that were found.
func (p *Parses) Count(ctx context.Context) (*big.Int, error) {
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.forest == nil {
		return nil, fs.ErrClosed
	}
	count, _, err := p.forest.Count(ctx, 1)
	return count, err
}

// CountQuickly is like [Parses.Count], but spends only a twentieth of the default budget, or else the one that was
// asked for. If that is not enough the number is not exact, and the sentence has at least so many parses.
func (p *Parses) CountQuickly(ctx context.Context) (count *big.Int, isExact bool, err error) {
	share := int64(20)
	if p.budget != p.grammar.Formalism.Budget {
		share = 1
	}
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.forest == nil {
		return nil, false, fs.ErrClosed
	}
	return p.forest.Count(ctx, share)
}

// LinkCount is a link, with the number of full parses that have it.
type LinkCount struct {
	tree.Link
	Parses *big.Int `json:"parses"`
}

// Links returns the links of the full parses, by dependant, head and label.
// Punctuation that is not part of the search has none.
func (p *Parses) Links(ctx context.Context) ([]LinkCount, error) {
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.forest == nil {
		return nil, fs.ErrClosed
	}
	counts, err := p.forest.Links(ctx)
	var links []LinkCount
	for link, parses := range counts {
		links = append(links, LinkCount{link, parses})
	}
	slices.SortFunc(links, func(a, b LinkCount) int {
		return cmp.Or(a.Dependant-b.Dependant, a.Head-b.Head, cmp.Compare(a.Label, b.Label))
	})
	return links, err
}

// Replay returns the steps that build the parse of a rank, with no detours, or
// nil where Tree does.
func (p *Parses) Replay(rank int) *Trace {
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.forest == nil || rank < 0 {
		return nil
	}
	if steps := p.forest.Replay(rank); steps != nil {
		return &Trace{steps: steps, abilities: p.abilities, lock: &sync.Mutex{}}
	}
	return nil
}

// Effort returns the steps spent so far.
func (p *Parses) Effort() Effort {
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.forest == nil {
		return Effort{}
	}
	return effortOf(p.forest.Effort())
}

// Close lets a later sentence reuse the memory, which makes a long run faster.
// It need not be called. Trees and traces stay valid; no more can be taken.
func (p *Parses) Close() {
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.forest != nil {
		p.forest.Release()
		p.forest = nil
	}
}

// Effort is the work that a sentence took. Steps are counted, not timed, so it
// is the same on every machine.
type Effort struct {
	Steps       int64 `json:"steps"`
	OutOfBudget bool  `json:"outOfBudget"`
	// Costliest names up to three rules, those that used the most steps first.
	Costliest []string `json:"costliest,omitempty"`
	// Cycles are the states of automata that came back to themselves without progress.
	Cycles []Cycle `json:"cycles,omitempty"`
}

// Cycle is a state, with the place of the production that closed its cycle.
type Cycle struct {
	State string          `json:"state"`
	At    source.Position `json:"at"`
}

func effortOf(e search.Effort) Effort {
	return Effort{e.Steps, e.OutOfBudget, e.Costliest(), convert(e.Cycles, func(c search.Cycle) Cycle { return Cycle{c.Rule, c.At} })}
}
