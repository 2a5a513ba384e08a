package lexiconpane

import (
	"fmt"
	"slices"
	"strings"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/tui/internal/pane"
)

// inflection is the table of an entry's forms, shown a page at a time.
type inflection struct {
	entry engine.Entry
	forms []engine.WordForm
	// first is the first form on the page, and page how many were last shown.
	first, page int
}

// of makes it the table of an entry, unless it is that already.
func (t *inflection) of(g *engine.Grammar, e engine.Entry) {
	if e != t.entry {
		t.entry, t.forms = e, g.Inflection(e)
	}
}

func (t *inflection) turn(pages int) {
	if first := t.first + pages*t.page; first < len(t.forms) {
		t.first = max(first, 0)
	}
}

// view draws the table in as many columns as fit, and marks one form.
func (t *inflection) view(styles pane.Styles, marked string, width, height int) []string {
	rows := height - 1
	if rows < 1 {
		return nil
	}
	if len(t.forms) == 0 {
		return append([]string{rule(styles, "forms", width)}, pane.Hang("", t.whyEmpty(), width, styles.Faint.Render)...)
	}
	if t.first >= len(t.forms) {
		t.first = 0
	}
	lines := make([]string, rows)
	t.page = 0
	for forms := range slices.Chunk(t.forms[t.first:], rows) {
		column, used := drawColumn(styles, forms, marked), text.Width(lines[0])
		if t.page > 0 && used+text.Width(column[0])-len(gutter) > width {
			break
		}
		for i := range column {
			lines[i] += column[i]
		}
		t.page += len(forms)
	}
	title := fmt.Sprintf("forms %d–%d of %d", t.first+1, t.first+t.page, len(t.forms))
	if t.page == len(t.forms) {
		title = "forms"
	}
	for i := range lines {
		lines[i] = pane.Cut(strings.TrimRight(lines[i], " "), width)
	}
	return append([]string{rule(styles, title, width)}, lines...)
}

func (t *inflection) whyEmpty() string {
	if t.entry.Lemma != "" && t.entry.Form == "" && t.entry.Paradigm == "" {
		return "None: with no form and no paradigm, it only adds to words that arrive analysed."
	}
	return "None yet."
}

const gutter = "  "

func drawColumn(styles pane.Styles, forms []engine.WordForm, marked string) []string {
	spellings, meanings := make([]string, len(forms)), make([]string, len(forms))
	var spellingWidth, meaningWidth int
	for i, form := range forms {
		spellings[i], meanings[i] = text.Printable(form.Text), text.Printable(strings.Join(form.Properties, " "))
		if strings.EqualFold(form.Text, marked) {
			spellings[i] = styles.Selected.Render(spellings[i])
		}
		spellingWidth, meaningWidth = max(spellingWidth, text.Width(spellings[i])), max(meaningWidth, text.Width(meanings[i]))
	}
	for i := range spellings {
		spellings[i] = pane.Fit(spellings[i], spellingWidth) + " " + pane.Fit(styles.Faint.Render(meanings[i]), meaningWidth) + gutter
	}
	return spellings
}
