// Package pairs scores a grammar on minimal pairs: a good sentence, and a bad one that differs from it in one thing.
package pairs

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/regent/regent/corpus/table"
	"github.com/regent/regent/engine/text"
)

// Pair is a row of a table of minimal pairs.
type Pair struct {
	// Sheet is empty unless the table is one of several in a workbook.
	Sheet      string `json:"sheet,omitempty"`
	Line       int    `json:"line"`
	Phenomenon string `json:"phenomenon"`
	Good       string `json:"good"`
	// Bad is without its star.
	Bad  string `json:"bad"`
	Note string `json:"note,omitempty"`
}

// Skipped is a row that holds no pair.
type Skipped struct {
	Sheet string `json:"sheet,omitempty"`
	Line  int    `json:"line"`
	Cause string `json:"cause"`
}

// File is what [Read] found.
type File struct {
	Pairs   []Pair
	Skipped []Skipped
	Headers []table.Header
}

// The meanings of the columns.
const (
	goodColumn       = "good"
	badColumn        = "bad"
	phenomenonColumn = "phenomenon"
	noteColumn       = "note"
)

// Columns returns what the columns of a table of pairs can be called.
func Columns() (good, bad, phenomenon, note table.Meaning) {
	good = table.Meaning{Name: goodColumn, Aliases: append(
		sentenceNames("good", "grammatical", "gram", "acceptable", "correct", "well-formed", "right", "OK", "valid", "positive"),
		"sentence", "sen", "example", "original")}
	bad = table.Meaning{Name: badColumn, Aliases: append(
		sentenceNames("bad", "ungrammatical", "ungram", "unacceptable", "incorrect", "ill-formed", "wrong", "starred", "invalid", "negative"),
		"wrong sen", "star", "*")}
	phenomenon = table.Meaning{Name: phenomenonColumn, Aliases: []string{
		"phenomena", "linguistics term", "construction", "category", "topic", "type", "group", "section", "tag", "tags", "paradigm", "UID", "rule", "test",
	}}
	note = table.Meaning{Name: noteColumn, Repeats: true, Aliases: []string{
		"notes", "comment", "comments", "remark", "remarks", "gloss", "translation", "source", "reference", "paradigm", "UID", "ID", "pair ID", "number", "no", "nr", "#",
	}}
	return good, bad, phenomenon, note
}

func layout(mapped map[string]string) table.Layout {
	good, bad, phenomenon, note := Columns()
	return table.Layout{
		Meanings: []table.Meaning{good, bad, phenomenon, note},
		Mapped:   mapped, Wanted: "a row that names the columns good and bad",
		IsEnough: func(columns []string) bool {
			return slices.Contains(columns, goodColumn) && slices.Contains(columns, badColumn)
		},
	}
}

func sentenceNames(adjectives ...string) (names []string) {
	for _, a := range adjectives {
		names = append(names, a, a+" sentence", a+" sentences", "sentence "+a, a+" example")
	}
	return names
}

// Read reads a CSV or TSV file, or a workbook. mapped is as in [table.Layout], and may be nil.
func Read(name string, data []byte, mapped map[string]string) (*File, error) {
	tables, err := table.Read(name, data, layout(mapped))
	if errors.Is(err, table.ErrNoHeader) && len(mapped) == 0 {
		if starred := readByStars(name, data); starred != nil {
			tables, err = starred, nil
		}
	}
	if err != nil {
		return nil, err
	}
	f := &File{Headers: table.Headers(tables)}
	for i := range tables {
		for _, row := range tables[i].Rows {
			if p, fault := pairOf(&tables[i], row); fault != "" {
				f.Skipped = append(f.Skipped, Skipped{tables[i].Sheet, row.Line, fault})
			} else {
				f.Pairs = append(f.Pairs, p)
			}
		}
	}
	return f, nil
}

// readByStars reads a table without a header, if a star in every row shows which column has the bad sentences.
func readByStars(name string, data []byte) []table.Table {
	for _, mapped := range []map[string]string{
		{"1": goodColumn, "2": badColumn},
		{"1": phenomenonColumn, "2": goodColumn, "3": badColumn},
	} {
		isUnclear := func(t table.Table) bool {
			return slices.ContainsFunc(t.Columns, func(c table.Column) bool { return c.Name != "" }) ||
				slices.ContainsFunc(t.Rows, func(r table.Row) bool { return r.Fault != "" || !star.MatchString(t.Cell(r, badColumn)) })
		}
		if tables, err := table.Read(name, data, layout(mapped)); err == nil && !slices.ContainsFunc(tables, isUnclear) {
			return tables
		}
	}
	return nil
}

var (
	// star matches the marks before an ungrammatical sentence, and doubt those before a marginal one.
	star  = regexp.MustCompile(`^\?*[*∗＊⁎]+\?*\s*`)
	doubt = regexp.MustCompile(`^\?+\s*`)
)

func pairOf(t *table.Table, row table.Row) (p Pair, fault string) {
	if row.Fault != "" {
		return p, row.Fault
	}
	var notes []string
	for i, cell := range row.Cells {
		if t.Columns[i].ReadAs == noteColumn && cell != "" {
			notes = append(notes, oneLine(cell))
		}
	}
	p = Pair{
		Sheet: t.Sheet, Line: row.Line, Note: strings.Join(notes, "; "),
		Phenomenon: cmp.Or(oneLine(t.Cell(row, phenomenonColumn)), t.Sheet),
		Good:       oneLine(t.Cell(row, goodColumn)),
		Bad:        doubt.ReplaceAllString(star.ReplaceAllString(oneLine(t.Cell(row, badColumn)), ""), ""),
	}
	switch {
	case !hasWords(p.Good) && !hasWords(p.Bad):
		return p, "the row has no sentences"
	case !hasWords(p.Good):
		return p, "the row has no good sentence"
	case !hasWords(p.Bad):
		return p, "the row has no bad sentence"
	case star.MatchString(p.Good):
		return p, "the good sentence has a star; have the two changed places?"
	}
	return p, ""
}

// hasWords is false for an empty cell, and for the dash that people put in one.
func hasWords(cell string) bool {
	return strings.ContainsFunc(cell, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) })
}

func oneLine(cell string) string { return strings.Join(strings.Fields(text.Normal(cell)), " ") }
