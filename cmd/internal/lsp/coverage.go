package lsp

import (
	"context"
	"fmt"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/regent/regent/corpus/book"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/text"
)

// coverage is how a book exercised the rules of one snapshot. It is read-only.
type coverage struct {
	snapshot  *snapshot
	sentences int
	rules     []engine.RuleUse
}

// countCoverage parses the whole book again, so it follows the verdict and takes one core.
func (s *server) countCoverage(ctx context.Context, p *project, snap *snapshot, entries []book.Entry) {
	counted := &coverage{snapshot: snap, sentences: len(entries)}
	var err error
	s.inBackground(func() {
		g, _ := snap.compile() // the verdict was given with it
		counted.rules, err = book.Coverage(ctx, g, entries, book.RunOptions{Jobs: 1})
	}, func(fault error) {
		if s.logError(fault); fault == nil && err == nil && ctx.Err() == nil {
			p.coverage = counted
			s.tell(p, false, protocol.MessageTypeLog, "the coverage is counted")
		}
	})
}

// describe says how the book exercises a declared rule, or returns "". The rule may have moved since the count.
func (c *coverage) describe(rule engine.Term) string {
	for _, then := range c.snapshot.declarationsOf(rule) {
		if then.File == rule.File {
			return c.describeStatement(then)
		}
	}
	return ""
}

func (c *coverage) describeStatement(rule engine.Term) string {
	l := c.snapshot.file(rule.File).lines()
	var whole engine.RuleUse
	var rows, alternatives int
	var unused []string
	for _, use := range c.rules {
		if use.At.File != rule.File {
			continue
		}
		// A table of costs has a use for each row, and an automaton one for each state.
		switch at, _ := l.characters(use.At.Line, use.At.Column, 0); {
		case at < rule.StatementStart || at >= rule.StatementEnd:
		case use.Kind == "alternative":
			if alternatives++; use.InBest == 0 {
				unused = append(unused, fmt.Sprintf("%d:%d", use.At.Line, use.At.Column))
			}
		default:
			rows++
			whole.Tried, whole.Held, whole.InBest = whole.Tried+use.Tried, whole.Held+use.Held, whole.InBest+use.InBest
			whole.Judged, whole.Right = whole.Judged+use.Judged, whole.Right+use.Right
		}
	}
	if rows+alternatives == 0 {
		return ""
	}
	var parts []string
	if rows > 0 {
		parts = append(parts, describeUse(whole))
	}
	if unused != nil {
		const mostPlaces = 8
		parts = append(parts, fmt.Sprintf("no best tree uses %d of its %s (at %s)", len(unused), text.Count(alternatives, "alternative"),
			strings.Join(clipped(unused, mostPlaces), ", ")))
	} else if alternatives > 0 {
		parts = append(parts, "each of its alternatives is used")
	}
	return "In the book's " + text.Count(c.sentences, "sentence") + ": " + strings.Join(parts, "; ") + "."
}

func describeUse(use engine.RuleUse) string {
	spelled := fmt.Sprintf("tried %d, held %d, ", use.Tried, use.Held)
	switch {
	case use.InBest == 0:
		return spelled + "in no best tree"
	case use.Judged == 0:
		return fmt.Sprintf("%s%s in the best trees", spelled, text.Count(int(use.InBest), "use"))
	}
	return fmt.Sprintf("%s%s in the best trees, right in %d of %s", spelled, text.Count(int(use.InBest), "use"), use.Right, text.Count(int(use.Judged), "gold link"))
}
