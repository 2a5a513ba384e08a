package property

import (
	"maps"
	"slices"

	"github.com/regent/regent/engine/internal/portable/code"
	"github.com/regent/regent/engine/internal/portable/support"
)

// Bits returns a set as a compiled parser has it.
func (t *Types) Bits(s Set) []int {
	numbers := make([]int, len(t.properties)/support.BitsInANumber+1)
	for id := range s.All() {
		numbers[id/support.BitsInANumber] |= 1 << (id % support.BitsInANumber)
	}
	return numbers
}

// PortableEdit returns an edit as a compiled parser has it.
func (t *Types) PortableEdit(e Edit) *support.Edit {
	return &support.Edit{Remove: t.Bits(e.Remove), Add: t.Bits(e.Add)}
}

// PortablePattern returns a pattern as data. Nil stays nil.
func (t *Types) PortablePattern(p *Pattern) *support.Pattern {
	if p == nil {
		return nil
	}
	portable := &support.Pattern{Has: t.Bits(p.has), Lacks: t.Bits(p.lacks), Choices: make([][]*support.Pattern, len(p.choices))}
	for i, choice := range p.choices {
		for j := range choice {
			portable.Choices[i] = append(portable.Choices[i], t.PortablePattern(&choice[j]))
		}
	}
	return portable
}

// Quotes returns the words that the rules quote, and those of them that stand for the start or the end of a form.
func (t *Types) Quotes() (words, affixes []*support.Quote) {
	for _, id := range slices.Sorted(maps.Values(t.literals)) {
		quote := &support.Quote{Text: t.properties[id].Name, Set: t.Bits(SetOf(id))}
		if words = append(words, quote); slices.ContainsFunc(t.affixes, func(a affix) bool { return a.id == id }) {
			affixes = append(affixes, quote)
		}
	}
	return words, affixes
}

// masked returns the bit operation that takes some properties from each number of some sets, where it takes any.
func (t *Types) masked(properties Set, sets ...*code.Node) (operations []*code.Node) {
	for i, mask := range t.Bits(properties) {
		if mask == 0 {
			continue
		}
		operation := code.Of("item-of", sets[0], code.Number(i))
		for _, set := range sets[1:] {
			operation = code.Binary("bit-and", operation, code.Of("item-of", set, code.Number(i)))
		}
		operations = append(operations, code.Binary("bit-and", operation, code.Mask(mask)))
	}
	return operations
}

// sharing returns the conditions of which one holds if some sets share one of the properties.
func (t *Types) sharing(properties Set, sets ...*code.Node) (conditions []*code.Node) {
	for _, operation := range t.masked(properties, sets...) {
		conditions = append(conditions, code.Binary("unequal", operation, code.Number(0)))
	}
	return conditions
}

// Condition returns the code that tests a set against a pattern.
func (t *Types) Condition(p *Pattern, set *code.Node) *code.Node {
	if p.has.Intersects(p.lacks) {
		return code.Truth(false)
	}
	var conditions []*code.Node
	tested := t.masked(p.has.Union(p.lacks), set)
	lacks := t.Bits(p.lacks)
	for i, has := range t.Bits(p.has) {
		if has|lacks[i] != 0 {
			conditions = append(conditions, code.Binary("equal", tested[len(conditions)], code.Mask(has)))
		}
	}
	for _, choice := range p.choices {
		var singles Set
		var others []*code.Node
		for i := range choice {
			if q := &choice[i]; q.lacks == "" && q.choices == nil && q.has.Len() == 1 {
				singles = singles.Union(q.has)
			} else {
				others = append(others, t.Condition(q, set))
			}
		}
		conditions = append(conditions, code.Any(append(t.sharing(singles, set), others...)...))
	}
	return code.All(conditions...)
}

// Agreement returns the code of [Group.Agree].
func (t *Types) Agreement(g Group, a, b *code.Node) *code.Node {
	inA, inB := code.Any(t.sharing(g.Members, a)...), code.Any(t.sharing(g.Members, b)...)
	if g.Kind == Feature {
		return code.Binary("equal", inA, inB)
	}
	return code.Any(code.Not(inA), code.Not(inB), code.Any(t.sharing(g.Members, a, b)...))
}

// Having returns the pattern that wants all of some properties.
func Having(properties Set) Pattern {
	p := Pattern{has: properties}
	p.compile()
	return p
}
