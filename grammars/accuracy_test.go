package grammars_test

import (
	"bytes"
	"os/exec"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/regent/regent/corpus"
	"github.com/regent/regent/corpus/analyser"
	"github.com/regent/regent/corpus/tune"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/grammars"
)

func examplesOf(tb testing.TB, g *engine.Grammar, treebank string) (fitted, heldOut []tune.Example) {
	tb.Helper()
	fitted, heldOut, err := tune.Split(corpus.NewReader("treebank", strings.NewReader(treebank), corpus.CoNLLU, g))
	if err != nil {
		tb.Fatal(err)
	}
	return fitted, heldOut
}

// score parses a treebank, from its words and morphology or from its bare text, and scores that as the official scorer does.
func score(t *testing.T, g *engine.Grammar, treebank string, fromText bool) (las, full float64) {
	t.Helper()
	var parsed []byte
	sentences := sentencesOf(t, g, treebank)
	for _, s := range sentences {
		if fromText {
			s = &corpus.Sentence{ID: s.ID, Text: s.Text, Tokens: g.Tokenize(s.Text)}
		}
		best := bestTree(t, g, s.Tokens)
		if parsed = s.AppendCoNLLU(parsed, best, 0); best.Status == tree.Full {
			full += 100 / float64(len(sentences))
		}
	}
	result, err := corpus.Evaluate("gold", strings.NewReader(treebank), "parsed", bytes.NewReader(parsed))
	if err != nil {
		t.Fatal("the trees cannot be scored") // the error would quote the text
	}
	return result.Scores[slices.IndexFunc(result.Scores, func(s corpus.Score) bool { return s.Metric == "LAS" })].F1, full
}

// The floors are just under the figures in docs/figures.md, so that a fall is noticed.
func TestAccuracyOfTheShippedCosts(t *testing.T) {
	t.Parallel()
	g := loadBundled(t, "finnish")
	working, setAside := splitTDT(t)
	for _, part := range []struct {
		name, treebank   string
		las, raw, parsed float64
	}{
		{"TDT, working part", working, 90.3, 87.2, 95.4},
		{"TDT, set aside", setAside, 82.8, 78.8, 87},
		{"OOD", sharedText(t, oodFile), 79.3, 74.4, 72.5},
	} {
		las, parsed := score(t, g, part.treebank, false)
		raw, _ := score(t, g, part.treebank, true)
		t.Logf("%s: LAS %.2f given the morphology, %.2f from raw text; %.1f%% have a full parse", part.name, las, raw, parsed)
		if las < part.las || raw < part.raw || parsed < part.parsed {
			t.Errorf("wanted at least %.1f, %.1f and %.1f%%", part.las, part.raw, part.parsed)
		}
	}
}

func TestAccuracyWithVoikko(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("voikkospell"); err != nil {
		skip(t, "needs voikkospell, from Debian's libvoikko-dev and voikko-fi")
	}
	g := load(t, grammars.Source{Name: "finnish", Bundled: true, Analyser: analyser.New(analyser.Voikko, time.Minute)})
	working, setAside := splitTDT(t)
	for _, part := range []struct {
		name, treebank string
		raw            float64
	}{{"TDT, working part", working, 80.3}, {"TDT, set aside", setAside, 74.3}, {"OOD", sharedText(t, oodFile), 69.8}} {
		var sentences [][]tree.Token
		for _, s := range sentencesOf(t, g, part.treebank) {
			sentences = append(sentences, g.Tokenize(s.Text))
		}
		if _, err := g.Analyser().Analyse(t.Context(), sentences); err != nil {
			t.Fatal("Voikko failed") // the error might quote the text
		}
		raw, _ := score(t, g, part.treebank, true)
		if t.Logf("%s: LAS %.2f from raw text with Voikko", part.name, raw); raw < part.raw {
			t.Errorf("wanted at least %.1f", part.raw)
		}
	}
}

func TestHeldOutDocumentsAreThoseThatAreSetAside(t *testing.T) {
	g := loadBundled(t, "finnish")
	_, setAside := splitTDT(t)
	_, heldOut := examplesOf(t, g, sharedText(t, tdtFile))
	if !slices.EqualFunc(heldOut, sentencesOf(t, g, setAside), func(e tune.Example, s *corpus.Sentence) bool { return reflect.DeepEqual(e.Tokens, s.Tokens) }) {
		t.Error("tuning holds out other sentences than the tests set aside")
	}
}
