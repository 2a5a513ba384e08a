package fundpl

import (
	"math/bits"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/notation/constraint"
)

// The chart asks which links are worth trying before it knows the phrases. The filters here may say yes wrongly, but never no.

// prospects is the links that a profile may have, in any sentence.
type prospects struct {
	// governs are the valences that it may bind on each side, and owns those whose dependant may have climbed.
	governs [2]uint64
	owns    uint64
	// fills are the functions that may bind it.
	fills functionSet
}

// functionSet has a bit for each function of the grammar.
type functionSet []uint64

func (g *Grammar) functionsWhere(holds func(*function) bool) functionSet {
	set := make(functionSet, (len(g.functions)+63)/64)
	for i, f := range g.functions {
		if holds(f) {
			set[i>>6] |= 1 << (i & 63)
		}
	}
	return set
}

func (set functionSet) has(f *function) bool { return set[f.ID>>6]&(1<<(f.ID&63)) != 0 }

// prospectsFor returns those that hold in the automaton's present pass.
func (a *automaton) prospectsFor(p *profile) *prospects {
	if !a.isLenient {
		return &p.strict
	}
	if p.lenient == nil {
		p.lenient = new(a.grammar.prospectsOf(p, true))
	}
	return p.lenient
}

// prospectsOf starts from the strict ones if isLenient.
func (g *Grammar) prospectsOf(p *profile, isLenient bool) (found prospects) {
	env, most := constraint.Env{R: p.entered, Schema: p.schema.id}, constraint.Most{R: p.entered, D: g.everything, IsStrict: !isLenient}
	g.tests.Anywhere(&env)
	env.SetFacts(p.asRegent, g.tests.Unknown)
	var possible uint64
	for _, v := range p.schema.valences {
		if v.code.MayHold(&env, &most) {
			possible |= v.bit()
		}
	}
	for side := range found.governs {
		found.governs[side] = possible & p.schema.tried[side]
	}
	most.HasClimbed = true
	for climbers := possible & p.schema.climbers; climbers != 0; climbers &= climbers - 1 {
		if v := p.schema.valences[bits.TrailingZeros64(climbers)]; v.code.MayHold(&env, &most) {
			found.owns |= v.bit()
		}
	}
	env.R, env.D, most = "", p.least, constraint.Most{R: g.everything, D: p.most, IsStrict: !isLenient, InAnySchema: true}
	env.SetFacts(g.tests.Unknown, p.asDependant)
	isPhrase := p.most.Has(g.features.Phrase)
	found.fills = g.functionsWhere(func(f *function) bool {
		if isLenient && (p.strict.fills.has(f) || !f.Body.HasLastResort()) {
			return p.strict.fills.has(f)
		}
		return isPhrase && f.code.MayHold(&env, &most)
	})
	return found
}

// serves returns those of a schema's valences that may bind a profile, whatever their regent.
func (s *schema) serves(p *profile, fills functionSet, valences uint64) uint64 {
	var served uint64
	for i, functions := range fills {
		for functions &= s.functions[i]; functions != 0; functions &= functions - 1 {
			served |= 1 << (s.local[i<<6+bits.TrailingZeros64(functions)] & 63)
		}
	}
	served &= valences
	for projected := served & s.projected; projected != 0; projected &= projected - 1 {
		if v := s.valences[bits.TrailingZeros64(projected)]; s.slotsFor(v, p.least, p.most) == 0 {
			served &^= v.bit()
		}
	}
	return served
}

// reach returns those of the functions that may link two heads, whatever the dependant binds.
func (s *sentence) reach(regent, dependant *head, functions uint64) uint64 {
	governed := regent.governs[chart.SideOf(regent.word, dependant.word)]
	if s.isClimbing {
		governed = regent.owns // the regent's Order has no say
	}
	if functions &= governed; functions != 0 {
		functions = regent.schema.serves(dependant.profile, dependant.fills, functions)
	}
	if functions == 0 {
		return 0
	}
	env := s.linkEnv(regent, dependant, dependant.least)
	env.SetFacts(regent.asRegent, dependant.asDependant)
	s.most = s.automaton.most(regent.entered, dependant.most)
	for rest := functions; rest != 0; rest &= rest - 1 {
		if v := regent.schema.valences[bits.TrailingZeros64(rest)]; !v.code.MayHold(env, &s.most) {
			functions &^= v.bit()
		}
	}
	return functions
}

// canComplete reports whether each obligatory slot of a head has a candidate.
func (s *sentence) canComplete(h *head) bool {
	var missing uint64
	for slots := h.schema.obligatory; slots != 0; slots &= slots - 1 {
		missing |= h.schema.slots[bits.TrailingZeros64(slots)].valence.bit()
	}
	// Outwards, as the candidate is mostly near.
	for far := 1; missing != 0 && far < len(s.heads); far++ {
		for _, i := range [...]int{h.index - far, h.index + far} {
			if i >= 0 && i < len(s.heads) && s.heads[i].word != h.word {
				missing &^= s.reach(h, s.heads[i], missing)
			}
		}
	}
	return missing == 0
}
