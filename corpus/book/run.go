package book

import (
	"context"
	"io"
	"math/big"
	"slices"
	"strconv"
	"sync"

	"github.com/regent/regent/corpus"
	"github.com/regent/regent/corpus/parallel"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
)

// RunOptions adjusts a run over a book. The zero value gives the defaults.
type RunOptions struct {
	// Jobs is how many sentences are parsed at once; 0 is one for each core.
	Jobs   int
	Budget int64
	// Order has the indexes of the entries in the order to start them. See [LikeliestFirst].
	Order []int
	// Done is called after each sentence, by one goroutine at a time. Outside [Run] its verdict is nil.
	Done func(entry int, v *Verdict)
	// Memory, if set, spares [Run] the sentences that cannot have changed since it last had them. The verdicts are the
	// same without it. Unless there is an Order, those sentences come first, and then the likeliest to have changed.
	Memory *Memory
	// IsTrial leaves the Memory as it is, for a grammar that is only tried out. A sentence whose parses took
	// long to count keeps the number that the Memory has, as long as it has any.
	IsTrial bool
}

// inBatches gives the entries to work in their order. An outside analyser gets each batch ahead, as starting it is slow.
func (o RunOptions) inBatches(ctx context.Context, g *engine.Grammar, entries []Entry, work func(batch []int) error) error {
	const analysedAtOnce = 2000
	order, size := o.Order, max(1, len(entries))
	for i := 0; o.Order == nil && i < len(entries); i++ {
		order = append(order, i)
	}
	if g.Analyser() != nil {
		size = analysedAtOnce
	}
	for batch := range slices.Chunk(order, size) {
		if err := analyseAhead(ctx, g, entries, batch); err != nil {
			return err
		}
		if err := work(batch); err != nil {
			return err
		}
	}
	return nil
}

// each works through the entries on all the cores.
func (o RunOptions) each(ctx context.Context, g *engine.Grammar, entries []Entry, work func(entry int) (*Verdict, error)) error {
	var lock sync.Mutex
	return o.inBatches(ctx, g, entries, func(batch []int) error {
		return parallel.Each(ctx, o.Jobs, len(batch), func(i int) error {
			v, err := work(batch[i])
			if err == nil && o.Done != nil {
				lock.Lock()
				defer lock.Unlock()
				o.Done(batch[i], v)
			}
			return err
		})
	})
}

func analyseAhead(ctx context.Context, g *engine.Grammar, entries []Entry, batch []int) error {
	if g.Analyser() == nil {
		return nil
	}
	var sentences [][]tree.Token
	for _, i := range batch {
		s, err := entries[i].Sentence(g)
		if err != nil {
			return err
		}
		sentences = append(sentences, s.Tokens)
	}
	_, err := g.Analyser().Analyse(ctx, sentences)
	return err
}

// Run parses the entries and returns a verdict on each. It changes no file.
func Run(ctx context.Context, g *engine.Grammar, entries []Entry, options RunOptions) ([]Verdict, error) {
	if options.Memory != nil {
		return options.Memory.run(ctx, g, entries, options)
	}
	verdicts := make([]Verdict, len(entries))
	return verdicts, options.each(ctx, g, entries, func(i int) (*Verdict, error) {
		o := &outcome{}
		if err := o.parse(ctx, g, &entries[i], options); err != nil {
			return nil, err
		}
		verdicts[i] = o.judge(&entries[i])
		return &verdicts[i], nil
	})
}

// outcome is what a grammar made of a sentence.
type outcome struct {
	tokens []tree.Token
	result *Result
	uses   signature
	// grammar and footprint are set in a Memory.
	grammar   *engine.Grammar
	footprint *engine.Footprint
	isCostly  bool
}

// parse reads the tokens unless the outcome has them. If it has a result, the sentence has the same parses, and they are not counted again.
func (o *outcome) parse(ctx context.Context, g *engine.Grammar, e *Entry, options RunOptions) error {
	if o.tokens == nil {
		s, err := e.Sentence(g)
		if err != nil {
			return err
		}
		o.tokens = s.Tokens
	}
	parses, err := g.Parse(ctx, o.tokens, engine.ParseOptions{Budget: options.Budget, Brief: true, Unitemized: true})
	if err != nil {
		return err
	}
	defer parses.Close()
	best, ranked := parses.Tree(0), o.result
	if o.result, o.uses = ResultOf(best, nil), signatureOf(best); ranked != nil && (!parses.IsCostly() || options.IsTrial) && ranked.Status == best.Status {
		o.result.Parses = ranked.Parses
		return nil
	}
	count, isExact, err := parses.CountQuickly(ctx)
	if err == nil && isExact {
		o.result.Parses = count.String()
	}
	if options.Memory != nil && !options.IsTrial {
		o.footprint, o.isCostly = parses.Footprint(), parses.IsCostly()
	}
	return err
}

func (o *outcome) judge(e *Entry) Verdict {
	v := e.Judge(o.result)
	v.uses = o.uses
	return v
}

// ResultOf converts a best tree to the form in which a book stores it. The count is nil if it is not known.
func ResultOf(best *tree.Tree, count *big.Int) *Result {
	r := &Result{Status: best.Status, Parses: "?", Words: make([]Word, len(best.Words))}
	if count != nil {
		r.Parses = count.String()
	}
	for i := range best.Words {
		w := &best.Words[i]
		r.Words[i] = Word{Head: w.Head, Label: w.Label, Role: w.Role}
	}
	return r
}

// Filed returns the entry with its first result as the baseline. A starred
// sentence that parses gets no baseline: that has to be accepted on purpose.
func (e Entry) Filed(result *Result) Entry {
	if !e.Starred || !result.IsFull() {
		e.Accepted = result
	}
	return e
}

// Coverage counts how the entries exercise the grammar's rules.
func Coverage(ctx context.Context, g *engine.Grammar, entries []Entry, options RunOptions) ([]engine.RuleUse, error) {
	coverage := g.NewCoverage()
	err := options.each(ctx, g, entries, func(i int) (*Verdict, error) {
		s, err := entries[i].Sentence(g)
		if err != nil {
			return nil, err
		}
		return nil, coverage.Add(ctx, s.Tokens, entries[i].GoldLinks())
	})
	return coverage.Rules(), err
}

// Export writes the gold trees as CoNLL-U, and returns their number. A typed sentence
// gets the lemmas and tags of the parse that is nearest to its gold tree.
func Export(ctx context.Context, g *engine.Grammar, entries []Entry, out io.Writer) (count int, err error) {
	var file corpus.Writer
	for i := range entries {
		e := &entries[i]
		if e.Gold == nil {
			continue
		}
		s, err := e.Sentence(g)
		if err != nil {
			return count, err
		}
		gold := TreeOf(s.Tokens, e.Gold)
		if count++; !s.IsTokenized() {
			if gold, err = g.Nearest(ctx, s.Tokens, e.GoldLinks()); err != nil {
				return count, err
			}
			s.ID = strconv.Itoa(count)
		}
		if _, err := out.Write(file.AppendGold(nil, s, gold, e.GoldLinks())); err != nil {
			return count, err
		}
	}
	return count, nil
}
