package fundpl

import (
	"math/bits"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/formalism/internal/assemble"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/words/lexicon"
)

// sentence is the input as both drivers see it. A token is an index in all of the
// input; a word is an index among the tokens that are not left out as punctuation.
type sentence struct {
	*Grammar
	automaton *automaton
	tokens    []lexicon.Word
	tokenOf   []int
	context   *constraint.Context
	heads     []*head
	headsOf   [][]*head
	// edgesAt has what a phrase gets for starting, and for ending, at each word.
	edgesAt [2][]edgeNumber
	writer  assemble.Writer
	// isUnitemized gives a tree its total cost alone.
	isUnitemized bool
	// isClimbing is set while the links that are tested are those of dependants that have climbed.
	isClimbing bool
	// climbs serves the machine and the trees. It is made when it is first needed.
	climbs *climbs
	// env and most are reused, as they would otherwise be allocated for each test.
	env  constraint.Env
	most constraint.Most
}

// head is a word with one reading and one schema.
type head struct {
	*profile
	index, word, token int
	reading            *lexicon.Reading
}

// newSentence takes over the automaton, and starts with the strict pass.
func newSentence(a *automaton, tokens []lexicon.Word) *sentence {
	a.isLenient = false
	s := &sentence{Grammar: a.grammar, automaton: a, tokens: tokens, writer: assemble.Writer{Types: a.grammar.types, Lexicon: a.grammar.lexicon}}
	s.context = &a.context
	s.context.Reset()
	heads := make([]head, 0, 3*len(tokens))
	for i := range tokens {
		if s.context.Tokens = append(s.context.Tokens, tokens[i].Context); !tokens[i].Punctuation {
			heads = s.addWord(heads, i)
		}
	}
	s.context.Answer(s.tests)
	s.heads, s.headsOf = make([]*head, len(heads)), make([][]*head, len(s.tokenOf))
	for i := range heads {
		word := heads[i].word
		s.heads[i], s.headsOf[word] = &heads[i], s.heads[i-len(s.headsOf[word]):i+1]
	}
	for side := range s.edgesAt {
		s.edgesAt[side] = make([]edgeNumber, len(s.tokenOf))
		for word, token := range s.tokenOf {
			var given property.Set
			for i := range s.edges {
				if rule := &s.edges[i]; int(rule.side) == side && rule.appliesAt(s.context, token) {
					given = given.Union(rule.gives)
				}
			}
			s.edgesAt[side][word] = a.edges.Of(given)
		}
	}
	return s
}

func (s *sentence) addWord(heads []head, token int) []head {
	for i := range s.tokens[token].Readings {
		reading := &s.tokens[token].Readings[i]
		for _, p := range s.automaton.profilesOf(reading.Set) {
			heads = append(heads, head{p, len(heads), len(s.tokenOf), token, reading})
		}
	}
	s.tokenOf = append(s.tokenOf, token)
	return heads
}

func sideOf(regent, dependant *head) chart.Side { return chart.SideOf(regent.word, dependant.word) }

// linkEnv has the regent as it entered and the dependant as it was completed.
// It is valid until the next call of linkEnv or wordEnv.
func (s *sentence) linkEnv(regent, dependant *head, completed property.Set) *constraint.Env {
	// Field by field, as clearing the whole of it shows in the profile.
	env := &s.env
	s.context.Place(env, regent.token, dependant.token)
	env.SetFacts(nil, nil)
	env.R, env.D, env.Schema, env.Local, env.Bound, env.Waived = regent.entered, completed, regent.schema.id, regent.schema.local, 0, nil
	env.Effects, env.HasClimbed, env.IsLastResort = constraint.Effects{}, s.isClimbing, false
	return env
}

// phraseEnv is linkEnv for a phrase that the automaton has numbered, and faster to test.
func (s *sentence) phraseEnv(regent, dependant *head, number chart.Phrase) *constraint.Env {
	env := s.linkEnv(regent, dependant, s.automaton.phrases.Values[number].set)
	env.SetFacts(regent.asRegent, s.automaton.factsOf(number))
	return env
}

// wordEnv is for the preferences that price a word and no link.
func (s *sentence) wordEnv(token, schemaID int, set property.Set, facts constraint.Facts) *constraint.Env {
	s.env = constraint.Env{D: set, Schema: schemaID}
	s.context.PlaceWord(&s.env, token)
	s.env.SetFacts(nil, facts)
	return &s.env
}

// completedEnv is wordEnv for a head as it was completed, and entryEnv for the head as it entered.
func (s *sentence) completedEnv(h *head, number chart.Phrase) *constraint.Env {
	completed := s.automaton.phrases.Values[number]
	env := s.wordEnv(h.token, h.schema.id, completed.set, s.automaton.factsOf(number))
	env.IsLastResort = completed.isLastResort
	return env
}

func (s *sentence) entryEnv(h *head, number chart.Phrase) *constraint.Env {
	env := s.wordEnv(h.token, h.schema.id, h.entered, h.ofEntered)
	env.IsLastResort = number != noPhrase && s.automaton.phrases.Values[number].isLastResort
	return env
}

// bind tests a link, apart from what else the regent has bound.
func (s *sentence) bind(regent, dependant *head, completed phrase, v *valence) (binding, obstacle) {
	return s.bindIn(s.linkEnv(regent, dependant, completed.set), regent, dependant, completed, v)
}

// bindIn is bind in the link's Env, which then tells whether the link is a last resort.
func (s *sentence) bindIn(env *constraint.Env, regent, dependant *head, completed phrase, v *valence) (binding, obstacle) {
	env.Effects, env.IsLastResort = constraint.Effects{}, false
	b := binding{valence: v, sealed: completed.open}
	if !completed.set.Has(s.features.Phrase) {
		return b, notAPhrase
	}
	if b.fits = v.slots; regent.schema.projected&v.bit() != 0 {
		b.fits = regent.schema.slotsFor(v, completed.set, completed.set)
	}
	switch {
	case b.fits == 0:
		return b, projectionFails
	case !v.code.Holds(env) && !s.automaton.resortsTo(v.Body, env):
		return b, functionFails
	case completed.open && sideOf(regent, dependant) == chart.Right:
		return b, levelIsOpen
	}
	if b.effects = env.Effects.R; !v.isPlain {
		s.notePending(&b, env, completed)
	}
	return b, noObstacle
}

// slotsFor returns the slots of a valence whose projections a phrase between two bounds may pass.
func (s *schema) slotsFor(v *valence, least, most property.Set) (fits uint64) {
	for slots := v.slots; slots != 0; slots &= slots - 1 {
		if i := bits.TrailingZeros64(slots); s.slots[i].projection.Possible(least, most) {
			fits |= 1 << i
		}
	}
	return fits
}

// notePending notes what a link does on completion, once its function has held in env.
func (s *sentence) notePending(b *binding, env *constraint.Env, completed phrase) {
	if b.valence.RelationsAct {
		b.valence.Role(env)
	}
	s.noteEffects(b, env.Effects, completed.set)
}

func (s *sentence) noteEffects(b *binding, effects constraint.Effects, completed property.Set) {
	v := b.valence
	if b.effects = effects.R; v.lifts == nil && v.checked == "" {
		return
	}
	changed := effects.D.Apply(completed)
	if b.lifts = v.lift(changed); v.checked != "" {
		b.checked = property.Pack(changed, v.checked, v.checkPlace)
	}
}

func (v *valence) lift(from property.Set) (edit property.Edit) {
	for _, group := range v.lifts {
		edit = edit.Then(group.Lift(from))
	}
	return edit
}
