// Package source names places in grammar files and reports mistakes at them.
package source

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/regent/regent/engine/text"
)

// Position is a place in a file. Lines and columns count from 1, columns in
// characters. The zero Position is no place.
type Position struct {
	File   string `json:"file"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
}

// String returns "file:line", or "" for no place.
func (p Position) String() string {
	if p.Line == 0 {
		return p.File
	}
	return p.File + ":" + strconv.Itoa(p.Line)
}

// Compare orders positions by file, line and column.
func (p Position) Compare(q Position) int {
	return cmp.Or(cmp.Compare(p.File, q.File), p.Line-q.Line, p.Column-q.Column)
}

// Short is like String, without the file's folder.
func (p Position) Short() string {
	if p.File != "" {
		p.File = filepath.Base(p.File)
	}
	return p.String()
}

// Diagnostic is a mistake in a grammar, or a warning about it.
type Diagnostic struct {
	Position
	Warning bool   `json:"warning"`
	Message string `json:"message"`
	// Text is the line that Position lies in.
	Text string `json:"text"`
	// Length is the number of characters at fault.
	Length int `json:"length"`
}

// String returns "file:line:column: message", and under it the line with a caret.
func (d Diagnostic) String() string {
	message := d.Message
	if d.Warning {
		message = "warning: " + message
	}
	if d.Line == 0 {
		return text.Printable(d.File + ": " + message)
	}
	heading := text.Printable(fmt.Sprintf("%s:%d: %s", d.Position, d.Column, message))
	if d.Text == "" {
		return heading
	}
	before, fault, after := d.excerpt()
	number := fmt.Sprintf("%5d", d.Line)
	return fmt.Sprintf("%s\n%s | %s\n%s | %s%s", heading, number, before+fault+after,
		strings.Repeat(" ", len(number)), strings.Repeat(" ", text.Width(before)),
		strings.Repeat("^", max(1, text.Width(fault))))
}

// excerpt cuts the line around the fault, so that one huge line cannot flood the screen.
func (d Diagnostic) excerpt() (before, fault, after string) {
	const reach = 100
	line := []rune(d.Text)
	start := min(max(d.Column-1, 0), len(line))
	end := min(start+min(max(d.Length, 0), reach), len(line))
	before = text.Printable(string(line[max(0, start-reach):start]))
	after = text.Printable(string(line[end:min(len(line), end+reach)]))
	if start > reach {
		before = "…" + before
	}
	if end+reach < len(line) {
		after += "…"
	}
	return before, text.Printable(string(line[start:end])), after
}

// Diagnostics is every mistake found in one run, in file order.
type Diagnostics []Diagnostic

// Errors returns the number of diagnostics that are not warnings.
func (ds Diagnostics) Errors() int {
	count := 0
	for _, d := range ds {
		if !d.Warning {
			count++
		}
	}
	return count
}

func (ds Diagnostics) Error() string {
	lines := make([]string, len(ds))
	for i, d := range ds {
		lines[i] = d.String()
	}
	return strings.Join(lines, "\n")
}
