package fundpl

import (
	"slices"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/step"
)

// This file has the machine's share of climbing. See climbing.go.

func (s *sentence) machineClimbs() *climbs {
	if s.climbs == nil {
		s.climbs = newClimbs(newRoutes(s, unguessed{s}), unguessed{s})
	}
	return s.climbs
}

func (s *sentence) trafficOf(c *constituent, side chart.Side) *traffic {
	return &s.machineClimbs().traffics.Values[c.traffic[side]]
}

// join binds a dependant of the regent's own, or one that has climbed from an owner. It returns nil if that is refused.
func (s *sentence) join(regent, dependant *constituent, owner *head, v *valence) *constituent {
	if owner == nil {
		return s.attach(regent, dependant, v)
	}
	joined, _ := s.host(regent, dependant, owner, v)
	return joined
}

// carryInto returns the traffic of a regent's wing once it has bound a dependant of its own.
func (s *sentence) carryInto(regent, dependant *constituent, v *valence) (trafficNumber, obstacle) {
	if s.machineClimbs().strayAmong(dependant.tags, v.function) != nil {
		return noTraffic, offThePath
	}
	next, blocked := s.trafficOf(regent, sideOf(regent.head, dependant.head)).carry(dependant.tags, s.climbing.most)
	return s.climbs.traffics.Of(next), blocked
}

// claimOf tests a climber against its owner, and returns the gap that it fills.
func (s *sentence) claimOf(owner *head, dependant *constituent, v *valence) (gapSet, obstacle) {
	defer s.testClimbers(true)()
	b, blocked := s.bind(owner, dependant.head, s.phraseOf(dependant), v)
	if blocked != noObstacle {
		return "", blocked
	}
	return setOf(s.machineClimbs().gapFor(route{owner, dependant.head, v.function}, b)), noObstacle
}

// host returns a constituent with a climber bound as its guest.
func (s *sentence) host(host, dependant *constituent, owner *head, v *valence) (*constituent, obstacle) {
	gap, blocked := s.claimOf(owner, dependant, v)
	if blocked != noObstacle {
		return nil, blocked
	}
	side, isOpen := sideOf(host.head, dependant.head), s.phraseOf(dependant).open
	if isOpen && side == chart.Right {
		return nil, levelIsOpen
	}
	guest := s.automaton.bindings.Of(binding{valence: host.head.schema.guests[v.climber], half: asGuest, sealed: isOpen})
	wing, blocked := s.automaton.stepWing(host.wings[side], guest)
	if blocked != noObstacle {
		return nil, blocked
	}
	traffic, blocked := s.trafficOf(host, side).claim(gap, bearingOf(host.head, route{owner, dependant.head, v.function}), s.climbing.most)
	if blocked != noObstacle {
		return nil, blocked
	}
	next := *host
	next.wings[side], next.traffic[side] = s.automaton.stateOf(wing), s.climbs.traffics.Of(traffic)
	next.ends[side], next.links = dependant.ends[side], &link{valence: v, dependant: dependant, earlier: host.links, owner: owner, host: host.head}
	return &next, noObstacle
}

// tagsOf returns the tags that a constituent has if it descends with its gaps.
func (s *sentence) tagsOf(c *constituent) (gapSet, obstacle) {
	tags, blocked := passing([2]*traffic{s.trafficOf(c, chart.Left), s.trafficOf(c, chart.Right)}, s.climbing.most)
	if tags = tags.plus(c.gaps); blocked == noObstacle && tags.size() > s.climbing.most {
		blocked = tooManyClimb
	}
	return tags, blocked
}

// appendClimbs appends the moves that bind a dependant as a guest.
func (s *state) appendClimbs(moves []move, host, dependant *constituent) []move {
	if host.head.schema.hosted == 0 || dependant.tags != "" {
		return moves
	}
	for r := range s.machineClimbs().from(dependant.head) {
		if s.climbs.leadsTo(host.head, r.owner, r.function) && s.mayBringTag(host, dependant, r.owner) {
			moves = append(moves, move{from: s, kind: step.Bind, owner: r.owner, valence: r.owner.schema.valenceFor(r.function)})
		}
	}
	return moves
}

// mayBringTag reports whether an owner has left a gap for a host, or still can.
func (s *state) mayBringTag(host, dependant *constituent, owner *head) bool {
	first, last := min(host.ends[chart.Left], dependant.ends[chart.Left]), max(host.ends[chart.Right], dependant.ends[chart.Right])
	if owner.word > last {
		return true
	}
	tags := s.trafficOf(host, chart.Left).tags.plus(s.trafficOf(host, chart.Right).tags)
	for below := s.below.below; owner.word < first && host.word > dependant.word && below.top != nil; below = below.below {
		tags += below.top.tags
	}
	return slices.ContainsFunc(tags.numbers(), func(g gapNumber) bool { return s.climbs.gaps.Values[g].owner == owner })
}

// appendGappedDescents appends the moves that complete the top word with gaps. They come last, so that the search tries not to climb.
func (s *state) appendGappedDescents(moves []move) []move {
	if s.top == nil || !s.top.isOnRLevel() || s.top.head.schema.climbers == 0 {
		return moves
	}
	for _, gaps := range s.machineClimbs().choicesOf(s.top.head) {
		if !s.climbs.isOvertaken(gaps, chart.Right, s.nextWord()) && s.areFilledOnTheLeft(gaps) {
			moves = append(moves, move{from: s, kind: step.Descend, gaps: gaps})
		}
	}
	return moves
}

// areFilledOnTheLeft reports whether each of the top word's gaps on the left has a climber, which is a guest already or waits to be one.
func (s *state) areFilledOnTheLeft(gaps gapSet) bool {
	for _, number := range gaps.numbers() {
		g, gap := s.climbs.gaps.Values[number], setOf(number)
		isFilled := g.side == chart.Right
		for below := s.below; !isFilled && below.top != nil; below = below.below {
			if c := below.top; !c.isComplete() {
				isFilled = gap.meets(s.trafficOf(c, chart.Left).across + s.trafficOf(c, chart.Right).outward)
			} else if below != s.below && c.tags == "" {
				claim, _ := s.claimOf(g.owner, c, g.owner.schema.valenceFor(g.function))
				isFilled = claim == gap
			}
		}
		if !isFilled {
			return false
		}
	}
	return true
}

// climbedLinks has the links of the dependants that have climbed, by the constituent of their owner.
type climbedLinks map[*constituent][]*link

// climbedIn finds the climbers whose hosts have bound their owners too.
func (s *sentence) climbedIn(tops []*constituent) (climbed climbedLinks) {
	if !s.hasClimbing() {
		return nil
	}
	climbed = climbedLinks{}
	var visit func(c *constituent)
	visit = func(c *constituent) {
		for l := c.links; l != nil; l = l.earlier {
			if owner := c.find(l.owner); owner != nil {
				climbed[owner] = append(climbed[owner], l)
			}
			visit(l.dependant)
		}
	}
	for _, c := range tops {
		visit(c)
	}
	return climbed
}

// hosts returns the token that each climber's token stands under.
func (climbed climbedLinks) hosts() map[int]int {
	if len(climbed) == 0 {
		return nil
	}
	hosts := map[int]int{}
	for _, links := range climbed {
		for _, l := range links {
			hosts[l.dependant.head.token] = l.host.token
		}
	}
	return hosts
}

// find returns the constituent of a head below c, by links that have not climbed, or nil.
func (c *constituent) find(h *head) *constituent {
	if h == nil {
		return nil
	}
	if c.head == h {
		return c
	}
	for l := c.links; l != nil; l = l.earlier {
		if d := l.dependant; l.owner == nil && d.ends[chart.Left] <= h.word && h.word <= d.ends[chart.Right] {
			return d.find(h)
		}
	}
	return nil
}

// linksOf returns a constituent's true links from left to right. A guest stays with its host until its owner has come.
func (climbed climbedLinks) linksOf(c *constituent) []*link {
	if len(climbed) == 0 {
		return c.inOrder()
	}
	own := slices.DeleteFunc(c.inOrder(), func(l *link) bool { return c.find(l.owner) != nil })
	return fromLeftToRight(append(own, climbed[c]...))
}
