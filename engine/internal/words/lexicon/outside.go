package lexicon

import (
	"slices"
	"strings"

	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/internal/words/morphology"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
)

// maxMappedReadings bounds the readings that one outside analysis maps to.
const maxMappedReadings = 256

// outsideRule applies to an analysis that has all its tags. Each of its edits gives a reading.
type outsideRule struct {
	tags  []string
	edits []property.Edit
}

// compileOutside reads the statements below. The UD statements count too, and come first.
//
//	mapping = "TAG:" { tag | name "=" value | string } "[" list "]"
func (l *Lexicon) compileOutside(statements []syntax.Statement, report *syntax.Report) {
	for _, r := range l.tags.rules {
		l.outside = append(l.outside, outsideRule{r.tags, []property.Edit{l.types.Inserting(r.set)}})
	}
	for _, s := range statements {
		c := s.Cursor(report)
		rule := outsideRule{tags: readTags(c)}
		list, ok := c.Want("properties in square brackets", syntax.Square)
		if !ok || !c.End() {
			continue
		}
		if rule.tags == nil {
			report.Errorf(list.Span, "name the analyser's tags first, as in (TAG: n pl [Noun Plur])")
		}
		for _, choice := range expandChoices(list.Items) {
			rule.edits = append(rule.edits, l.types.Edit(choice, true, report))
		}
		if len(rule.edits) == 0 || len(rule.edits) > maxMappedReadings {
			report.Errorf(list.Span, "a list stands for 1 to %d readings here", maxMappedReadings)
		}
		l.outside = append(l.outside, rule)
	}
}

// expandChoices returns one list for each combination of the choices. It stops just past maxMappedReadings.
func expandChoices(list []syntax.Node) [][]syntax.Node {
	all := [][]syntax.Node{nil}
	for _, n := range list {
		var ends, grown [][]syntax.Node
		switch n.Kind {
		case syntax.Angle:
			for i := range n.Items {
				ends = append(ends, expandChoices(n.Items[i:i+1])...)
			}
		case syntax.Round:
			ends = expandChoices(n.Items)
		default:
			ends = [][]syntax.Node{{n}}
		}
		for _, start := range all {
			for _, end := range ends[:min(len(ends), maxMappedReadings+1-len(grown))] {
				grown = append(grown, slices.Concat(start, end))
			}
		}
		all = grown
	}
	return all
}

// setsOf returns what an analysis's tags map to: a set for each choice. Tags that no rule knows give the empty set.
func (l *Lexicon) setsOf(tags []string) []property.Set {
	sets := []property.Set{""}
	for _, rule := range l.outside {
		if slices.ContainsFunc(rule.tags, func(tag string) bool { return !slices.Contains(tags, tag) }) {
			continue
		}
		before := sets
		sets = nil
		for _, set := range before {
			for _, edit := range rule.edits {
				if edited := edit.Apply(set); len(sets) < maxMappedReadings && !slices.Contains(sets, edited) {
					sets = append(sets, edited)
				}
			}
		}
	}
	return sets
}

// SetOfTag returns what the UD statements that name just this tag give a word.
func (l *Lexicon) SetOfTag(tag string) (set property.Set) {
	for _, i := range l.tags.byTag[tag] {
		if rule := &l.tags.rules[i]; len(rule.tags) == 1 {
			set = l.types.Inserting(rule.set).Apply(set)
		}
	}
	return set
}

// fromOutside returns the readings of a token's outside analyses. One analysis can map to several
// sets. If the lexicon confirms some of these sets, the others are dropped.
func (l *Lexicon) fromOutside(form string, analyses []tree.Analysis, isFormless bool) (readings []Reading) {
	var own []Reading
	if !isFormless || l.isInvariable(form) {
		own = slices.DeleteFunc(l.Analyse(form), func(r Reading) bool { return r.Guessed })
	}
	for _, a := range analyses {
		lemma := text.Normal(a.Lemma)
		var known, bare []Reading
		for _, given := range l.setsOf(a.Tags) {
			if l.category(given) != "" {
				known, bare = append(known, l.confirmedReadings(lemma, given, own)...), append(bare, Reading{Lemma: lemma, Set: given, Given: given})
			}
		}
		if known == nil {
			known = bare
		}
		for _, r := range known {
			readings = appendDistinct(readings, r)
		}
	}
	return readings
}

// isInvariable reports whether a lemma is the only form of its entries, so that looking it up as a form tells no untruth.
// A lemma without entries is, if a PATTERN takes it, as one does a number.
func (l *Lexicon) isInvariable(lemma string) bool {
	entries := l.entriesOf(lemma)
	if entries == nil {
		entries = l.entriesOf(l.types.Casing.Lower(lemma))
	}
	if entries == nil {
		return slices.ContainsFunc(l.Analyse(lemma), func(r Reading) bool { return r.Source == morphology.Patterned })
	}
	return !slices.ContainsFunc(entries, func(e *Entry) bool {
		return slices.ContainsFunc(l.Forms(e), func(f Form) bool { return !strings.EqualFold(f.Text, lemma) })
	})
}

// category returns what a set has of the first hierarchy, or the whole set in a grammar without one.
func (l *Lexicon) category(set property.Set) property.Set {
	if len(l.types.Attributes) == 0 || l.types.Attributes[0].Kind != property.Category {
		return set
	}
	return set.Within(l.types.Attributes[0].Members)
}

// confirmedReadings returns what the lexicon knows of an analysed word, or nil. own holds the lexicon's readings
// of the form. Those with the same lemma are the first choice, and the lemma's entries the second. The
// last choice is an own reading with another lemma, as analysers choose their lemmas differently.
// Failing those, a compound has what is known of its last parts.
func (l *Lexicon) confirmedReadings(lemma string, given property.Set, own []Reading) (readings []Reading) {
	var underAnyLemma []Reading
	for _, r := range own {
		if r.Given = given; r.Set.Contains(given) {
			if underAnyLemma = append(underAnyLemma, r); strings.EqualFold(morphology.Seamless(r.Lemma), morphology.Seamless(lemma)) {
				readings = append(readings, r)
			}
		}
	}
	if readings != nil {
		return readings
	}
	partOfSpeech := l.category(given)
	fromEntries := func(listed string) (readings []Reading) {
		for _, spelling := range slices.Compact([]string{listed, l.types.Casing.Lower(listed)}) {
			readings = append(readings, l.readingsFromEntries(spelling, lemma, l.types.Inserting(given), func(set property.Set) bool { return set.Contains(partOfSpeech) })...)
		}
		return readings
	}
	if readings = fromEntries(lemma); readings == nil {
		readings = underAnyLemma
	}
	for _, part, isCompound := strings.Cut(lemma, morphology.Seam); isCompound && readings == nil; _, part, isCompound = strings.Cut(part, morphology.Seam) {
		readings = fromEntries(part)
	}
	return readings
}
