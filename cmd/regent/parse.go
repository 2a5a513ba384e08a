package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"math"
	"math/big"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/regent/regent/corpus"
	"github.com/regent/regent/corpus/parallel"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
)

type parseCommand struct {
	Sentences []string `arg:"" optional:"" name:"sentence" help:"Sentences, each in quotes."`
	inputFlags

	Format string   `enum:"tree, arcs, bracket, labelled, lists, structure, conllu, json, dot, svg, latex" default:"tree" help:"Output: ${enum}."`
	All    bool     `xor:"how-many" help:"Give every full parse, the best first."`
	Best   positive `xor:"how-many" short:"n" placeholder:"K" help:"Give the K best parses."`
	Count  bool     `xor:"how-many" help:"Give only the number of full parses, a line for each sentence."`
	Strict bool     `help:"Exit with status 1 if a sentence has no full parse."`
	Jobs   positive `placeholder:"N" help:"Sentences to parse at once. Default: one for each core."`
	Budget positive `placeholder:"N" help:"Most steps to spend on a sentence. Default: 200000000, for DPL 250000, for RUG 50000."`

	figures document
	conllu  corpus.Writer
	// hasLackedStructure is set once --format structure has warned of a tree without one.
	hasLackedStructure bool
}

type inputFlags struct {
	File  string `short:"f" placeholder:"FILE" help:"Read the sentences of a file; - is standard input."`
	Input string `enum:"text,lines,conllu,apertium,cg3," default:"" placeholder:"FORMAT" help:"text, lines, conllu, apertium or cg3. Detected if left out."`
}

// analysis is a sentence that has been parsed and waits to be written.
type analysis struct {
	sentence *corpus.Sentence
	// parses is already closed, unless more trees than the best are wanted. effort is the work done up to that point.
	parses *engine.Parses
	effort engine.Effort
	best   *tree.Tree
	// count is nil if it was not asked for, or is not known.
	count *big.Int
	// atLeast is set in place of count if the parses were too many to count.
	atLeast *big.Int
}

func (c *parseCommand) Run(env *environment) error {
	if c.Count && isDocument(c.Format) {
		c.Format = "tree"
	}
	if c.Input != "" && c.File == "" && len(c.Sentences) > 0 {
		return errors.New("--input is for a file or standard input; each argument is one sentence")
	}
	g, err := env.loadGrammar()
	if err != nil {
		return err
	}
	c.conllu.Enhanced = g.HasSecondaryLinks()
	next, done, err := c.sentences(env, g)
	if err != nil {
		return err
	}
	defer done()
	if g.Analyser() != nil {
		next = inBatches(env.ctx, g.Analyser(), next)
	}
	failed := 0
	jobs := min(int(cmp.Or(int64(c.Jobs), math.MaxInt32)), runtime.GOMAXPROCS(0))
	ahead := 64 * (jobs - 1)
	if c.wantsSeveralTrees() {
		ahead = jobs - 1 // a sentence that waits to be listed keeps its chart in memory
	}
	err = parallel.InOrder(env.ctx, jobs, ahead, next,
		func(ctx context.Context, s *corpus.Sentence) (*analysis, error) { return c.analyse(ctx, g, s) },
		func(a *analysis) error {
			defer a.parses.Close()
			if a.best.Status != tree.Full {
				failed++
			}
			return c.write(env, a)
		})
	if err == nil {
		c.figures.write(env.stdout, c.Format)
	}
	if err == nil && c.Strict && failed > 0 {
		env.warn("no full parse for " + text.Count(failed, "sentence"))
		return errNegative
	}
	return err
}

// sentences yields the arguments and then the file; or standard input if there is neither.
func (c *parseCommand) sentences(env *environment, g *engine.Grammar) (next func() (*corpus.Sentence, error), done func(), err error) {
	var typed []*corpus.Sentence
	for _, argument := range c.Sentences {
		if advice := mistakenFile(argument); advice != "" {
			env.warn(advice)
		}
		s, err := typedSentence(g, argument, len(typed)+1)
		if err != nil {
			return nil, nil, err
		}
		if len(s.Tokens) > 0 {
			typed = append(typed, s)
		}
	}
	if len(typed) > 2 && !slices.ContainsFunc(typed, func(s *corpus.Sentence) bool { return strings.Contains(s.Text, " ") || len(s.Tokens) > 2 }) {
		env.warn("each argument is a sentence of its own; put a sentence in quotes")
	}
	input, path, format := io.NopCloser(strings.NewReader("")), cmp.Or(c.File, "-"), corpus.Format(c.Input)
	if c.File != "" || len(c.Sentences) == 0 {
		if input, err = env.open(path); err != nil {
			return nil, nil, err
		}
	}
	if path == "-" && isTerminal(env.stdin) {
		// Detecting the format would wait for more than the one line that was typed.
		format = cmp.Or(format, corpus.Lines)
	}
	reader := corpus.NewReader(inputName(path), input, format, g)
	return func() (s *corpus.Sentence, err error) {
		if len(typed) == 0 {
			if s, err = reader.Next(); err == nil && s.ID == "1" && (reader.Format() == corpus.Apertium || reader.Format() == corpus.CG3) {
				env.warnIfUnmapped(g)
			}
			return s, err
		}
		s, typed = typed[0], typed[1:]
		return s, nil
	}, func() { input.Close() }, nil
}

func typedSentence(g *engine.Grammar, argument string, number int) (*corpus.Sentence, error) {
	decoded, _, err := text.Decode(fmt.Sprintf("sentence %d", number), []byte(argument))
	if err != nil {
		return nil, err
	}
	sentence := strings.Join(strings.Fields(text.Normal(decoded)), " ")
	return &corpus.Sentence{ID: strconv.Itoa(number), Text: sentence, Tokens: g.Tokenize(sentence)}, nil
}

func (c *parseCommand) analyse(ctx context.Context, g *engine.Grammar, s *corpus.Sentence) (*analysis, error) {
	isBrief := !slices.Contains([]string{"json", "structure", "latex"}, c.Format)
	parses, err := g.Parse(ctx, s.Tokens, engine.ParseOptions{Budget: int64(c.Budget), Brief: isBrief, Unitemized: isBrief})
	if err != nil {
		return nil, err
	}
	a := &analysis{sentence: s, parses: parses, best: parses.Tree(0)}
	isExact := true
	switch {
	case a.best.Status == tree.Budget:
	case c.Count || c.Format == "json" || c.All && c.showsCount():
		a.count, err = parses.Count(ctx)
		isExact = !parses.Effort().OutOfBudget
	case c.showsCount():
		// A reader should not wait for the first parse while the rest are counted.
		a.count, isExact, err = parses.CountQuickly(ctx)
	}
	if !isExact {
		a.count, a.atLeast = nil, a.count
	}
	if a.effort = parses.Effort(); !c.wantsSeveralTrees() {
		parses.Close() // the next sentence can reuse the memory while this one waits to be written
	}
	return a, err
}

func (c *parseCommand) wantsSeveralTrees() bool { return c.All || c.Best > 1 }

// trees yields the trees that were asked for, each with its rank from 1.
func (c *parseCommand) trees(a *analysis) iter.Seq2[int, *tree.Tree] {
	return func(yield func(int, *tree.Tree) bool) {
		if c.Count || c.All && a.best.Status != tree.Full {
			return
		}
		for rank, t := 1, a.best; t != nil && yield(rank, t) && (c.All || rank < int(c.Best)); rank++ {
			t = a.parses.Tree(rank)
		}
	}
}

func (c *parseCommand) showsCount() bool {
	return slices.Contains([]string{"tree", "arcs", "structure"}, c.Format)
}
