package fundpl

import (
	"math/bits"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/notation/constraint"
)

// The chart asks which links are worth trying before it knows the phrases. The filters here may say yes wrongly, but never no.

// screening is what a schema needs to rule out most links without running their functions. Its masks are of its valences.
type screening struct {
	// functions has a bit for each function of the grammar that it has a slot for.
	functions []uint64
	// projected are those that have a slot with a projection, and strict those that can hold without a last resort.
	projected, strict uint64
	// within has those that can hold at each distance. Its last mask is for any greater distance too.
	within [32]uint64
}

func (c *compiler) makeScreens() {
	bodies := make([]*constraint.Expr, len(c.functions))
	for i, f := range c.functions {
		bodies[i] = f.Body
	}
	c.ofRegents, c.ofDependants = c.expressions.NewScreen(constraint.R, bodies), c.expressions.NewScreen(constraint.D, bodies)
	for _, s := range c.schemas {
		s.functions = make([]uint64, (len(c.functions)+63)/64)
		for i := range s.slots {
			if !s.slots[i].projection.PassesAll() {
				s.projected |= s.slots[i].valence.bit()
			}
		}
	}
	for _, f := range c.functions {
		f.farthest = f.Body.Farthest()
		isStrict := !f.Body.HasLastResort() || f.Body.MayHold(&constraint.Env{}, &constraint.Most{R: c.everything, D: c.everything, IsStrict: true, InAnySchema: true})
		for _, s := range c.schemas {
			if v := s.valenceFor(f); v != nil {
				s.functions[f.ID>>6] |= 1 << (f.ID & 63)
				s.strict |= uint64(count(isStrict)) << v.index
				for distance := range min(f.farthest, len(s.within)-1) + 1 {
					s.within[distance] |= v.bit()
				}
			}
		}
	}
}

// passing returns the valences that a screen lets through for a word.
func (s *schema) passing(screen constraint.Screen, facts constraint.Facts) (valences uint64) {
	for i, functions := range s.functions {
		for functions &= screen.Passing(facts, i); functions != 0; functions &= functions - 1 {
			valences |= 1 << (s.local[i<<6+bits.TrailingZeros64(functions)] & 63)
		}
	}
	return valences
}

// reaching returns the valences that can hold as far apart as two heads are.
func (s *schema) reaching(a, b *head) uint64 {
	return s.within[min(max(a.token-b.token, b.token-a.token), len(s.within)-1)]
}

// findGoverned finds the valences that a profile may bind.
func (g *Grammar) findGoverned(p *profile) {
	possible := p.schema.passing(g.ofRegents, p.asRegent)
	for side := range p.governs {
		p.governs[side] = possible & p.schema.tried[side]
	}
	for climbers := possible & p.schema.climbers; climbers != 0; climbers &= climbers - 1 {
		env, most := constraint.Env{R: p.entered, Schema: p.schema.id}, constraint.Most{R: p.entered, D: g.everything, HasClimbed: true}
		g.tests.Anywhere(&env)
		env.SetFacts(p.asRegent, g.tests.Unknown)
		if v := p.schema.valences[bits.TrailingZeros64(climbers)]; v.code.MayHold(&env, &most) {
			p.owns |= v.bit()
		}
	}
}

// serves returns those of a schema's valences that may bind a profile, whatever their regent.
func (g *Grammar) serves(s *schema, p *profile, valences uint64) uint64 {
	if !p.isPhrase {
		return 0
	}
	served := s.passing(g.ofDependants, p.asDependant) & valences
	for projected := served & s.projected; projected != 0; projected &= projected - 1 {
		if v := s.valences[bits.TrailingZeros64(projected)]; s.slotsFor(v, p.least, p.most) == 0 {
			served &^= v.bit()
		}
	}
	return served
}

// reach returns those of the functions that may link two heads, whatever the dependant binds.
func (s *sentence) reach(regent, dependant *head, functions uint64) uint64 {
	rules, governed := regent.schema, regent.governs[sideOf(regent, dependant)]
	if s.isClimbing {
		governed = regent.owns // the regent's Order has no say
	}
	if !s.automaton.isLenient {
		governed &= rules.strict
	}
	if functions &= governed & rules.reaching(regent, dependant); functions != 0 {
		functions = s.serves(rules, dependant.profile, functions)
	}
	if functions == 0 {
		return 0
	}
	env := s.linkEnv(regent, dependant, dependant.least)
	env.SetFacts(regent.asRegent, dependant.asDependant)
	s.most = s.automaton.most(regent.entered, dependant.most)
	for rest := functions; rest != 0; rest &= rest - 1 {
		if v := rules.valences[bits.TrailingZeros64(rest)]; !v.code.MayHold(env, &s.most) {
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
	for side, step := range [...]int{chart.Left: -1, chart.Right: 1} {
		for i := h.index + step; i >= 0 && i < len(s.heads) && missing&h.governs[side]&h.schema.reaching(h, s.heads[i]) != 0; i += step {
			if s.heads[i].word != h.word {
				missing &^= s.reach(h, s.heads[i], missing)
			}
		}
	}
	return missing == 0
}
