package fundpl

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/regent/regent/engine/internal/notation/edit"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/text"
)

// tableWidth is where a written row wraps.
const tableWidth = 120

// readTable reads the costs that are written. With one axis the table is one row without labels.
//
//	table = "(" { row } ")"
//	row   = "(" { label } { label "=" number } ")"
func (c *compiler) readTable(f *family) {
	f.rows, f.numbers = map[int]syntax.Span{}, make([]syntax.Span, f.cells())
	if len(f.labels) == 1 {
		c.readRow(f, f.table)
		return
	}
	for in := f.table.Cursor(c.report); in.More(); {
		row, ok := in.Want("a row in brackets, as in (Subject Nom=-3 Gen=2)", syntax.Round)
		if !ok {
			return
		}
		c.readRow(f, row)
	}
}

// unknownLabels is what a table has under labels that its axes lack, as it has once a function or a schema is deleted.
type unknownLabels struct {
	labels []string
	// rows start with such a label. inRows has the numbers of the other rows that have one.
	rows   []syntax.Span
	inRows []int
}

func (c *compiler) readRow(f *family, row syntax.Node) {
	in, number, isKnownRow := row.Cursor(c.report), 0, true
	last := f.labels[len(f.labels)-1]
	for _, labels := range f.labels[:len(f.labels)-1] {
		label, at, ok := readLabel(in, labels)
		if !ok {
			return
		}
		i := c.findLabel(f, label, at, labels)
		number, isKnownRow = number*len(labels)+i, isKnownRow && i >= 0
	}
	switch earlier, isRepeated := f.rows[number]; {
	case !isKnownRow:
		f.unknown.rows = append(f.unknown.rows, row.Span)
	case isRepeated:
		c.report.Errorf(row.Span, "this row stands at %s already; join the two", earlier.Position())
	default:
		f.rows[number] = row.Span
	}
	for in.More() {
		label, labelAt, ok := readLabel(in, last)
		if !ok {
			return
		} else if !in.Skip("=") {
			in.Wanted(in.Peek(), `"=" and a cost, as in `+label+"=3")
			return
		}
		at := in.Peek().Span
		cost, ok := in.Number(-maxCost, maxCost)
		if !ok {
			return
		} else if !isKnownRow {
			continue
		}
		i := c.findLabel(f, label, labelAt, last)
		cell := number*len(last) + i
		switch {
		case i < 0:
			f.unknown.inRows = append(f.unknown.inRows, number)
		case f.numbers[cell].File != nil:
			c.report.Errorf(labelAt, "%s has a cost in this row already; keep one", label)
		default:
			c.costs[f.first+cell], f.numbers[cell] = cost, at
		}
	}
}

// readLabel reads items that touch each other, as the parts of 4..5 do.
func readLabel(in *syntax.Cursor, labels []string) (label string, at syntax.Span, ok bool) {
	first := in.Next()
	if ok = first.IsWord(); !ok {
		in.Wanted(first, "a label, such as "+strings.Join(labels[:min(1, len(labels))], ""))
	}
	label, at = labelOf(first), first.Span
	for ok && in.More() && in.Peek().Start == at.End && !in.Peek().IsOperator("=") {
		next := in.Next()
		label, at = label+next.Text, at.Through(next.Span)
	}
	return label, at, ok
}

// findLabel returns -1 for an unknown label. It warns once of each, as a deleted function has costs in many tables.
func (c *compiler) findLabel(f *family, label string, at syntax.Span, labels []string) int {
	index := slices.Index(labels, label)
	if index >= 0 || slices.Contains(f.unknown.labels, label) {
		return index
	}
	f.unknown.labels = append(f.unknown.labels, label)
	if c.report.IsExcused(label) || slices.ContainsFunc(c.families, func(earlier *family) bool { return slices.Contains(earlier.unknown.labels, label) }) {
		return index
	}
	advice := "regent tune deletes them"
	if nearest := syntax.Nearest(label, labels); nearest != "" {
		advice = "did you mean " + strconv.Quote(nearest) + "? If not, " + advice
	}
	c.report.Warnf(at, "unknown label %q, whose costs are ignored; %s", label, advice)
	return index
}

// rewrite returns the changes that give a family's table other costs. It writes anew only the rows that differ.
// If it prunes, it also deletes all that stands under an unknown label.
func (f *family) rewrite(old, costs []int64, prunes bool) (changes []edit.Change) {
	width := len(f.labels[len(f.labels)-1])
	written, indent := slices.Sorted(maps.Keys(f.rows)), edit.NewLine(f.at)+"  "
	for i := 0; prunes && i < len(f.unknown.rows); i++ {
		changes = append(changes, removeRow(f.unknown.rows[i]))
	}
	for row := 0; row*width < f.cells(); row++ {
		start := f.first + row*width
		if slices.Equal(old[start:start+width], costs[start:start+width]) && (!prunes || !slices.Contains(f.unknown.inRows, row)) {
			continue
		}
		spelled, isEmpty := f.spellRow(row, costs[start:start+width], indent)
		place, _ := slices.BinarySearch(written, row)
		switch at, isWritten := f.rows[row]; {
		case isWritten && isEmpty && len(f.labels) > 1:
			changes = append(changes, removeRow(at))
		case isWritten:
			changes = append(changes, edit.Replace(at, spelled))
		case place > 0:
			changes = append(changes, edit.After(f.rows[written[place-1]], indent+spelled))
		default:
			opening := f.table.Span
			opening.End = opening.Start + 1
			changes = append(changes, edit.After(opening, indent+spelled))
		}
	}
	// An addition after a row must come before the removal of the next, which starts at the same place.
	slices.SortStableFunc(changes, func(a, b edit.Change) int {
		return int(a.At.Start-b.At.Start)*2 + count(a.At.End > a.At.Start) - count(b.At.End > b.At.Start)
	})
	return changes
}

// removeRow also removes the blanks before the row, unless they end a comment.
func removeRow(at syntax.Span) edit.Change {
	if kept := strings.TrimRight(at.File.Text[:at.Start], " \t\r\n"); !strings.Contains(kept[strings.LastIndexAny(kept, "\r\n")+1:], "#") {
		at.Start = int32(len(kept))
	}
	return edit.Replace(at, "")
}

// spellRow pads the labels, so that the costs of all rows start in one column.
func (f *family) spellRow(row int, costs []int64, indent string) (spelled string, isEmpty bool) {
	last := len(f.labels) - 1
	heading := "("
	for i, label := range f.labelsOf(row * len(costs))[:last] {
		widest := text.Width(slices.MaxFunc(f.labels[i], func(a, b string) int { return text.Width(a) - text.Width(b) }))
		heading += label + strings.Repeat(" ", 1+widest-text.Width(label))
	}
	margin := len(strings.TrimLeft(indent, "\r\n")) + text.Width(heading)
	var out strings.Builder
	column := margin
	if last == 0 {
		column = tableWidth // the row follows the statement's head
	}
	for i, cost := range costs {
		if cost == 0 {
			continue
		}
		cell := f.labels[last][i] + "=" + strconv.FormatInt(cost, 10)
		if column+text.Width(cell)+len(" )))") > tableWidth {
			out.WriteString(indent + strings.Repeat(" ", text.Width(heading)-count(last == 0)))
			column = margin
		} else if out.Len() > 0 {
			cell = " " + cell
		}
		out.WriteString(cell)
		column += text.Width(cell)
	}
	return heading + out.String() + ")", out.Len() == 0
}
