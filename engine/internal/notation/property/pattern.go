package property

import (
	"cmp"
	"encoding/binary"
	"slices"
	"strings"
)

// Pattern is a compiled property list. The zero Pattern matches every reading.
type Pattern struct {
	has, lacks Set
	// One alternative of each choice must match.
	choices [][]Pattern
	// tests repeats has and lacks for fast matching, with only the bytes that are not zero.
	tests []byteTest
	// quick repeats the choices for fast matching.
	quick []quickChoice
}

// quickChoice has a choice's single properties as bytes, of which any bit will do, and its other alternatives.
type quickChoice struct {
	singles []byteTest
	others  []*Pattern
}

type byteTest struct {
	index      int32
	has, lacks byte
}

func (p *Pattern) and(q Pattern) {
	p.has, p.lacks = p.has.Union(q.has), p.lacks.Union(q.lacks)
	p.choices = append(p.choices, q.choices...)
}

func (p *Pattern) compile() {
	p.tests = byteTests(p.has, p.lacks)
	for _, choice := range p.choices {
		var quick quickChoice
		var singles Set
		for i := range choice {
			if q := &choice[i]; q.lacks == "" && q.choices == nil && q.has.Len() == 1 {
				singles = singles.Union(q.has)
			} else {
				quick.others = append(quick.others, q)
			}
		}
		quick.singles = byteTests(singles, "")
		p.quick = append(p.quick, quick)
	}
}

func byteTests(has, lacks Set) (tests []byteTest) {
	for i := range max(len(has), len(lacks)) {
		if has.at(i)|lacks.at(i) != 0 {
			tests = append(tests, byteTest{int32(i), has.at(i), lacks.at(i)})
		}
	}
	return tests
}

// PassesAll reports whether the pattern tests nothing.
func (p *Pattern) PassesAll() bool { return p.tests == nil && p.choices == nil }

// Matches reports whether a reading passes.
func (p *Pattern) Matches(s Set) bool { return p.Possible(s, s) }

// Possible reports whether some reading between two bounds could pass: one that has all of least
// and nothing outside most. It may say yes wrongly, but never no. With the bounds swapped,
// it says yes only if every such reading passes.
func (p *Pattern) Possible(least, most Set) bool {
	for _, t := range p.tests {
		if t.has&^most.at(int(t.index))|t.lacks&least.at(int(t.index)) != 0 {
			return false
		}
	}
choices:
	for i := range p.quick {
		for _, t := range p.quick[i].singles {
			if t.has&most.at(int(t.index)) != 0 {
				continue choices
			}
		}
		for _, other := range p.quick[i].others {
			if other.Possible(least, most) {
				continue choices
			}
		}
		return false
	}
	return true
}

// Key is equal for patterns that were written alike.
func (p *Pattern) Key() string { return string(p.appendKey(make([]byte, 0, 2*stackBytes))) }

func (p *Pattern) appendKey(key []byte) []byte {
	for _, t := range p.tests {
		key = append(binary.AppendUvarint(append(key, '+'), uint64(t.index)), t.has, t.lacks)
	}
	for _, choice := range p.choices {
		key = append(key, '<')
		for i := range choice {
			key = append(choice[i].appendKey(key), ';')
		}
		key = append(key, '>')
	}
	return key
}

// Mentions returns every property that the pattern looks at.
func (p *Pattern) Mentions() Set {
	mentioned := p.has.Union(p.lacks)
	for _, choice := range p.choices {
		for i := range choice {
			mentioned = mentioned.Union(choice[i].Mentions())
		}
	}
	return mentioned
}

// expand multiplies out the choices, unless that gives too many readings.
func (p Pattern) expand() ([]Pattern, bool) {
	all := []Pattern{{has: p.has, lacks: p.lacks}}
	for _, choice := range p.choices {
		var grown []Pattern
		for _, alternative := range choice {
			tails, ok := alternative.expand()
			if !ok || len(grown)+len(all)*len(tails) > maxReadings {
				return nil, false
			}
			for _, head := range all {
				for _, tail := range tails {
					tail.and(head)
					grown = append(grown, tail)
				}
			}
		}
		all = grown
	}
	return all, true
}

// Mismatch is why a reading does not pass.
type Mismatch struct {
	Found string
	// Wanted lists the alternatives that would pass.
	Wanted []string
}

// String returns "Case is Par, wanted Ela".
func (m Mismatch) String() string { return m.Found + ", wanted " + strings.Join(m.Wanted, " or ") }

// Mismatch says why s does not pass. The text calls the word by name, unless name is empty.
func (t *Types) Mismatch(p *Pattern, s Set, name string) Mismatch {
	for id := range p.has.Without(s).All() {
		return Mismatch{t.describeFound(SetOf(id), s, name), []string{t.Spelling(id)}}
	}
	for id := range p.lacks.Within(s).All() {
		return Mismatch{t.describeFound(SetOf(id), s, name), []string{t.denial(id, p.lacks)}}
	}
	for _, choice := range p.choices {
		whole := Pattern{choices: [][]Pattern{choice}}
		if whole.compile(); !whole.Matches(s) {
			return Mismatch{t.describeFound(t.failures(&whole, s), s, name), t.describeChoice(choice)}
		}
	}
	return Mismatch{}
}

// denial spells one of the properties that a test forbids: -Nom, -"että", or -Case if it forbids every case.
func (t *Types) denial(id ID, lacks Set) string {
	if a := t.properties[id].Attribute; a != nil && a.Members.Len() > 1 && lacks.Contains(a.Members) {
		return "-" + a.Name
	}
	return "-" + strings.TrimPrefix(t.Spelling(id), "+")
}

// describeFound says what s has of the mentioned properties' attributes.
func (t *Types) describeFound(mentioned, s Set, name string) string {
	var facts []string
	for id := range mentioned.All() {
		fact := cmp.Or(name, "it") + " is another word"
		if t.properties[id].Attribute != nil {
			group := t.groupOf(id)
			subject := group.Name
			switch {
			case group.Kind == Feature:
				subject = cmp.Or(name, "it")
			case name != "":
				subject += " of " + name
			}
			fact = subject + " is " + t.ValueOf(group, s)
		} else if s.Has(id) {
			fact = cmp.Or(name, "it") + " is " + t.Spelling(id)
		}
		if !slices.Contains(facts, fact) {
			facts = append(facts, fact)
		}
	}
	return cmp.Or(strings.Join(facts, " and "), "the attribute is declared without values")
}

func (t *Types) describeChoice(choice []Pattern) []string {
	if len(choice) == 0 {
		return []string{"a value"}
	}
	alternatives := make([]string, len(choice))
	for i, p := range choice {
		var terms []string
		for id := range p.has.All() {
			terms = append(terms, t.Spelling(id))
		}
		lacks := p.lacks
		for _, a := range t.Attributes {
			if a.Members.Len() > 1 && lacks.Contains(a.Members) {
				terms, lacks = append(terms, "-"+a.Name), lacks.Without(a.Members)
			}
		}
		for id := range lacks.All() {
			terms = append(terms, t.denial(id, lacks))
		}
		for _, inner := range p.choices {
			terms = append(terms, "("+strings.Join(t.describeChoice(inner), " or ")+")")
		}
		alternatives[i] = strings.Join(terms, " ")
	}
	return alternatives
}

// Alternatives counts the alternatives of the pattern's choices.
func (p *Pattern) Alternatives() (count int) {
	for _, choice := range p.choices {
		count += len(choice)
	}
	return count
}

// AllOf returns the pattern that passes where all the given ones do.
func AllOf(patterns []Pattern) (all Pattern) {
	if len(patterns) == 1 {
		return patterns[0]
	}
	for _, p := range patterns {
		all.and(p)
	}
	all.compile()
	return all
}

// AnyOf returns the pattern that passes where one of the given ones does.
func AnyOf(patterns []Pattern) Pattern {
	var alternatives []Pattern
	for _, p := range patterns {
		if p.tests == nil && len(p.choices) == 1 {
			alternatives = append(alternatives, p.choices[0]...)
		} else {
			alternatives = append(alternatives, p)
		}
	}
	choice := Pattern{choices: [][]Pattern{alternatives}}
	choice.compile()
	return choice
}
