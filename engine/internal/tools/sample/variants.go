package sample

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/grammar"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
)

// The kinds of step from a sentence to a variant.
const (
	byForm   = "form"
	byOrder  = "order"
	byDrop   = "drop"
	byDouble = "double"
)

// step is a variant that has not been parsed yet.
type step struct {
	kind, change string
	// focus is the token of the given sentence that is changed, or that heads the phrase which is.
	focus int
	// origins has the token of the given sentence that each token comes from.
	origins []int
	// inflection replaces the focus, in a step byForm.
	inflection inflection
}

// Variants are those of a sentence that have a full parse.
type Variants struct {
	// Given is the sentence that is varied. It need not have a full parse itself.
	Given *Sentence
	// Found has the likeliest faults of the grammar first.
	Found []*Sentence
	// Tried counts the different variants that were parsed, and OutOfBudget those of them that got no answer.
	Tried, OutOfBudget int
}

// varying is the search for variants.
type varying struct {
	*judge
	Variants
	dependants [][]int
	// end is where the marks that end the sentence start. They stay as they are.
	end   int
	steps []step
}

// Vary parses the variants of a sentence. If vary is set, it has the only kinds of step to take, and the only attributes to change.
func Vary(ctx context.Context, g *grammar.Grammar, sentence string, vary []string, options Options) (*Variants, error) {
	j, err := newJudge(g, options)
	if err != nil {
		return nil, err
	}
	isWanted, err := j.filterOf(vary)
	if err != nil {
		return nil, err
	}
	v := &varying{judge: j}
	if err := v.begin(ctx, sentence); err != nil {
		return nil, err
	}
	for _, plan := range []func(token int){v.planForms, v.planOrders, v.planDrops, v.planDoubles} {
		for token := 0; token < v.end && ctx.Err() == nil; token++ {
			plan(token)
		}
	}
	v.steps = slices.DeleteFunc(v.steps, func(s step) bool { return !isWanted(&s) })
	return &v.Variants, v.takeSteps(ctx)
}

// begin parses the sentence that is to be varied.
func (v *varying) begin(ctx context.Context, sentence string) (err error) {
	if v.Given, err = v.read(ctx, sentence, formalism.Request{}); err != nil {
		return err
	}
	switch length := countWords(v.Given.words); {
	case length == 0:
		return errors.New("the sentence has no word to vary")
	case length > mostWordsToVary:
		return fmt.Errorf("the sentence has %d words, and the most that can be varied is %d", length, mostWordsToVary)
	}
	v.imitate(v.Given)
	v.dependants, _ = v.Given.Tree.Dependants()
	v.end = v.Given.end()
	return nil
}

// mostWordsToVary keeps the work bounded, as it grows with the fourth power of the length.
const mostWordsToVary = 100

func (j *judge) filterOf(vary []string) (func(*step) bool, error) {
	kinds := []string{byForm, byOrder, byDrop, byDouble}
	var attributes property.Set
	for _, name := range vary {
		i := slices.IndexFunc(j.Types.Attributes, func(a *property.Attribute) bool { return strings.EqualFold(a.Name, name) })
		if i >= 0 {
			attributes = attributes.Union(j.Types.Attributes[i].Members)
		} else if !slices.Contains(kinds, name) {
			known := slices.Clone(kinds)
			for _, a := range j.Types.Attributes {
				known = append(known, a.Name)
			}
			if nearest := syntax.Nearest(name, known); nearest != "" {
				known = []string{nearest}
			}
			return nil, fmt.Errorf("cannot vary %q; try %s", name, strings.Join(known, ", "))
		}
	}
	return func(s *step) bool {
		changed := s.inflection.lost.Union(s.inflection.gained)
		return vary == nil || slices.Contains(vary, s.kind) || changed.Intersects(attributes)
	}, nil
}

func (v *varying) hasCapital() bool {
	i := strings.IndexFunc(v.Given.Text, unicode.IsLetter)
	return i >= 0 && strings.IndexFunc(v.Given.Text, unicode.IsLower) != i
}

func (v *varying) takeSteps(ctx context.Context) error {
	isSeen := map[string]bool{v.Given.Text: true, v.spell(v.Given.words, v.hasCapital()): true}
	innocence := map[*Sentence]int{}
	for i := range v.steps {
		next := &v.steps[i]
		words := v.wordsOf(next)
		written := v.spell(words, v.hasCapital())
		if isSeen[written] || countWords(words) == 0 || v.strandsClitic(next) {
			continue
		}
		isSeen[written] = true
		s, err := v.read(ctx, written, formalism.Request{NoLastResorts: true})
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return err
		}
		if v.Tried++; s.Tree.Status == tree.Budget {
			v.OutOfBudget++
		}
		if v.isAsked(s) {
			var hasNewLinks bool
			s.Change, v.Found = text.Printable(next.change), append(v.Found, s)
			s.Reasons, hasNewLinks = v.reasonsFor(next, s)
			innocence[s] = innocenceOf(next, s, hasNewLinks)
		}
	}
	slices.SortStableFunc(v.Found, func(a, b *Sentence) int { return innocence[a] - innocence[b] })
	return ctx.Err()
}

// strandsClitic reports whether a step parts a form such as n't from the word that it is written onto. Nobody would write the result.
func (v *varying) strandsClitic(s *step) bool {
	for i, origin := range s.origins {
		if origin == 0 || i > 0 && s.origins[i-1] == origin-1 {
			continue
		}
		if w, host := &v.Given.words[origin], &v.Given.Tokens[origin-1]; !w.isMark && strings.ContainsAny(w.form, apostrophes) && (host.FusedLength > 1 || host.NoSpaceAfter) {
			return true
		}
	}
	return false
}

// innocenceOf is lowest for the variants that most likely show a missing test. A variant with other links is often
// just another sentence, and so is one that only adds to a word, as a clitic does.
func innocenceOf(taken *step, s *Sentence, hasNewLinks bool) int {
	switch {
	case s.Reasons[0].Disagrees != nil && !hasNewLinks:
		return 0
	case hasNewLinks:
		return 3
	case taken.kind == byForm && taken.inflection.lost == "":
		return 2
	}
	return 1
}

func (v *varying) wordsOf(s *step) []word {
	words := make([]word, len(s.origins))
	for i, origin := range s.origins {
		if words[i] = v.Given.words[origin]; s.kind == byForm && origin == s.focus {
			words[i] = s.inflection.word
		}
	}
	return words
}

// tokens returns the numbers from one up to another.
func tokens(from, to int) []int {
	numbers := make([]int, to-from)
	for i := range numbers {
		numbers[i] = from + i
	}
	return numbers
}

func (v *varying) all() []int { return tokens(0, len(v.Given.words)) }

// phraseOf returns a token with all that depends on it, in order.
func (v *varying) phraseOf(token int) []int {
	phrase := []int{token}
	for _, d := range v.dependants[token] {
		if d < v.end {
			phrase = append(phrase, v.phraseOf(d)...)
		}
	}
	slices.Sort(phrase)
	return phrase
}

// nameOf spells a phrase, or only its ends if it is long.
func (v *varying) nameOf(phrase []int) string {
	var words []word
	for _, token := range phrase {
		if w := v.Given.words[token]; !w.isMark || len(phrase) == 1 {
			words = append(words, w)
		}
	}
	if len(words) > 3 {
		return words[0].form + " … " + words[len(words)-1].form
	}
	return v.spell(words, false)
}

func (v *varying) planForms(token int) {
	w := &v.Given.words[token]
	if w.isMark || w.reading.Lemma == "" {
		return
	}
	others := v.neighbours(w)
	var reached property.Set
	for _, other := range others {
		reached = reached.Union(other.gained)
	}
	for _, other := range append(others, v.counterparts(w, reached)...) {
		change := fmt.Sprintf("%s → %s: %s", w.form, other.form, v.spellChange(other))
		v.steps = append(v.steps, step{byForm, change, token, v.all(), other})
	}
}

// spellChange names what a form has in place of what: "Par for Gen", "+Ko", "no Plur".
func (v *varying) spellChange(f inflection) string {
	gained := strings.Join(v.Types.Names(f.gained), " ")
	switch replaced := f.lost.Within(v.Types.ValuesLike(f.gained)); {
	case gained == "":
		return "no " + strings.Join(v.Types.Names(f.lost), " ")
	case replaced == "":
		return gained
	default:
		return gained + " for " + strings.Join(v.Types.Names(replaced), " ")
	}
}

// planOrders moves a phrase to each other place among its sisters and their regent, and swaps a word with the next one.
func (v *varying) planOrders(token int) {
	if v.Given.words[token].isMark {
		return
	}
	if regent := v.Given.Tree.Words[token].Head - 1; regent >= 0 {
		phrase := v.phraseOf(token)
		for _, sister := range slices.Sorted(slices.Values(append(slices.Clone(v.dependants[regent]), regent))) {
			switch {
			case sister == regent:
				v.planMove(token, phrase, []int{regent})
			case sister != token && !v.Given.words[sister].isMark:
				v.planMove(token, phrase, v.phraseOf(sister))
			}
		}
	}
	if token+1 < v.end && !v.Given.words[token+1].isMark {
		v.planMove(token, []int{token}, []int{token + 1})
	}
}

// planMove takes a phrase to the far side of another.
func (v *varying) planMove(focus int, phrase, other []int) {
	rest := without(v.all(), phrase)
	at, side := slices.Index(rest, other[0]), "before"
	if other[0] > phrase[0] {
		at, side = slices.Index(rest, other[len(other)-1])+1, "after"
	}
	change := fmt.Sprintf("%s moved %s %s", v.nameOf(phrase), side, v.nameOf(other))
	v.steps = append(v.steps, step{kind: byOrder, change: change, focus: focus, origins: v.tidied(slices.Insert(rest, at, phrase...))})
}

func without(all, some []int) []int {
	return slices.DeleteFunc(all, func(token int) bool { return slices.Contains(some, token) })
}

// tidied leaves out a comma or the like that a step has put at the start, or next to another one.
func (v *varying) tidied(origins []int) (kept []int) {
	isSeparator := func(token int) bool {
		w := &v.Given.words[token]
		return w.isMark && strings.IndexFunc(w.form, func(r rune) bool { return unicode.Is(unicode.Terminal_Punctuation, r) }) == 0
	}
	for i, token := range origins {
		isStranded := i == 0 && token > 0 || i+1 < len(origins) && origins[i+1] != token+1 && isSeparator(origins[i+1])
		if token >= v.end || !isSeparator(token) || !isStranded {
			kept = append(kept, token)
		}
	}
	return kept
}

// unitsAt returns a word, and its phrase if that is more and is not the whole sentence. A mark that the parser leaves out has none.
func (v *varying) unitsAt(token int) [][]int {
	switch phrase := v.phraseOf(token); {
	case v.Given.Tree.Words[token].Punctuation:
		return nil
	case len(phrase) > 1 && v.Given.Tree.Words[token].Head > 0:
		return [][]int{{token}, phrase}
	}
	return [][]int{{token}}
}

func (v *varying) planDrops(token int) {
	for _, unit := range v.unitsAt(token) {
		v.steps = append(v.steps, step{kind: byDrop, change: v.nameOf(unit) + " dropped", focus: token, origins: v.tidied(without(v.all(), unit))})
	}
}

func (v *varying) planDoubles(token int) {
	for _, unit := range v.unitsAt(token) {
		origins := slices.Insert(v.all(), unit[len(unit)-1]+1, unit...)
		v.steps = append(v.steps, step{kind: byDouble, change: v.nameOf(unit) + " doubled", focus: token, origins: origins})
	}
}
