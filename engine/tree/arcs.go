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

// Arcs draws the tree. A word's arcs to one side share a leg, so the drawing is
// no wider than its words.
func (t *Tree) Arcs() Arcs {
	var a Arcs
	for i := range t.Words {
		column := t.Words[i].column()
		column.Start = a.Width
		a.Columns = append(a.Columns, column)
		a.Width += column.Width + 1
	}
	a.Width = max(a.Width-1, 0)
	levels := t.levels()
	height := 1
	for _, level := range levels {
		height = max(height, level+1)
	}
	grid := make([][]stroke, height)
	for y := range grid {
		grid[y] = make([]stroke, a.Width)
	}
	for i, level := range levels {
		if level > 0 {
			a.drawArc(grid, i, t.Words[i].Head-1, height-1-level)
		}
	}
	for _, row := range grid {
		line := make([]rune, len(row))
		for x, s := range row {
			line[x] = s.glyph()
		}
		a.Lines = append(a.Lines, line)
	}
	return a
}

func (w *Word) column() Column {
	form := text.Printable(w.Form) + w.doubt()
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

// levels gives each word's arc the lowest level above every shorter arc that it spans.
func (t *Tree) levels() []int {
	var linked []int
	for i, word := range t.Words {
		if word.Head >= 1 && word.Head <= len(t.Words) && word.Head-1 != i {
			linked = append(linked, i)
		}
	}
	ends := func(i int) (int, int) { return min(i, t.Words[i].Head-1), max(i, t.Words[i].Head-1) }
	length := func(i int) int { from, to := ends(i); return to - from }
	slices.SortStableFunc(linked, func(i, j int) int { return length(i) - length(j) })
	levels := make([]int, len(t.Words))
	overGap := make([]int, len(t.Words))
	for _, i := range linked {
		from, to := ends(i)
		levels[i] = slices.Max(overGap[from:to]) + 1
		for gap := from; gap < to; gap++ {
			overGap[gap] = levels[i]
		}
	}
	return levels
}

// drawArc draws the arc to a dependant. Arcs leave a word beside its middle and
// arrive at its middle, which keeps a word's own arc apart from its dependants'.
func (a *Arcs) drawArc(grid [][]stroke, dependant, regent, line int) {
	middle := func(word int) int { return a.Columns[word].Start + (a.Columns[word].Width-1)/2 }
	from, to := middle(regent)+1, middle(dependant)
	if dependant < regent {
		from -= 2
	}
	a.Columns[dependant].Line, a.Columns[dependant].From, a.Columns[dependant].To = line, from, to
	for x := min(from, to); x < max(from, to); x++ {
		grid[line][x] |= right
		grid[line][x+1] |= left
	}
	bottom := len(grid) - 1
	for _, x := range []int{from, to} {
		for y := line; y < bottom; y++ {
			grid[y][x] |= down
			grid[y+1][x] |= up
		}
	}
	grid[bottom][to] = arrow
}

// stroke is the directions in which lines leave a cell.
type stroke uint8

const (
	up stroke = 1 << iota
	down
	left
	right
	arrow
)

func (s stroke) glyph() rune {
	return [...]rune{' ', '│', '│', '│', '─', '╯', '╮', '┤', '─', '╰', '╭', '├', '─', '┴', '┬', '┼', '▼'}[min(s, arrow)]
}
