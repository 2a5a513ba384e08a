package fundpl

import (
	"cmp"
	"context"
	"math/big"

	"github.com/regent/regent/engine/internal/chart"
	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/lexicon"
	"github.com/regent/regent/engine/internal/search"
	"github.com/regent/regent/engine/tree"
)

const defaultBudget = 200_000_000

// workspace is the memory that one sentence leaves to the next.
type workspace struct {
	automaton *automaton
	chart     chart.Chart
}

// Forest is the packed parses of a sentence. It is not safe for concurrent use.
type Forest struct {
	sentence *sentence
	space    *workspace
	status   tree.Status
}

// Parse fills the chart for a sentence. Its only error is the context's.
func (g *Grammar) Parse(ctx context.Context, tokens []lexicon.Word, request formalism.Request) (formalism.Forest, error) {
	f := g.newForest(tokens)
	f.sentence.brief = request.Brief
	if err := f.fill(ctx, newAutomata(f.sentence, request), request.Budget); err != nil {
		return nil, err
	}
	return f, nil
}

func (g *Grammar) newForest(tokens []lexicon.Word) *Forest {
	space := g.workspace()
	return &Forest{sentence: newSentence(space.automaton, tokens), space: space}
}

func (g *Grammar) workspace() *workspace {
	space, _ := g.workspaces.Get().(*workspace)
	if space == nil || space.automaton.isLarge() {
		space = &workspace{automaton: newAutomaton(g)}
	}
	space.automaton.grammar = g // the last sentence may have had other costs
	return space
}

func (f *Forest) fill(ctx context.Context, automata chart.Automata, budget int64) error {
	c := &f.space.chart
	err := c.Fill(ctx, automata, cmp.Or(budget, defaultBudget))
	switch {
	case c.HasParse():
		f.status = tree.Full
	case c.Exhausted():
		f.status = tree.Budget
	default:
		f.status = tree.Fragments
	}
	return err
}

// Release gives the forest's memory to a later sentence. The forest is unusable afterwards.
func (f *Forest) Release() { f.sentence.workspaces.Put(f.space) }

// Count returns the number of full parses.
func (f *Forest) Count(ctx context.Context) (*big.Int, error) { return f.space.chart.Count(ctx) }

// Links returns how many full parses have each link.
func (f *Forest) Links(ctx context.Context) (map[tree.Link]*big.Int, error) {
	byHeads, err := f.space.chart.Links(ctx)
	links := map[tree.Link]*big.Int{}
	for l, parses := range byHeads {
		link := tree.Link{Dependant: f.sentence.heads[l.Dependant].token + 1, Label: "root"}
		if l.Regent != chart.NoRegent {
			regent := f.sentence.heads[l.Regent]
			link.Head, link.Label = regent.token+1, regent.schema.valences[l.Function].Label
		}
		if earlier := links[link]; earlier != nil {
			parses.Add(parses, earlier)
		}
		links[link] = parses
	}
	return links, err
}

// Exhausted reports whether the steps ran out, in filling the chart or in listing its parses.
func (f *Forest) Exhausted() bool { return f.space.chart.Exhausted() }

// Cycles is empty: every step of a schema binds a word.
func (f *Forest) Cycles() []search.Cycle { return nil }

// Steps returns the steps spent, in all and by schema.
func (f *Forest) Steps() (int64, map[string]int64) {
	total, byHead := f.space.chart.Steps()
	bySchema := map[string]int64{}
	for head, steps := range byHead {
		bySchema[f.sentence.heads[head].schema.name] += steps
	}
	return total, bySchema
}

func (f *Forest) links(rank int) ([]chart.Link, bool) {
	if f.status != tree.Full && rank == 0 {
		return f.space.chart.Cover(), true
	}
	return f.space.chart.Parse(rank)
}

// Tree returns the parse of a rank, from 0 for the best, or nil if there is no
// such parse. Without a full parse, rank 0 is the best cover by fragments.
func (f *Forest) Tree(rank int) *tree.Tree {
	links, ok := f.links(rank)
	if !ok {
		return nil
	}
	return f.sentence.wholeTree(f.sentence.planOf(links).constituents(f.sentence), f.status)
}

// Replay returns the steps that build the parse of a rank. They share no memory with the forest.
func (f *Forest) Replay(rank int) []search.Step {
	links, ok := f.links(rank)
	if !ok {
		return nil
	}
	return newSentence(newAutomaton(f.sentence.Grammar), f.sentence.tokens).replay(links).steps
}
