// Package assemble makes one well-formed tree of what a formalism found: it
// fills in the words, joins the fragments and attaches the punctuation.
package assemble

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/regent/regent/engine/internal/lexicon"
	"github.com/regent/regent/engine/tree"
)

// Start returns a Partial tree of the words, with no readings and no links.
func Start(words []lexicon.Word) *tree.Tree {
	t := &tree.Tree{Status: tree.Partial, Words: make([]tree.Word, len(words))}
	for i, w := range words {
		t.Words[i] = tree.Word{
			Form: w.Form, Lemma: w.Lemma, UPOS: w.UPOS, Feats: w.Feats, Head: tree.Unattached,
			Punctuation: w.Punctuation, Unknown: len(w.Readings) == 0 && !w.Punctuation,
		}
		if w.Lemma == "" {
			t.Words[i].Lemma = w.Form
		}
		if w.Punctuation {
			t.Words[i].UPOS = "PUNCT"
		}
	}
	return t
}

// Finish makes a Partial tree whole. The words without a head are the heads of
// its fragments; the largest that isSentence, or else the largest, gives the root.
func Finish(t *tree.Tree, words []lexicon.Word, status tree.Status, isSentence func(word int) bool) {
	t.Status = status
	if len(t.Words) == 0 {
		return
	}
	s := measure(t)
	root := -1
	for i := range t.Words {
		w := &t.Words[i]
		if w.Head != tree.Unattached || w.Punctuation {
			continue
		}
		w.Fragment = status != tree.Full
		if root < 0 || isSentence(i) && !isSentence(root) || isSentence(i) == isSentence(root) && s.size(i) > s.size(root) {
			root = i
		}
	}
	root = max(root, 0) // nothing but punctuation
	for i := range t.Words {
		w := &t.Words[i]
		switch {
		case i == root:
			w.Head, w.Label = 0, "root"
		case w.Fragment:
			w.Head, w.Label = root+1, "dep"
		}
		for _, cost := range w.Costs {
			t.Cost += cost.Cost
		}
	}
	attachPunctuation(t, words, root)
}

// spans has the first and the last token of each word's phrase.
type spans struct{ first, last []int }

func (s spans) size(word int) int { return s.last[word] - s.first[word] + 1 }

func measure(t *tree.Tree) spans {
	s := spans{make([]int, len(t.Words)), make([]int, len(t.Words))}
	dependants, roots := t.Dependants()
	var visit func(word int)
	visit = func(word int) {
		s.first[word], s.last[word] = word, word
		for _, d := range dependants[word] {
			visit(d)
			s.first[word], s.last[word] = min(s.first[word], s.first[d]), max(s.last[word], s.last[d])
		}
	}
	for _, root := range roots {
		visit(root)
	}
	return s
}

// attachPunctuation follows the UD guidelines: a mark belongs to the dependant
// phrase that it sets off, the two marks of a pair to the phrase between them,
// and the marks at the ends of the sentence to the root. No arcs cross.
func attachPunctuation(t *tree.Tree, words []lexicon.Word, root int) {
	s := measure(t)
	// opening and closing have the largest phrase that starts or ends at each token.
	opening, closing := slices.Repeat([]int{-1}, len(words)), slices.Repeat([]int{-1}, len(words))
	for i := range t.Words {
		if first := s.first[i]; opening[first] < 0 || s.size(i) > s.size(opening[first]) {
			opening[first] = i
		}
		if last := s.last[i]; closing[last] < 0 || s.size(i) > s.size(closing[last]) {
			closing[last] = i
		}
	}
	for from := 0; from < len(words); from++ {
		to := from
		for to < len(words) && t.Words[to].Punctuation && to != root {
			to++
		}
		left, right := -1, -1
		if from > 0 {
			left = closing[from-1]
		}
		if to < len(words) {
			right = opening[to]
		}
		attachRun(t, words, from, to, left, right, root)
		from = to
	}
}

// attachRun attaches the marks in [from, to), which stand between the phrases
// headed by left and right. Either is -1 where no phrase ends or starts there.
func attachRun(t *tree.Tree, words []lexicon.Word, from, to, left, right, root int) {
	usual := root
	switch {
	case from == 0 || to == len(words):
	case right >= 0 && (left < 0 || t.Words[right].Head-1 < from || t.Words[left].Head-1 < from):
		usual = right
	case left >= 0:
		usual = left
	}
	lastClosing, opened := -1, false
	for i := from; i < to; i++ {
		if left >= 0 && to < len(words) && !opensPair(words, i) && isPaired(words[i].Form) {
			lastClosing = i
		}
	}
	for i := from; i < to; i++ {
		head := usual
		opened = opened || i > lastClosing && from > 0 && right >= 0 && opensPair(words, i)
		switch {
		case i <= lastClosing:
			head = left
		case opened:
			head = right
		}
		t.Words[i].Head, t.Words[i].Label = head+1, "punct"
	}
}

func isPaired(mark string) bool {
	r, _ := utf8.DecodeRuneInString(mark)
	return unicode.In(r, unicode.Ps, unicode.Pe, unicode.Pi, unicode.Pf) || strings.ContainsRune(`"'`, r)
}

// opensPair tells quotation marks apart by their spacing, as their shapes differ by language.
func opensPair(words []lexicon.Word, i int) bool {
	r, _ := utf8.DecodeRuneInString(words[i].Form)
	if unicode.In(r, unicode.Ps, unicode.Pe) {
		return unicode.Is(unicode.Ps, r)
	}
	return isPaired(words[i].Form) && words[i].NoSpaceAfter && (i == 0 || !words[i-1].NoSpaceAfter)
}
