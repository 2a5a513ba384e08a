package tui

import (
	"context"
	"fmt"
	"sync"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/regent/regent/corpus/book"
	"github.com/regent/regent/tui/internal/pane"
)

// runner parses the book's sentences that have no verdict yet, in the background.
type runner struct {
	job
	// inbox has the verdicts that have come and are not shown yet; a new run has a new one.
	inbox *inbox
	// pace is how often they are shown.
	pace time.Duration
	// places finds an entry by its Text.
	places map[string]int
	tally  book.Tally
}

type inbox struct {
	sync.Mutex
	verdicts map[string]book.Verdict
}

// rerunBook starts over after a change of the grammar, with the likely casualties.
func (m *model) rerunBook(changed []string) tea.Cmd {
	order := book.LikeliestFirst(m.session.Verdicts, changed)
	m.runner.inbox, m.session.Verdicts = nil, make([]book.Verdict, len(m.session.Book))
	return m.runBook(order)
}

// runBook takes the entries in an order, or with nil in that of the book.
func (m *model) runBook(order []int) tea.Cmd {
	s := m.session
	m.runner.stop()
	shown := m.showVerdicts()
	var waiting []book.Entry
	for i := range s.Book {
		if order != nil {
			i = order[i]
		}
		if s.Verdicts[i].Result == nil {
			waiting = append(waiting, s.Book[i])
		}
	}
	if waiting == nil {
		return shown
	}
	g, box := s.Grammar, &inbox{verdicts: map[string]book.Verdict{}}
	m.runner.inbox = box
	run := m.runner.start("running", func(ctx context.Context) (result, error) {
		_, err := book.Run(ctx, g, waiting, book.RunOptions{Done: func(i int, v *book.Verdict) {
			box.Lock()
			defer box.Unlock()
			box.verdicts[waiting[i].Text] = *v
		}})
		return (*model).showVerdicts, err
	})
	return tea.Batch(shown, run, m.pollVerdicts(box))
}

func (m *model) pollVerdicts(box *inbox) tea.Cmd {
	return tea.Tick(m.runner.pace, func(time.Time) tea.Msg {
		return result(func(m *model) tea.Cmd {
			if m.runner.inbox != box || m.runner.doing == "" {
				return nil
			}
			return tea.Batch(m.showVerdicts(), m.pollVerdicts(box))
		})
	})
}

func (m *model) showVerdicts() tea.Cmd {
	s := m.session
	if box := m.runner.inbox; box != nil {
		box.Lock()
		for sentence, v := range box.verdicts {
			if i, ok := m.runner.places[sentence]; ok {
				s.Verdicts[i] = v.Rejudge(&s.Book[i])
			}
		}
		clear(box.verdicts)
		box.Unlock()
	}
	m.runner.tally = book.Tally{}
	for i := range s.Verdicts {
		if s.Verdicts[i].Result != nil {
			m.runner.tally.Add(&s.Verdicts[i])
		}
	}
	return m.broadcast(pane.BookChanged{})
}

// bookVerdict ends the status line: "book: 3 gained, 1 lost".
func (m *model) bookVerdict() string {
	s, tally := m.session, &m.runner.tally
	line := "book: " + tally.String()
	if m.runner.doing != "" {
		line = fmt.Sprintf("book %d/%d: %v", tally.Sentences, len(s.Book), tally)
	}
	switch {
	case len(s.Book) == 0:
		return ""
	case tally.Regressions > 0:
		return s.Styles.Bad.Render("✗ " + line)
	case len(tally.Changes) > 0:
		return s.Styles.Good.Render(line)
	}
	return s.Styles.Faint.Render(line)
}
