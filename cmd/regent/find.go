package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/regent/regent/corpus"
	"github.com/regent/regent/corpus/book"
	"github.com/regent/regent/corpus/find"
	"github.com/regent/regent/corpus/parallel"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
)

type findCommand struct {
	Request string   `arg:"" help:"A request in the syntax of Grew-match, in quotes: 'pattern { V -[obj]-> O; O << V }'."`
	File    string   `short:"f" placeholder:"FILE" help:"Search a CoNLL-U file instead of the book; - is standard input. Any other input is parsed."`
	In      string   `enum:"gold,parses,diff,missed,wrong," default:"" placeholder:"TREES" help:"What to search: gold, parses, or the links on which they differ: missed (of the gold trees), wrong (of the parses) or diff (both). Default: gold for CoNLL-U and for a book with gold trees, else parses."`
	Count   bool     `help:"Print only the number of matches."`
	By      []string `sep:"none" placeholder:"KEY" help:"Print a table of the matches by a key, such as O.Case, e.label or V#O. Repeat it for more columns."`
	Format  string   `enum:"text, conllu, json" default:"text" help:"Output: ${enum}."`

	request *find.Request
	keys    []find.Key
	scope   find.Scope
	// grammar is nil where only the gold trees of a .conllu file are searched.
	grammar *engine.Grammar
}

// searched is a sentence with what the search made of it.
type searched struct {
	*corpus.Sentence
	gold []tree.Link
	// entry is set for a sentence of the book.
	entry *book.Entry

	parse *tree.Tree
	trees find.Trees
	count int
	// matches is filled for a listing, and groups for a table.
	matches []foundMatch
	groups  map[string]int
}

type foundMatch struct {
	inParse   bool
	nodes     []find.Node
	differing []int
}

// mostListed bounds the matches of one sentence that a listing holds. All are counted.
const mostListed = 10_000

// groupSeparator joins the values of several keys. No column of CoNLL-U can hold it.
const groupSeparator = "\t"

func (c *findCommand) Run(env *environment) error {
	if c.Format == "conllu" && (c.Count || c.By != nil) {
		return errors.New("--format conllu gives sentences, so it cannot go with --count or --by")
	}
	if err := c.compile(env); err != nil {
		return err
	}
	open := c.openBook
	if c.File != "" {
		open = c.openFile
	}
	next, done, err := open(env)
	if err != nil {
		return err
	}
	defer done()
	report := findReport{findCommand: c, env: env, groups: map[string]int{}, unseen: c.request.Features()}
	if err := parallel.InOrder(env.ctx, 0, 64*runtime.GOMAXPROCS(0), next, c.search, report.add); err != nil {
		return err
	}
	return report.finish()
}

func (c *findCommand) compile(env *environment) (err error) {
	what := "request"
	if c.request, err = find.Parse(c.Request); err == nil {
		what, c.keys = "key", make([]find.Key, len(c.By))
		for _, warning := range c.request.Warnings() {
			fmt.Fprintln(env.stderr, warning)
		}
	}
	for i := 0; i < len(c.By) && err == nil; i++ {
		c.keys[i], err = c.request.Key(c.By[i])
	}
	if err != nil {
		fmt.Fprintln(env.stderr, err)
		return fmt.Errorf("the %s cannot be read, and nothing was searched", what)
	}
	return nil
}

// chooseScope searches gold trees if there are any, unless --in says otherwise.
func (c *findCommand) chooseScope(hasGold bool) {
	switch c.scope = find.Scope(c.In); {
	case c.In != "":
	case hasGold:
		c.scope = find.Gold
	default:
		c.scope = find.Parses
	}
}

func (c *findCommand) openBook(env *environment) (next func() (*searched, error), done func(), err error) {
	b, err := env.openBook()
	if err != nil {
		return nil, nil, err
	}
	c.grammar = b.grammar
	c.chooseScope(slices.ContainsFunc(b.entries, func(e book.Entry) bool { return e.Gold != nil }))
	read := 0
	sentences := c.analysedAhead(env, func() (*corpus.Sentence, error) {
		if read++; read > len(b.entries) {
			return nil, io.EOF
		}
		return b.entries[read-1].Sentence(b.grammar)
	})
	given := 0
	return func() (*searched, error) {
		s, err := sentences()
		if err != nil {
			return nil, err
		}
		e := &b.entries[given]
		if given++; e.TreebankID() == "" {
			s.ID = strconv.Itoa(given)
		}
		return &searched{Sentence: s, gold: e.GoldLinks(), entry: e}, nil
	}, func() {}, nil
}

func (c *findCommand) openFile(env *environment) (next func() (*searched, error), done func(), err error) {
	// Gold trees can be searched while the grammar is broken.
	if !strings.EqualFold(filepath.Ext(c.File), ".conllu") || c.In != "" && find.Scope(c.In).NeedsParse() {
		if c.grammar, err = env.loadGrammar(); err != nil {
			return nil, nil, err
		}
	}
	input, err := env.open(c.File)
	if err != nil {
		return nil, nil, err
	}
	// The format is known once a sentence has been read.
	reader := corpus.NewReader(inputName(c.File), input, "", c.grammar)
	first, firstErr := reader.Next()
	c.chooseScope(reader.Format() == corpus.CoNLLU)
	all := c.analysedAhead(env, func() (s *corpus.Sentence, err error) {
		if s, first = first, nil; s != nil || firstErr != nil {
			return s, firstErr
		}
		return reader.Next()
	})
	return func() (*searched, error) {
		s, err := all()
		found := &searched{Sentence: s}
		if err == nil && c.scope.NeedsGold() {
			found.gold, err = s.Gold()
		}
		return found, err
	}, func() { input.Close() }, nil
}

func (c *findCommand) analysedAhead(env *environment, next func() (*corpus.Sentence, error)) func() (*corpus.Sentence, error) {
	if !c.scope.NeedsParse() || c.grammar.Analyser() == nil {
		return next
	}
	return inBatches(env.ctx, c.grammar.Analyser(), next)
}

func (c *findCommand) search(ctx context.Context, s *searched) (_ *searched, err error) {
	if c.scope.NeedsGold() {
		if s.gold == nil {
			return s, nil
		}
		if s.trees.Gold, err = find.NewGoldGraph(ctx, c.grammar, s.Sentence, s.gold); err != nil {
			return nil, err
		}
	}
	if c.scope.NeedsParse() {
		parses, err := c.grammar.Parse(ctx, s.Tokens, engine.ParseOptions{Brief: true, Unitemized: true})
		if err != nil {
			return nil, err
		}
		s.parse = parses.Tree(0)
		parses.Close()
		s.trees.Parse = find.NewGraph(s.Sentence, s.parse)
	}
	if err := c.request.Search(s.trees, c.scope, func(m *find.Match) { c.note(s, m) }); err != nil {
		return nil, fmt.Errorf("sentence %s, of %s: %w", s.ID, text.Count(len(s.Tokens), "word"), err)
	}
	return s, nil
}

func (c *findCommand) note(s *searched, m *find.Match) {
	switch s.count++; {
	case c.By != nil:
		values := make([]string, len(c.keys))
		for i, key := range c.keys {
			values[i] = key(m)
		}
		if s.groups == nil {
			s.groups = map[string]int{}
		}
		s.groups[strings.Join(values, groupSeparator)]++
	case !c.Count && s.count <= mostListed:
		s.matches = append(s.matches, foundMatch{m.InParse, m.Nodes(), m.Differing()})
	}
}
