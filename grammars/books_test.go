package grammars_test

import (
	"testing"

	"github.com/regent/regent/corpus"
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

func TestBundledGrammarsAgreeWithTheirBooks(t *testing.T) {
	t.Setenv("XDG_DATA_HOME", t.TempDir())
	for _, name := range grammars.Names() {
		t.Run(name, func(t *testing.T) {
			g := loadBundled(t, name)
			if warnings := g.Warnings(); len(warnings) > 0 {
				t.Errorf("the grammar has warnings:\n%v", warnings)
			}
			shipped, path, err := grammars.Source{Name: name, Bundled: true}.Book()
			if err != nil {
				t.Fatal(err)
			}
			entries, err := corpus.Book{Shipped: shipped, Path: path}.Entries()
			if err != nil || len(entries) == 0 {
				t.Fatalf("the book has %d sentences; error %v", len(entries), err)
			}
			for _, entry := range entries {
				best := bestTree(t, g, g.Tokenize(entry.Text))
				if full := best.Status == tree.Full; full == entry.Starred || full != entry.Parsed {
					t.Errorf("%v is filed as parsed=%t, and gives %s: %s", entry, entry.Parsed, best.Status, best.Labelled())
				}
				for _, word := range best.Words {
					if word.Unknown || word.Guessed && entry.Starred {
						t.Errorf("%v: %q is not in the lexicon, so the sentence proves nothing", entry, word.Form)
					}
				}
			}
		})
	}
}
