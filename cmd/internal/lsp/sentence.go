package lsp

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/regent/regent/corpus/book"
	"github.com/regent/regent/corpus/textfile"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
	"github.com/regent/regent/lexedit/fix"
)

const sentenceKey = "sentence:"

// hoverOnSentence parses with the grammar as it is typed now.
func (c *cursor) hoverOnSentence(p *page) result {
	block, ok := book.BlockAt(c.book.Text, c.offset)
	if !ok {
		return nil
	}
	at := c.file.lines().span(c.file.lines().line(c.file.lines().lineOf(c.offset)))
	return deferred{work: func(ctx context.Context) (result, error) {
		g, _ := c.snapshot.compile()
		if g == nil {
			p.prose("The sentence cannot be parsed while the grammar has " + text.Count(c.snapshot.diagnostics().Errors(), "error") + ".")
			return p.hover(at), nil
		}
		err := c.explain(ctx, p, g, &block.Entry)
		return p.hover(at), err
	}}
}

// parse returns an entry's tokens, its best tree, and the verdict on that.
func parse(ctx context.Context, g *engine.Grammar, e *book.Entry) ([]tree.Token, *tree.Tree, book.Verdict, error) {
	sentence, err := e.Sentence(g)
	if err != nil {
		return nil, nil, book.Verdict{}, err
	}
	parses, err := g.Parse(ctx, sentence.Tokens, engine.ParseOptions{Brief: true})
	if err != nil {
		return nil, nil, book.Verdict{}, err
	}
	defer parses.Close()
	best := parses.Tree(0)
	count, isExact, err := parses.CountQuickly(ctx)
	if !isExact {
		count = nil
	}
	return sentence.Tokens, best, e.Judge(book.ResultOf(best, count)), err
}

func (c *cursor) explain(ctx context.Context, p *page, g *engine.Grammar, e *book.Entry) error {
	tokens, best, verdict, err := parse(ctx, g, e)
	if err != nil {
		return err
	}
	p.prose(summary(e, &verdict))
	if best.Status == tree.Full {
		p.listing(drawing(best))
	}
	var explanation *why.Explanation
	switch {
	case e.Gold != nil && !e.Starred && (best.Status != tree.Full || verdict.Right < len(e.Gold)):
		explanation, err = g.WhyNotGold(ctx, tokens, e.GoldLinks())
	case best.Status != tree.Full:
		explanation, err = g.Why(ctx, tokens)
	}
	if explanation != nil {
		p.listing(clipped(text.Lines(c.book.withShortPaths(strings.Join(explanation.Lines(false), "\n"))), 2*mostLines))
	}
	return err
}

func summary(e *book.Entry, v *book.Verdict) string {
	var parts []string
	switch r := v.Result; {
	case r.IsFull() && r.Parses == "1":
		parts = append(parts, "One full parse")
	case r.IsFull() && r.Parses != "?":
		parts = append(parts, "The best of "+r.Parses+" full parses")
	case r.IsFull():
		parts = append(parts, "The best of many full parses")
	case e.Starred:
		parts = append(parts, "No full parse, as starred")
	default:
		parts = append(parts, "No full parse")
	}
	if e.Gold != nil && !e.Starred {
		parts = append(parts, fmt.Sprintf("%d of %s", v.Right, text.Count(len(e.Gold), "gold link")))
	}
	if v.Regression {
		parts = append(parts, "a regression: "+v.Detail(e))
	} else if len(v.Changes) > 0 {
		parts = append(parts, v.Detail(e))
	}
	return strings.Join(parts, "; ") + "."
}

// drawing gives arcs where they fit a hover, and else a word to a row.
func drawing(t *tree.Tree) []string {
	const widest = 76
	if arcs := text.Lines(t.Arcs().String()); !slices.ContainsFunc(arcs, func(line string) bool { return text.Width(line) > widest }) {
		return arcs
	}
	var rows [][2]string
	for _, row := range t.Indented() {
		rows = append(rows, [2]string{row.Branches + row.Form, row.Link})
	}
	return aligned(rows)
}

// actionsOnSentence offers the repairs of regent fix, and to accept a changed result.
func (c *cursor) actionsOnSentence(ctx context.Context, block book.Block, options book.RunOptions) (actions []action, err error) {
	g, _ := c.snapshot.compile() // its errors are shown as diagnostics
	if g == nil {
		return nil, nil
	}
	tokens, _, verdict, err := parse(ctx, g, &block.Entry)
	if err != nil {
		return nil, err
	}
	entries, _ := c.book.entries() // each repair then says that it was tried on nothing
	search := &fix.Search{Grammar: g, Book: entries, Options: options, Cases: []fix.Case{{Text: block.Text, Tokens: tokens, Goal: goalOf(&block.Entry, &verdict)}}}
	for {
		offer, err := search.Next(ctx)
		if err != nil {
			return nil, err
		} else if offer == nil {
			break
		}
		repair := action{title: c.book.withShortPaths(offer.Advice) + " (Book: " + offer.Verdict() + ")"}
		for _, change := range offer.Changes {
			repair.edits = append(repair.edits, edit{c.snapshot.file(change.File.Name), change.Start, change.End, change.Text})
		}
		actions = append(actions, repair)
	}
	// BlockAt leaves out what follows a mistake, so only a sound book's block is written anew.
	if entries != nil && len(verdict.Changes) > 0 && !block.Accepted.Equal(verdict.Result) {
		title, lineEnd := "Accept the result: "+verdict.Detail(&block.Entry), textfile.LineEnd(c.book.Text)
		block.Accepted = verdict.Result
		actions = append(actions, action{title: title, edits: []edit{{c.book.file, block.Start, block.End, strings.Join(block.Lines(), lineEnd) + lineEnd}}})
	}
	return actions, nil
}

// goalOf takes the accepted tree for gold if the sentence has lost it, and has no gold tree of its own.
func goalOf(e *book.Entry, v *book.Verdict) engine.Goal {
	if e.Gold == nil && !e.Starred && v.Regression && e.Accepted.IsFull() && len(e.Accepted.Words) == len(v.Result.Words) {
		return engine.Goal{Gold: (&book.Entry{Gold: e.Accepted.Words}).GoldLinks()}
	}
	return engine.Goal{Starred: e.Starred, Gold: e.GoldLinks()}
}
