package grammars_test

import (
	"os"
	"strings"
	"testing"

	"github.com/regent/regent/corpus/pairs"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
)

const blimpFile = "data/blimp-sample.tsv"

func pairsOf(t *testing.T, name, table string) []pairs.Pair {
	t.Helper()
	file, err := pairs.Read(name, []byte(table), nil)
	if err != nil || file.Skipped != nil {
		t.Fatalf("%s cannot be read", name) // the error might quote what is set aside
	}
	return file.Pairs
}

// splitBLiMP sets aside every third pair of each paradigm. Those give scores and nothing else.
func splitBLiMP(t *testing.T) (working, setAside string) {
	t.Helper()
	rows := strings.SplitAfter(sharedText(t, blimpFile), "\n")
	parts, seen := [2][]string{{rows[0]}, {rows[0]}}, map[string]int{}
	for _, row := range rows[1:] {
		if cells := strings.Split(row, "\t"); len(cells) > 1 {
			part := seen[cells[1]] % 3 / 2
			parts[part] = append(parts[part], row)
			seen[cells[1]]++
		}
	}
	return strings.Join(parts[0], ""), strings.Join(parts[1], "")
}

// checkPairs holds a grammar to floors for the good sentences that parse, the bad ones that are refused, and the pairs that are won.
func checkPairs(t *testing.T, g *engine.Grammar, list []pairs.Pair, parsed, refused, won float64) {
	t.Helper()
	report, err := pairs.Score(t.Context(), g, list, pairs.Options{Jobs: 1})
	if err != nil {
		t.Fatal(err)
	}
	for i := range report.Phenomena {
		p := &report.Phenomena[i]
		t.Logf("%-34s %5.1f %5.1f %5.1f", p.Phenomenon, p.Percent(p.GoodParsed), p.Percent(p.BadRefused), p.Percent(p.Won))
	}
	all := &report.Total
	t.Logf("of %d pairs, %.1f%% of the good parse, %.1f%% of the bad are refused, and the good wins in %.1f%%; in %d, neither parses",
		len(list), all.Percent(all.GoodParsed), all.Percent(all.BadRefused), all.Percent(all.Won), all.WonByFragments)
	if all.Percent(all.GoodParsed) < parsed || all.Percent(all.BadRefused) < refused || all.Percent(all.Won) < won {
		t.Errorf("wanted at least %.1f%%, %.1f%% and %.1f%%", parsed, refused, won)
	}
}

// The floors are just under the figures in docs/figures.md, so that a fall is noticed.
func TestAccuracyOfEnglishOnTheTreebank(t *testing.T) {
	t.Parallel()
	const leastLAS, leastRaw, leastParsed = 84.0, 79.6, 82.0
	g := loadBundled(t, "english-ud")
	_, setAside := splitEWT(t)
	las, _ := score(t, g, setAside, false)
	raw, parsed := score(t, g, setAside, true)
	t.Logf("EWT, set aside: LAS %.2f given the morphology, %.2f from raw text, of which %.1f%% has a full parse", las, raw, parsed)
	if las < leastLAS || raw < leastRaw || parsed < leastParsed {
		t.Errorf("wanted at least %v, %v and %v%%", leastLAS, leastRaw, leastParsed)
	}
}

func TestAccuracyOfEnglishOnBLiMP(t *testing.T) {
	t.Parallel()
	_, setAside := splitBLiMP(t)
	checkPairs(t, loadBundled(t, "english-ud"), pairsOf(t, blimpFile, setAside), 95, 57, 86)
}

func TestAccuracyOfEnglishOnEverydayPairs(t *testing.T) {
	t.Parallel()
	const path = "testdata/english-pairs/set-aside.tsv"
	table, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	checkPairs(t, loadBundled(t, "english-ud"), pairsOf(t, path, string(table)), 99, 89, 96)
}

// The rules were mended on these pairs, so the floors only guard against a fall.
func TestEnglishRefusesTheMistakesOfLearners(t *testing.T) {
	t.Parallel()
	const path = "testdata/english-pairs/learners.tsv"
	checkPairs(t, loadBundled(t, "english-ud"), pairsOf(t, path, readText(t, path)), 99.5, 85, 95)
}

func TestTheEnglishBookIsLarge(t *testing.T) {
	var gold, starred int
	for _, e := range shippedBook(t, "english-ud") {
		if e.Starred {
			starred++
		} else if e.Gold != nil {
			gold++
		}
	}
	if gold < 400 || starred < 200 {
		t.Errorf("english-ud has %d gold trees and %d starred sentences", gold, starred)
	}
}

// BenchmarkEnglishTreebank finds the best parse of each sentence of EWT's working part, with a grammar that has parsed nothing yet.
func BenchmarkEnglishTreebank(b *testing.B) {
	working, _ := splitEWT(b)
	for _, input := range []string{"analysed", "raw"} {
		b.Run(input, func(b *testing.B) {
			var sentences [][]tree.Token
			words, g := 0, loadBundled(b, "english-ud")
			for _, s := range sentencesOf(b, g, working) {
				if words += len(s.Tokens); input == "raw" {
					s.Tokens = g.Tokenize(s.Text)
				}
				sentences = append(sentences, s.Tokens)
			}
			for b.Loop() {
				g := loadBundled(b, "english-ud")
				for _, tokens := range sentences {
					bestTree(b, g, tokens)
				}
			}
			reportWords(b, words)
		})
	}
}
