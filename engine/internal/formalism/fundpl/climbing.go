package fundpl

import (
	"math/bits"
	"slices"

	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
)

// Links cross by climbing (Kahane, Nasr and Rambow 1998). Both drivers build a projective tree, in which a
// climber stands under a higher word, its host.
//
//   - The true regent, or owner, is completed with a gap, which fills its slot as the climber will (gaps.go).
//   - The gap travels up the path as a tag on the phrases.
//   - The host binds the climber as a guest. The link is then tested and priced against the owner, and claims the gap.
//   - A claim has to meet its tag by the time that the host is completed (traffic.go).
//
// A climber never stands next to the phrase that brings its tag, as it could then have stayed inside that
// phrase. So a tree is built in one way only. routes.go filters what may climb where. crossing.go gives
// all this to the chart, and hosting.go to the machine.

const (
	// mostUnderWay bounds Most=. Each further climber multiplies the chart by the length of the sentence.
	mostUnderWay = 4
	// mostVariants bounds the kinds of gap that one link may need.
	mostVariants = 1024
)

// climbing is what a grammar says of crossing links.
type climbing struct {
	// functions are those that climb.
	functions []*function
	// most is how many climbers may be under way through one link, and through all the links below one word.
	most int
	// at is the CLIMBING statement, if there is one.
	at syntax.Span
}

func (g *Grammar) hasClimbing() bool { return g.climbing.functions != nil }

func (g *Grammar) isClimber(name string) bool {
	return slices.ContainsFunc(g.climbing.functions, func(f *function) bool { return f.Name == name })
}

func (f *function) climbsThrough(link *function) bool {
	return slices.Contains(f.Climbs, link.Function)
}

// compileClimbing reads
//
//	climbing = "CLIMBING:" "Most=" number
func (c *compiler) compileClimbing(statements []syntax.Statement) {
	c.climbing.most = 1
	for _, f := range c.functions {
		if f.Climbs != nil {
			f.climber, c.climbing.functions = len(c.climbing.functions), append(c.climbing.functions, f)
		}
		for _, through := range f.Climbs {
			f.path = append(f.path, c.functions[through.ID])
		}
	}
	for i, s := range statements {
		cursor := s.Cursor(c.report)
		switch {
		case i > 0:
			c.report.Errorf(s.Span, "a grammar has one CLIMBING statement, and another is at %s; keep one", c.climbing.at.Position())
		case !cursor.AtKey():
			c.climbing.at = s.Span
			cursor.Wanted(cursor.Peek(), "how many dependants may climb at once, as in Most=2")
		default:
			c.climbing.at = s.Span
			cursor.Keys([]string{"Most"}, func(string) {
				most, _ := cursor.Number(1, mostUnderWay)
				c.climbing.most = int(most)
			})
			cursor.End()
		}
	}
}

// addGuests must be called once a schema has its slots. It adds a guest even for a function whose
// path does not lead to the schema, as an explanation may want to blame the path.
func (c *compiler) addGuests(s *schema) {
	if s.valences == nil || !c.hasClimbing() {
		return
	}
	if len(s.valences)+len(c.climbing.functions) > maxSlots {
		c.report.Errorf(s.at, "the functions of %s and those that climb are more than %d together; split it, or let fewer climb", s.name, maxSlots)
		return
	}
	for _, f := range c.climbing.functions {
		guest := &valence{function: f, index: len(s.valences) + len(s.guests)}
		if s.guests = append(s.guests, guest); s.pathOf(f) != 0 {
			s.hosted |= guest.bit()
		}
		if v := s.valenceFor(f); v != nil {
			s.climbers |= v.bit()
		}
	}
}

// valenceFor returns nil if the schema has no slot for the function.
func (s *schema) valenceFor(f *function) *valence {
	if local := s.local[f.ID]; local >= 0 {
		return s.valences[local]
	}
	return nil
}

// pathOf returns the valences that a function climbs through.
func (s *schema) pathOf(f *function) (functions uint64) {
	for _, through := range f.Climbs {
		if local := s.local[through.ID]; local >= 0 {
			functions |= 1 << local
		}
	}
	return functions
}

// bitsOf returns what a function's name stands for in the Order: its valence and its guest.
func (s *schema) bitsOf(f *function) (functions uint64) {
	if v := s.valenceFor(f); v != nil {
		functions = v.bit()
	}
	if f.Climbs != nil && s.guests != nil {
		functions |= s.guests[f.climber].bit()
	}
	return functions
}

// standingAs is bitsOf for a name. It warns of a function that has no slot and cannot climb to the schema.
func (c *compiler) standingAs(s *schema, name syntax.Node) uint64 {
	f := c.function(name)
	if f == nil {
		return 0
	}
	if s.bitsOf(f)&s.hosted == 0 {
		c.valence(s, name)
	}
	return s.bitsOf(f)
}

// leavesRunFor reports whether v is a guest that may stand in a run with others of its name. Where the
// schema has several slots of that name, those decide.
func (s *schema) leavesRunFor(v *valence) bool {
	own := s.valenceFor(v.function)
	return v.slots == 0 && (own == nil || bits.OnesCount64(own.slots) == 1)
}

// prepareClimbing works out what the gaps have to allow for, and warns of climbing that cannot happen.
func (c *compiler) prepareClimbing() {
	if !c.hasClimbing() {
		if c.climbing.at.File != nil {
			c.report.Warnf(c.climbing.at, "no function climbs; give one a path, as in Climbs=(Object), or remove this statement")
		}
		return
	}
	for _, f := range c.climbing.functions {
		if !slices.ContainsFunc(c.schemas, func(s *schema) bool { return s.pathOf(f) != 0 }) {
			c.report.Warnf(f.ClimbsAt, "no schema has a slot for any of these, so %s never climbs", f.Name)
		}
		for _, s := range c.schemas {
			v := s.valenceFor(f)
			if v == nil {
				continue
			}
			if v.decisive = s.decisiveFor(v); c.hasTooManyGaps(s, v) {
				c.report.Errorf(f.ClimbsAt, "%s cannot climb: its effects, with its projections and the Lift and the Check of %s, make more than %d "+
					"kinds of gap; give it fewer effects, or let those look at less of the dependant", f.Name, s.name, mostVariants)
				break
			}
		}
	}
}

func (f *function) hasEffects() bool {
	return f.RelationsAct || f.Body.Uses()&constraint.UsesEffects != 0
}

// decisiveFor returns the properties of a dependant that the projections, the Lift and the Check look at.
func (s *schema) decisiveFor(v *valence) property.Set {
	decisive := v.checked
	for _, group := range v.lifts {
		decisive = decisive.Union(group.Members)
	}
	for i := range s.slots {
		if s.slots[i].valence == v {
			decisive = decisive.Union(s.slots[i].projection.Mentions())
		}
	}
	return decisive
}

// outcomes returns the effects that a link may have, with those of its role. If they are more than mostVariants, some may be missing.
func (f *function) outcomes(env *constraint.Env, most *constraint.Most) []constraint.Effects {
	ofBody := f.Body.Outcomes([]constraint.Effects{{}}, env, most, mostVariants)
	all := slices.Clone(ofBody)
	for _, r := range f.Relations {
		if r.Body.Uses()&constraint.UsesEffects != 0 {
			all = append(all, r.Body.Outcomes(ofBody, env, most, mostVariants)...)
		}
	}
	return all
}

// hasTooManyGaps reports whether a link by a valence can do too many different things to a regent.
func (c *compiler) hasTooManyGaps(s *schema, v *valence) bool {
	key := v.Name + " " + v.Body.AnswersFor(s.id)
	for _, r := range v.Relations {
		key += r.Body.AnswersFor(s.id)
	}
	outcomes, isKnown := c.outcomeCounts[key]
	if !isKnown {
		outcomes = len(v.outcomes(&constraint.Env{Schema: s.id}, &constraint.Most{R: c.everything, D: c.everything, HasClimbed: true}))
		c.outcomeCounts[key] = outcomes
	}
	return slices.ContainsFunc(c.schemas, func(own *schema) bool {
		open := own.changes.Touches().Within(v.decisive)
		if open.Len() < 32 && outcomes<<open.Len() <= mostVariants {
			return false
		}
		variants := c.variants("", open)
		return variants == nil || len(variants)*outcomes > mostVariants
	})
}

// variants returns least with each choice of the open properties, or nil if there are too many.
func (g *Grammar) variants(least, open property.Set) []property.Set {
	all := []property.Set{least}
	for id := range open.All() {
		for _, set := range all {
			if more := set.Union(property.SetOf(id)); g.types.Clash(more.Within(open)) == nil {
				all = append(all, more)
			}
		}
		if len(all) > mostVariants {
			return nil
		}
	}
	return all
}
