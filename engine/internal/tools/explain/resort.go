package explain

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/edit"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/internal/tools/nearmiss"
	"github.com/regent/regent/engine/internal/tools/repair"
	"github.com/regent/regent/engine/internal/tools/sample"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/internal/words/morphology"
	"github.com/regent/regent/engine/step"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

const (
	// closeMiss admits a few wrong values, and a NOT that fails. A last resort that takes nearly anything misses by more.
	closeMiss = 3 * property.WrongValue
	// weightOfBreach puts a sentence that breaks a rule after an entry that lacks something, and before an entry that is wrong.
	weightOfBreach = edit.Unusual - 2
)

// findCausesOfResort asks what keeps the tree with last resorts from being a full parse. The grammar's own costs
// chose that tree, so its failed tests say more than those of any other near miss. A gold tree says more still.
func (q inquiry) findCausesOfResort(ctx context.Context, e *why.Explanation) error {
	isCutOff := func(w tree.Word) bool { return w.Fragment && w.Head != 0 }
	if q.Goal.Gold != nil || slices.ContainsFunc(q.Resorted.Words, isCutOff) {
		return nil
	}
	links := nearmiss.Bindable(q.Resorted, q.Resorted.Links())
	for i := range links {
		links[i].Label = q.Resorted.Words[links[i].Dependant-1].Function
	}
	narrowed := inquiry{q.Within(q.asReadIn(q.Resorted), links, withoutResorts(q.Resorted))}
	if err := narrowed.Propose(ctx); err != nil {
		return err
	}
	breach, found := q.breachAmong(narrowed.NearMisses)
	if !found || !q.isTrusted(breach, e.Corrections != nil) {
		return nil
	}
	if err := narrowed.tryGuesses(ctx); err != nil {
		return err
	}
	edits := narrowed.rankCandidates()
	own := narrowed.rankBreach(breach, edits, e.Corrections != nil)
	narrowed.chooseCauses(e, append([]ranked{own}, edits...))
	for i := range breach.Refusals {
		if at := breach.Refusals[i].At; i < len(e.Causes) && e.Causes[i].At == at.Position() {
			e.Causes[i].Comment = commentOn(at)
		}
	}
	return nil
}

// rankBreach words and scores a breach. If the sentence has a correction, a disagreement comes before any edit, and any other
// breach before the edits of its own test, which say the same as a fault of the grammar.
func (q inquiry) rankBreach(breach formalism.NearMiss, edits []ranked, hasCorrection bool) ranked {
	disagrees, weight := isDisagreement(&breach.Refusals[0]), int64(weightOfBreach)
	if disagrees {
		weight = edit.Usual
	}
	own := ranked{score: q.ScoreOf(weight, breach.Tree), tree: breach.Tree}
	for i := range breach.Refusals {
		own.causes = append(own.causes, q.breachCause(&breach.Refusals[i]))
		own.causes[i].Also = i > 0
	}
	for _, r := range edits {
		if hasCorrection && (disagrees || r.causes[0].At == own.causes[0].At) {
			own.score = min(own.score, r.score)
		}
	}
	return own
}

// isTrusted reports whether a breach is likely to be the whole story. A last resort may also stand far from the true fault,
// above all where a word was guessed, or where it takes several of them to patch the sentence.
func (q inquiry) isTrusted(breach formalism.NearMiss, hasCorrection bool) bool {
	if slices.ContainsFunc(breach.Refusals, func(r formalism.Refusal) bool { return isDisagreement(&r) }) {
		return true
	}
	isGuessed := func(w lexicon.Word) bool { return repair.IsUnlisted(&w) && !morphology.IsCapitalized(w.Form) }
	if len(breach.Refusals) > 1 || slices.ContainsFunc(q.Words, isGuessed) {
		return false
	}
	r := &breach.Refusals[0]
	isForbidden := len(r.Failures) > 0 && r.Failures[0].Kind == constraint.FailedDenial
	return hasCorrection || isForbidden || r.Miss <= property.WrongValue
}

// withoutResorts returns a tree without the links that are last resorts, so that a search knows where the trouble is.
func withoutResorts(t *tree.Tree) *tree.Tree {
	cut := *t
	cut.Words = slices.Clone(t.Words)
	for i := range cut.Words {
		if w := &cut.Words[i]; slices.ContainsFunc(w.LastResorts, func(r tree.LastResort) bool { return r.Rule == w.Function }) {
			w.Head, w.Function, w.Label, w.Fragment = 0, "", "", true
		}
	}
	return &cut
}

// breachAmong returns the near miss that fails only the tests which the last resorts stand in for, if it fails them closely.
func (q inquiry) breachAmong(misses []formalism.NearMiss) (breach formalism.NearMiss, found bool) {
	isWaived := func(r formalism.Refusal) bool {
		word, rule := r.Regent, r.Rule
		if r.Move == step.Bind {
			word = r.Dependant
		}
		return r.Kind == why.Refused && word != nil &&
			slices.ContainsFunc(q.Resorted.Words[word.Token].LastResorts, func(resort tree.LastResort) bool { return resort.Rule == rule })
	}
	misses = slices.DeleteFunc(slices.Clone(misses), func(near formalism.NearMiss) bool {
		return near.Tree == nil || slices.ContainsFunc(near.Refusals, func(r formalism.Refusal) bool { return !isWaived(r) || r.Miss > closeMiss })
	})
	if len(misses) == 0 {
		return breach, false
	}
	// Of a rule's alternatives, the one that is meant for these words has passed its first test.
	meant := slices.IndexFunc(misses, func(near formalism.NearMiss) bool {
		return isDisagreement(&near.Refusals[0]) || followsATest(near.Refusals[0].At)
	})
	return misses[max(meant, 0)], true
}

// followsATest reports whether a predication has another just before it, in the same alternative.
func followsATest(at syntax.Span) bool {
	lists, _ := edit.Around(at)
	siblings := lists[len(lists)-1].Items
	i := slices.IndexFunc(siblings, func(n syntax.Node) bool { return n.Span == at })
	return i > 0 && siblings[i-1].Kind == syntax.Round
}

// breachCause puts the fault in the sentence, and not in the grammar.
func (q inquiry) breachCause(r *formalism.Refusal) why.Cause {
	if isDisagreement(r) {
		return q.disagreementCause(r)
	}
	cause := q.cause(r)
	switch rule := edit.Owner(r.At); {
	case r.Move == step.Bind:
		cause.Lead = fmt.Sprintf("%s, as the %s of %s, breaks the rule %s.", q.form(r.Dependant), r.Function, q.form(r.Regent), rule)
	case rule == r.Rule || rule == r.From:
		cause.Lead = fmt.Sprintf("The phrase of %s fails the Check of %s.", q.form(r.Regent), rule)
	default:
		cause.Lead = fmt.Sprintf("The phrase of %s breaks the rule %s.", q.form(r.Regent), rule)
	}
	return cause
}

// commentOn returns the nearest lines of comment above a test: inside its statement, or else just above that.
func commentOn(at syntax.Span) (comment []string) {
	const mostLines = 6
	start := int(edit.StatementAt(at).Start)
	for before := at.File.Text[:at.Start]; ; {
		end := strings.LastIndexByte(before, '\n')
		if end < 0 {
			break
		}
		before = before[:end]
		if line := strings.TrimSpace(before[strings.LastIndexByte(before, '\n')+1:]); strings.HasPrefix(line, "#") {
			comment = slices.Insert(comment, 0, line)
		} else if comment != nil || end < start {
			break
		}
	}
	return comment[:min(len(comment), mostLines)]
}

// findCorrections offers the sentences that a small change beside a last resort would give a full parse.
func (q inquiry) findCorrections(ctx context.Context, e *why.Explanation) (err error) {
	if slices.ContainsFunc(q.Words, func(w lexicon.Word) bool { return w.UPOS != "" || w.Analyses != nil }) {
		return nil // another analysis cannot be asked for
	}
	e.Corrections, err = sample.Corrections(ctx, q.Grammar, q.spellSentence(), why.Few)
	return err
}

// asReadIn returns the words with only the readings that are tagged as in a tree. Otherwise a reading that
// the writer never meant, such as an infinitive for a present tense, is as near a miss as the true one.
func (q inquiry) asReadIn(t *tree.Tree) []lexicon.Word {
	words := slices.Clone(q.Words)
	for i := range words {
		kept := slices.DeleteFunc(slices.Clone(words[i].Readings), func(r lexicon.Reading) bool {
			tags := q.Lexicon.Tags(r.Set)
			return tags.UPOS != t.Words[i].UPOS || tags.Feats != t.Words[i].Feats
		})
		if len(kept) > 0 {
			words[i].Readings = kept
		}
	}
	return words
}
