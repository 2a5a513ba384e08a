package tui

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/regent/regent/engine/tree"
)

// verdict sums up the sentence, for the end of its line.
func (m *model) verdict() string {
	s := m.session
	switch {
	case m.parser.doing != "" || m.inquiry.doing != "":
		return s.Styles.Faint.Render(cmp.Or(m.parser.doing, m.inquiry.doing) + "…")
	case s.Parse == nil:
		return ""
	case s.Parse.Tree.Status == tree.Budget:
		return s.Styles.Bad.Render("✗ out of budget")
	case s.Parse.Tree.Status != tree.Full && s.Sentence.Starred:
		return s.Styles.Good.Render("✓ no full parse, as starred")
	case s.Parse.Tree.Status != tree.Full:
		return s.Styles.Bad.Render("✗ no full parse")
	case s.Sentence.Starred:
		return s.Styles.Bad.Render("! starred, but has " + m.rankAmongParses())
	}
	return s.Styles.Good.Render("✓ " + m.rankAmongParses())
}

func (m *model) rankAmongParses() string {
	const mostDigits = 9
	count := "…"
	if m.session.Count != nil {
		if count = m.session.Count.String(); len(count) > mostDigits {
			count = fmt.Sprintf("%s.%se%d", count[:1], count[1:2], len(count)-1)
		}
	}
	if m.session.Count != nil && m.session.CountIsPartial {
		count += " or more"
	}
	return fmt.Sprintf("parse %d of %s", m.session.Parse.Rank+1, count)
}

// notice is what the user should know of the sentence beyond its verdict, or "".
func (m *model) notice() string {
	if m.mistakes != nil {
		return m.mistakes.Title + ". ! lists them."
	}
	parse := m.session.Parse
	if parse == nil {
		return ""
	}
	var unknown []string
	for _, word := range parse.Tree.Words {
		if word.Unknown {
			unknown = append(unknown, word.Form)
		}
	}
	switch {
	case parse.Tree.Status == tree.Budget:
		return "The budget ran out, most of it spent on " + strings.Join(parse.Effort.Costliest, ", ") + "."
	case len(unknown) == 1:
		return "Unknown word: " + unknown[0] + ". a adds it."
	case unknown != nil:
		return "Unknown words: " + strings.Join(unknown, ", ") + ". a adds the selected one."
	case len(parse.Effort.Cycles) > 0:
		return "State " + parse.Effort.Cycles[0].State + " cycles without progress."
	case parse.Tree.Status != tree.Full && !m.session.Sentence.Starred:
		return "w tells why."
	}
	return ""
}
