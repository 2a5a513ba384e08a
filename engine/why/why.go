// Package why holds the explanations of a failed parse and of a missing link.
// They are the same for every formalism.
package why

import (
	"cmp"
	"slices"
	"strings"

	"github.com/regent/regent/engine/source"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
)

// Kind tells what stood in the way.
type Kind string

// The kinds of cause.
const (
	// NoEntry is a word without a reading.
	NoEntry Kind = "no-entry"
	// WrongEntry is an entry that lacks a property or a frame, or has a wrong one, or a wrong lemma or paradigm.
	WrongEntry Kind = "entry"
	// NoRule is a reading that no schema or automaton takes.
	NoRule Kind = "no-rule"
	// Refused is a predication or a projection that does not hold.
	Refused Kind = "refused"
	// NoSlot is a regent without a place for the function.
	NoSlot     Kind = "no-slot"
	SlotFilled Kind = "slot-filled"
	// SlotEmpty is an obligatory function that nothing fills.
	SlotEmpty Kind = "slot-empty"
	Order     Kind = "order"
	// Level is a level that Down opened and no Up closed.
	Level Kind = "level"
	// InBetween is a word between the two that neither can take.
	InBetween Kind = "in-between"
	// Crossing is a link that would cross another.
	Crossing Kind = "crossing"
	// NotAPhrase is a constituent that lacks +Phrase, or at the root +Sentence.
	NotAPhrase Kind = "not-a-phrase"
	// Outranked is a possible link whose best parse costs more than another.
	Outranked Kind = "outranked"
	// Cycle is a state of an automaton that comes back to itself without progress.
	Cycle Kind = "cycle"
	// OutOfBudget is a search that ran out of steps.
	OutOfBudget Kind = "out-of-budget"
)

// Few is how many causes are worth showing at first.
const Few = 3

const mostSources = 6

// Explanation says why a sentence has no parse, or why a parse lacks a link.
// Its texts are safe to print.
type Explanation struct {
	Headline string `json:"headline"`
	// Causes has the likeliest first. It is empty if nothing is amiss.
	Causes []Cause `json:"causes"`
	// Tree, if set, is the nearest miss, or the best parse that has the link.
	Tree *tree.Tree `json:"tree,omitempty"`
	// Corrections are sentences with a full parse, each a small change away from one that needs a last resort.
	Corrections []string `json:"corrections,omitempty"`
	// Contest is set for a link that is possible, and only lost.
	Contest *Contest `json:"contest,omitempty"`
	// Links is set for a full parse that differs from a gold tree. Causes then has the first cause of each.
	Links []WrongLink `json:"links,omitempty"`
}

// WrongLink is a gold link that the best parse lacks, and why.
type WrongLink struct {
	Link tree.Link `json:"link"`
	Explanation
}

// Lines returns the explanation as it is printed: the headline and the [Explanation.Paragraphs], or those of each wrong link.
func (e *Explanation) Lines(all bool) []string {
	lines := []string{e.Headline}
	for i := range e.Links {
		lines = slices.Concat(lines, []string{""}, e.Links[i].Lines(all))
	}
	if e.Links == nil {
		for _, p := range e.Paragraphs(all) {
			lines = append(lines, p.Lines...)
		}
	}
	return lines
}

// Paragraph is some lines of an explanation, with the place that they are about.
type Paragraph struct {
	Lines []string
	At    source.Position
}

// Paragraphs returns the likeliest cause with its evidence, the next few in short, the corrections and the contest.
// With all, it has every cause with its evidence.
func (e *Explanation) Paragraphs(all bool) (paragraphs []Paragraph) {
	alternatives := 0
	for i := range e.Causes {
		c := &e.Causes[i]
		if !c.Also {
			alternatives++
		}
		switch {
		case all || alternatives == 1:
			paragraphs = append(paragraphs, Paragraph{c.Lines(i == 0), c.At})
		case alternatives <= Few && (c.Lead != "" || !c.Also):
			paragraphs = append(paragraphs, Paragraph{[]string{c.short()}, c.At})
		}
	}
	if e.Corrections != nil {
		paragraphs = append(paragraphs, Paragraph{Lines: []string{`  The grammar would accept "` + strings.Join(e.Corrections, `" or "`) + `"`}})
	}
	if e.Contest != nil {
		paragraphs = append(paragraphs, e.Contest.paragraphs()...)
	}
	return paragraphs
}

// Cause is one thing that stood in the way.
type Cause struct {
	Kind Kind `json:"kind"`
	// Lead says in one sentence what to mend: "The entry of rakastaa lacks +Transitive." It is empty if no edit was found.
	Lead string `json:"lead,omitempty"`
	// Attempt is what was tried: "pitää (VPElative, FILE:55) needs Adverbial/[Ela]".
	Attempt string `json:"attempt"`
	// Reason is what came of it: "virttä was refused: Case is Par, wanted Ela".
	Reason string `json:"reason"`
	// Summary is the same for the same fault in any sentence: "Object, FILE:41, refuses Nom Sing".
	Summary string `json:"summary"`
	// Rule names the function, schema, state or preference at work.
	Rule string `json:"rule,omitempty"`
	// At is the place to mend, and Test the predication, slot or entry there as the grammar has it.
	At   source.Position `json:"at,omitzero"`
	Test string          `json:"test,omitempty"`
	// Comment has the lines of comment above a test that a last resort stands in for.
	Comment []string `json:"comment,omitempty"`
	// Sources are the places that gave the values refused: the entries of the words;
	// and those of the rule's other alternatives that came as near.
	Sources []source.Position `json:"sources,omitempty"`
	// Also marks a cause that has to be mended together with the one before it. Any other is an alternative to it.
	Also bool `json:"also,omitempty"`
	// Regent and Dependant count words from 1; 0 stands where there is none.
	Regent    int `json:"regent,omitempty"`
	Dependant int `json:"dependant,omitempty"`
}

// start returns the cause's first line, which a later cause joins to those before it.
func (c *Cause) start(isFirst bool) string {
	line := cmp.Or(c.Lead, c.Attempt)
	if isFirst {
		return "  " + line
	}
	for _, opening := range []string{"The ", "No ", "This ", "Nothing ", "State "} {
		if strings.HasPrefix(line, opening) && c.Lead != "" {
			line = strings.ToLower(opening) + line[len(opening):]
		}
	}
	return "  " + map[bool]string{true: "and ", false: "or "}[c.Also] + line
}

func (c *Cause) short() string {
	line := c.start(false)
	if c.Lead == "" {
		line += ": " + c.Reason
	}
	if c.At.Line > 0 {
		line += "  (" + text.Printable(c.At.Short()) + ")"
	}
	return line
}

// Lines returns the cause as it is printed: what to mend, what was tried, what came of it, and the place.
func (c *Cause) Lines(isFirst bool) []string {
	lines := []string{c.start(isFirst), "    " + c.Attempt, "    " + c.Reason}
	if c.Lead == "" {
		lines = slices.Delete(lines, 1, 2)
	}
	if c.At.Line > 0 {
		place := strings.TrimSpace(c.At.Short() + "  " + c.Test)
		var sources []string
		for _, at := range c.Sources {
			sources = append(sources, at.Short())
		}
		if sources = slices.Compact(sources[:min(len(sources), mostSources)]); sources != nil {
			place += "  (see " + strings.Join(sources, ", ") + ")"
		}
		lines = append(lines, "    "+text.Printable(place))
	}
	for _, line := range c.Comment {
		lines = append(lines, "    "+line)
	}
	return lines
}
