package pairs

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/regent/regent/corpus/parallel"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
)

// Outcome is what a grammar makes of one sentence.
type Outcome struct {
	Status tree.Status `json:"status"`
	// Cost is that of the best parse, or else of the best cover by fragments.
	Cost int64 `json:"cost"`
	// Unknown are the forms without a reading, and Guessed those whose reading in the best tree is a guess.
	Unknown []string `json:"unknown,omitempty"`
	Guessed []string `json:"guessed,omitempty"`
	// LastResorts names the rules that the best tree needs as last resorts.
	LastResorts []string `json:"lastResorts,omitempty"`
}

// Verdict tells whether the good sentence of a pair beats the bad one, and how.
type Verdict string

// The verdicts. Only the first three count as right.
const (
	// WonByParse is a pair in which only the good sentence has a full parse.
	WonByParse Verdict = "won-by-parse"
	// WonByCost is one in which both have, and the good one costs less.
	WonByCost Verdict = "won-by-cost"
	// WonByFragments is one in which neither has, and the good one costs less.
	WonByFragments Verdict = "won-by-fragments"
	// Tied is one in which both have the same status and the same cost.
	Tied Verdict = "tied"
	// Lost is one in which the bad sentence wins, in any of the three ways.
	Lost Verdict = "lost"
	// Undecided is one in which a sentence ran out of budget. More steps might give it a parse at any cost.
	Undecided Verdict = "undecided"
)

func judge(good, bad *Outcome) Verdict {
	switch {
	case good.Status == tree.Budget || bad.Status == tree.Budget:
		return Undecided
	case good.Status == tree.Full && bad.Status != tree.Full:
		return WonByParse
	case good.Status != bad.Status || good.Cost > bad.Cost:
		return Lost
	case good.Cost == bad.Cost:
		return Tied
	case good.Status == tree.Full:
		return WonByCost
	}
	return WonByFragments
}

// Result is a pair that has been parsed. Unless its verdict is [WonByParse], the grammar is wrong about one sentence at least, or did not finish.
type Result struct {
	Pair
	Verdict Verdict `json:"verdict"`
	OfGood  Outcome `json:"ofGood"`
	OfBad   Outcome `json:"ofBad"`
}

// Options adjusts [Score]. The zero value gives the defaults.
type Options struct {
	// Jobs is how many pairs to parse at once; 0 is one for each core.
	Jobs int
	// Budget is the most steps to spend on a sentence.
	Budget int64
	// Done is called after each pair, by one goroutine at a time.
	Done func()
}

// Score parses the pairs, and counts the results.
func Score(ctx context.Context, g *engine.Grammar, pairs []Pair, options Options) (*Report, error) {
	sentences, err := tokensOf(ctx, g, pairs, options.Jobs)
	if err != nil {
		return nil, err
	}
	results := make([]Result, len(pairs))
	var reporting sync.Mutex
	err = parallel.Each(ctx, options.Jobs, len(pairs), func(i int) (err error) {
		r := &results[i]
		r.Pair = pairs[i]
		for side, outcome := range []*Outcome{&r.OfGood, &r.OfBad} {
			if *outcome, err = outcomeOf(ctx, g, sentences[2*i+side], options.Budget); err != nil {
				return fmt.Errorf("the pair in line %d: %w", r.Line, err)
			}
		}
		if r.Verdict = judge(&r.OfGood, &r.OfBad); options.Done != nil {
			reporting.Lock()
			defer reporting.Unlock()
			options.Done()
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return reportOn(results), nil
}

// tokensOf returns each good sentence and then its bad one. An outside analyser is started once for them all.
func tokensOf(ctx context.Context, g *engine.Grammar, pairs []Pair, jobs int) ([][]tree.Token, error) {
	sentences := make([][]tree.Token, 2*len(pairs))
	err := parallel.Each(ctx, jobs, len(pairs), func(i int) error {
		sentences[2*i], sentences[2*i+1] = g.Tokenize(pairs[i].Good), g.Tokenize(pairs[i].Bad)
		return nil
	})
	if err != nil || g.Analyser() == nil {
		return sentences, err
	}
	return g.Analyser().Analyse(ctx, sentences)
}

func outcomeOf(ctx context.Context, g *engine.Grammar, tokens []tree.Token, budget int64) (Outcome, error) {
	parses, err := g.Parse(ctx, tokens, engine.ParseOptions{Budget: budget, Brief: true, Unitemized: true})
	if err != nil {
		return Outcome{}, err
	}
	defer parses.Close()
	best := parses.Tree(0)
	o := Outcome{Status: best.Status, Cost: best.Cost}
	for i := range best.Words {
		w := &best.Words[i]
		if w.Unknown {
			o.Unknown = withName(o.Unknown, w.Form)
		}
		if w.Guessed {
			o.Guessed = withName(o.Guessed, w.Form)
		}
		for _, resort := range w.LastResorts {
			o.LastResorts = withName(o.LastResorts, resort.Rule)
		}
	}
	return o, nil
}

func withName(names []string, name string) []string {
	if slices.Contains(names, name) {
		return names
	}
	return append(names, name)
}
