package tree

import (
	"strings"

	"github.com/regent/regent/engine/text"
)

// Row is a line of the indented drawing.
type Row struct {
	// Word is the index in the tree's Words.
	Word int
	// Branches leads up to the Form, and Link says what the word is to its regent.
	Branches, Form, Link string
}

// Indented draws the tree a word to a row, each under its regent. The text is
// safe to print.
func (t *Tree) Indented() []Row {
	dependants, roots := t.Dependants()
	rows := make([]Row, 0, len(t.Words))
	var draw func(index int, indent, branch, below string)
	draw = func(index int, indent, branch, below string) {
		word := &t.Words[index]
		link := word.description()
		for _, s := range word.Secondary {
			link += ", also " + s.Function + " of " + t.Words[s.Head-1].Form
		}
		rows = append(rows, Row{index, indent + branch, text.Printable(word.Form), text.Printable(link)})
		for i, d := range dependants[index] {
			if i == len(dependants[index])-1 {
				draw(d, indent+below, "└─ ", "   ")
			} else {
				draw(d, indent+below, "├─ ", "│  ")
			}
		}
	}
	for _, root := range roots {
		draw(root, "", "", "")
	}
	return rows
}

func (w *Word) description() string {
	parts := []string{w.Link()}
	if w.Function != "" && w.Label != w.Function {
		parts = append(parts, "("+w.Label+")")
	}
	switch {
	case w.Unknown:
		parts = append(parts, "[unknown]")
	case w.Guessed:
		parts = append(parts, "[guessed]")
	}
	return strings.TrimSpace(strings.Join(parts, " "))
}
