package property

import (
	"slices"
	"strings"

	"github.com/regent/regent/engine/internal/notation/syntax"
)

// maxReadings bounds what one disjunctive list may stand for.
const maxReadings = 1024

// purpose is what a property list is written for. It decides what the list may hold.
type purpose uint8

const (
	forTest purpose = iota
	forEdit
	// forDescription is like forEntry, but LEXICON-ENTRY does not apply.
	forDescription
	forEntry
)

// Pattern compiles a property list that tests a reading.
//
//	list = { [ "+" | "-" ] name | "@" name | [ "-" ] string | "<" list ">" | "(" list ")" | "[" list "]" }
func (t *Types) Pattern(list []syntax.Node, report *syntax.Report) Pattern {
	p := t.conjunction(list, forTest, report)
	if len(list) > 1 && t.isContradictory(&p) {
		report.Warnf(list[0].Through(list[len(list)-1].Span), "no word has all of these, so this test can never hold; for any one of them, write <…>")
	}
	return p
}

// Edit compiles a property list that is given to a reading, as by Assume.
// With replace, it displaces the reading's categories as well as its values.
func (t *Types) Edit(list []syntax.Node, replace bool, report *syntax.Report) Edit {
	p := t.conjunction(list, forEdit, report)
	given := t.closure(p.has)
	if len(list) == 0 || !t.isConsistent(given, p.lacks, list[0].Through(list[len(list)-1].Span), report) {
		return Edit{}
	}
	edit := t.Inserting(given)
	if replace {
		edit = t.Replacing(given)
	}
	for id := 0; p.lacks != "" && id < len(t.properties); id++ {
		// What is no longer a Thing is no longer Human either.
		if t.properties[id].Closure.Intersects(p.lacks) {
			edit.Remove = edit.Remove.Union(SetOf(ID(id)))
		}
	}
	return edit
}

// Readings compiles an entry's property list, and checks it against LEXICON-ENTRY. It returns
// a set for each distinct reading, with the inherited categories.
func (t *Types) Readings(list syntax.Node, report *syntax.Report) []Set {
	return t.sets(list, forEntry, report)
}

// Sets is like Readings for a list that LEXICON-ENTRY does not govern.
func (t *Types) Sets(list syntax.Node, report *syntax.Report) []Set {
	return t.sets(list, forDescription, report)
}

func (t *Types) sets(list syntax.Node, u purpose, report *syntax.Report) []Set {
	alternatives, ok := t.conjunction(list.Items, u, report).expand()
	if !ok {
		report.Errorf(list.Span, "this list stands for more than %d readings; split it", maxReadings)
		return nil
	}
	var sets []Set
	for _, p := range alternatives {
		set := t.closure(p.has)
		if !t.isConsistent(set, p.lacks, list.Span, report) {
			return nil
		}
		if !slices.Contains(sets, set) {
			sets = append(sets, set)
		}
	}
	return sets
}

func (t *Types) closure(s Set) Set {
	closed := s
	for id := range s.All() {
		if closure := t.properties[id].Closure; !closed.Contains(closure) {
			closed = closed.Union(closure)
		}
	}
	return closed
}

func (t *Types) isConsistent(has, lacks Set, at syntax.Span, report *syntax.Report) bool {
	if a := t.Clash(has); a != nil {
		values := t.Names(has.Within(a.Members))
		report.Errorf(at, "%s are values of one attribute, %s; keep one, or write <%s> in an entry for a reading each",
			strings.Join(values, " and "), a.Name, strings.Join(values, " "))
		return false
	}
	for id := range has.Within(lacks).All() {
		report.Errorf(at, "%s is both given and denied; keep one", t.properties[id].Name)
		return false
	}
	return true
}

func (t *Types) conjunction(list []syntax.Node, u purpose, report *syntax.Report) Pattern {
	var p Pattern
	for _, node := range withNegatedWords(t.withQuotedWords(list, u), u) {
		p.and(t.term(node, u, report))
	}
	if u == forTest {
		p.compile()
	}
	return p
}

// withQuotedWords makes a string of the DPL paper's 'että' and ',', unless a property has that name.
// The reader takes a single quote for a letter, so it gives the comma as three nodes.
func (t *Types) withQuotedWords(list []syntax.Node, u purpose) []syntax.Node {
	for i := 0; u == forTest && i < len(list); i++ {
		first, length := list[i], 1
		if i+2 < len(list) && list[i+1].Kind == syntax.Operator && first.End == list[i+1].Start && list[i+1].End == list[i+2].Start {
			first.Text, length = first.Text+list[i+1].Text+list[i+2].Text, 3
		}
		word, isQuoted := syntax.SingleQuoted(first.Text)
		if !isQuoted || first.Kind != syntax.Name || t.attributes[first.Text] != nil {
			continue
		}
		if _, isDeclared := t.byName[first.Text]; !isDeclared {
			list = slices.Concat(list[:i], []syntax.Node{{Kind: syntax.String, Text: word, Span: first.Through(list[i+length-1].Span)}}, list[i+length:])
		}
	}
	return list
}

// negatedWord is the prefix of the node that stands for -"olla". No name in a grammar can start so.
const negatedWord = `-"`

// withNegatedWords makes one node of -"olla", which the reader gives as a minus and a string.
func withNegatedWords(list []syntax.Node, u purpose) []syntax.Node {
	for i := 0; u == forTest && i+1 < len(list); i++ {
		if minus, word := list[i], list[i+1]; minus.Kind == syntax.Name && minus.Text == "-" && word.Kind == syntax.String {
			list = slices.Concat(list[:i], []syntax.Node{{Kind: syntax.Name, Text: negatedWord + word.Text, Span: minus.Through(word.Span)}}, list[i+2:])
		}
	}
	return list
}

func (t *Types) term(node syntax.Node, u purpose, report *syntax.Report) Pattern {
	if list, isNamed := t.NamedList(node); isNamed && u <= forEdit {
		return t.conjunction(list.Items, u, report)
	}
	switch {
	case node.Kind == syntax.Name && strings.HasPrefix(node.Text, negatedWord):
		return Pattern{lacks: SetOf(t.literal(node.Text[len(negatedWord):]))}
	case node.Kind == syntax.Name:
		return t.named(node, u, report)
	case node.Kind == syntax.Round, node.Kind == syntax.Square:
		return t.conjunction(node.Items, u, report)
	case node.Kind == syntax.String && u == forTest:
		return Pattern{has: SetOf(t.literal(node.Text))}
	case node.Kind == syntax.Angle && u == forEdit:
		report.Errorf(node.Span, "a choice cannot be given to a word; name one property")
	case node.Kind == syntax.Angle && len(node.Items) == 0:
		report.Errorf(node.Span, "this choice is empty; name its properties, or remove it")
	case node.Kind == syntax.Angle:
		node.Items = t.alternativesOf(node, u)
		choice := make([]Pattern, len(node.Items))
		for i := range node.Items {
			choice[i] = t.conjunction(node.Items[i:i+1], u, report)
		}
		return Pattern{choices: [][]Pattern{choice}}
	default:
		report.Wanted(node, "a property's name")
	}
	return Pattern{}
}

func (t *Types) named(node syntax.Node, u purpose, report *syntax.Report) Pattern {
	name, minus := strings.CutPrefix(node.Text, "-")
	plus := false
	if !minus {
		name, plus = strings.CutPrefix(name, "+")
	}
	id, ok := t.byName[name]
	if !ok {
		if a := t.attributes[name]; a != nil {
			return t.wholeAttribute(node, a, minus, u, report)
		}
		if strings.HasPrefix(name, "@") {
			t.reportList(node, report)
		} else {
			report.Unknown(node.Span, "property", name, t.propertyNames)
		}
		return Pattern{}
	}
	a := t.properties[id].Attribute
	switch {
	case a.Kind == Feature && !plus && !minus:
		report.Errorf(node.Span, "%q is a feature; write +%[1]s or -%[1]s", name)
	case a.Kind != Feature && plus:
		report.Errorf(node.Span, "%q is not a feature but belongs to %s; write it without the +", name, a.Name)
	case !t.onConstituents.allows(id, a.At):
		report.Errorf(node.Span, "a constituent cannot have %q; add %s to CONSTITUENT (%s)", name, a.Name, t.onConstituents.at.Position())
	case u == forEntry && !t.inEntries.allows(id, a.At):
		report.Errorf(node.Span, "an entry may not state %q; remove it, or add %s to LEXICON-ENTRY (%s)", name, a.Name, t.inEntries.at.Position())
	}
	if minus {
		return Pattern{lacks: SetOf(id)}
	}
	return Pattern{has: SetOf(id)}
}

// wholeAttribute compiles "Case" (has some value of it) and "-Case" (has none).
func (t *Types) wholeAttribute(node syntax.Node, a *Attribute, minus bool, u purpose, report *syntax.Report) Pattern {
	switch {
	case minus && u <= forEdit:
		return Pattern{lacks: a.Members}
	case node.Text != a.Name || u != forTest:
		report.Errorf(node.Span, "%q is an attribute; name one of its properties: %s", a.Name, strings.Join(t.Names(a.Members), " "))
		return Pattern{}
	}
	var choice []Pattern
	for id := range a.Members.All() {
		p := Pattern{has: SetOf(id)}
		p.compile()
		choice = append(choice, p)
	}
	return Pattern{choices: [][]Pattern{choice}}
}

func (t *Types) propertyNames(yield func(name, note string) bool) {
	for _, p := range t.properties {
		if p.Attribute != nil && !yield(p.Name, p.Attribute.Name+", "+p.At.Position().String()) {
			return
		}
	}
}
