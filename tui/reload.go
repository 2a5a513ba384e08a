package tui

import (
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/source"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/grammars"
	"github.com/regent/regent/tui/internal/pane"
)

func (m *model) loadGrammar(from grammars.Source) tea.Cmd {
	m.loads++
	load := m.loads
	return func() tea.Msg {
		g, err := from.Load()
		return result(func(m *model) tea.Cmd {
			switch mistakes, inGrammar := errors.AsType[source.Diagnostics](err); {
			case load != m.loads:
			case inGrammar:
				m.showText("Mistakes in the grammar; the last good one stays", text.Lines(mistakes.Error()))
			case err != nil:
				m.fail(err)
			default:
				return m.grammarLoaded(from, g)
			}
			return nil
		})
	}
}

func (m *model) grammarLoaded(from grammars.Source, g *engine.Grammar) tea.Cmd {
	s := m.session
	s.Source, s.Grammar = from, g
	if m.status.Text == "" {
		m.status = pane.Status{Text: "The grammar was read again."}
	}
	commands := []tea.Cmd{m.broadcast(pane.GrammarLoaded{}), m.readBook()}
	if request := m.parser.opening; request != nil {
		commands = append(commands, m.open(*request))
	} else if s.Parse != nil {
		commands = append(commands, m.open(pane.Open{Sentence: s.Sentence, File: s.Sentence.FromFile == nil}))
	}
	return tea.Batch(commands...)
}
