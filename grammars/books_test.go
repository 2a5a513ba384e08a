package grammars_test

import (
	"testing"

	"github.com/regent/regent/corpus/book"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/grammars"
)

func loadBundled(tb testing.TB, name string) *engine.Grammar {
	tb.Helper()
	return load(tb, grammars.Source{Name: name, Bundled: true})
}

func load(tb testing.TB, from grammars.Source) *engine.Grammar {
	tb.Helper()
	g, err := from.Load()
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

func bestTree(tb testing.TB, g *engine.Grammar, tokens []tree.Token) *tree.Tree {
	tb.Helper()
	parses, err := g.Parse(tb.Context(), tokens, engine.ParseOptions{})
	if err != nil {
		tb.Fatal(err)
	}
	defer parses.Close()
	return parses.Tree(0)
}

func shippedBook(tb testing.TB, name string) []book.Entry {
	tb.Helper()
	shipped, _, _ := grammars.Source{Name: name, Bundled: true}.Book() // the error is about the user's own file
	entries, err := book.Book{Shipped: shipped}.Entries()
	if err != nil || len(entries) == 0 {
		tb.Fatalf("the book has %d sentences; error %v", len(entries), err)
	}
	return entries
}

func TestBundledGrammarsAgreeWithTheirBooks(t *testing.T) {
	for _, name := range grammars.Names() {
		t.Run(name, func(t *testing.T) {
			g, entries := loadBundled(t, name), shippedBook(t, name)
			if warnings := g.Warnings(); len(warnings) > 0 {
				t.Errorf("the grammar has warnings:\n%v", warnings)
			}
			verdicts, err := book.Run(t.Context(), g, entries, book.RunOptions{})
			if err != nil {
				t.Fatal(err)
			}
			for i, v := range verdicts {
				e := &entries[i]
				if len(v.Changes) > 0 || v.Result.IsFull() == e.Starred {
					t.Errorf("%v gives %s: %s", e, v.Result.Status, v.Detail(e))
				}
				for _, word := range bestTree(t, g, g.Tokenize(e.Text)).Words {
					if word.Unknown || word.Guessed && e.Starred {
						t.Errorf("%v: %q is not in the lexicon, so the sentence proves nothing", e, word.Form)
					}
				}
			}
		})
	}
}

func TestTheFinnishBooksAreLarge(t *testing.T) {
	count := func(name string) (good, gold, starred int) {
		for _, e := range shippedBook(t, name) {
			if e.Starred {
				starred++
			} else if good++; e.Gold != nil {
				gold++
			}
		}
		return good, gold, starred
	}
	if _, gold, starred := count("finnish"); gold < 300 || starred < 100 {
		t.Errorf("finnish has %d gold trees and %d starred sentences", gold, starred)
	}
	if good, _, starred := count("finnish-dpl"); good < 100 || starred < 50 {
		t.Errorf("finnish-dpl has %d sentences and %d starred ones", good, starred)
	}
}
