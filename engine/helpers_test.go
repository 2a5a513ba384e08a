package engine_test

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/step"
	"github.com/regent/regent/engine/tree"
)

func loadText(grammar string) (*engine.Grammar, error) {
	return loadAs(".fundpl", grammar)
}

func mustLoad(tb testing.TB, grammar string) *engine.Grammar {
	tb.Helper()
	return mustLoadAs(tb, ".fundpl", grammar)
}

// loadAs loads a grammar in the formalism of an extension.
func loadAs(extension, grammar string) (*engine.Grammar, error) {
	return engine.LoadFS(fstest.MapFS{"g" + extension: {Data: []byte(grammar)}}, "g"+extension, nil)
}

func mustLoadAs(tb testing.TB, extension, grammar string) *engine.Grammar {
	tb.Helper()
	g, err := loadAs(extension, grammar)
	if err != nil {
		tb.Fatalf("%v\nin:\n%s", err, grammar)
	}
	return g
}

func loadHymn(tb testing.TB) *engine.Grammar {
	tb.Helper()
	return loadExample(tb, "hymn.fundpl")
}

func loadExample(tb testing.TB, name string) *engine.Grammar {
	tb.Helper()
	path := filepath.Join("..", "..", "shared", "examples", name)
	if _, err := os.Stat(path); err != nil && os.Getenv("CI") == "" {
		tb.Skip("needs ../shared/examples/" + name)
	}
	g, err := engine.Load(path, nil)
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

func mustParse(tb testing.TB, g *engine.Grammar, sentence string) *engine.Parses {
	tb.Helper()
	parses, err := g.Parse(tb.Context(), g.Tokenize(sentence), engine.ParseOptions{})
	if err != nil {
		tb.Fatal(err)
	}
	return parses
}

func mustTrace(tb testing.TB, g *engine.Grammar, sentence string, options engine.TraceOptions) *engine.Trace {
	tb.Helper()
	trace, err := g.Trace(tb.Context(), g.Tokenize(sentence), options)
	if err != nil {
		tb.Fatal(err)
	}
	return trace
}

func countOf(tb testing.TB, parses *engine.Parses) string {
	tb.Helper()
	count, err := parses.Count(tb.Context())
	if err != nil {
		tb.Fatal(err)
	}
	return count.String()
}

// fullTrees lists a chart's or a search's full parses, in its order.
func fullTrees(from interface{ Tree(int) *tree.Tree }) (trees []*tree.Tree) {
	for t := from.Tree(0); t != nil && t.Status == tree.Full; t = from.Tree(len(trees)) {
		trees = append(trees, t)
	}
	return trees
}

// headsOf spells the heads of the words, without the punctuation: "2 0 2".
func headsOf(t *tree.Tree) string {
	var heads []string
	for _, w := range t.Words {
		if !w.Punctuation {
			heads = append(heads, strconv.Itoa(w.Head))
		}
	}
	return strings.Join(heads, " ")
}

func stepsOf(trace *engine.Trace) []step.Step {
	steps := make([]step.Step, trace.Len())
	for i := range steps {
		steps[i] = trace.Step(i)
	}
	return steps
}

// anyTree allows every projective tree over "w w w …".
const anyTree = `(FEATURE: F <Phrase Sentence>) (FUNCTION: Dep T) (WORD: w [])
(F_SCHEMA: Any When=[] Optional=(Dep*) Assume=[+Phrase +Sentence])`
