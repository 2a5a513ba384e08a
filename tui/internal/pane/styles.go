package pane

import (
	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	"github.com/charmbracelet/lipgloss"
)

// Styles uses the terminal's own palette, and only colours that can be read on
// light and dark backgrounds. None carries a meaning that the text does not.
type Styles struct {
	Faint, Strong, Selected lipgloss.Style
	Accent, Good, Bad, Name lipgloss.Style
}

// NewStyles returns the styles, with or without colour.
func NewStyles(colour bool) Styles {
	plain := lipgloss.NewStyle()
	s := Styles{Faint: plain.Faint(true), Strong: plain.Bold(true), Selected: plain.Reverse(true), Accent: plain, Good: plain, Bad: plain, Name: plain}
	if colour {
		s.Accent, s.Name = plain.Foreground(lipgloss.Color("6")), plain.Foreground(lipgloss.Color("5"))
		s.Good, s.Bad = plain.Foreground(lipgloss.Color("2")), plain.Foreground(lipgloss.Color("1"))
	}
	return s
}

// Mark starts the selected row of a list.
const Mark = "▸"

// Marker starts a row of a list, two cells wide, and marks the selected one.
func (s Styles) Marker(selected bool) string {
	if selected {
		return s.Accent.Bold(true).Render(Mark) + " "
	}
	return "  "
}

// NewInput returns a focused line of input. Its cursor does not blink, so an
// idle workbench draws nothing.
func (s Styles) NewInput(prompt string) textinput.Model {
	input := textinput.New()
	input.Prompt, input.PromptStyle, input.PlaceholderStyle, input.CompletionStyle = prompt, s.Accent.Bold(true), s.Faint, s.Faint
	input.KeyMap.Paste.SetEnabled(false) // it would run a clipboard program; the terminal's own paste works
	input.Cursor.SetMode(cursor.CursorStatic)
	input.Focus()
	return input
}
