package fundpl

import (
	"math"
	"slices"

	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
)

// warn reports what is unused, unreachable or can never hold.
func (c *compiler) warn() {
	c.table.Warn()
	for _, f := range c.functions {
		if f.schemas == 0 && !c.expressions.IsCalled(f.Name) {
			c.report.Warnf(f.At, "no schema has a slot for %s; add it to an Obligatory or Optional", f.Name)
		}
	}
	for _, s := range c.schemas {
		if len(c.lexicon.Entries) > 0 && !c.lexicon.CanTrigger(&s.when) {
			c.report.Warnf(s.at, "no entry matches the When of %s, so no word enters with it", s.name)
		}
		if !s.assume.Add.Has(c.features.Phrase) && !s.changes.Add.Has(c.features.Phrase) && !c.lexicon.CanGive(c.features.Phrase) {
			c.report.Warnf(s.at, "%s never makes a +Phrase, so nothing can bind its word; add Assume=[+Phrase]", s.name)
		}
		c.warnOfSlots(s)
	}
	c.warnOfCost()
}

func (c *compiler) warnOfSlots(s *schema) {
	for i := range s.slots {
		slot := &s.slots[i]
		env := &constraint.Env{R: c.types.Requires(&s.when), D: c.types.Requires(&slot.projection), Schema: s.id}
		most := &constraint.Most{R: c.types.Inserting(env.R).Apply(c.everything), D: c.types.Inserting(env.D).Apply(c.everything)}
		if !slot.valence.Body.MayHold(env, most) {
			c.report.Warnf(slot.at, "this slot can never be filled: %s refuses all that the When of %s and the projection let through", slot.valence.Name, s.name)
		}
	}
}

// whyUnusable can follow a reading past its When only if inflection leaves nothing open.
func (g *Grammar) whyUnusable(readings []property.Set, open property.Set) string {
	a, reason := newAutomaton(g), "no schema's When matches it"
	for _, reading := range readings {
		mayEnter := func(s *schema) bool { return s.when.Possible(reading, reading.Union(open)) }
		if open != "" && slices.ContainsFunc(g.schemas, mayEnter) {
			return ""
		}
		for _, p := range a.profilesOf(reading) {
			binds := func(s *schema) bool {
				served := g.serves(s, p, math.MaxUint64)
				return slices.ContainsFunc(s.valences, func(v *valence) bool {
					return served&v.bit() != 0 && v.Body.MayHold(&constraint.Env{D: p.least, Schema: s.id}, &constraint.Most{R: g.everything, D: p.most})
				})
			}
			if g.features.IsSentence(p.most) || slices.ContainsFunc(g.schemas, binds) {
				return ""
			}
			reason = "it enters with " + p.schema.name + ", but then no function can bind it and it is no sentence"
		}
	}
	return reason
}
