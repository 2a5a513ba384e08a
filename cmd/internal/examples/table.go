package examples

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/regent/regent/corpus/pairs"
	"github.com/regent/regent/corpus/table"
	"github.com/regent/regent/engine/text"
)

// The meanings of the columns. starred is for the bad sentence of a minimal pair.
const (
	sentenceColumn  = "sentence"
	starredColumn   = "starred"
	judgementColumn = "judgement"
	tagsColumn      = "tags"
	noteColumn      = "note"
)

// layout knows every name that a table of minimal pairs can have, so that a table which is scored can also be filed.
func layout(mapped map[string]string) table.Layout {
	good, bad, phenomenon, note := pairs.Columns()
	// A bare adjective, such as Grammatical, is first taken for a judgement. See judgeByCells.
	var sentences, judgements []string
	for _, name := range good.Aliases {
		if strings.Contains(name, "sen") || strings.Contains(name, "example") {
			sentences = append(sentences, name)
		} else {
			judgements = append(judgements, name)
		}
	}
	return table.Layout{
		Meanings: []table.Meaning{
			{Name: sentenceColumn, Aliases: slices.Concat([]string{"sentences", "example sentence", "test sentence", "text", "utterance"}, sentences, []string{"examples", "stimulus", "input"})},
			{Name: starredColumn, Aliases: bad.Aliases},
			{Name: judgementColumn, Aliases: append([]string{"judgment", "grammaticality", "acceptability", "mark"}, judgements...)},
			{Name: tagsColumn, Repeats: true, Aliases: append(phenomenon.Aliases, phenomenon.Name, "heading")},
			{Name: noteColumn, Repeats: true, Aliases: append(note.Aliases, "glosses", "label", "example")},
		},
		Mapped: mapped, Wanted: "a row that names the column sentence",
		IsEnough: func(columns []string) bool {
			return slices.Contains(columns, sentenceColumn) || slices.Contains(columns, starredColumn) && (len(mapped) > 0 || slices.Contains(columns, judgementColumn))
		},
	}
}

// Table reads the examples of a workbook, or of a CSV or TSV file. mapped is as in [table.Layout].
// If the file has no header, the error is [table.ErrNoHeader], unless it holds a plain list.
func Table(name string, data []byte, mapped map[string]string) (r Reading, err error) {
	tables, err := table.Read(name, data, layout(mapped))
	if errors.Is(err, table.ErrNoHeader) && len(mapped) == 0 {
		read := listInText
		if table.IsWorkbook(data) {
			read = listsInWorkbook
		}
		if r, isList := read(name, data); isList {
			return r, nil
		}
	}
	for i := range tables {
		t := &tables[i]
		judgeByCells(t)
		for _, row := range t.Rows {
			if row.Fault == "" {
				row.Fault = r.addRow(t, row)
			}
			if row.Fault != "" {
				r.Remarks = append(r.Remarks, Remark{t.Sheet, row.Line, "skipped: " + row.Fault})
			}
		}
	}
	r.Headers = table.Headers(tables)
	return r, err
}

// judgeByCells suggests that an unused column of marks, or of yes and no, is the judgement. It also reads
// a column called Grammatical as the sentences, if it holds those and stands beside one called Ungrammatical.
func judgeByCells(t *table.Table) {
	hasSentences := slices.ContainsFunc(t.Columns, func(c table.Column) bool { return c.ReadAs == sentenceColumn })
	for i, c := range t.Columns {
		switch cells := t.Values(c); {
		case c.IsMapped || cells == nil:
		case c.ReadAs == "" && !slices.ContainsFunc(cells, isNoMark):
			t.Columns[i].Suggestion = judgementColumn
		case c.ReadAs == judgementColumn && !hasSentences && isNoMark(cells[0]):
			t.Columns[i].ReadAs = sentenceColumn
		}
	}
}

func isNoMark(cell string) bool {
	_, isKnown := markOf(cell)
	return !isKnown
}

// markOf reads a cell that says whether a sentence is good.
func markOf(cell string) (mark string, isKnown bool) {
	switch strings.ToLower(cell) {
	case "", "ok", "yes", "y", "true", "1", "+", "good", "grammatical", "acceptable":
		return "", true
	case "no", "n", "false", "0", "-", "bad", "ungrammatical", "unacceptable", "✗":
		return "*", true
	case "marginal", "doubtful", "questionable":
		return "?", true
	}
	mark, rest := cutJudgement(cell, true)
	return mark, rest == ""
}

// addRow files a row's sentences, or returns why it cannot.
func (r *Reading) addRow(t *table.Table, row table.Row) (fault string) {
	var shared Example
	for i, cell := range row.Cells {
		switch t.Columns[i].ReadAs {
		case noteColumn:
			shared.note(oneLine(cell))
		case tagsColumn:
			for tag := range strings.FieldsFuncSeq(cell, func(r rune) bool { return r == ',' || r == ';' }) {
				shared.Tags = append(shared.Tags, strings.Join(strings.Fields(tag), "-"))
			}
		}
	}
	good, bad := t.Cell(row, sentenceColumn), t.Cell(row, starredColumn)
	mark, isKnown := markOf(t.Cell(row, judgementColumn))
	if !isKnown {
		return fmt.Sprintf("the judgement %q is not known; write *, ?, yes or no", t.Cell(row, judgementColumn))
	}
	// A column called Starred can also say yes or no.
	if answer, isAnswer := markOf(bad); bad != "" && (isAnswer || strings.EqualFold(bad, "x")) {
		if answer == "" || strings.Contains(bad, "*") {
			mark = "*"
		}
		bad = ""
	}
	if good+bad == "" {
		return "the row has no sentence"
	}
	for _, cell := range [][2]string{{good, mark}, {bad, "*"}} {
		if l := readLine(oneLine(cell[0]), nil); l.kind == plain && l.text != "" {
			e := shared
			e.Text = l.text
			e.note(l.citation())
			if e.judge(l.mark); cell[1] != l.mark {
				e.judge(cell[1])
			}
			r.add(e, t.Sheet, row.Line)
		} else if cell[0] != "" {
			return fmt.Sprintf("%q is no sentence", cell[0])
		}
	}
	return ""
}

var (
	// cellBorder is a delimiter that is not the punctuation of a sentence.
	cellBorder = lazily(`\t|[,;][^ \d]|\D[,;]\S`)
	quotedCell = lazily(`^"((?:[^"]|"")*(?:[,;]|"")(?:[^"]|"")*)"$`)
)

// listInText reads a CSV or TSV file without a header as a list. isList is false if most of its lines have several cells.
func listInText(name string, data []byte) (r Reading, isList bool) {
	content, _, _ := text.Decode(name, data) // it has been read once
	lines, withCells := text.Lines(content), 0
	for i, line := range lines {
		if match := quotedCell().FindStringSubmatch(line); match != nil {
			lines[i] = strings.ReplaceAll(match[1], `""`, `"`)
		} else if cellBorder().MatchString(readLine(line, nil).text) {
			withCells++
		}
	}
	return List(strings.Join(lines, "\n")), 2*withCells <= len(lines)
}

// listsInWorkbook reads a workbook without a header as lists. isList is false if a row has more in it than a label, a judgement and a sentence.
func listsInWorkbook(name string, data []byte) (r Reading, isList bool) {
	sheets, _ := table.Sheets(name, data) // it has been read once
	for _, s := range sheets {
		if s.IsHidden {
			r.Remarks = append(r.Remarks, Remark{s.Name, 1, "skipped: the whole sheet, as it is hidden"})
			continue
		}
		lines := make([]string, s.Rows[len(s.Rows)-1].Line)
		for _, row := range s.Rows {
			cells := slices.DeleteFunc(slices.Clone(row.Cells), func(cell string) bool { return strings.TrimSpace(cell) == "" })
			for i := range cells {
				cells[i] = oneLine(cells[i])
			}
			if lines[row.Line-1] = strings.Join(cells, "\t"); len(cells) > 1 && strings.Contains(readLine(lines[row.Line-1], nil).text, "\t") {
				return r, false
			}
		}
		list := List(strings.Join(lines, "\n"))
		for _, remark := range list.Remarks {
			r.Remarks = append(r.Remarks, Remark{s.Name, remark.Line, remark.Text})
		}
		r.Examples, r.Noted, r.Headings = append(r.Examples, list.Examples...), append(r.Noted, list.Noted...), append(r.Headings, list.Headings...)
	}
	return r, true
}
