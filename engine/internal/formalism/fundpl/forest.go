package fundpl

import (
	"context"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/driver/search"
	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/tree"
)

// workspace is the memory that one sentence leaves to the next.
type workspace struct {
	automaton *automaton
	forest    chart.Forest
	// relaxed is the chart of the explanations.
	relaxed chart.Chart
}

// forest is the packed parses of a sentence.
type forest struct {
	formalism.Packed
	sentence *sentence
	space    *workspace
}

func (g *Grammar) parse(ctx context.Context, tokens []lexicon.Word, request formalism.Request) (formalism.Forest, error) {
	space := g.workspace()
	f := &forest{space: space, sentence: newSentence(space.automaton, tokens)}
	f.sentence.writer.Brief, f.sentence.isUnitemized = request.Brief, request.Unitemized
	f.Chart, f.LinkOf, f.RuleOf = &space.forest, f.linkOf, func(head int) string { return f.sentence.heads[head].schema.name }
	mayResort := g.hasLastResorts && !request.NoLastResorts
	err := f.fill(request, func(automata chart.Automata, simpler chart.Simpler) error {
		return f.Fill(ctx, automata, simpler, chart.Wish{Budget: request.Budget, NeedsNoCover: mayResort})
	})
	if err != nil || !mayResort || f.Status != tree.Fragments {
		return f, err
	}
	f.sentence.turnLenient()
	return f, f.fill(request, func(automata chart.Automata, simpler chart.Simpler) error {
		return f.FillLeniently(ctx, automata, simpler)
	})
}

// fill puts the sentence's automata together, and gives them to run.
func (f *forest) fill(request formalism.Request, run func(chart.Automata, chart.Simpler) error) error {
	automata := newAutomata(f.sentence, request)
	if automata.isForgetful = request.Tally == nil; request.Tally != nil {
		return f.fillCounting(automata, request.Tally, run)
	}
	if c := newCrossing(automata); c != nil {
		return run(c, c)
	}
	return run(automata, automata)
}

func (g *Grammar) workspace() *workspace {
	space := g.workspaces.Get()
	if space == nil {
		space = &workspace{automaton: newAutomaton(g)}
	}
	space.automaton.grammar = g // the last sentence may have had other costs
	return space
}

func (g *Grammar) release(space *workspace) {
	space.forest.Shrink()
	space.relaxed.Shrink()
	if !space.automaton.isLarge() {
		g.workspaces.Put(space)
	}
}

func (f *forest) Release() { f.sentence.release(f.space) }

func (f *forest) linkOf(l chart.Link) tree.Link {
	link := tree.Link{Dependant: f.sentence.heads[l.Dependant].token + 1, Label: "root"}
	if l.Regent != chart.NoRegent {
		regent := f.sentence.heads[l.TrueRegent()]
		link.Head, link.Label = regent.token+1, regent.schema.valences[l.Function].Label
	}
	return link
}

func (f *forest) Tree(rank int) *tree.Tree {
	plan := f.Plan(rank)
	if plan == nil {
		return nil
	}
	tops, b := make([]*constituent, len(plan.Tops)), f.sentence.builderOf(plan)
	for i, word := range plan.Tops {
		tops[i] = b.build(word)
	}
	return f.sentence.wholeTree(tops, f.Status)
}

func (f *forest) Path(rank int) []search.Step { return f.sentence.follow(f.Plan(rank)) }

func (f *forest) Replay(rank int) []search.Step {
	s := newSentence(newAutomaton(f.sentence.Grammar), f.sentence.tokens)
	if f.sentence.automaton.isLenient {
		s.turnLenient()
	}
	return s.follow(f.Plan(rank))
}
