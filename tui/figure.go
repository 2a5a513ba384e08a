package tui

import (
	"context"
	"errors"
	"io"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/regent/regent/engine/figure"
	"github.com/regent/regent/tui/internal/pane"
)

// saveFigure saves the tree that is shown, in the format that the file's name asks for.
func (m *model) saveFigure() tea.Cmd {
	t := m.session.Tree()
	return pane.SaveAs("Save as (.svg, .dot or .tex):", "tree.svg", func(_ context.Context, path string, out io.Writer) (err error) {
		switch strings.ToLower(filepath.Ext(path)) {
		case ".svg":
			_, err = io.WriteString(out, figure.SVG(t))
		case ".dot", ".gv":
			_, err = io.WriteString(out, figure.Dot(t))
		case ".tex":
			_, err = io.WriteString(out, figure.LaTeX(t))
		default:
			err = errors.New("nothing was saved: the name must end in .svg, .dot or .tex")
		}
		return err
	})
}
