package fundpl

import (
	"slices"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/formalism/internal/assemble"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/step"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

// linkFault is a fault with the link that pays for it.
type linkFault struct {
	fault
	link chart.Link
	// inLink is set for a fault of the link itself. Any other is a fault of its dependant.
	inLink bool
}

func (r *relaxed) endingOf(l chart.Link) chart.Phrase {
	switch {
	case l.Regent != chart.NoRegent:
		return r.attempts[l.Function].phrase
	case r.isCrossing:
		return plainPhrase(l.Phrase)
	}
	return l.Phrase
}

func (r *relaxed) faultsAt(l chart.Link) (all []linkFault) {
	add := func(f fault, inLink bool) {
		if f.obstacle != noObstacle {
			all = append(all, linkFault{f, l, inLink})
		}
	}
	add(r.whenFault(r.heads[l.Dependant]), false)
	for _, f := range r.faultsOf[r.endingOf(l)] {
		add(f, false)
	}
	if l.Regent == chart.NoRegent {
		add(r.rootFault(int(l.Dependant), r.endingOf(l)), false)
	} else {
		add(r.attempts[l.Function].fault, true)
	}
	return all
}

// faultyParse is a parse from the relaxed chart.
type faultyParse struct {
	*relaxed
	links []chart.Link
}

func (r *relaxed) nearMiss(links []chart.Link) formalism.NearMiss {
	miss, parse := formalism.NearMiss{Tree: assemble.Start(r.tokens)}, &faultyParse{r, links}
	slices.SortFunc(links, func(a, b chart.Link) int { return int(a.Dependant - b.Dependant) })
	hosts := map[int]int{}
	for _, l := range links {
		h := r.heads[l.Dependant]
		if l.HasClimbed() {
			hosts[h.token] = r.heads[l.Regent].token
		}
		w := &miss.Tree.Words[h.token]
		if r.writer.Word(w, h.reading, h.schema.name, h.schema.at, nil); l.Regent != chart.NoRegent {
			f := r.attempts[l.Function].function
			w.Head, w.Function, w.Label, w.FunctionAt = r.heads[l.TrueRegent()].token+1, f.Name, f.Label, f.At.Position()
		}
		for _, f := range r.faultsAt(l) {
			if f.inLink {
				miss.Refusals = append(miss.Refusals, r.withOrigin(parse.refusalOfLink(f)))
			} else {
				miss.Refusals = append(miss.Refusals, r.withOrigin(parse.refusalOfWord(f)))
			}
		}
	}
	r.finish(miss.Tree, tree.Full, hosts, func(int) bool { return true })
	miss.Tree.Cost = parse.cost()
	return miss
}

// cost adds up the grammar's own preferences, without the prices of the faults.
func (p *faultyParse) cost() (cost int64) {
	bound := map[int32]uint64{}
	for _, l := range p.links {
		if l.Regent != chart.NoRegent && p.attempts[l.Function].valence != nil {
			bound[l.TrueRegent()] |= p.attempts[l.Function].valence.bit()
		}
	}
	for _, l := range p.links {
		phrase := p.endings.Values[p.endingOf(l)].phrase
		if cost += p.ownCosts[l.Dependant]; l.Regent == chart.NoRegent {
			cost += p.price(p.ofRoots, p.topEnv(int(l.Dependant), phrase))
			continue
		}
		env := p.phraseEnv(p.heads[l.TrueRegent()], p.heads[l.Dependant], phrase)
		env.Bound, env.HasClimbed = bound[l.TrueRegent()], l.HasClimbed()
		cost += p.price(&p.attempts[l.Function].function.tariff, env)
	}
	return cost
}

func (h *head) asWord() *formalism.Word {
	return &formalism.Word{Token: h.token, Reading: h.reading, Rule: h.schema.name, RuleAt: h.schema.at}
}

// unquoted returns the finding of a fault that has no test of its own to show.
func (f *fault) unquoted(reason, summary string) formalism.Finding {
	return formalism.Finding{At: f.at, Unquoted: true, Reason: reason, Summary: summary}
}

func (p *faultyParse) refusalOfLink(f linkFault) formalism.Refusal {
	if f.obstacle == offThePath || f.link.HasClimbed() && f.obstacle == outOfOrder {
		return p.refusalOfClimb(f)
	}
	defer p.testClimbers(f.link.HasClimbed())()
	regent, dependant, a := p.heads[f.link.TrueRegent()], p.heads[f.link.Dependant], p.attempts[f.link.Function]
	set, slots := p.automaton.phrases.Values[p.endings.Values[a.phrase].phrase].set, uint64(0)
	if f.slot != nil {
		slots = 1 << regent.schema.slotAt(f.at)
	} else if a.valence != nil {
		slots = a.valence.slots
	}
	r := formalism.Refusal{
		Kind: why.Refused, Move: step.Bind, Regent: regent.asWord(), Dependant: dependant.asWord(), Rule: a.function.Name, Miss: f.miss,
		Function: a.function.Name, Obligatory: slots&regent.schema.obligatory != 0, SeeAlso: formalism.EntriesOf(dependant.reading, regent.reading),
	}
	switch f.obstacle {
	case functionFails:
		r.Finding = p.functionFinding(a.function, f.culprit, regent, dependant, set)
	case projectionFails:
		r.Slot, r.Finding = f.at.Source(), formalism.Mismatch(p.types, &f.slot.projection, f.at, dependant.token, set, "")
	case noSlot:
		r.Kind, r.Rule, r.Finding = why.NoSlot, regent.schema.name, f.unquoted("", "")
		r.SeeAlso = slices.Concat(regent.schema.slotLists, r.SeeAlso)
	case slotIsFilled:
		r.Kind, r.At, r.Fillers = why.SlotFilled, f.at, p.fillers(regent, f.at)
	case outOfOrder:
		r.Kind, r.Finding = why.Order, f.unquoted(noPlaceFor(a.function), "has no place in the Order")
	case levelIsOpen:
		r.Kind, r.Finding = why.Level, f.unquoted("a level that Down opened is not closed by an Up", "would cross a level")
	default:
		r.Kind, r.Finding = why.NotAPhrase, f.unquoted("it is -Phrase, and only a +Phrase can be bound", "meets a -Phrase")
	}
	return r
}

// refusalOfWord is for a fault that keeps a word from entering, from being completed or from being the root.
func (p *faultyParse) refusalOfWord(f linkFault) formalism.Refusal {
	h := p.heads[f.link.Dependant]
	r := formalism.Refusal{Move: step.Descend, Regent: h.asWord(), Rule: h.schema.name, Miss: f.miss, SeeAlso: formalism.EntriesOf(h.reading)}
	switch f.obstacle {
	case whenFails:
		r.Kind, r.Move, r.Finding = why.NoRule, step.Enter, formalism.Mismatch(p.types, &h.schema.when, f.at, h.token, h.entered, "")
	case slotIsEmpty:
		r.Kind, r.At, r.Function, r.Slot = why.SlotEmpty, f.at, f.slot.valence.Name, f.at.Source()
	case slotIsFilled:
		r.Kind, r.At, r.Fillers, r.SeeAlso = why.SlotFilled, f.at, p.fillers(h, f.at), nil
		r.Function = h.schema.slots[h.schema.slotAt(f.at)].valence.Name
	case outOfOrder:
		r.Kind, r.Finding, r.SeeAlso = why.Order, f.unquoted(h.schema.order.whyUnmet(), "has its dependants out of Order"), nil
	case notASentence:
		r.Kind, r.Move, r.Finding = why.NotAPhrase, step.Accept, f.unquoted("it is not +Sentence +Phrase", "makes no +Sentence")
	default:
		e, wings := p.wingsOf[p.endingOf(f.link)], p.automaton.wings.Values
		wordOf := func(subject constraint.Subject) *head { return append(p.dependantsBy(h, p.functions[subject]), nil)[0] }
		finding, words := p.checkFinding(h, p.sourceOfLift(h, f.culprit), &wings[e[chart.Left]], &wings[e[chart.Right]], f.culprit, wordOf)
		r.Kind, r.Finding, r.SeeAlso = why.Refused, finding, formalism.EntriesOf(words...)
		r.Reason = "its Check refused: " + r.Reason
	}
	return r
}

// sourceOfLift returns the word from which a regent has lifted what an AGREE compares, such as its auxiliary, or else the regent.
func (p *faultyParse) sourceOfLift(regent *head, predication *constraint.Expr) *head {
	source, compared := regent, predication.Mentions(constraint.R)
	if len(predication.Subjects()) != 2 {
		return regent
	}
	for _, l := range p.links {
		if int(l.TrueRegent()) != regent.index || p.attempts[l.Function].valence == nil {
			continue
		}
		dependant := p.heads[l.Dependant]
		if lifted := p.attempts[l.Function].valence.lift(dependant.entered).Add; lifted != "" && compared.Contains(lifted) {
			source = dependant
		}
	}
	return source
}

// slotAt returns the index of the slot that is written at a place.
func (s *schema) slotAt(at syntax.Span) int {
	return slices.IndexFunc(s.slots, func(s slot) bool { return s.at == at })
}

// dependantsBy returns the words that a regent binds by a function.
func (p *faultyParse) dependantsBy(regent *head, f *function) (words []*head) {
	for _, l := range p.links {
		if int(l.TrueRegent()) == regent.index && p.attempts[l.Function].function == f {
			words = append(words, p.heads[l.Dependant])
		}
	}
	return words
}

// fillers returns the tokens that want the slot at a place.
func (p *faultyParse) fillers(regent *head, at syntax.Span) (tokens []int) {
	for _, h := range p.dependantsBy(regent, regent.schema.slots[regent.schema.slotAt(at)].valence.function) {
		tokens = append(tokens, h.token)
	}
	return tokens
}

// The trace and the explanations tell a failed test in the same words.

func noPlaceFor(f *function) string { return "the Order has no place for " + f.Name + " here" }

// functionFinding tells why a function refuses a phrase. With no predication given, it takes the one that got furthest.
func (s *sentence) functionFinding(f *function, predication *constraint.Expr, regent, dependant *head, phrase property.Set) formalism.Finding {
	env, words := s.linkEnv(regent, dependant, phrase), map[constraint.Subject]*head{constraint.R: regent, constraint.D: dependant}
	return formalism.FailedPredication(s.types, f.Body, predication, env, func(subject constraint.Subject) (string, int) {
		return s.form(words[subject].word), words[subject].token
	})
}

// checkFinding is like functionFinding for a Check. dependant returns the word that is bound by a function, or nil.
// It also returns the readings that the predication looks at.
func (s *sentence) checkFinding(h, namedAsR *head, left, right *wing, predication *constraint.Expr, dependant func(constraint.Subject) *head) (formalism.Finding, []*lexicon.Reading) {
	wordOf := func(subject constraint.Subject) *head {
		if subject == constraint.R {
			return namedAsR
		}
		return dependant(subject)
	}
	finding := formalism.FailedPredication(s.types, h.schema.check, predication, s.automaton.checkEnv(h.entered, left, right), func(subject constraint.Subject) (string, int) {
		if word := wordOf(subject); word != nil {
			return s.form(word.word), word.token
		}
		return s.functions[subject].Name, h.token
	})
	var readings []*lexicon.Reading
	for _, subject := range finding.Predication.Subjects() {
		if word := wordOf(subject); word != nil {
			readings = append(readings, word.reading)
		}
	}
	return finding, readings
}
