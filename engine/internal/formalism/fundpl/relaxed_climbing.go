package fundpl

import (
	"context"
	"math"
	"slices"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/step"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

// crossingBudgets is how many times its budget a relaxed chart gets if dependants can climb in it.
const crossingBudgets = 8

// relaxCrossing looks for the near misses in a chart in which dependants climb. It is not
// done if nothing can climb or if the steps run out, and a chart without climbing is then the next best.
func relaxCrossing(ctx context.Context, c *chart.Chart, exact *automata, x formalism.Relaxation) (steps int64, isDone bool, err error) {
	r := newRelaxed(exact, x)
	r.trueRoutes = newRoutes(exact.sentence, exact)
	crossing := newCrossing(r)
	if r.isCrossing = true; crossing == nil {
		return 0, false, nil
	}
	err = c.FillBelow(ctx, crossing, x.Budget*crossingBudgets, int64(x.MostFaults+1)*tiePerFault, 0)
	if err != nil || c.Exhausted() {
		return 0, false, err
	}
	if steps, _ = c.Steps(); c.HasParse() {
		r.visitNearMisses(c)
	}
	return steps / crossingBudgets, true, nil
}

func (r *relaxed) functionOf(_ *head, o chart.Offer) *function {
	return r.attempts[o.Function].function
}

// carrying lets a dependant climb off its path, through a link that has no other fault.
func (r *relaxed) carrying(regent, dependant *head, o chart.Offer, stray *function) (chart.Offer, bool) {
	a := r.attempts[o.Function]
	if a.fault.obstacle != noObstacle || r.MostMiss(regent.token, dependant.token) == 0 || !r.mayErr(regent) {
		return o, false
	}
	a.fault, a.stray = fault{obstacle: offThePath, miss: 3 * property.WrongValue / 2, at: stray.ClimbsAt}, stray
	o.Function, o.Cost, r.attempts = len(r.attempts), o.Cost.Plus(costOf(a.fault)), append(r.attempts, a)
	return o, true
}

// mayLackSlot holds only of a link that is asked for, as any word could otherwise have a gap.
func (r *relaxed) mayLackSlot(regent, dependant *head, f *function) bool {
	return !r.wanted.MayLink(formalism.RootToken, dependant.token) && r.wanted.Allows(regent.token, dependant.token, f.Function.Function) &&
		r.MostMiss(regent.token, dependant.token) > 0
}

// appendFillers adds the links with a fault to the true ones. It takes their dependant as the least phrase that it can be.
func (r *relaxed) appendFillers(to []binding, way route) []binding {
	var fillers []binding
	owner, dependant := way.owner, way.dependant
	if !r.wanted.Allows(owner.token, dependant.token, way.function.Function.Function) {
		return to
	}
	if owner.schema.valenceFor(way.function) != nil {
		fillers = unguessed{r.sentence}.appendFillers(nil, way)
	}
	if limit := r.MostMiss(owner.token, dependant.token); limit > 0 && r.mayErr(owner) {
		for _, b := range fillers {
			b.forced = slotIsFilled
			fillers = append(fillers, b)
		}
		number := r.automaton.number(phrase{set: dependant.least})
		r.tryFunction(owner, dependant, number, way.function, limit, func(b binding, broken fault) {
			if broken.obstacle == functionFails {
				r.waive(&b, owner, dependant, number, broken.culprit)
			}
			fillers = append(fillers, b)
		})
	}
	return r.appendGuessed(to, way, fillers)
}

// refusalOfClimb is for a path that does not list a link, and for a host's Order.
func (p *faultyParse) refusalOfClimb(f linkFault) formalism.Refusal {
	regent, dependant, a := p.heads[f.link.Regent], p.heads[f.link.Dependant], p.attempts[f.link.Function]
	r := formalism.Refusal{Kind: why.Crossing, Move: step.Bind, Miss: f.miss}
	if f.obstacle == outOfOrder {
		f.at = regent.schema.order.at
		r.Kind, r.Regent, r.Dependant, r.Rule, r.Function = why.Order, regent.asWord(), dependant.asWord(), a.function.Name, a.function.Name
		r.Finding = f.unquoted("it climbs from "+p.form(p.heads[f.link.TrueRegent()].word)+", and "+noPlaceFor(a.function), "has no place in the Order")
		return r
	}
	if climber, isFound := p.climberThrough(f.link, a.stray); isFound {
		regent, dependant = p.heads[climber.TrueRegent()], p.heads[climber.Dependant]
	}
	r.Regent, r.Dependant, r.Rule, r.Function = regent.asWord(), dependant.asWord(), a.stray.Name, a.stray.Name
	r.Finding = a.stray.whyNotThrough(a.function.Name)
	return r
}

// climberThrough finds the link of a function whose dependant climbs through another link.
func (p *faultyParse) climberThrough(through chart.Link, f *function) (climber chart.Link, isFound bool) {
	regentOf := map[int32]int32{}
	for _, l := range p.links {
		regentOf[l.Dependant] = l.Regent
	}
	for _, l := range p.links {
		for h := l.TrueRegent(); l.HasClimbed() && h != l.Regent; h = regentOf[h] {
			if h == through.Dependant && p.attempts[l.Function].function == f {
				return l, true
			}
		}
	}
	return climber, false
}

// fewTokens is the longest sentence in which any test may be what keeps a word from climbing.
const fewTokens = 12

// mayClimb lets a word climb against its tests, as these may be the fault. That makes the chart
// much larger, so it needs a required link that may cross another, or a short sentence.
func (r *relaxed) mayClimb(dependant *head, f *function) bool {
	i := slices.IndexFunc(r.Links, func(l tree.Link) bool { return l.Dependant == dependant.token+1 })
	if i < 0 {
		return len(r.tokens) <= fewTokens || r.trueRoutes.ownersOf(dependant, f).Sign() != 0
	}
	required := r.Links[i]
	isFreeBetween := func(token int) bool {
		return formalism.StandsBetween(token, required) && !slices.ContainsFunc(r.Links, func(l tree.Link) bool { return l.Dependant == token+1 })
	}
	return slices.ContainsFunc(r.Links, required.Crosses) || slices.ContainsFunc(r.tokenOf, isFreeBetween)
}

func (r *relaxed) mayLose(*head, *function) bool { return true }

func (r *relaxed) farthest(...*function) int { return math.MaxInt }
