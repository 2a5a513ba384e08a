package pane

import "github.com/regent/regent/engine/tree"

// AskWhy is a message to the shell. It opens a sentence and explains why its best
// parse lacks the Link, or if that is nil why it has no full parse.
type AskWhy struct {
	Sentence Sentence
	Link     *tree.Link
}
