package grammars_test

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"path"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/regent/regent/corpus"
	"github.com/regent/regent/corpus/book"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
)

// editor makes random edits of a grammar's files. They pile up, and those that do not load are taken back.
type editor struct {
	*rand.Rand
	files fstest.MapFS
	// words are some that the book has, so that the edits of a large lexicon touch it.
	words []string
}

var (
	number = regexp.MustCompile(`=-?\d+`)
	name   = regexp.MustCompile(`[-+]?[\pL\d]+|"[^"\n]*"`)
)

// statementsOf returns where a text's statements start and end.
func statementsOf(text string) (places [][2]int) {
	start, depth := 0, 0
	for _, match := range brackets.FindAllStringIndex(text, -1) {
		switch text[match[0]] {
		case '(':
			if depth++; depth == 1 {
				start = match[0]
			}
		case ')':
			if depth--; depth == 0 {
				places = append(places, [2]int{start, match[1]})
			}
		}
	}
	return places
}

// pick chooses a keyword first, so that the rare kinds of statement get their turn.
func (e *editor) pick() (file string, at [2]int) {
	type place struct {
		file string
		at   [2]int
	}
	byKeyword := map[string][]place{}
	for _, file := range slices.Sorted(maps.Keys(e.files)) {
		text := string(e.files[file].Data)
		for _, at := range statementsOf(text) {
			keyword, rest, _ := strings.Cut(text[at[0]:at[1]], ": ")
			lemma, _, _ := strings.Cut(rest, " ")
			if engine.IsGrammarFile(file) && (keyword != "(LEXEME" || slices.Contains(e.words, lemma)) {
				byKeyword[keyword] = append(byKeyword[keyword], place{file, at})
			}
		}
	}
	keywords := slices.Sorted(maps.Keys(byKeyword))
	for _, common := range []string{"(FUNCTION", "(RELATION", "(PREFERENCE", "(F_SCHEMA", "(SLOTS", "(ORDER", "(LEXEME", "(WORD"} {
		if byKeyword[common] != nil {
			keywords = append(keywords, slices.Repeat([]string{common}, 4)...)
		}
	}
	places := byKeyword[keywords[e.IntN(len(keywords))]]
	chosen := places[e.IntN(len(places))]
	return chosen.file, chosen.at
}

func (e *editor) replaceOne(text string, pattern *regexp.Regexp, by string) string {
	places := pattern.FindAllStringIndex(text, -1)
	if places == nil {
		return text
	}
	at := places[e.IntN(len(places))]
	return text[:at[0]] + by + text[at[1]:]
}

// edit returns the files with one edit, and tells it.
func (e *editor) edit() (edited fstest.MapFS, what string) {
	file, at := e.pick()
	edited, text := maps.Clone(e.files), string(e.files[file].Data)
	statement, changed := text[at[0]:at[1]], ""
	switch names := name.FindAllString(text, -1); e.IntN(12) {
	case 0:
	case 1:
		edited[path.Join(path.Dir(file), fmt.Sprint("new", e.IntN(100), path.Ext(file)))] = &fstest.MapFile{Data: []byte(statement)}
	case 2:
		delete(edited, file)
		return edited, "removing " + file
	case 3:
		text += "\n" + statement
	case 4, 5, 6:
		changed = e.replaceOne(statement, number, fmt.Sprint("=", e.IntN(200)-100))
	case 7, 8:
		changed = e.replaceOne(statement, omittable, "")
	default:
		changed = e.replaceOne(statement, name, names[e.IntN(len(names))])
	}
	edited[file] = &fstest.MapFile{Data: []byte(text[:at[0]] + changed + text[at[1]:])}
	return edited, fmt.Sprintf("changing %s to %q in %s", statement, changed, file)
}

// withMorphology returns an entry as a treebank would have it, with the lemmas and the tags of its best parse.
func withMorphology(t *testing.T, g *engine.Grammar, e book.Entry) (analysed book.Entry, lemmas []string) {
	t.Helper()
	s := &corpus.Sentence{ID: "1", Text: e.Text, Tokens: g.Tokenize(e.Text)}
	best := bestTree(t, g, s.Tokens)
	for _, w := range best.Words {
		lemmas = append(lemmas, w.Lemma)
	}
	analysed, err := book.EntryOf(sentencesOf(t, g, string(s.AppendCoNLLU(nil, best, 0)))[0])
	if err != nil {
		t.Fatal(err)
	}
	return analysed, lemmas
}

func TestARunWithMemoryEqualsAWholeRun(t *testing.T) {
	for name, rounds := range map[string]int{"starter": 150, "finnish": 24, "english": 25, "czech": 25, "chinese": 25, "finnish-dpl": 8, "finnish-rug": 8} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			o, entries := originalOf(t, name), shippedBook(t, name)
			e := &editor{Rand: rand.New(rand.NewPCG(16, 16)), files: o.files}
			e.Shuffle(len(entries), reflect.Swapper(entries))
			entries = entries[:min(len(entries), 60)]
			for i := range entries {
				analysed, lemmas := withMorphology(t, o.grammar, entries[i])
				if e.words = append(e.words, lemmas...); i%2 == 0 && name != "starter" {
					entries[i] = analysed
				}
			}
			g, memory, changed := o.grammar, &book.Memory{}, 0
			var last []book.Verdict
			for round := 0; round < rounds; {
				files, what := e.edit()
				next, err := g.Reload(files, ".", nil)
				fresh, freshErr := engine.LoadFS(files, ".", nil)
				if fmt.Sprint(err) != fmt.Sprint(freshErr) || err == nil && !reflect.DeepEqual(next.Warnings(), fresh.Warnings()) {
					t.Fatalf("after %s, reloading gives %v and loading %v, or other warnings", what, err, freshErr)
				} else if err != nil {
					continue
				}
				// Now and then a run has only some of the sentences, as one that a save cuts short.
				some := entries[:len(entries)/(1+e.IntN(8)/7)]
				got, _ := book.Run(t.Context(), next, some, book.RunOptions{Memory: memory, Jobs: 1})
				want, _ := book.Run(t.Context(), fresh, some, book.RunOptions{Jobs: 1})
				for i := range want {
					if !reflect.DeepEqual(got[i].Result, want[i].Result) {
						t.Fatalf("after %s, %s has %+v, and in a whole run %+v", what, some[i].Text, got[i].Result, want[i].Result)
					} else if i < len(last) && !reflect.DeepEqual(last[i].Result, want[i].Result) {
						changed++
					}
				}
				// The grammar is restored before it falls apart.
				if g, e.files, last, round = next, files, want, round+1; round%8 == 0 {
					e.files = o.files
				}
			}
			if changed == 0 {
				t.Error("no edit changed a result")
			}
		})
	}
}

func TestAnEditSparesTheSentencesThatCannotUseIt(t *testing.T) {
	o, entries := originalOf(t, "finnish"), shippedBook(t, "finnish")
	for _, edit := range benchmarkEdits {
		files := maps.Clone(o.files)
		files[edit.file] = &fstest.MapFile{Data: []byte(strings.Replace(string(files[edit.file].Data), edit.old, edit.new, 1))}
		before, err := engine.LoadFS(o.files, ".", nil)
		after, reloadErr := before.Reload(files, ".", nil)
		if err != nil || reloadErr != nil {
			t.Fatal(err, reloadErr)
		}
		difference, reranked, reparsed, costly := after.DifferenceFrom(before), 0, 0, 0
		for _, e := range entries {
			tokens := before.Tokenize(e.Text)
			parses, err := before.Parse(t.Context(), tokens, engine.ParseOptions{})
			if err != nil {
				t.Fatal(err)
			}
			if parses.IsCostly() {
				costly++ // such a sentence is parsed again after any edit of the rules
			} else if sameParses, sameBest, _ := difference.Spares(t.Context(), tokens, parses.Footprint()); !sameParses {
				reparsed++
			} else if !sameBest {
				reranked++
			}
			parses.Close()
		}
		if costly > len(entries)/200 {
			t.Errorf("%d of %d sentences are too costly to be spared", costly, len(entries))
		}
		isCost, touched := strings.HasSuffix(edit.name, "cost"), reranked+reparsed
		if touched == 0 || isCost && reparsed > 0 || !strings.HasPrefix(edit.name, "common") && touched > len(entries)/10 {
			t.Errorf("%s: of %d sentences, %d are ranked and %d parsed again", edit.name, len(entries), reranked, reparsed)
		}
	}
}

func TestAnEditSparesASentenceWithClimbingThatCannotUseIt(t *testing.T) {
	o, edit := originalOf(t, "finnish"), benchmarkEdits[1]
	files := maps.Clone(o.files)
	files[edit.file] = &fstest.MapFile{Data: []byte(strings.Replace(string(files[edit.file].Data), edit.old, edit.new, 1))}
	before, err := engine.LoadFS(o.files, ".", nil)
	after, reloadErr := before.Reload(files, ".", nil)
	tokens := before.Tokenize("Kahvia minä haluan juoda aamulla vanhassa kirkossa.")
	parses, parseErr := before.Parse(t.Context(), tokens, engine.ParseOptions{})
	if err = errors.Join(err, reloadErr, parseErr); err != nil || !parses.Tree(0).Has(tree.Link{Dependant: 1, Head: 4}) {
		t.Fatal("kahvia has not climbed", err)
	}
	if _, sameBest, _ := after.DifferenceFrom(before).Spares(t.Context(), tokens, parses.Footprint()); !sameBest {
		t.Errorf("the edit %s touches it", edit.name)
	}
}
