package bookpane

import (
	"context"
	"errors"
	"io"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/regent/regent/corpus/book"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/tui/internal/pane"
)

func (p *Pane) accept(indexes ...int) tea.Cmd {
	results := map[string]*book.Result{}
	var sentences []string
	for _, i := range indexes {
		v, sentence := &p.session.Verdicts[i], p.session.Book[i].Text
		if v.Result == nil {
			return pane.Send(pane.Status{Text: "The book is still running; accept when it is done."})
		}
		results[sentence], sentences = v.Result, append(sentences, sentence)
	}
	return pane.Send(pane.EditBook(func(b book.Book) (string, error) {
		return "Accepted " + text.Count(len(sentences), "sentence") + ".", b.Update(func(d *book.Draft) error {
			for _, sentence := range sentences {
				if err := d.Accept(sentence, results[sentence]); err != nil {
					return err
				}
			}
			return nil
		})
	}))
}

// change edits an entry as it is on the disk, so that another writer's work on it stays.
func change(sentence string, edit func(*book.Entry)) tea.Cmd {
	return pane.Send(pane.EditBook(func(b book.Book) (string, error) {
		return "", b.Update(func(d *book.Draft) error {
			e, ok := d.Get(sentence)
			if !ok {
				return errors.New("the sentence is no longer in it")
			}
			edit(&e)
			return d.Put(e)
		})
	}))
}

func (p *Pane) askForTags() tea.Cmd {
	e := p.sentence()
	return pane.Send(pane.Prompt{Label: "Tags:", Value: strings.Join(e.Tags, " "), Done: func(tags string) tea.Cmd {
		return change(e.Text, func(e *book.Entry) { e.Tags = strings.Fields(text.Normal(tags)) })
	}})
}

func (p *Pane) askForNote() tea.Cmd {
	e := p.sentence()
	return pane.Send(pane.Prompt{Label: "Note:", Value: e.Note, Done: func(note string) tea.Cmd {
		return change(e.Text, func(e *book.Entry) { e.Note = note })
	}})
}

func (p *Pane) toggleStar() tea.Cmd {
	return change(p.sentence().Text, func(e *book.Entry) { e.Starred = !e.Starred })
}

func (p *Pane) remove() tea.Cmd {
	sentence := p.sentence().Text
	return pane.Send(pane.EditBook(func(b book.Book) (string, error) {
		_, err := b.Remove(sentence)
		return "Removed. u puts it back.", err
	}))
}

func restore() tea.Cmd {
	return pane.Send(pane.EditBook(func(b book.Book) (string, error) {
		restored, err := b.Restore()
		return "Put back " + text.Count(len(restored), "sentence") + ".", err
	}))
}

func (p *Pane) export() tea.Cmd {
	g, entries := p.session.Grammar, p.shown()
	return pane.SaveAs("Save as:", "gold.conllu", func(ctx context.Context, _ string, out io.Writer) error {
		_, err := book.Export(ctx, g, entries, out)
		return err
	})
}
