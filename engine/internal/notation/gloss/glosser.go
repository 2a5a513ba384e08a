package gloss

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/text"
)

// Glosser collects the glosses of a file's statements, in no particular order.
type Glosser struct {
	Glosses []Gloss
	// Statement is the one at hand, and Name its name.
	Statement syntax.Span
	Name      string
	// Cursor is an offset in a name, or 0. FreeKeys are then the keys that could stand in the place of that name.
	Cursor   int32
	FreeKeys []string
	// OnlyDeclarations leaves out all the other glosses, which are most of them.
	OnlyDeclarations bool
}

func (g *Glosser) add(n syntax.Node, gloss Gloss) {
	if !n.IsWord() || g.OnlyDeclarations && !gloss.IsDeclaration() {
		return
	}
	if n.Kind == syntax.String {
		n = unquoted(n)
	}
	gloss.Start, gloss.End, gloss.Name, gloss.Statement = n.Start, n.End, n.Text, g.Statement
	g.Glosses = append(g.Glosses, gloss)
}

func unquoted(n syntax.Node) syntax.Node {
	written := n.File.Text[n.Start:n.End]
	_, opening := utf8.DecodeRuneInString(written)
	_, closing := utf8.DecodeLastRuneInString(written)
	n.Kind, n.Start, n.End = syntax.Name, n.Start+int32(opening), n.End-int32(closing)
	return n
}

// Fix glosses a name whose kind is certain. If that is a kind of symbol, the name is declared.
func (g *Glosser) Fix(n syntax.Node, kind Kind) { g.add(n, Gloss{Kind: kind}) }

// Declare glosses a name that the statement at hand declares beside its own.
func (g *Glosser) Declare(n syntax.Node, kind Kind) { g.add(n, Gloss{Kind: kind, Within: g.Name}) }

// Use glosses a name that stands in a place.
func (g *Glosser) Use(n syntax.Node, place *Place) {
	if !n.IsWord() || n.Text == "" {
		return
	}
	var prefix byte
	switch first := n.Text[0]; {
	case place.IsSigned && n.Kind == syntax.String:
		place = Words
	case place.IsSigned && isSingleQuoted(n.Text):
		n.Text, _ = syntax.SingleQuoted(n.Text)
		n.Kind, place = syntax.String, Words
	case n.Kind == syntax.Name && (place.IsSigned && (first == '+' || first == '-') || place.Shared != nil && first == '@'):
		if prefix, n = first, Cut(n, 1, 0); n.Text == "" {
			return
		}
	}
	g.add(n, Gloss{Prefix: prefix, Place: place, Within: g.Name})
}

func isSingleQuoted(name string) bool {
	_, ok := syntax.SingleQuoted(name)
	return ok
}

// Mark is the [Rule] for nodes that all stand in the place, in whatever brackets. Square ones hold a property list.
func (p *Place) Mark(g *Glosser, nodes []syntax.Node) {
	if g.OnlyDeclarations {
		return
	}
	for _, n := range nodes {
		switch {
		case n.IsWord():
			g.Use(n, p)
		case n.Kind == syntax.Square && !p.IsSigned:
			Properties.Mark(g, n.Items)
		default:
			p.Mark(g, n.Items)
		}
	}
}

// Declaring returns the rule that declares each name in some nodes.
func Declaring(kind Kind) Rule {
	var rule Rule
	rule = func(g *Glosser, nodes []syntax.Node) {
		for _, n := range nodes {
			g.Declare(n, kind)
			rule(g, n.Items)
		}
	}
	return rule
}

// Slot is a key with the rule for its value.
type Slot struct {
	Key   string
	Value Rule
	// Runs lets the value go on up to the next key. Otherwise it is one node, or several that slashes join.
	Runs bool
}

// LabelSlot is the label that a FUNCTION gives its links.
func LabelSlot() Slot { return Slot{Key: "UD", Value: Declaring(Label)} }

// Slots returns the rule for nodes among which "Key=value" can stand. The nodes that are left go to rest, all at once.
func Slots(rest Rule, slots ...Slot) Rule {
	return func(g *Glosser, nodes []syntax.Node) {
		var left []syntax.Node
		var given []string
		isAtFreePlace := false
		for len(nodes) > 0 {
			isAtFreePlace = isAtFreePlace || g.isAt(nodes[0])
			if !StartsWithKey(nodes) {
				// Most entries of a lexicon leave one node, and then nothing is copied.
				if left == nil {
					left = nodes[:1:1]
				} else {
					left = append(left, nodes[0])
				}
				nodes = nodes[1:]
				continue
			}
			slot := Slot{Value: Letters.Mark}
			if i := slices.IndexFunc(slots, func(s Slot) bool { return s.Key == nodes[0].Text }); i >= 0 {
				slot = slots[i]
			}
			if g.Fix(nodes[0], Key); g.Cursor > 0 {
				given = append(given, slot.Key)
			}
			value := slot.valueIn(nodes[2:])
			isAtFreePlace = isAtFreePlace || slot.Runs && len(value) > 0 && slices.ContainsFunc(value[1:], g.isAt)
			slot.Value(g, value)
			nodes = nodes[2+len(value):]
		}
		rest(g, left)
		for i := 0; isAtFreePlace && i < len(slots); i++ {
			if !slices.Contains(given, slots[i].Key) {
				g.FreeKeys = append(g.FreeKeys, slots[i].Key)
			}
		}
	}
}

func (g *Glosser) isAt(n syntax.Node) bool {
	return n.Kind == syntax.Name && n.Start < g.Cursor && g.Cursor <= n.End
}

func (s Slot) valueIn(nodes []syntax.Node) []syntax.Node {
	for i, n := range nodes {
		if StartsWithKey(nodes[i:]) || i > 0 && !s.Runs && !n.IsOperator("/") && !nodes[i-1].IsOperator("/") {
			return nodes[:i]
		}
	}
	return nodes
}

// StartsWithKey reports whether nodes start with "Name=".
func StartsWithKey(nodes []syntax.Node) bool {
	return len(nodes) > 1 && nodes[0].Kind == syntax.Name && nodes[1].IsOperator("=")
}

// Cut returns a name without some bytes of ASCII at its start and at its end.
func Cut(n syntax.Node, start, end int) syntax.Node {
	n.Text, n.Start, n.End = n.Text[start:len(n.Text)-end], n.Start+int32(start), n.End-int32(end)
	return n
}

// EachPart cuts a word at a separator. Unlike [syntax.Node.Split], it gives exact places even if the word has decomposed accents.
func EachPart(n syntax.Node, separator string, visit func(index int, part syntax.Node)) {
	if n.Kind == syntax.String {
		n = unquoted(n)
	}
	rest, hasMore := n.File.Text[n.Start:n.End], n.Kind == syntax.Name
	for i, start := 0, n.Start; hasMore; i++ {
		var piece string
		piece, rest, hasMore = strings.Cut(rest, separator)
		end := start + int32(len(piece))
		visit(i, syntax.Node{Kind: syntax.Name, Text: text.Normal(piece), Span: syntax.Span{File: n.File, Start: start, End: end}})
		start = end + int32(len(separator))
	}
}
