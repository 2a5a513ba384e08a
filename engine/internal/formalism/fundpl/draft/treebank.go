package draft

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
)

// word is a token of the treebank that is not punctuation.
type word struct {
	tree.Token
	// sentence has all its sentence's words by their places, and nil for punctuation.
	sentence []*word
	place    int
	label    string
	// regent is nil for a root, and for a word that hangs on punctuation.
	regent     *word
	isRoot     bool
	dependants []*word
	// tags has its features, one for each value, as in "Case=Nom".
	tags []string

	// The rest is filled in as the grammar takes shape. function is nil if its relation is too rare for one.
	function *function
	schema   *schema
	// mustClimb is set if its link crosses others.
	mustClimb bool
	// properties are those of its finished phrase, as the grammar spells them.
	properties []string
	// values has its value of each attribute, or "". bit stands for its part of speech in [pair.between].
	values []string
	bit    uint64
}

func (w *word) category() string { return w.properties[0] }

func (w *word) has(property string) bool { return slices.Contains(w.properties, property) }

func (w *word) isLeft() bool { return pair{regent: w.regent, dependant: w}.isLeft() }

func (w *word) distance() int { return pair{regent: w.regent, dependant: w}.distance() }

func (w *word) binds(f *function) bool {
	return slices.ContainsFunc(w.dependants, func(d *word) bool { return d.function == f })
}

// isRepeat reports whether an earlier dependant of its regent has the same function.
func (w *word) isRepeat() bool {
	return slices.ContainsFunc(w.regent.dependants, func(sister *word) bool { return sister.function == w.function && sister.place < w.place })
}

// valueOf returns the word's value of a feature, or "".
func (w *word) valueOf(feature string) string {
	for _, tag := range w.tags {
		if name, value, _ := strings.Cut(tag, "="); name == feature {
			return value
		}
	}
	return ""
}

const punctuation = "PUNCT"

// wordsOf returns the words of some trees, and counts their punctuation marks.
func wordsOf(trees []tree.Gold) (all []*word, marks tally[string]) {
	marks = tally[string]{}
	for _, t := range trees {
		words := make([]*word, len(t.Tokens)+1)
		for i, token := range t.Tokens {
			token.Form, token.Lemma = text.Normal(token.Form), text.Normal(cmp.Or(token.Lemma, token.Form))
			if token.UPOS == punctuation {
				marks[token.Form]++
				continue
			}
			words[i+1] = &word{Token: token, sentence: words[1:], place: i, label: t.Links[i].Label, isRoot: t.Links[i].Head == 0, tags: tagsOf(token.Feats)}
		}
		for i, w := range words[1:] {
			if w == nil {
				continue
			}
			if w.regent, all = words[t.Links[i].Head], append(all, w); w.regent != nil {
				w.regent.dependants = append(w.regent.dependants, w)
			}
		}
	}
	return all, marks
}

func tagsOf(features string) (tags []string) {
	for feature := range strings.SplitSeq(features, "|") {
		name, values, isPair := strings.Cut(feature, "=")
		for value := range strings.SplitSeq(values, ",") {
			if isPair {
				tags = append(tags, name+"="+value)
			}
		}
	}
	return tags
}

// tally counts things that can be put in order, so that what is made from it is the same on every run.
type tally[T cmp.Ordered] map[T]int

func tallyOf[E any, T cmp.Ordered](elements []E, of func(E) T) tally[T] {
	counts := tally[T]{}
	for _, e := range elements {
		counts[of(e)]++
	}
	return counts
}

// commonest returns those that were met at least so many times, the commonest first.
func (t tally[T]) commonest(least int) []T {
	keys := slices.SortedFunc(maps.Keys(t), func(a, b T) int { return cmp.Or(t[b]-t[a], cmp.Compare(a, b)) })
	return slices.DeleteFunc(keys, func(key T) bool { return t[key] < least })
}

func atMost[T any](count int, list []T) []T { return list[:min(count, len(list))] }

func those(words []*word, test func(*word) bool) []*word {
	return slices.DeleteFunc(slices.Clone(words), func(w *word) bool { return !test(w) })
}

func count(words []*word, test func(*word) bool) (passing int) {
	for _, w := range words {
		if test(w) {
			passing++
		}
	}
	return passing
}

const fewestCases = 20

// isNearlyAlways is true of enough cases, with under one exception in fifty.
func isNearlyAlways(cases, exceptions int) bool {
	return cases >= fewestCases && 50*exceptions < cases
}
