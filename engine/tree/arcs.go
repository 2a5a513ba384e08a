package tree

import (
	"slices"
	"strings"

	"github.com/regent/regent/engine/text"
)

// Arcs is a tree drawn as arcs over its sentence, with each word's function and
// role under it:
//
//	   ╭─────╮ ╭──────╮
//	   ▼     │ │      ▼
//	 Poika  lauloi virren
//	Subject  root  Object
//	 AGENT         NEUTRAL
type Arcs struct {
	// Lines are the arcs from the top down. Each character takes one cell.
	Lines [][]rune
	// Below is like Lines for the secondary links, which are dashed and go under the words.
	Below [][]rune
	// Columns has an element for each word.
	Columns []Column
	Width   int
}

// Column is the place of a word in an arc drawing. Its text is safe to print.
type Column struct {
	Start, Width int
	// Form, Function and Role are centred and padded to Width.
	Form, Function, Role string
	// The arc from the word's regent lies in Lines[Line], from cell From to cell
	// To, and drops from there. From equals To if the word has no regent.
	Line, From, To int
}

// Arc is a link between two indexes in Words. Level 1 is next to the words.
type Arc struct {
	Dependant, Regent int
	Label             string
	Level             int
}

// Layout returns the links of the tree and the secondary ones, each at the lowest
// level above every shorter one that it spans or crosses.
func (t *Tree) Layout() (primary, secondary []Arc) {
	add := func(to []Arc, dependant, head int, label string) []Arc {
		if head < 1 || head > len(t.Words) || head-1 == dependant {
			return to
		}
		return append(to, Arc{Dependant: dependant, Regent: head - 1, Label: label})
	}
	for i := range t.Words {
		primary = add(primary, i, t.Words[i].Head, t.Words[i].Link())
		for _, s := range t.Words[i].Secondary {
			secondary = add(secondary, i, s.Head, s.Function)
		}
	}
	for _, arcs := range [][]Arc{primary, secondary} {
		slices.SortStableFunc(arcs, func(a, b Arc) int { return a.length() - b.length() })
		overGap := make([]int, len(t.Words))
		for i := range arcs {
			gaps := overGap[min(arcs[i].Dependant, arcs[i].Regent):][:arcs[i].length()]
			arcs[i].Level = slices.Max(gaps) + 1
			for gap := range gaps {
				gaps[gap] = arcs[i].Level
			}
		}
	}
	return primary, secondary
}

func (a Arc) length() int { return max(a.Dependant-a.Regent, a.Regent-a.Dependant) }

func highest(arcs []Arc) (level int) {
	for _, a := range arcs {
		level = max(level, a.Level)
	}
	return level
}

// mostLevels keeps a drawing from growing as the square of the sentence. Higher arcs share the top line.
const mostLevels = 100

// Arcs draws the tree. A word's arcs to one side share a leg, so the drawing is
// no wider than its words. Where arcs cross, the leg passes in front.
func (t *Tree) Arcs() Arcs {
	var a Arcs
	for i := range t.Words {
		column := t.Words[i].column()
		column.Start = a.Width
		a.Columns = append(a.Columns, column)
		a.Width += column.Width + 1
	}
	a.Width = max(a.Width-1, 0)
	primary, secondary := t.Layout()
	for _, arcs := range [][]Arc{primary, secondary} {
		for i := range arcs {
			arcs[i].Level = min(arcs[i].Level, mostLevels)
		}
	}
	a.Lines = a.draw(primary, []rune(" │││─╯╮┤─╰╭├─┴┬│▼"))
	for _, arc := range primary {
		column := &a.Columns[arc.Dependant]
		column.Line = len(a.Lines) - 1 - arc.Level
		column.From, column.To = a.ends(arc)
	}
	if secondary != nil {
		a.Below = a.draw(secondary, []rune(" ╎╎╎╌╮╯┤╌╭╰├╌┬┴╎▲"))
		slices.Reverse(a.Below)
		for _, arc := range secondary {
			a.label(arc)
		}
	}
	return a
}

// String returns the whole drawing, safe to print.
func (a Arcs) String() string {
	var rows [3][]rune
	for _, c := range a.Columns {
		for i, cell := range [...]string{c.Form, c.Function, c.Role} {
			rows[i] = append(rows[i], []rune(cell+" ")...)
		}
	}
	var out strings.Builder
	for _, line := range slices.Concat(a.Lines, rows[:], a.Below) {
		if trimmed := strings.TrimRight(string(line), " "); trimmed != "" {
			out.WriteString(trimmed + "\n")
		}
	}
	return out.String()
}

func (w *Word) column() Column {
	form := text.Printable(w.Shown())
	function, role := text.Printable(w.Link()), text.Printable(w.Role)
	if w.Role != "" {
		function = text.Printable(w.Function)
	}
	width := max(3, text.Width(form), text.Width(function), text.Width(role))
	return Column{Width: width, Form: centred(form, width), Function: centred(function, width), Role: centred(role, width)}
}

func centred(s string, width int) string {
	spare := width - text.Width(s)
	return strings.Repeat(" ", spare/2) + s + strings.Repeat(" ", spare-spare/2)
}

// ends returns the cells of an arc's legs. Arcs leave a word beside its middle and
// arrive at its middle, which keeps a word's own arc apart from its dependants'.
func (a *Arcs) ends(of Arc) (from, to int) {
	middle := func(word int) int { return a.Columns[word].Start + (a.Columns[word].Width-1)/2 }
	if of.Dependant < of.Regent {
		return middle(of.Regent) - 1, middle(of.Dependant)
	}
	return middle(of.Regent) + 1, middle(of.Dependant)
}

// The directions in which lines leave a cell. Their sums index the glyphs.
const (
	up rune = 1 << iota
	down
	left
	right
	arrow
)

// draw returns the lines, the furthest from the words first.
func (a *Arcs) draw(arcs []Arc, glyphs []rune) [][]rune {
	bottom := highest(arcs)
	grid := make([][]rune, bottom+1)
	for y := range grid {
		grid[y] = make([]rune, a.Width)
	}
	for _, arc := range arcs {
		from, to := a.ends(arc)
		line := bottom - arc.Level
		for x := min(from, to); x < max(from, to); x++ {
			grid[line][x] |= right
			grid[line][x+1] |= left
		}
		for _, x := range []int{from, to} {
			for y := line; y < bottom; y++ {
				grid[y][x] |= down
				grid[y+1][x] |= up
			}
		}
		grid[bottom][to] = arrow
	}
	for _, line := range grid {
		for x, strokes := range line {
			line[x] = glyphs[min(strokes, arrow)]
		}
	}
	return grid
}

// label writes a secondary arc's function on it, where it has room.
func (a *Arcs) label(of Arc) {
	from, to := a.ends(of)
	name, line := []rune(text.Printable(of.Label)), a.Below[of.Level][min(from, to)+1:max(from, to)]
	for x := 0; x+len(name) <= len(line) && text.Width(string(name)) == len(name); x++ {
		start := (x + (len(line)-len(name))/2) % (len(line) - len(name) + 1)
		if strings.Trim(string(line[start:start+len(name)]), "╌") == "" {
			copy(line[start:], name)
			return
		}
	}
}
