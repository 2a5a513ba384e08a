package tui

import (
	"context"
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/regent/regent/corpus"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/tui/internal/bookpane"
	"github.com/regent/regent/tui/internal/pane"
)

// filer runs the work on the book one job at a time, so that sentences are filed
// in the order they were entered, and quitting can wait for the last.
type filer struct {
	queue []func(corpus.Book) error
	busy  bool
}

func (m *model) readBook() tea.Cmd { return m.onBook(func(corpus.Book) error { return nil }) }

func (m *model) file(entry corpus.BookEntry) tea.Cmd {
	return m.onBook(func(b corpus.Book) error { return b.File(entry) })
}

// fileUnseen files a sentence whose result will not be shown.
func (m *model) fileUnseen(sentence pane.Sentence) tea.Cmd {
	g := m.session.Grammar
	return m.onBook(func(b corpus.Book) error {
		parses, err := g.Parse(context.Background(), g.Tokenize(sentence.Text), engine.ParseOptions{})
		if err != nil {
			return err
		}
		sentence.Parsed = parses.Tree(0).Status == tree.Full
		return b.File(sentence.BookEntry)
	})
}

func (m *model) onBook(job func(corpus.Book) error) tea.Cmd {
	m.filer.queue = append(m.filer.queue, job)
	return m.nextOnBook()
}

func (m *model) nextOnBook() tea.Cmd {
	switch {
	case m.filer.busy:
		return nil
	case len(m.filer.queue) == 0 && m.quitting:
		return tea.Quit
	case len(m.filer.queue) == 0:
		return nil
	}
	job, from := m.filer.queue[0], m.session.Source
	m.filer.queue, m.filer.busy = m.filer.queue[1:], true
	return func() tea.Msg {
		shipped, path, err := from.Book()
		book := corpus.Book{Shipped: shipped, Path: path}
		if err == nil {
			err = job(book)
		}
		entries, readErr := book.Entries()
		return result(func(m *model) tea.Cmd { return m.bookRead(entries, err, readErr) })
	}
}

func (m *model) bookRead(entries []corpus.BookEntry, jobErr, readErr error) tea.Cmd {
	s := m.session
	m.filer.busy, s.Book, s.BookError = false, entries, readErr
	switch {
	case readErr != nil:
		m.fail(fmt.Errorf("the book cannot be read: %w", readErr))
	case jobErr != nil:
		m.fail(fmt.Errorf("the sentence was not filed: %w", jobErr))
	}
	commands := []tea.Cmd{m.broadcast(bookpane.Changed{})}
	if s.Parse == nil && m.parser.doing == "" && len(entries) > 0 {
		example := max(0, slices.IndexFunc(entries, func(e corpus.BookEntry) bool { return e.Parsed && !e.Starred }))
		commands = append(commands, m.open(pane.Open{Sentence: pane.Sentence{BookEntry: entries[example]}}))
	}
	return tea.Batch(append(commands, m.nextOnBook())...)
}

func (m *model) askToQuit() tea.Cmd {
	if m.quitting {
		return tea.Quit
	}
	for _, id := range m.paneIDs() {
		if editor, ok := m.panes[id].(pane.Editor); ok && editor.Unsaved() != "" {
			m.push(&question{m: m, text: "Not saved: " + editor.Unsaved() + ". Quit all the same?", yes: m.quit})
			return nil
		}
	}
	return m.quit()
}

func (m *model) quit() tea.Cmd {
	unfiled := m.parser.opening
	m.parser.stop()
	m.quitting, m.status = true, pane.Status{Text: "Filing the last sentence. Press q again to leave at once."}
	if unfiled != nil && unfiled.File {
		return m.fileUnseen(unfiled.Sentence)
	}
	return m.nextOnBook()
}
