package repair

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/edit"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/internal/tools/nearmiss"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/internal/words/morphology"
	"github.com/regent/regent/engine/step"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

// enoughNearMisses is how many are turned into edits.
const enoughNearMisses = 40

func (s *Search) question(words []lexicon.Word, best *tree.Tree) *nearmiss.Question {
	return &nearmiss.Question{Grammar: s.Grammar, Words: words, Best: best, Links: s.Goal.Links, Gold: s.Goal.Gold, Most: enoughNearMisses, Thorough: s.thorough, IsRough: s.isUnpriced && s.Goal.Gold == nil}
}

// proposeForRefusals proposes the edits that lift the refusals of each near miss.
func (s *Search) proposeForRefusals(ctx context.Context) (err error) {
	if s.unknownTokens() != nil || s.Rival != nil && s.Abilities.Relax == nil {
		return nil
	}
	s.NearMisses, err = s.question(s.Words, s.Best).Find(ctx)
	if s.keepsSchemas {
		s.NearMisses = slices.DeleteFunc(s.NearMisses, func(near formalism.NearMiss) bool {
			return !slices.EqualFunc(near.Tree.Words, s.Best.Words, func(a, b tree.Word) bool { return a.Schema == b.Schema })
		})
	}
	for _, near := range s.NearMisses {
		for _, c := range s.candidatesFor(near) {
			s.add(c)
		}
	}
	return err
}

// proposeForGold proposes, for a sentence without a parse, to lift each refusal that its gold tree meets. Any one of them may be enough for some parse.
func (s *Search) proposeForGold(ctx context.Context) error {
	if len(s.Goal.Gold) < 2 || s.Best.Status == tree.Full || s.Abilities.Relax == nil || s.unknownTokens() != nil {
		return nil
	}
	misses, err := nearmiss.AboutGold(s.Grammar, s.Words, s.Best, nearmiss.Compatible(s.Grammar, nearmiss.Bindable(s.Best, s.Goal.Gold))).Find(ctx)
	for _, near := range misses {
		for i, r := range near.Refusals {
			for _, e := range edit.Lightest(s.editsFor(&r, s.scene(near.Tree)), 2) {
				s.add(&Candidate{Edit: e, Kind: r.Kind, Refusals: near.Refusals[i : i+1], Token: step.None})
			}
		}
	}
	return err
}

// candidatesFor gives a near miss with several refusals a pair of edits. One edit may lift them all, so each is tried alone too.
func (s *Search) candidatesFor(near formalism.NearMiss) (all []*Candidate) {
	add := func(edits []edit.Edit, state State) {
		for _, e := range edits {
			all = append(all, &Candidate{Edit: e, State: state, Kind: near.Refusals[0].Kind, Refusals: near.Refusals, Token: step.None, Tree: near.Tree})
		}
	}
	var joined []edit.Edit
	for i := range near.Refusals {
		edits := s.editsFor(&near.Refusals[i], s.scene(cmp.Or(near.Tree, s.Best)))
		if i == 0 {
			joined = edits
		} else {
			shared := slices.DeleteFunc(slices.Clone(joined), func(e edit.Edit) bool {
				return !slices.ContainsFunc(edits, func(other edit.Edit) bool { return slices.Equal(e.Changes, other.Changes) })
			})
			joined = slices.Concat(shared, edit.Lightest(edit.Pairs(joined, edits), 2))
		}
		if near.Tree == nil || len(near.Refusals) > 1 {
			alone := edit.Lightest(edits, 4)
			for j := range alone {
				alone[j].Weight += edit.Evident * int64(len(near.Refusals)-1)
			}
			add(alone, Guessed)
		}
	}
	if near.Tree == nil {
		return all
	}
	if joined == nil {
		// There is no edit to offer, but the refusal may still be the cause.
		joined = []edit.Edit{{At: near.Refusals[0].At, Weight: edit.Rare + edit.Usual*int64(len(near.Refusals))}}
	}
	if s.Best.Status == tree.Full && near.Tree.Cost > s.Best.Cost {
		// The link would be possible, and would still lose.
		for i := range joined {
			joined[i].Weight += edit.Unusual
		}
	}
	add(edit.Lightest(joined, 8), Presumed)
	return all
}

func (s *Search) editsFor(r *formalism.Refusal, near formalism.Scene) (edits []edit.Edit) {
	for _, f := range r.Failures {
		edits = append(edits, s.loosen(f, near)...)
	}
	if r.Kind == why.NoRule && r.Regent != nil && s.Best.Words[r.Regent.Token].Schema == "" {
		// No rule took the word, so some rule must have been meant to.
		for i := range edits {
			edits[i].Weight = edits[i].Weight * 2 / 3
		}
	}
	if s.Abilities.Repairs != nil {
		edits = append(edits, s.Abilities.Repairs.Mend(r, near)...)
	}
	return edits
}

func (s *Search) scene(t *tree.Tree) formalism.Scene {
	return formalism.Scene{Words: s.Words, Tree: t, Habits: s.habits}
}

// readHabits leaves out the preferences, which let no word in.
func (s *Search) readHabits() {
	var rules []syntax.Statement
	for _, kind := range s.Formalism.Statements {
		if kind.Symbol != "preference" {
			rules = append(rules, s.Statements[kind.Keyword]...)
		}
	}
	s.habits = edit.HabitsOf(s.Types, rules)
}

func (s *Search) listAt(at syntax.Span, found property.Set, w *tree.Word) edit.List {
	return edit.List{Types: s.Types, Habits: s.habits, At: at, Found: found, Form: w.Form, Lemma: morphology.Seamless(w.Lemma)}
}

// loosen returns the edits that make a failed test hold.
func (s *Search) loosen(f formalism.Failure, near formalism.Scene) (edits []edit.Edit) {
	if f.At.File == nil || slices.ContainsFunc(f.Tokens, func(token int) bool { return token < 0 || token >= len(s.Words) }) {
		return nil
	}
	_, nodes := edit.Around(f.At)
	whole, place := syntax.Node{Items: nodes}, edit.Brief(f.At)+" in "+edit.Owner(f.At)
	switch f.Kind {
	case constraint.FailedList:
		edits = s.listAt(f.At, f.Found[0].Set, &near.Tree.Words[f.Tokens[0]]).Widen()
	case constraint.FailedDenial:
		edit.Walk(whole, func(n, _ syntax.Node) {
			for i := 0; n.Kind == syntax.Angle && i < len(f.Found); i++ {
				for _, e := range s.listAt(n.Span, f.Found[i].Set, &near.Tree.Words[f.Tokens[i]]).Narrow(n) {
					e.Weight += edit.Usual
					edits = append(edits, e)
				}
			}
		})
	case constraint.FailedAgreement:
		edit.Walk(whole, func(n, within syntax.Node) {
			if n.Text == f.Attribute && len(f.Tokens) == 2 && s.attributesIn(within) > 1 {
				fault := fmt.Sprintf("%s wants %s and %s to agree in %s", place, near.Form(f.Tokens[0]), near.Form(f.Tokens[1]), n.Text)
				edits = append(edits, edit.Of(edit.Rare+4, fault, "take "+n.Text+" out of "+place, edit.Remove(n.Span)))
			}
		})
	case constraint.FailedSide:
		side := nodes[0].Items[1]
		other := map[string]string{"Left": "Right", "Right": "Left"}[side.Text]
		edits = append(edits, edit.Of(edit.Unusual, place+" looks to the wrong side", "change "+side.Text+" to "+other+" in "+place, edit.Replace(side.Span, other)))
	case constraint.FailedDistance:
		edits = append(edits, widenDistance(nodes[0], f.Distance, place))
	default:
	}
	if len(nodes) == 1 && nodes[0].Kind == syntax.Round && constraint.IsPredication(nodes[0].Items) {
		edits = append(edits, deleteTest(f, place, near))
	}
	return edits
}

func (s *Search) attributesIn(list syntax.Node) (count int) {
	for _, n := range list.Items {
		if s.Types.IsGroup(n.Text) {
			count++
		}
	}
	return count
}

func widenDistance(test syntax.Node, distance int, place string) edit.Edit {
	bounds, number := test.Items[1:], strconv.Itoa(distance)
	change := edit.After(bounds[0].Span, ".."+number)
	switch least, _ := strconv.Atoi(bounds[0].Text); {
	case distance < least && len(bounds) == 1:
		change = edit.Before(bounds[0].Span, number+"..")
	case distance < least:
		change = edit.Replace(bounds[0].Span, number)
	case len(bounds) == 3:
		change = edit.Replace(bounds[2].Span, number)
	}
	return edit.Of(edit.Usual+2, place+" does not reach a distance of "+number, "widen "+place+" to a distance of "+number, change)
}

// deleteTest writes T where the test stands alone, as nothing else may be left there.
func deleteTest(f formalism.Failure, place string, near formalism.Scene) edit.Edit {
	lists, _ := edit.Around(f.At)
	siblings := lists[len(lists)-1].Items
	i := slices.IndexFunc(siblings, func(n syntax.Node) bool { return n.Span == f.At })
	isTest := func(i int) bool { return i >= 0 && i < len(siblings) && siblings[i].Kind == syntax.Round }
	change, fault, weight := edit.Replace(f.At, "T"), place+" does not hold here", int64(edit.LastResort)
	if isTest(i-1) || isTest(i+1) {
		change = edit.Remove(f.At)
	}
	if f.Kind == constraint.FailedAgreement && len(f.Tokens) == 2 {
		fault = fmt.Sprintf("%s wants %s and %s to agree in %s", place, near.Form(f.Tokens[0]), near.Form(f.Tokens[1]), f.Attribute)
	} else if f.Kind == constraint.FailedSide || f.Kind == constraint.FailedDenial {
		weight = edit.Rare + 6
	}
	return edit.Of(weight, fault, "delete the test "+place, change).Blaming(f.At)
}

// proposeGuesses proposes what no refusal points to.
func (s *Search) proposeGuesses(ctx context.Context) error {
	s.addGuesses(s.missingMappings(), why.NoEntry)
	if s.Abilities.Repairs != nil && s.unknownTokens() == nil {
		s.addGuesses(s.Abilities.Repairs.Guess(ctx, s.scene(s.Best)), why.NoSlot)
	}
	if s.Rival != nil && s.Abilities.Costs == nil {
		// Without costs, a link wins only when its rival is refused.
		s.addGuesses(s.againstLinkOf(s.Goal.Links[0].Dependant-1), why.Refused)
	}
	return ctx.Err()
}

// missingMappings proposes a UD statement for each tag of the input that has none, to the property that is named like it.
func (s *Search) missingMappings() (edits []edit.Edit) {
	for _, w := range s.Words {
		for _, tag := range s.Lexicon.UnmappedTags(w.Token) {
			feature, value, isFeature := strings.Cut(tag, "=")
			if value == "Yes" || !isFeature {
				value = feature
			}
			for id := range s.Types.Declared(s.Types.Everything()).All() {
				p, weight := s.Types.Property(id), int64(edit.Evident)
				name, value := strings.ToLower(p.Name), strings.ToLower(value)
				switch {
				case w.Punctuation || isFeature == (p.Attribute.Kind == property.Category):
					continue
				case name == value:
				case min(len(name), len(value)) > 2 && (strings.HasPrefix(name, value) || strings.HasPrefix(value, name)):
					weight += 2
				case isFeature:
					continue
				case s.Lexicon.IsInflectional(id):
					weight = edit.Rare
				default:
					weight = edit.Usual
				}
				line := fmt.Sprintf("(UD: %s [%s])", tag, s.Types.Spelling(id))
				edits = append(edits, edit.Of(weight, "no UD statement maps "+tag+", which "+w.Form+" has", "add "+line, s.newStatement(s.Statements["UD"], line)))
			}
		}
	}
	return edits
}

// newStatement adds a line after the last of some statements that the user can edit, or else at the end of a file.
func (s *Search) newStatement(after []syntax.Statement, line string) edit.Change {
	for _, statement := range slices.Backward(after) {
		if s.IsEditable(statement.File) {
			return edit.LineAfter(statement.Span, line)
		}
	}
	return edit.LineAtEnd(s.LastEditableFile(), line)
}
