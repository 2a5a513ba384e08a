package fundpl

import (
	"cmp"
	"fmt"
	"math/bits"
	"strings"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/step"
)

// because returns the finding of a refused move.
func because(reason string, at syntax.Span) formalism.Finding {
	return formalism.Finding{Reason: reason, At: at}
}

func (m *move) Describe() step.Step {
	s := m.from
	d := step.Step{Kind: m.kind, Rule: m.Rule(), Regent: step.None, Dependant: step.None, Refused: m.next() == nil}
	var explain func() formalism.Finding
	switch m.kind {
	case step.Enter:
		d.Regent, d.Text = s.tokenOf[s.nextWord()], s.form(s.nextWord())+" enters"
		explain = func() formalism.Finding { return s.whyNoHead(s.nextWord()) }
		if m.head != nil {
			d.Text += fmt.Sprintf(" with %s [%s]", m.head.schema.name, strings.Join(s.types.Names(m.head.entered), " "))
			d.At = m.head.schema.at.Position()
			if m.head.reading.Guessed {
				d.Text += ", guessed"
			}
		}
	case step.Bind:
		regent, dependant := s.neighbours()
		owner := cmp.Or(m.owner, regent.head)
		d.Regent, d.Dependant, d.At = owner.token, dependant.head.token, m.valence.At.Position()
		d.Text = fmt.Sprintf("%s %s %s as %s", s.form(owner.word), verb(d.Refused, "bind"), s.form(dependant.word), m.valence.Name)
		explain = func() formalism.Finding { return s.whyNotBound(regent, dependant, m.valence) }
		if !d.Refused {
			if role, _ := s.interpret(regent.head, &link{valence: m.valence, dependant: dependant, owner: m.owner}); role != "" {
				d.Text += "/" + role
			}
			if s.resortOfLink(regent.head, &link{valence: m.valence, dependant: dependant, owner: m.owner}) != nil {
				d.Text += ", as a last resort"
			}
		}
		if m.owner != nil {
			d.Text += ", climbed to " + s.form(regent.word)
			explain = func() formalism.Finding { return s.whyNotHosted(regent, dependant, m.owner, m.valence) }
		}
	case step.Descend:
		d.Regent, d.At = s.top.head.token, s.top.head.schema.at.Position()
		d.Text = fmt.Sprintf("%s %s to the D-level", s.form(s.top.word), verb(d.Refused, "descend")) + s.spellGaps(m.gaps)
		if completed := s.descend(s.top, m.gaps); completed != nil && s.phraseOf(completed).isLastResort {
			d.Text += ", as a last resort"
		}
		explain = func() formalism.Finding { return s.whyNotDescended(s.top, m.gaps) }
	default:
		d.Text, explain = "the sentence is parsed", s.whyNotAccepted
		if d.Refused {
			d.Text = "the input ends without a parse"
		}
		if s.top != nil && s.top.head != nil {
			d.Regent, d.At = s.top.head.token, s.top.head.schema.at.Position()
		}
	}
	if d.Refused {
		explain().Refuse(&d)
	}
	return d
}

// Symbols names the schemas, the function and the properties at work.
func (m *move) Symbols() (symbols []string) {
	s := m.from
	var words []*constituent
	switch m.kind {
	case step.Enter:
		if m.head == nil {
			return []string{s.form(s.nextWord())}
		}
		words = append(words, entered(m.head))
	case step.Bind:
		regent, dependant := s.neighbours()
		words, symbols = append(words, regent, dependant), append(symbols, m.valence.Name)
		if m.next() != nil {
			role, _ := s.interpret(regent.head, &link{valence: m.valence, dependant: dependant, owner: m.owner})
			symbols = append(symbols, role)
		}
	case step.Descend:
		words = append(words, cmp.Or(s.descend(s.top, m.gaps), s.top))
	default:
	}
	for i, c := range words {
		set := c.head.entered
		if c.isComplete() {
			set = s.phraseOf(c).set
		}
		if i == 0 {
			symbols = append(symbols, c.head.schema.name)
		}
		symbols = s.types.AppendSpellings(append(symbols, s.form(c.word), c.head.reading.Lemma), set)
	}
	return symbols
}

func verb(refused bool, stem string) string {
	if refused {
		return "cannot " + stem
	}
	return stem + "s"
}

func (s *sentence) form(word int) string { return s.tokens[s.tokenOf[word]].Form }

func (s *sentence) whyNoHead(word int) formalism.Finding {
	readings := s.tokens[s.tokenOf[word]].Readings
	switch {
	case len(readings) == 0:
		return formalism.Finding{Reason: fmt.Sprintf("%q is an unknown word", s.form(word))}
	case len(s.headsOf[word]) > 0:
		return formalism.Finding{Reason: "none of its schemas can be completed here"}
	}
	return because(fmt.Sprintf("no schema's When matches [%s]", strings.Join(s.types.Names(readings[0].Set), " ")), readings[0].Entry)
}

func (s *sentence) whyNotBound(regent, dependant *constituent, v *valence) formalism.Finding {
	side, completed, rules := sideOf(regent.head, dependant.head), s.phraseOf(dependant), regent.head.schema
	b, blocked := s.bind(regent.head, dependant.head, completed, v)
	if blocked == noObstacle {
		_, blocked = s.automaton.stepWing(regent.wings[side], s.automaton.bindings.Of(b))
	}
	if blocked == noObstacle && dependant.tags != "" {
		if _, stopped := s.carryInto(regent, dependant, v); stopped != noObstacle {
			return s.whyNotCarried(stopped, dependant.tags, v.function)
		}
	}
	switch blocked {
	case notAPhrase, projectionFails, functionFails:
		return s.whyRefused(blocked, regent.head, dependant, v)
	case levelIsOpen:
		return s.whyLevelIsOpen([]*constituent{regent, dependant}[side])
	case outOfOrder:
		return because(noPlaceFor(v.function), rules.order.at)
	default:
		return because(s.form(regent.word)+" has its "+v.Name+" already", rules.slots[bits.TrailingZeros64(b.fits)].at)
	}
}

// whyRefused is for the obstacles that lie in the link alone.
func (s *sentence) whyRefused(blocked obstacle, regent *head, dependant *constituent, v *valence) formalism.Finding {
	switch completed := s.phraseOf(dependant).set; blocked {
	case notAPhrase:
		return because(s.form(dependant.word)+" is -Phrase; only a +Phrase can be bound", dependant.head.schema.at)
	case projectionFails:
		slot := &regent.schema.slots[bits.TrailingZeros64(v.slots)]
		return formalism.Mismatch(s.types, &slot.projection, slot.at, dependant.head.token, completed, "")
	default:
		return s.functionFinding(v.function, nil, regent, dependant.head, completed)
	}
}

func (s *sentence) whyLevelIsOpen(c *constituent) formalism.Finding {
	opener := c.first()
	return because(s.form(opener.word)+" opened a level with Down, and no Up has closed it", opener.head.schema.at)
}

// first returns the constituent that the first word of c heads.
func (c *constituent) first() *constituent {
	for c.word != c.ends[chart.Left] {
		c = c.inOrder()[0].dependant
	}
	return c
}

func (s *sentence) whyNotComplete(c *constituent) formalism.Finding {
	closedLeft, closedRight := s.closedWings(c)
	left, right, rules := &s.automaton.wings.Values[closedLeft], &s.automaton.wings.Values[closedRight], c.head.schema
	switch blocked := s.automaton.obstacleToJoining(c.head.entered, left, right); blocked {
	case slotIsEmpty:
		missing, _ := unfilled(left, right)
		return because("it "+rules.needs(missing), rules.slots[bits.TrailingZeros64(missing)].at)
	case checkFails:
		finding, _ := s.checkFinding(c.head, c.head, left, right, nil, func(function constraint.Subject) *head {
			for _, l := range c.inOrder() {
				if l.owner == nil && l.valence.ID == int(function) {
					return l.dependant.head
				}
			}
			return nil
		})
		return finding
	default:
		return because(rules.order.whyUnmet(), rules.order.at)
	}
}

// needs names the obligatory slots that a constituent has yet to fill, or returns "".
func (s *sentence) needs(c *constituent) string {
	missing, _ := unfilled(s.wingOf(c, chart.Left), s.wingOf(c, chart.Right))
	return c.head.schema.needs(missing)
}

func (s *schema) needs(missing uint64) string {
	var slots []string
	for ; missing != 0; missing &= missing - 1 {
		slots = append(slots, s.slots[bits.TrailingZeros64(missing)].at.Source())
	}
	if slots == nil {
		return ""
	}
	return "needs " + strings.Join(slots, " and ")
}

func (s *state) whyNotAccepted() formalism.Finding {
	left := s.constituents()
	switch {
	case len(left) == 0:
		return formalism.Finding{Reason: "it has no words"}
	case len(left) > 1:
		return formalism.Finding{Reason: fmt.Sprintf("%d constituents are left, wanted one", len(left))}
	case !s.top.isComplete():
		return formalism.Finding{Reason: s.form(s.top.word) + " is not complete"}
	case s.top.tags != "":
		g := s.climbs.gaps.Values[s.top.tags.numbers()[0]]
		return because(s.nameOf(g)+" has climbed, and has not been found", g.function.ClimbsAt)
	}
	if s.isWhole(left) {
		return formalism.Finding{Reason: "it needs a last resort"}
	}
	return because(s.form(s.top.word)+" is not +Sentence +Phrase", s.top.head.schema.at)
}
