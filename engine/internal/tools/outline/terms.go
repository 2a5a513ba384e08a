package outline

import (
	"strings"

	"github.com/regent/regent/engine/internal/notation/gloss"
	"github.com/regent/regent/engine/internal/notation/syntax"
)

// Terms returns all of a file but its brackets and blanks, in order. A string is one term, whatever it names.
func (o *Outline) Terms(name string) []Term {
	f := o.file(name)
	if f == nil {
		return nil
	}
	w := termWalk{resolve: o.resolver(f), file: f, glosses: f.glosses(), terms: make([]Term, 0, len(f.glosses())*5/4)}
	for s := range statementsOf(f.File.File) {
		w.addNodes([]syntax.Node{s.Keyword})
		w.addNodes(s.Items)
	}
	w.addComments(len(f.Text))
	return w.terms
}

type termWalk struct {
	resolve func(*gloss.Gloss) symbol
	file    *file
	terms   []Term
	// glosses are those that are still ahead, and read is where the last node ended.
	glosses []gloss.Gloss
	read    int
}

func (w *termWalk) add(start, end int, kind gloss.Kind) {
	w.terms = append(w.terms, Term{File: w.file.Name, Start: start, End: end, Kind: string(kind)})
}

func (w *termWalk) addNodes(nodes []syntax.Node) {
	for _, n := range nodes {
		if !n.IsWord() && n.Kind != syntax.Operator {
			w.addNodes(n.Items)
			continue
		}
		switch w.addComments(int(n.Start)); n.Kind {
		case syntax.String:
			w.add(int(n.Start), int(n.End), gloss.String)
		case syntax.Operator:
			w.add(int(n.Start), int(n.End), gloss.Operator)
		}
		for ; len(w.glosses) > 0 && w.glosses[0].Start < n.End; w.glosses = w.glosses[1:] {
			if g := &w.glosses[0]; n.Kind == syntax.Name && g.Start >= n.Start {
				if g.Prefix != 0 {
					w.add(int(g.Start)-1, int(g.Start), gloss.Operator)
				}
				w.terms = append(w.terms, termOf(w.file, g, w.resolve(g)))
			}
		}
		w.read = int(n.End)
	}
}

// addComments adds those that stand between the last node and an offset.
func (w *termWalk) addComments(end int) {
	for w.read < end {
		gap := w.file.Text[w.read:end]
		start := strings.IndexByte(gap, '#')
		if start < 0 {
			return
		}
		length := strings.IndexAny(gap[start:], "\r\n")
		if length < 0 {
			length = len(gap) - start
		}
		w.add(w.read+start, w.read+start+length, gloss.Comment)
		w.read += start + length
	}
}
