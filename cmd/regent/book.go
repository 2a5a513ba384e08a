package main

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/regent/regent/corpus/book"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/text"
)

type bookCommand struct {
	Add      bookAddCommand      `cmd:"" help:"File sentences, a text file or a treebank, each with its result."`
	Remove   bookRemoveCommand   `cmd:"" help:"Take sentences out, or put the last ones back."`
	List     bookListCommand     `cmd:"" help:"List the sentences with their accepted results."`
	Run      bookRunCommand      `cmd:"" help:"Compare each sentence with its accepted result. Exits 1 on a regression."`
	Accept   bookAcceptCommand   `cmd:"" help:"Make the present results the baseline."`
	Gold     bookGoldCommand     `cmd:"" help:"Give a sentence a gold tree, by choosing among its links."`
	Export   bookExportCommand   `cmd:"" help:"Write the gold trees as CoNLL-U."`
	Blame    bookBlameCommand    `cmd:"" help:"Rank the causes of all failures and missed gold links."`
	Coverage bookCoverageCommand `cmd:"" help:"Count how the sentences exercise each rule."`
}

// shelf is a grammar with its book.
type shelf struct {
	grammar *engine.Grammar
	book    book.Book
}

func (e *environment) openBook() (*shelf, error) {
	from, g, err := e.loadGrammar()
	if err != nil {
		return nil, err
	}
	shipped, path, err := from.Book()
	if shipped == "" && err != nil {
		return nil, err
	}
	return &shelf{g, book.Book{Shipped: shipped, Path: path}}, nil
}

// bookSelection picks sentences of a book.
type bookSelection struct {
	Sentences []string `arg:"" optional:"" name:"sentence" help:"Whole sentences, each in quotes."`
	Filter    string   `placeholder:"WORDS" help:"Only those that have each of these: a part of the text, tag:NAME, or is:STATE such as is:failed, is:gold or is:lost."`
	Tag       []string `placeholder:"TAG" help:"Only those with this tag."`
}

func (s *bookSelection) isEmpty() bool {
	return len(s.Sentences)+len(s.Tag) == 0 && strings.TrimSpace(s.Filter) == ""
}

type runFlags struct {
	Jobs   positive `placeholder:"N" help:"Sentences to parse at once. Default: one for each core."`
	Budget positive `placeholder:"N" help:"Most steps to spend on a sentence."`
}

// options come with a progress bar, which done clears.
func (f runFlags) options(env *environment, count int) (options book.RunOptions, done func()) {
	bar := newProgress(env.stderr, count)
	return book.RunOptions{Jobs: int(min(f.Jobs, math.MaxInt32)), Budget: int64(f.Budget), Done: func(int, *book.Verdict) { bar.advance() }}, bar.clear
}

func (f runFlags) run(env *environment, g *engine.Grammar, entries []book.Entry) ([]book.Verdict, error) {
	options, done := f.options(env, len(entries))
	defer done()
	return book.Run(env.ctx, g, entries, options)
}

// pick opens the book and returns the entries that are selected. They come with
// their verdicts if those are wanted, or if the filter needed them.
func (s *bookSelection) pick(env *environment, flags runFlags, withVerdicts bool) (*shelf, []book.Entry, []book.Verdict, error) {
	query := s.Filter
	for _, tag := range s.Tag {
		query += " tag:" + tag
	}
	filter, err := book.ParseFilter(query)
	if err != nil {
		return nil, nil, nil, err
	}
	sh, err := env.openBook()
	if err != nil {
		return nil, nil, nil, err
	}
	entries, err := sh.book.Entries()
	if err == nil && len(s.Sentences) > 0 {
		entries, err = named(entries, s.Sentences)
	}
	if err != nil {
		return nil, nil, nil, err
	}
	if !filter.NeedsRun() {
		entries = slices.DeleteFunc(entries, func(e book.Entry) bool { return !filter.Matches(&e, e.Searchable(), nil) })
		if !withVerdicts {
			return sh, entries, nil, nil
		}
	}
	verdicts, err := flags.run(env, sh.grammar, entries)
	kept := 0
	for i := range entries {
		if !filter.NeedsRun() || filter.Matches(&entries[i], entries[i].Searchable(), &verdicts[i]) {
			entries[kept], verdicts[kept] = entries[i], verdicts[i]
			kept++
		}
	}
	return sh, entries[:kept], verdicts[:kept], err
}

func named(entries []book.Entry, sentences []string) (found []book.Entry, err error) {
	for _, sentence := range sentences {
		wanted := book.NewEntry(sentence)
		i := slices.IndexFunc(entries, func(e book.Entry) bool { return e.Text == wanted.Text || e.Text == wanted.String() })
		if i < 0 {
			return nil, refused{fmt.Errorf("the book has no sentence %q; --filter finds sentences by a part", wanted.Text)}
		}
		found = append(found, entries[i])
	}
	return found, nil
}

type bookListCommand struct {
	bookSelection
	Format string `enum:"text, json" default:"text" help:"Output: ${enum}."`
}

type jsonBook struct {
	Sentences []book.Entry `json:"sentences"`
}

func (c *bookListCommand) Run(env *environment) error {
	_, entries, _, err := c.pick(env, runFlags{}, false)
	if err != nil {
		return err
	}
	if c.Format == "json" {
		return writeJSON(env.stdout, jsonBook{entries})
	}
	for i := range entries {
		e := &entries[i]
		filed, marks := "not parsed", ""
		if e.Accepted == nil {
			filed = "new"
		} else if e.Accepted.IsFull() {
			filed = "parsed"
		}
		if e.Gold != nil {
			marks = "  (gold)"
		}
		if e.Tags != nil {
			marks += "  [" + strings.Join(e.Tags, " ") + "]"
		}
		if e.Note != "" {
			marks += "  # " + e.Note
		}
		fmt.Fprintf(env.stdout, "%-10s  %s\n", filed, text.Printable(e.String()+marks))
	}
	return nil
}

type bookExportCommand struct {
	bookSelection
	Format string `enum:"conllu" default:"conllu" help:"Output: ${enum}."`
}

func (c *bookExportCommand) Run(env *environment) error {
	sh, entries, _, err := c.pick(env, runFlags{}, false)
	if err != nil {
		return err
	}
	count, err := book.Export(env.ctx, sh.grammar, entries, env.stdout)
	if err == nil && count < len(entries) {
		env.warn(fmt.Sprintf("left out %s without a gold tree", text.Count(len(entries)-count, "sentence")))
	}
	return err
}
