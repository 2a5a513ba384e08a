package tui

import (
	"slices"

	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/tui/internal/pane"
)

// resort is a last resort with the word that needed it.
type resort struct {
	tree.LastResort
	word int
}

func (m *model) resorts() (all []resort) {
	for word, w := range m.session.Parse.Tree.Words {
		for _, r := range w.LastResorts {
			all = append(all, resort{r, word})
		}
	}
	return all
}

func (m *model) needsResort() string {
	if reason := m.needsIdle(); reason != "" {
		return reason
	}
	return pane.ReasonIf(!m.session.Parse.Tree.NeedsLastResort(), "The tree needs no last resort.")
}

// showResort shows the rule of the selected word's last resort. If that is in view already, it goes on to the next one.
func (m *model) showResort() {
	s, all := m.session, m.resorts()
	next := max(0, slices.IndexFunc(all, func(r resort) bool { return r.word >= s.Word }))
	if shown := slices.IndexFunc(all, func(r resort) bool { return r.word == s.Word && r.At == s.Place }); shown >= 0 && m.front() == pane.Grammar {
		next = (shown + 1) % len(all)
	}
	r := all[next]
	s.Word = r.word
	s.Show(s.Parse, true)
	s.Point(r.At)
	s.Send(pane.ClearFilter(pane.Grammar))
	s.Send(pane.Focus(pane.Grammar))
	s.Say(r.Rule + " holds for " + text.Printable(s.Parse.Tree.Words[r.word].Form) + " only as a last resort. w tells which test failed; Esc goes back.")
}

// resortNotice names the selected word's last resort, or else the first.
func (m *model) resortNotice() string {
	all := m.resorts()
	r := all[max(0, slices.IndexFunc(all, func(r resort) bool { return r.word == m.session.Word }))]
	kind := "Last resort: "
	if len(all) > 1 {
		kind = text.Count(len(all), "last resort") + ", such as "
	}
	return kind + r.Rule + " for " + m.session.Parse.Tree.Words[r.word].Form + ". J shows the rule, w tells why."
}
