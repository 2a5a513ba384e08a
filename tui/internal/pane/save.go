package pane

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/regent/regent/corpus/book"
	"github.com/regent/regent/grammars"
)

// SaveAs asks for the name of a new file, and writes it in the background. It overwrites nothing.
func SaveAs(name string, write func(context.Context, io.Writer) error) tea.Cmd {
	return Send(Prompt{Label: "Save as:", Value: name, Done: func(path string) tea.Cmd {
		return Send(Work{Doing: "saving", Run: func(ctx context.Context) (func() tea.Cmd, error) {
			file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
			if err != nil {
				return nil, err
			}
			if err := errors.Join(write(ctx, file), file.Close()); err != nil {
				return nil, errors.Join(err, os.Remove(path))
			}
			return func() tea.Cmd { return Send(Status{Text: "Saved " + path + "."}) }, nil
		}})
	}})
}

// CopyGrammar copies a bundled grammar, and takes along what the user has done to its book.
func CopyGrammar(name, folder string, entries []book.Entry) (copied grammars.Source, err error) {
	if rest, ok := strings.CutPrefix(folder, "~/"); ok {
		home, err := os.UserHomeDir()
		if err != nil {
			return copied, err
		}
		folder = filepath.Join(home, rest)
	}
	if copied, err = grammars.Copy(name, folder); err != nil {
		return copied, err
	}
	_, path, err := copied.Book()
	if err != nil {
		return copied, err
	}
	return copied, book.Book{Path: path}.Update(func(d *book.Draft) error {
		for _, e := range entries {
			if err := d.Put(e); err != nil {
				return err
			}
		}
		return nil
	})
}
