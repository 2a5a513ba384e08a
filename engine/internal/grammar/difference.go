package grammar

import (
	"slices"
	"unique"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/tree"
)

// Touch is how much of a sentence's result a change of the grammar may have changed.
type Touch uint8

// The degrees of Touch.
const (
	Untouched Touch = iota
	// Reranked has the same parses, but perhaps another best one.
	Reranked
	Touched
)

// Footprint is what a sentence's parse rested on.
type Footprint struct {
	// Tokens are the analysed ones, if the grammar has an analyser.
	Tokens []tree.Token
	asked  lexicon.Asked
	traits []unique.Handle[lexicon.Trait]
	// isCostly marks a sentence whose result hangs on its number of steps, which a rule can change without playing any part.
	isCostly bool
	// isCrowded marks one for which looser automata were consulted.
	isCrowded bool
}

// FootprintOf returns that of a parse.
func (g *Grammar) FootprintOf(tokens []tree.Token, words []lexicon.Word, isCostly, isCrowded bool) *Footprint {
	f := &Footprint{Tokens: tokens, asked: g.Lexicon.AskedBy(tokens), isCostly: isCostly, isCrowded: isCrowded}
	for i := 0; g.Abilities.Needs != nil && i < len(words); i++ {
		f.traits = append(f.traits, g.Lexicon.Traits(&words[i])...)
	}
	return f
}

// Difference tells which sentences two versions of a grammar may parse differently. It is not safe for concurrent use.
type Difference struct {
	isTotal, hasOtherRules bool
	// hasOtherCuts is set if the rules have changed, and have a say in how forms are cut.
	hasOtherCuts bool
	// words is nil if the lexicon is the same.
	words *lexicon.Difference
	// versions has the old grammar and the new one, if their rules differ.
	versions []*version
}

// version is one side of a Difference, with the needs of the rules that only it has. Each of their tests has a bit.
type version struct {
	*Grammar
	tests []func(property.Set) bool
	needs []need
	// byTrait and bySet cache the tests that a word passes.
	byTrait map[unique.Handle[lexicon.Trait]]uint64
	bySet   map[property.Set]uint64
}

type need struct {
	tests       uint64
	touch       Touch
	isOfCrowded bool
}

// mostTests is the bits that a version has. A change with more tests than that touches most sentences anyway.
const mostTests = 64

// DifferenceFrom compares the grammar with an earlier version.
func (g *Grammar) DifferenceFrom(old *Grammar) *Difference {
	differs := func(keyword string) bool {
		return !slices.EqualFunc(g.Statements[keyword], old.Statements[keyword], readTheSame)
	}
	if g.Formalism != old.Formalism || g.options != old.options || !g.shadowing.hasNamesOf(old.shadowing) || slices.ContainsFunc(property.Keywords(), differs) || differs("UD") {
		return &Difference{isTotal: true}
	}
	d := &Difference{hasOtherRules: slices.ContainsFunc(g.Formalism.Statements, func(s formalism.Statement) bool { return differs(s.Keyword) })}
	if slices.ContainsFunc(lexicon.Keywords(), differs) {
		d.words = g.Lexicon.DifferenceFrom(old.Lexicon)
	}
	if d.hasOtherRules {
		d.versions = []*version{versionOf(old, g), versionOf(g, old)}
		d.isTotal, d.hasOtherCuts = slices.Contains(d.versions, nil), g.Lexicon.HasDoubtfulCuts()
	}
	return d
}

// versionOf returns nil if the formalism cannot tell what the rules need.
func versionOf(g, other *Grammar) *version {
	if g.Abilities.Needs == nil {
		return nil
	}
	needs, canTell := g.Abilities.Needs(other.Rules)
	v := &version{Grammar: g, byTrait: map[unique.Handle[lexicon.Trait]]uint64{}, bySet: map[property.Set]uint64{}}
	for _, n := range needs {
		packed := need{touch: Touched, isOfCrowded: n.IsOfCrowded}
		if n.IsOfCost {
			packed.touch = Reranked
		}
		// A need without room for its tests is taken to be met.
		for i := 0; i < len(n.Tests) && len(v.tests) < mostTests; i++ {
			packed.tests, v.tests = packed.tests|1<<len(v.tests), append(v.tests, n.Tests[i])
		}
		v.needs = append(v.needs, packed)
	}
	if !canTell {
		return nil
	}
	return v
}

// HasOtherWords reports whether a text may now be cut into other tokens.
func (d *Difference) HasOtherWords() bool { return d.isTotal || d.words != nil || d.hasOtherCuts }

// Touch tells what the change may have done to a sentence that the old grammar parsed. Unless it is Touched, the footprint still holds.
func (d *Difference) Touch(f *Footprint) (touch Touch) {
	if d.isTotal || d.hasOtherRules && f.isCostly || d.words != nil && d.words.Touches(f.Tokens, &f.asked) {
		return Touched
	}
	for _, v := range d.versions {
		var passed uint64
		for i := 0; i < len(f.traits) && v.tests != nil; i++ {
			passed |= v.passedBy(f.traits[i])
		}
		for _, n := range v.needs {
			if n.tests&^passed == 0 && (f.isCrowded || !n.isOfCrowded) {
				touch = max(touch, n.touch)
			}
		}
	}
	return touch
}

func (v *version) passedBy(trait unique.Handle[lexicon.Trait]) uint64 {
	passed, isKnown := v.byTrait[trait]
	if isKnown {
		return passed
	}
	set := v.Lexicon.SetOf(trait.Value())
	if passed, isKnown = v.bySet[set]; !isKnown {
		for i, test := range v.tests {
			if test(set) {
				passed |= 1 << i
			}
		}
		v.bySet[set] = passed
	}
	v.byTrait[trait] = passed
	return passed
}
