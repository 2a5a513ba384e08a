// Package propertiespane shows the selected constituent at the selected step,
// and where each of its properties and costs comes from.
package propertiespane

import (
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/regent/regent/engine/avm"
	"github.com/regent/regent/engine/picture"
	"github.com/regent/regent/engine/source"
	"github.com/regent/regent/engine/step"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/tui/internal/pane"
)

// Pane is the Properties pane.
type Pane struct {
	session *pane.Session
	list    pane.List
	filter  string
	// toggled has the paths of the matrix that the user has folded or unfolded.
	toggled map[string]bool
}

// row is a fact about the word. Its text is safe to print.
type row struct {
	what, value, origin string
	at                  source.Position
	// feature is set in the matrix.
	feature *avm.Row
}

func New(session *pane.Session) *Pane { return &Pane{session: session, toggled: map[string]bool{}} }

func (p *Pane) Heading() string {
	switch s := p.session; {
	case s.Parse == nil:
		return ""
	case s.Stepping:
		return fmt.Sprintf("word %d at step %d", s.Word+1, s.Step)
	default:
		return fmt.Sprintf("word %d", s.Word+1)
	}
}

func (p *Pane) Bindings() []pane.Binding {
	return slices.Concat(p.session.WordBindings(),
		p.list.Bindings("row", "row", func(by int) { p.list.Move(by, len(p.rows())) }), p.matrixBindings(),
		[]pane.Binding{{Keys: []string{"enter"}, Hint: "source", Help: "Show where the row comes from", Run: p.showSource, Disabled: p.needsPlace}})
}

// selected returns the cursor's row, or the zero row if there are none.
func (p *Pane) selected() row {
	if rows := p.rows(); len(rows) > 0 {
		return rows[min(p.list.Cursor, len(rows)-1)]
	}
	return row{}
}

// Pointed returns the names on the cursor's row.
func (p *Pane) Pointed() ([]string, source.Position) {
	r := p.selected()
	if r == (row{}) {
		return nil, source.Position{}
	}
	return pane.NamesIn(r.value + " " + r.origin + " " + r.what), r.at
}

func (p *Pane) needsPlace() string {
	return pane.ReasonIf(p.selected().at.Line == 0, "This row has no place in the grammar.")
}

func (p *Pane) showSource() tea.Cmd {
	p.session.Point(p.selected().at)
	return p.session.Send(pane.Focus(pane.Grammar))
}

func (p *Pane) Update(tea.Msg) tea.Cmd { return nil }

func (p *Pane) SetFilter(filter string) tea.Cmd {
	p.filter, p.list = filter, pane.List{}
	return nil
}

func (p *Pane) rows() []row {
	w := p.session.SelectedWord()
	if w == nil {
		return nil
	}
	var rows []row
	add := func(what, value, origin string, at source.Position) {
		if pane.Matches(p.filter, what, value, origin) {
			rows = append(rows, row{text.Printable(what), text.Printable(value), text.Printable(origin), at, nil})
		}
	}
	for _, r := range w.LastResorts {
		add("last resort", r.Rule, "so no full parse", r.At)
	}
	if w.Schema != "" {
		schema := p.partsOf(w.Schema)
		add("schema", w.Schema, prefixed("like ", schema[0].From), w.SchemaAt)
		for _, part := range schema[1:] {
			if part.From != "" && part.Function == "" {
				add("inherits", part.Name, "from "+part.From, part.At)
			}
		}
	}
	if w.Function != "" {
		add("function", w.Function, "of "+p.session.Tree().Words[w.Head-1].Form, w.FunctionAt)
		for _, slot := range p.partsOf(p.session.Tree().Words[w.Head-1].Schema) {
			if slot.Function == w.Function {
				add("slot", slot.Name, "from "+slot.From, slot.At)
			}
		}
	}
	if w.Role != "" {
		add("role", w.Role, "", source.Position{})
	}
	for _, s := range w.Secondary {
		add("also", s.Function, "of "+p.session.Tree().Words[s.Head-1].Form, source.Position{})
	}
	rows = append(rows, p.matrix()...)
	for _, property := range w.Properties {
		add(property.Attribute, property.Name, origin(property), property.At)
	}
	// Before tuning, most preferences cost nothing. Those come last.
	for _, isFree := range []bool{false, true} {
		for _, cost := range w.Costs {
			if isFree == (cost.Cost == 0) {
				add("cost", fmt.Sprintf("%+d", cost.Cost), cost.Preference, cost.At)
			}
		}
	}
	return rows
}

// partsOf returns the nodes of a schema's picture. The first is the schema itself, and is empty if there is no picture.
func (p *Pane) partsOf(schema string) []picture.Node {
	if drawn := p.session.Grammar.Picture(schema, nil); drawn != nil && len(drawn.Nodes) > 0 {
		return drawn.Nodes
	}
	return []picture.Node{{}}
}

func prefixed(prefix, name string) string {
	if name == "" {
		return ""
	}
	return prefix + name
}

func origin(p tree.Property) string {
	switch p.Origin {
	case tree.Inherited, tree.Lifted:
		return string(p.Origin) + " from " + p.From
	case tree.Assumed:
		return "assumed by " + p.From
	case tree.FromFunction:
		return "set by " + p.From
	default:
		return string(p.Origin)
	}
}

// standing says where the word is at this step.
func (p *Pane) standing(w *tree.Word) string {
	switch {
	case w.Unknown:
		return "an unknown word: the lexicon has no reading for it"
	case w.Punctuation:
		return "punctuation, left out of the search"
	case w.Function != "":
		return "bound as " + w.Label
	case w.Fragment:
		return "head of a fragment"
	case w.Head == 0:
		return "root"
	}
	for _, level := range p.session.View.Levels {
		if i := slices.IndexFunc(level.Constituents, func(c step.Constituent) bool { return c.Head == p.session.Word }); i >= 0 {
			return strings.TrimSuffix(level.Name+", "+level.Constituents[i].Note, ", ")
		}
	}
	return ""
}

func (p *Pane) View(width, height int) []string {
	w, styles := p.session.SelectedWord(), p.session.Styles
	if w == nil {
		return []string{pane.NoSentence}
	}
	about := p.standing(w)
	if !w.Unknown && !w.Punctuation {
		about = "lemma " + w.Lemma + " · " + about
	}
	if w.Guessed {
		about = "guessed · " + about
	}
	lines := pane.Hang(styles.Strong.Render(pane.Cut(text.Printable(w.Form), width/2))+"  ", text.Printable(about), width, nil)
	if unresolved := p.session.Tree().Unresolved; unresolved != nil {
		wrapped := pane.Hang(styles.Bad.Render("unresolved "), strings.Join(unresolved, "; "), width, nil)
		lines = append(lines, wrapped[:min(len(wrapped), max(1, height/4))]...)
	}
	lines = append(lines, styles.Faint.Render(strings.Repeat("─", width)))
	rows := p.rows()
	if len(rows) == 0 && p.filter != "" {
		return append(lines, "No property matches.")
	}
	var whatWidth, valueWidth int
	for _, r := range rows {
		if r.feature == nil {
			whatWidth, valueWidth = max(whatWidth, text.Width(r.what)), max(valueWidth, min(text.Width(r.value), width/3))
		}
	}
	return append(lines, p.list.View(len(rows), height-len(lines), func(i int, selected bool) []string {
		r := rows[i]
		line := styles.Marker(selected) + styles.Accent.Render(pane.Fit(r.what, whatWidth)) + "  " +
			styles.Strong.Render(pane.Fit(r.value, max(valueWidth, text.Width(r.value)))) + "  " + r.origin
		place := pane.Place(r.at)
		if r.feature != nil {
			line = styles.Marker(selected) + styles.Faint.Render(r.feature.Brackets) + styles.Accent.Render(r.what) + "  " + styles.Strong.Render(r.value)
			place = strings.TrimSpace(r.origin + " " + place)
		}
		if text.Width(line)+2+text.Width(place) <= width {
			line = pane.Spread(line, styles.Faint.Render(place), width)
		}
		return []string{line}
	})...)
}
