package pane

import (
	"github.com/regent/regent/corpus"
)

// BookState is the book's part of the Session.
type BookState struct {
	// Book is the book's entries, and BookError why they could not be read.
	Book      []corpus.BookEntry
	BookError error
	// BookVerdict ends the status line: "3 gained, 1 lost". It is styled and safe to print.
	BookVerdict string
	// Margins has, by file and line, what the Grammar pane shows beside a rule.
	Margins map[string]map[int]string
}
