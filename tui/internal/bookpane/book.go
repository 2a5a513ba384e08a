// Package bookpane lists the sentence book, and the sentences of an opened file.
package bookpane

import (
	"fmt"
	"path/filepath"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/regent/regent/corpus"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/tui/internal/pane"
)

// Pane is the Book pane.
type Pane struct {
	session   *pane.Session
	list      pane.List
	filter    string
	showsFile bool
	// matching has the indexes of the sentences that pass the filter.
	matching []int
	// followed is the sentence that the cursor was last moved to.
	followed pane.Sentence
}

// Changed follows a change of the Session's Book.
type Changed struct{}

func New(session *pane.Session) *Pane {
	p := &Pane{session: session, showsFile: len(session.File) > 0}
	p.match()
	return p
}

func (p *Pane) Name() string { return "Book" }

func (p *Pane) Heading() string {
	s := p.session
	if p.showsFile {
		return fmt.Sprintf("%s, %d of %d", text.Printable(filepath.Base(s.FileName)), min(p.list.Cursor+1, len(p.matching)), len(p.matching))
	}
	var parsed, surprises int
	for _, entry := range s.Book {
		if entry.Parsed {
			parsed++
		}
		if entry.Parsed == entry.Starred {
			surprises++
		}
	}
	heading := fmt.Sprintf("%d parsed, %d not parsed", parsed, len(s.Book)-parsed)
	if surprises > 0 {
		heading += fmt.Sprintf(", %d to look at (!)", surprises)
	}
	return heading
}

func (p *Pane) Bindings() []pane.Binding {
	return append(p.list.Bindings("sentence", "sentence", func(by int) { p.list.Move(by, len(p.matching)) }),
		pane.Binding{
			Keys: []string{"enter"}, Hint: "open", Help: "Open the sentence", Disabled: p.needsSentences,
			Run: func() tea.Cmd { return tea.Batch(p.Open(0), pane.Send(pane.Focus(pane.Tree))) },
		},
		pane.Binding{
			Keys: []string{"f"}, Hint: "book/file", Help: "Switch between the book and the opened file", Disabled: p.needsFile,
			Run: pane.Do(func() {
				p.showsFile, p.list = !p.showsFile, pane.List{}
				p.match()
				p.follow()
			}),
		})
}

func (p *Pane) needsSentences() string {
	if len(p.matching) == 0 {
		return "There is no sentence to open."
	}
	return ""
}

func (p *Pane) needsFile() string {
	if len(p.session.File) == 0 {
		return "No file is open. Start with regent -f FILE."
	}
	return ""
}

// Open opens the sentence that is some rows from the cursor.
func (p *Pane) Open(by int) tea.Cmd {
	row := p.list.Cursor + by
	if row < 0 || row >= len(p.matching) {
		return pane.Send(pane.Status{Text: "There is no further sentence in the list."})
	}
	p.list.Cursor = row
	return pane.Send(pane.Open{Sentence: p.sentence(p.matching[row]), File: !p.showsFile})
}

func (p *Pane) sentence(index int) pane.Sentence {
	if p.showsFile {
		return FromFile(p.session.File[index])
	}
	return pane.Sentence{BookEntry: p.session.Book[index]}
}

// FromFile makes a sentence of the opened file one to parse.
func FromFile(s *corpus.Sentence) pane.Sentence {
	return pane.Sentence{BookEntry: corpus.BookEntry{Text: s.Text}, FromFile: s}
}

func (p *Pane) Update(message tea.Msg) tea.Cmd {
	switch message.(type) {
	case Changed:
		p.match()
		p.follow()
	case pane.Selected:
		if p.followed != p.session.Sentence {
			p.follow()
		}
	}
	return nil
}

func (p *Pane) isCurrent(index int) bool {
	s, current := p.sentence(index), p.session.Sentence
	return s.FromFile == current.FromFile && s.Text == current.Text
}

func (p *Pane) follow() {
	p.followed = p.session.Sentence
	if row := slices.IndexFunc(p.matching, p.isCurrent); row >= 0 {
		p.list.Cursor = row
	}
}

func (p *Pane) SetFilter(filter string) {
	p.filter, p.list = filter, pane.List{}
	if p.match(); filter == "" {
		p.follow()
	}
}

func (p *Pane) match() {
	count := len(p.session.Book)
	if p.showsFile {
		count = len(p.session.File)
	}
	p.matching = p.matching[:0]
	for i := range count {
		if s := p.sentence(i); p.filter == "" || pane.Matches(p.filter, label(s), s.String()) {
			p.matching = append(p.matching, i)
		}
	}
	p.list.Move(0, len(p.matching))
}

func label(s pane.Sentence) string {
	surprise := "  "
	if s.Parsed == s.Starred {
		surprise = "! "
	}
	switch {
	case s.FromFile != nil:
		return text.Printable(s.FromFile.ID)
	case s.Parsed:
		return surprise + "parsed"
	default:
		return surprise + "not parsed"
	}
}

func (p *Pane) View(width, height int) []string {
	styles := p.session.Styles
	switch {
	case !p.showsFile && p.session.BookError != nil:
		return pane.Wrap("The book cannot be read, so nothing is filed in it. Mend it and press r.\n\n"+text.Printable(p.session.BookError.Error()), width)
	case len(p.matching) == 0 && p.filter != "":
		return []string{"No sentence matches."}
	case len(p.matching) == 0:
		return pane.Wrap("The book is empty. Each sentence that you type after i is filed here. Start one with * if it must not parse.", width)
	}
	return p.list.View(len(p.matching), height, func(row int, selected bool) []string {
		s, style := p.sentence(p.matching[row]), styles.Faint
		switch {
		case s.FromFile != nil:
		case s.Parsed == s.Starred:
			style = styles.Bad
		case s.Parsed:
			style = styles.Good
		}
		start, sentence := styles.Marker(selected)+style.Render(pane.Fit(label(s), 12))+"  ", text.Printable(s.String())
		if selected {
			return pane.Hang(start, sentence, width, styles.Strong.Render)
		}
		return []string{start + sentence}
	})
}
