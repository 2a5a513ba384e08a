package fundpl

import (
	"cmp"
	"context"
	"slices"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/internal/words/lexicon"
)

const (
	// A relaxed chart is narrowed if a wing gets more states than this, or if it runs out with no links held fixed.
	mostRelaxedStates = 150
	// crowdedBudgets is how many times its budget such a chart gets, as a late answer is better than none.
	crowdedBudgets = 8
	// A narrowed chart has the links of so many loose near misses, and of the cheapest loose parses so many for each word.
	looseNearMisses   = 24
	looseLinksPerWord = 2
)

// relax fills a chart in which rules may be broken at a price. See relaxed.go.
func (g *Grammar) relax(ctx context.Context, tokens []lexicon.Word, x formalism.Relaxation) (int64, error) {
	space := g.workspace()
	defer g.release(space)
	s, c := newSentence(space.automaton, tokens), &space.relaxed
	s.admitNearMisses(x.NearRules)
	exact := newAutomata(s, formalism.Request{Choices: formalism.Requiring(x.Links), Biased: x.Biased, Bias: x.Bias})
	var spent int64
	fill := func(r *relaxed, mostStates int32) error {
		err := c.FillBelow(ctx, r, x.Budget, int64(x.MostFaults+1)*tiePerFault, mostStates)
		steps, _ := c.Steps()
		spent += steps
		return err
	}
	if g.hasClimbing() {
		steps, isDone, err := relaxCrossing(ctx, c, exact, x)
		if isDone || err != nil {
			return steps, err
		}
	}
	r := newRelaxed(exact, x)
	err := fill(r, mostRelaxedStates)
	if err == nil && (c.IsCrowded() || c.Exhausted() && len(x.Links) <= 1) {
		x.Budget *= crowdedBudgets
		loose := newRelaxed(exact.loose(), x)
		if err = fill(loose, 0); err == nil && c.HasParse() {
			r = newRelaxed(exact, x)
			r.allowed = loose.likeliestLinks(c)
			err = fill(r, 0)
		}
	}
	if err == nil && c.HasParse() {
		r.visitNearMisses(c)
	}
	return spent, err
}

func (r *relaxed) visitNearMisses(c *chart.Chart) {
	if best, _ := c.Parse(0); !r.Visit(r.nearMiss(best)) {
		return
	}
	isNew := func(l chart.Link) bool { return slices.ContainsFunc(r.placesOfFaults(l), r.isNew) }
	for link, parse := range c.Detours().Each(isNew) {
		if isNew(link) && !r.Visit(r.nearMiss(parse())) {
			break
		}
	}
}

// placeOfFault tells faults apart: by where they are, and for a missing slot by its function.
type placeOfFault struct {
	at       syntax.Span
	function string
}

func (r *relaxed) isNew(p placeOfFault) bool { return r.IsNew(p.at, p.function) }

func (r *relaxed) placesOfFaults(l chart.Link) (places []placeOfFault) {
	for _, f := range r.faultsAt(l) {
		p := placeOfFault{at: f.at}
		if f.obstacle == noSlot {
			p.function = r.attempts[l.Function].function.Name
		}
		places = append(places, p)
	}
	return places
}

// likeliestLinks returns the pairs of tokens that the cheapest parses of a loose chart link, and its nearest misses.
func (r *relaxed) likeliestLinks(c *chart.Chart) map[[2]int]bool {
	likeliest, seen, misses := map[[2]int]bool{}, map[placeOfFault]bool{}, 0
	isUnseen := func(p placeOfFault) bool { return !seen[p] }
	for link, parse := range c.Detours().Each(func(chart.Link) bool { return true }) {
		if places := r.placesOfFaults(link); slices.ContainsFunc(places, isUnseen) {
			if misses++; misses > looseNearMisses {
				break
			}
			for _, p := range places {
				seen[p] = true
			}
		} else if len(likeliest) >= looseLinksPerWord*len(r.tokenOf) {
			continue
		}
		for _, l := range parse() {
			if l.Regent != chart.NoRegent {
				likeliest[[2]int{r.heads[l.Regent].token, r.heads[l.Dependant].token}] = true
			}
		}
	}
	return likeliest
}

// admitNearMisses gives words the schemas whose When they just miss. A word
// without any schema gets the nearest ones, however far they are.
func (s *sentence) admitNearMisses(nearRules func(token int) int) {
	const nearMiss, schemasForAWordWithout = 3 * property.WrongValue, 8
	missOf := func(h *head) int64 { return s.types.Miss(&h.schema.when, h.entered) }
	exact := s.headsOf
	s.heads, s.headsOf = nil, nil
	for word, heads := range exact {
		token, first := s.tokenOf[word], len(s.heads)
		most := nearRules(token)
		if len(heads) == 0 {
			most = schemasForAWordWithout
		}
		var near []*head
		for i := range s.tokens[token].Readings {
			reading := &s.tokens[token].Readings[i]
			for _, rules := range s.schemas {
				if miss := s.types.Miss(&rules.when, reading.Set); most > 0 && miss > 0 && (len(heads) == 0 || miss <= nearMiss) {
					near = append(near, &head{s.automaton.nearProfile(rules, reading.Set), 0, word, token, reading})
				}
			}
		}
		slices.SortStableFunc(near, func(a, b *head) int { return cmp.Compare(missOf(a), missOf(b)) })
		for _, h := range slices.Concat(heads, near[:min(len(near), most)]) {
			h.index, s.heads = len(s.heads), append(s.heads, h)
		}
		s.headsOf = append(s.headsOf, s.heads[first:])
	}
}
