package property

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/text"
)

// Kind tells which statement declared an attribute.
type Kind uint8

// The kinds of attribute.
const (
	Value    Kind = iota // a reading has at most one
	Feature              // each is plus or minus
	Category             // a hierarchy; a reading has the ancestors of what it has
)

// Attribute is what one VALUE, FEATURE or CATEGORY statement declares.
type Attribute struct {
	Name    string
	Kind    Kind
	Members Set
	At      syntax.Span
}

// Property is a value, feature or category. A form or lemma that a rule quotes is also
// a Property, without an Attribute. So a test for a quoted word is a test for one bit.
type Property struct {
	Name      string
	Attribute *Attribute
	// Closure is the property with its ancestors.
	Closure Set
	At      syntax.Span
}

// Group is a set of properties that agree and are lifted together: an attribute's
// values, a hierarchy, or a single feature.
type Group struct {
	Name    string
	Kind    Kind
	Members Set
}

// Types is what a grammar declares. It is read-only once the grammar is compiled.
type Types struct {
	Attributes []*Attribute
	// Stateable is what LEXICON-ENTRY lets an entry state.
	Stateable Set
	Casing    Casing

	properties []Property
	byName     map[string]ID
	attributes map[string]*Attribute
	subtrees   map[string]*subtree
	lists      syntax.Shared[namedList]
	literals   map[string]ID
	affixes    []affix
	declared   Set
	// ownProperties counts those that are not of a bundled part.
	ownProperties             int
	onConstituents, inEntries allowance
}

// Property returns the declaration of id.
func (t *Types) Property(id ID) Property { return t.properties[id] }

// Lookup finds a property by its name, written without a sign.
func (t *Types) Lookup(name string) (ID, bool) {
	id, ok := t.byName[name]
	return id, ok
}

// Declared returns the properties in s that are not quoted words.
func (t *Types) Declared(s Set) Set { return s.Within(t.declared) }

// Spelling returns a property as a rule writes it: Nom, +Phrase or "että".
func (t *Types) Spelling(id ID) string {
	switch p := t.properties[id]; {
	case p.Attribute == nil:
		return strconv.Quote(p.Name)
	case p.Attribute.Kind == Feature:
		return "+" + p.Name
	default:
		return p.Name
	}
}

// Specific returns the declared properties in s, without the categories that
// another one implies.
func (t *Types) Specific(s Set) Set {
	specific := t.Declared(s)
	for id := range specific.All() {
		if p := t.properties[id]; p.Attribute.Kind == Category {
			specific = specific.Without(p.Closure.Without(SetOf(id)))
		}
	}
	return specific
}

// Names spells out s as an entry would state it.
func (t *Types) Names(s Set) []string {
	var names []string
	for id := range t.Specific(s).All() {
		names = append(names, t.Spelling(id))
	}
	return names
}

// AppendSpellings appends the names of the declared properties in s, inherited ones included, without signs.
func (t *Types) AppendSpellings(names []string, s Set) []string {
	for id := range t.Declared(s).All() {
		names = append(names, t.properties[id].Name)
	}
	return names
}

// NonCategories returns the properties that inflection may give a stem or take from it: all but the categories.
func (t *Types) NonCategories() Set {
	open := t.Everything()
	for _, a := range t.Attributes {
		if a.Kind == Category {
			open = open.Without(a.Members)
		}
	}
	return open
}

// Literals returns the grammar's quoted words that match a word: by its lemma, by its
// form as typed or in lower case, or by the start or the end of its form.
func (t *Types) Literals(form, lemma string) Set {
	ids := make([]ID, 0, 3)
	for i, spelling := range [...]string{form, t.Casing.Lower(form), lemma, text.Straight(form)} {
		if i > 0 && spelling == form {
			continue
		}
		if id, ok := t.literals[spelling]; ok {
			ids = append(ids, id)
		}
	}
	for _, a := range t.affixes {
		if a.matches(form) {
			ids = append(ids, a.id)
		}
	}
	return SetOf(ids...)
}

// ValuesLike returns all the values of the VALUE attributes that s has any of.
func (t *Types) ValuesLike(s Set) (values Set) {
	for _, a := range t.Attributes {
		if a.Kind == Value && s.Intersects(a.Members) {
			values = values.Union(a.Members)
		}
	}
	return values
}

// AnswersTo reports whether a reading has a word that some rule quotes.
func (t *Types) AnswersTo(reading Set, quoted string) bool {
	id, ok := t.literals[quoted]
	return ok && reading.Has(id)
}

// ellipsis stands for the rest of a form in a quoted word: "…sti", "epä…".
const ellipsis = "…"

// affix is a quoted word with an ellipsis.
type affix struct {
	id    ID
	text  string
	isEnd bool
}

func (a affix) matches(form string) bool {
	switch {
	case len(form) <= len(a.text):
		return false
	case a.isEnd:
		return form[len(form)-1] == a.text[len(a.text)-1] && strings.HasSuffix(form, a.text)
	}
	return form[0] == a.text[0] && strings.HasPrefix(form, a.text)
}

func (t *Types) literal(spelling string) ID {
	id, ok := t.literals[spelling]
	if !ok {
		id = ID(len(t.properties))
		t.literals[spelling] = id
		if end, ok := strings.CutPrefix(spelling, ellipsis); ok && end != "" {
			t.affixes = append(t.affixes, affix{id, end, true})
		}
		if start, ok := strings.CutSuffix(spelling, ellipsis); ok && start != "" {
			t.affixes = append(t.affixes, affix{id, start, false})
		}
		t.properties = append(t.properties, Property{Name: spelling, Closure: SetOf(id)})
	}
	return id
}

// Mark returns a hidden property for a key, which keeps equal readings apart. The empty key gives the empty set.
func (t *Types) Mark(key string) Set {
	if key == "" {
		return ""
	}
	return SetOf(t.literal("\x00" + key))
}

// Scratch returns a copy for compiling patterns after loading, when the original is shared and must not change.
func (t *Types) Scratch() *Types {
	scratch := *t
	scratch.properties, scratch.affixes, scratch.literals = slices.Clip(t.properties), slices.Clip(t.affixes), maps.Clone(t.literals)
	return &scratch
}

// Len returns the number of properties and quoted words.
func (t *Types) Len() int { return len(t.properties) }

// Replacing returns the edit that gives a reading the properties in s in place
// of its values and categories of the same attributes.
func (t *Types) Replacing(s Set) Edit { return t.displacing(s, Category) }

// Inserting is like Replacing, but the reading keeps its other categories.
func (t *Types) Inserting(s Set) Edit { return t.displacing(s, Value) }

func (t *Types) displacing(s Set, alsoReplaced Kind) Edit {
	edit := Edit{Remove: s, Add: s}
	for _, a := range t.Attributes {
		if (a.Kind == Value || a.Kind == alsoReplaced) && s.Intersects(a.Members) {
			edit.Remove = edit.Remove.Union(a.Members)
		}
	}
	return edit
}

// Clash returns an attribute that has two values in s, or nil.
func (t *Types) Clash(s Set) *Attribute {
	for _, a := range t.Attributes {
		if a.Kind != Value {
			continue
		}
		values := 0
		for i := range min(len(s), len(a.Members)) {
			if shared := s[i] & a.Members[i]; shared&(shared-1) != 0 {
				return a
			} else if shared != 0 {
				values++
			}
		}
		if values > 1 {
			return a
		}
	}
	return nil
}

// Agree reports whether a and b share a value of the group, or one of them has no value of it.
// A feature always has a value, plus or minus.
func (g Group) Agree(a, b Set) bool {
	var inA, inB, inBoth uint64
	for i := 0; i < len(g.Members); i += 8 {
		if members := g.Members.wordAt(i); members != 0 {
			x, y := a.wordAt(i)&members, b.wordAt(i)&members
			inA, inB, inBoth = inA|x, inB|y, inBoth|x&y
		}
	}
	if g.Kind == Feature {
		return inA == inB
	}
	return inA == 0 || inB == 0 || inBoth != 0
}

// Lift returns the edit that copies the group's values from a dependant.
func (g Group) Lift(from Set) Edit {
	if g.Kind != Feature && !from.Intersects(g.Members) {
		return Edit{}
	}
	return Edit{Remove: g.Members, Add: from.Within(g.Members)}
}

// ValueOf spells out what s has of the group: "Par", "-Phrase" or "unset".
func (t *Types) ValueOf(g Group, s Set) string {
	switch names := t.Names(s.Within(g.Members)); {
	case len(names) > 0:
		return strings.Join(names, " ")
	case g.Kind == Feature:
		return "-" + g.Name
	}
	return "unset"
}

// Differs reports whether a and b have different properties of the group.
func (g Group) Differs(a, b Set) bool {
	for i := 0; i < len(g.Members); i += 8 {
		if members := g.Members.wordAt(i); members != 0 && (a.wordAt(i)^b.wordAt(i))&members != 0 {
			return true
		}
	}
	return false
}
