// Package step holds the snapshots that a traced search gives to a front end.
// They are the same for every formalism.
package step

import (
	"github.com/regent/regent/engine/source"
	"github.com/regent/regent/engine/tree"
)

// Kind tells what a step does.
type Kind string

// The kinds of step.
const (
	Start Kind = "start"
	// Enter brings a word into the search, or in DPL passes the control to it.
	Enter Kind = "enter"
	// Bind makes one word the dependant of another, or in RUG settles a path.
	Bind Kind = "bind"
	// Transit changes the state of an automaton, or in RUG resolves the open paths.
	Transit Kind = "transit"
	// Descend completes a constituent.
	Descend Kind = "descend"
	// Accept ends a parse.
	Accept Kind = "accept"
	// Backtrack returns to an earlier state that has moves left.
	Backtrack Kind = "backtrack"
)

// None stands where a step concerns no word.
const None = -1

// Step is a move that the search tried, and what came of it.
type Step struct {
	Kind Kind `json:"kind"`
	// Text says what was tried: "lauloi binds poika as Subject".
	Text    string `json:"text"`
	Refused bool   `json:"refused,omitempty"`
	// Reason says why it was refused: "Case is Par, wanted Ela".
	Reason string `json:"reason,omitempty"`
	// Test is the predication or slot that refused, as the grammar has it.
	Test string `json:"test,omitempty"`
	// Rule names the function or schema at work.
	Rule string `json:"rule,omitempty"`
	// At is the place of the Test, or else of the Rule.
	At source.Position `json:"at,omitzero"`
	// Details has a line for each thing that a unification added, and each path that resolution removed.
	Details []string `json:"details,omitempty"`
	// Regent and Dependant are indexes in the sentence, or None.
	Regent    int `json:"regent"`
	Dependant int `json:"dependant"`
}

// View is the state of a search after a step.
type View struct {
	// Levels are the machine's stores: FUNDPL's R-level and D-level, and the words yet to
	// enter; or DPL's left stack, current constituent and right stack; RUG's
	// words, open paths and input; or the stack and the input of Hays's rules.
	Levels []Level `json:"levels"`
	// Row and State are an automaton's: all the constituents, with an arrow from
	// the candidate to the current one, and the name of the state that it is in.
	Row   string `json:"row,omitempty"`
	State string `json:"state,omitempty"`
	// Tree holds the links made so far, and each word's properties at this moment.
	Tree *tree.Tree `json:"-"`
}

// Level is one store of a machine, from left to right.
type Level struct {
	Name         string        `json:"name"`
	Constituents []Constituent `json:"constituents"`
}

// Constituent is a word with the dependants that it has bound.
type Constituent struct {
	// Head is the word's index in the sentence.
	Head int `json:"head"`
	// Text is its bracketed phrase, safe to print.
	Text string `json:"text"`
	// Note says what it waits for, such as "needs Object".
	Note string `json:"note,omitempty"`
}
