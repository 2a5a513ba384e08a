package grammars_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/regent/regent/corpus/book"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/grammars"
)

const ftbFile = "data/treebanks/fi_ftb-ud-dev.conllu"

// largeBook has the Finnish treebanks' sentences, and then as many variations of them as it takes. In a
// variation, each noun gives way to another with the same features. No two sentences are the same.
func largeBook(b *testing.B, g *engine.Grammar, size int) (entries []book.Entry) {
	b.Helper()
	var blocks [][][]string
	nouns := map[string][][]string{}
	for block := range strings.SplitSeq(sharedText(b, tdtFile)+sharedText(b, oodFile)+sharedText(b, ftbFile), "\n\n") {
		var rows [][]string
		for line := range strings.Lines(block) {
			if row := strings.Split(strings.TrimSpace(line), "\t"); len(row) == 10 && !strings.ContainsAny(row[0], ".-") {
				if rows = append(rows, row); row[3] == "NOUN" {
					nouns[row[5]] = append(nouns[row[5]], row)
				}
			}
		}
		blocks = append(blocks, rows)
	}
	random, seen := rand.New(rand.NewPCG(10, 10)), map[string]bool{"": true}
	for i := 0; len(entries) < size; i++ {
		var conllu, text strings.Builder
		for _, row := range blocks[i%len(blocks)] {
			word := row
			if like := nouns[row[5]]; i >= len(blocks) && row[3] == "NOUN" {
				word = like[random.IntN(len(like))]
			}
			fmt.Fprintf(&conllu, "%s\t%s\t%s\t%s\t_\t_\n", row[0], word[1], word[2], strings.Join(row[3:8], "\t"))
			text.WriteString(word[1] + " ")
		}
		if !seen[text.String()] {
			e, err := book.EntryOf(sentencesOf(b, g, conllu.String()+"\n")[0])
			if err != nil {
				b.Fatal(err)
			}
			seen[text.String()], entries = true, append(entries, e)
		}
	}
	return entries
}

var benchmarkEdits = []struct{ name, file, old, new string }{
	{"entry", "finnish-words/verbs.lex", "(LEXEME: antaa Paradigm=V56-J [Verb +Transitive ", "(LEXEME: antaa Paradigm=V56-J [Verb  "},
	{"rare-rule", "comparison.fundpl", `"kuin")>) (DISTANCE 1..7)`, `"kuin")>) (DISTANCE 1..3)`},
	{"rare-cost", "adverbials.fundpl", "Phrasal On=Particle Cost=-", "Phrasal On=Particle Cost="},
	{"common-rule", "subjects.fundpl", "(DISTANCE 1..28) NounLike Direct InPlace", "(DISTANCE 1..9) NounLike Direct InPlace"},
	{"common-cost", "subjects.fundpl", "AnimateSubject On=(Subject CopSubject) Cost=-", "AnimateSubject On=(Subject CopSubject) Cost="},
}

// BenchmarkSaveToVerdict writes an edit into a copy of finnish, and measures from there to the last verdict. Every other pass takes the edit back.
func BenchmarkSaveToVerdict(b *testing.B) {
	for _, size := range []int{10_000, 100_000} {
		from, err := grammars.Copy("finnish", b.TempDir())
		if err != nil {
			b.Fatal(err)
		}
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			g, options := load(b, from), book.RunOptions{Memory: &book.Memory{}}
			entries := largeBook(b, g, size)
			if _, err := book.Run(b.Context(), g, entries, options); err != nil {
				b.Fatal(err)
			}
			for _, edit := range benchmarkEdits {
				b.Run(edit.name, func(b *testing.B) {
					for path := filepath.Join(from.Name, edit.file); b.Loop(); edit.old, edit.new = edit.new, edit.old {
						text := readText(b, path)
						err := os.WriteFile(path, []byte(strings.Replace(text, edit.old, edit.new, 1)), 0o600)
						if err == nil {
							g, err = from.Reload(g)
						}
						if err == nil {
							_, err = book.Run(b.Context(), g, entries, options)
						}
						if err != nil || !strings.Contains(text, edit.old) {
							b.Fatal("the edit was not made", err)
						}
					}
					reportHeap(b)
				})
			}
			runtime.KeepAlive(entries)
		})
	}
}

func reportHeap(b *testing.B) {
	b.Helper()
	var memory runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&memory)
	b.ReportMetric(float64(memory.HeapAlloc>>20), "MB-heap")
}

// BenchmarkBlame blames 1,000 sentences of TDT on one core.
func BenchmarkBlame(b *testing.B) {
	g := loadBundled(b, "finnish")
	entries := largeBook(b, g, 1000)
	for b.Loop() {
		if _, err := book.Blame(b.Context(), g, entries, book.RunOptions{Jobs: 1}); err != nil {
			b.Fatal(err)
		}
	}
}
