package book_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/regent/regent/corpus/book"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
)

const title = "# Regent book, format 1\n"

func bookWith(tb testing.TB, content string) book.Book {
	tb.Helper()
	b := book.Book{Path: filepath.Join(tb.TempDir(), "sentences.book")}
	if err := os.WriteFile(b.Path, []byte(content), 0o666); err != nil {
		tb.Fatal(err)
	}
	return b
}

func contentOf(tb testing.TB, b book.Book) string {
	tb.Helper()
	data, err := os.ReadFile(b.Path)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

func add(b book.Book, entries ...book.Entry) error {
	return b.Update(func(d *book.Draft) (err error) {
		for _, e := range entries {
			if _, err = d.Add(e); err != nil {
				break
			}
		}
		return err
	})
}

func sentencesIn(tb testing.TB, b book.Book) (sentences []string) {
	tb.Helper()
	entries, err := b.Entries()
	if err != nil {
		tb.Fatal(err)
	}
	for i := range entries {
		sentences = append(sentences, entries[i].String())
	}
	return sentences
}

// This text is format 1. Every later version must read it.
const formatOne = title + `
sentence: *Pojat lauloi 1/2.
# A comment of the user's.
tags: subject agreement
note: Number: differs.
gold: Pojat/2/nsubj lauloi/0/root 1/2/2/obl:x ./2/punct
accepted: fragments 0 2/dep 0/root 2/obl/TIME 2/punct

sentence: \* ja
conllu: # sent_id = a.1
conllu: 1	*	*	SYM	_	_	_	_	_	_
conllu: 2	ja	ja	CCONJ	C	_	_	_	_	_
`

func TestFormatOneIsRead(t *testing.T) {
	entries, err := bookWith(t, formatOne).Entries()
	if err != nil {
		t.Fatal(err)
	}
	got, _ := json.Marshal(entries)
	const want = `[{"text":"Pojat lauloi 1/2.","starred":true,"tags":["subject","agreement"],"note":"Number: differs.",` +
		`"accepted":{"status":"fragments","parses":"0","words":[{"head":2,"label":"dep"},{"head":0,"label":"root"},{"head":2,"label":"obl","role":"TIME"},{"head":2,"label":"punct"}]},` +
		`"gold":[{"form":"Pojat","head":2,"label":"nsubj"},{"form":"lauloi","head":0,"label":"root"},{"form":"1/2","head":2,"label":"obl:x"},{"form":".","head":2,"label":"punct"}]},` +
		`{"text":"* ja","starred":false}]`
	if string(got) != want {
		t.Errorf("got %s", got)
	}
	if copied := bookWith(t, ""); add(copied, entries...) != nil || contentOf(t, copied) != formatOne {
		t.Errorf("it is written as\n%s", contentOf(t, copied))
	}
}

func TestAnEditTouchesOnlyItsOwnBlock(t *testing.T) {
	for _, newline := range []string{"\n", "\r\n", "\r"} {
		before := strings.ReplaceAll(title+"# mine\n\n\nsentence:   A  \n\nsentence: B\n# on B\n\n  sentence: C", "\n", newline)
		b := bookWith(t, before)
		if err := add(b, book.NewEntry("A")); err != nil || contentOf(t, b) != before {
			t.Errorf("adding what is there gives %q, %v", contentOf(t, b), err)
		}
		err := add(b, book.Entry{Text: "B", Tags: []string{"x"}}, book.NewEntry("*D"))
		want := strings.Replace(before, "on B", "on B"+newline+"tags: x", 1) + newline + newline + "sentence: *D" + newline
		if err != nil || contentOf(t, b) != want {
			t.Errorf("got %q, %v; wanted %q", contentOf(t, b), err, want)
		}
	}
}

func TestADamagedBookIsReportedByLineAndLeftAlone(t *testing.T) {
	for content, want := range map[string]string{
		"sentence: A\n":                                `:1: a book starts with`,
		"# Regent book, format 2\n":                    ":1: this book has format 2",
		title + "sentence: A\n<<<<<<< HEAD\n":          ":3: this is a mark of a merge conflict",
		title + "sentence: A\n\ntags: x\n":             `:4: a block starts with "sentence:"`,
		title + "sentence: A\ntag: x\n":                ":3: wanted a line that starts with",
		title + "sentence: A\nnote: x\nnote: y\n":      `:4: this sentence has a "note:" line already`,
		title + "sentence: A\n\nsentence: *A\n":        ":4: this sentence stands on line 2 already",
		title + "sentence: A B\ngold: A/2/x B/1/x\n":   ":3: these links are no tree",
		title + "sentence: A B\ngold: A/0/root B/1\n":  `:3: found "B/1", wanted form/head/label`,
		title + "sentence: A\naccepted: ful":           `:3: wanted "full"`,
		title + "sentence: A\nconllu: 1\tA\n":          ":3: found 2 tab-separated columns",
		title + "sentence: A\x00\n":                    ":2:",
		title + "sentence: A\nconllu: # sent_id = 1\n": ":2: this sentence has 0 words",
	} {
		b := bookWith(t, content)
		_, removeErr := b.Remove("A")
		if err := add(b, book.NewEntry("New")); err == nil || removeErr == nil || !strings.Contains(err.Error(), b.Path+want) || contentOf(t, b) != content {
			t.Errorf("%q gives %v, wanted %s", content, err, want)
		}
	}
}

func TestRemovalsAreUndoneOneByOne(t *testing.T) {
	b := bookWith(t, formatOne)
	b.Shipped = title + "\nsentence: Shipped\nnote: kept\n"
	for _, sentence := range []string{"Shipped", "* ja", "Pojat lauloi 1/2."} {
		if removed, err := b.Remove(sentence); err != nil || len(removed) != 1 || slices.Contains(sentencesIn(t, b), removed[0].String()) {
			t.Fatalf("removing %s: %v", sentence, err)
		}
	}
	for range 3 {
		if _, err := b.Restore(); err != nil {
			t.Fatal(err)
		}
	}
	if _, err := b.Restore(); err == nil || len(sentencesIn(t, b)) != 3 || !strings.HasSuffix(contentOf(t, b), strings.TrimPrefix(formatOne, title)) {
		t.Errorf("a fourth undo gives %v, and the book is\n%s", err, contentOf(t, b))
	}
}

func TestEachKindOfChangeIsTold(t *testing.T) {
	result := func(status tree.Status, parses string, heads ...int) *book.Result {
		r := &book.Result{Status: status, Parses: parses}
		for _, head := range heads {
			r.Words = append(r.Words, book.Word{Head: head, Label: "x"})
		}
		return r
	}
	full, other, broken := result(tree.Full, "9", 0, 1), result(tree.Full, "9", 2, 0), result(tree.Fragments, "0", 0, 1)
	for _, test := range []struct {
		entry   book.Entry
		now     *book.Result
		changes string
		isWorse bool
	}{
		{book.Entry{Accepted: full}, full, "[]", false},
		{book.Entry{}, broken, "[new]", false},
		{book.Entry{Accepted: full}, broken, "[lost]", true},
		{book.Entry{Accepted: broken}, full, "[gained]", false},
		{book.Entry{Accepted: full}, other, "[tree-changed]", true},
		{book.Entry{Accepted: full}, result(tree.Full, "10", 0, 1), "[more-parses]", false},
		{book.Entry{Accepted: full}, result(tree.Full, "8", 0, 1), "[fewer-parses]", false},
		{book.Entry{Accepted: full, Gold: other.Words}, other, "[tree-changed closer]", false},
		{book.Entry{Accepted: full, Gold: full.Words}, other, "[further tree-changed]", true},
		{book.Entry{Accepted: broken}, result(tree.Budget, "?", 0, 1), "[out-of-budget]", true},
		{book.Entry{Accepted: broken, Starred: true}, full, "[starred-parsed]", true},
		{book.Entry{Starred: true}.Filed(full), full, "[starred-parsed new]", true},
		{book.Entry{Accepted: full, Starred: true}, full, "[starred-parsed]", false},
		{book.Entry{Accepted: full, Starred: true}, broken, "[starred-fails]", false},
	} {
		if v := test.entry.Judge(test.now); fmt.Sprint(v.Changes) != test.changes || v.Regression != test.isWorse {
			t.Errorf("got %v %t, wanted %s %t", v.Changes, v.Regression, test.changes, test.isWorse)
		}
	}
}

func load(tb testing.TB, grammar string) *engine.Grammar {
	tb.Helper()
	g, err := engine.LoadFS(fstest.MapFS{"g.fundpl": {Data: []byte(grammar)}}, "g.fundpl", nil)
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

const anyTree = `(FEATURE: F <Phrase Sentence>) (FUNCTION: Dep T) (WORD: a []) (WORD: b [])
(F_SCHEMA: Any When=[] Optional=(Dep*) Assume=[+Phrase +Sentence])`

func TestAnswersNarrowBillionsOfParsesToTheOneMeant(t *testing.T) {
	g := load(t, anyTree)
	tokens, meant := g.Tokenize(strings.Repeat("a ", 16)), []int{3, 1, 0, 5, 3, 5, 9, 7, 3, 9, 10, 10, 16, 15, 13, 3}
	var choices []tree.Choice
	for {
		left, err := book.Narrow(t.Context(), g, tokens, choices)
		if err != nil || choices == nil && left.Parses.BitLen() < 32 || len(choices) > 120 {
			t.Fatalf("%v parses after %d answers; %v", left.Parses, len(choices), err)
		}
		if len(left.Questions) == 0 {
			if !slices.EqualFunc(left.Best.Words, meant, func(w tree.Word, head int) bool { return w.Head == head }) {
				t.Errorf("%s is left", left.Best.Bracket())
			}
			return
		}
		link := left.Questions[0].Link
		choices = append(choices, tree.Choice{Link: link, Present: meant[link.Dependant-1] == link.Head})
	}
}

func TestTheLikelyCasualtiesRunFirst(t *testing.T) {
	before, after := load(t, anyTree), load(t, strings.Replace(anyTree, "b []", "b [+Phrase]", 1))
	verdicts, err := book.Run(t.Context(), before, []book.Entry{{Text: "a a"}, {Text: "a b"}}, book.RunOptions{})
	if order := book.LikeliestFirst(verdicts, after.ChangedSince(before)); err != nil || !slices.Equal(order, []int{1, 0}) {
		t.Errorf("the order is %v, after a change of %v; %v", order, after.ChangedSince(before), err)
	}
}
