package sample

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/grammar"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/tree"
)

// shareOfBudgetForCorrections bounds their search to a part of what one sentence may spend, as an explanation waits for it.
const shareOfBudgetForCorrections = 20

// Corrections returns a few variants that have a full parse, of a sentence whose tree needs a last resort. Each changes one word
// near a last resort, and keeps the links. They are all of the slightest kind that there is.
func Corrections(ctx context.Context, g *grammar.Grammar, sentence string, most int) (found []string, err error) {
	lookup := func(_ context.Context, tokens []tree.Token) ([]lexicon.Word, error) {
		return g.Lexicon.Words(tokens), nil
	}
	j, err := newJudge(g, Options{Lookup: lookup})
	if err != nil {
		return nil, err
	}
	v := &varying{judge: j}
	if err := v.begin(ctx, sentence); err != nil {
		return nil, ctx.Err() // a sentence that cannot be varied has no corrections
	}
	for _, token := range v.nearResorts() {
		v.planCorrections(token)
	}
	slices.SortStableFunc(v.steps, func(a, b step) int { return cmp.Compare(v.boldness(&a), v.boldness(&b)) })
	limit, slightest := j.steps+g.Formalism.Budget/shareOfBudgetForCorrections, 0
	for i := 0; i < len(v.steps) && len(found) < most && j.steps < limit; i++ {
		next := &v.steps[i]
		if found != nil && v.boldness(next) > slightest {
			break
		}
		written := v.spell(v.wordsOf(next), v.hasCapital())
		if slices.Contains(found, written) || v.strandsClitic(next) {
			continue
		}
		s, err := v.read(ctx, written, formalism.Request{NoLastResorts: true})
		if err != nil {
			return nil, err
		}
		if s.Tree.Status == tree.Full && v.keepsLinks(next, s) {
			found, slightest = append(found, written), v.boldness(next)
		}
	}
	return found, nil
}

// nearResorts returns the words that have a last resort, with their heads and their dependants.
func (v *varying) nearResorts() (near []int) {
	for token := range v.end {
		if w := &v.Given.Tree.Words[token]; w.LastResorts != nil {
			near = slices.Concat(near, []int{token, w.Head - 1}, v.dependants[token])
		}
	}
	slices.Sort(near)
	return slices.DeleteFunc(slices.Compact(near), func(token int) bool { return token < 0 || v.Given.words[token].isMark })
}

// planCorrections gives a word its lemma's other full forms, swaps it with the next word, and drops it if it has no dependants.
func (v *varying) planCorrections(token int) {
	w := &v.Given.words[token]
	for _, other := range append(v.neighbours(w), v.respellings(w)...) {
		if !strings.ContainsAny(other.form, apostrophes) {
			v.steps = append(v.steps, step{kind: byForm, focus: token, origins: v.all(), inflection: other})
		}
	}
	if token+1 < v.end && !v.Given.words[token+1].isMark {
		v.planMove(token, []int{token}, []int{token + 1})
	}
	if len(v.dependants[token]) == 0 && v.Given.Tree.Words[token].Head > 0 {
		v.planDrops(token)
	}
}

// respellings returns the other forms that have just the properties of a word, as "an" has those of "a".
func (in *inflector) respellings(w *word) (others []inflection) {
	t, _ := in.tableOf(w)
	for _, form := range t.forms {
		if in.types.Declared(form.Set) == t.own && in.types.Casing.Lower(form.Text) != in.types.Casing.Lower(w.form) {
			others = append(others, inflection{word: newWord(form.Text, w.reading)})
		}
	}
	return others
}

// boldness is least for the forms that replace the fewest values. Then come another order and a word less.
func (v *varying) boldness(s *step) int {
	const manyValues = 2
	if s.kind == byForm {
		return min(manyValues, s.inflection.lost.Within(v.Types.ValuesLike(s.inflection.gained)).Len())
	}
	return manyValues + 1 + slices.Index([]string{byOrder, byDrop}, s.kind)
}

func (v *varying) keepsLinks(taken *step, s *Sentence) bool {
	if len(s.words) != len(taken.origins) {
		return false
	}
	for i, origin := range taken.origins {
		now, before := &s.Tree.Words[i], &v.Given.Tree.Words[origin]
		head := 0
		if now.Head > 0 {
			head = taken.origins[now.Head-1] + 1
		}
		if !now.Punctuation && (head != before.Head || now.Label != before.Label) {
			return false
		}
	}
	return true
}
