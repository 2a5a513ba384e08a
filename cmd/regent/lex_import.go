package main

import (
	"fmt"
	"io"

	"github.com/regent/regent/corpus/table"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/lexedit"
)

type lexImportCommand struct {
	File   string     `arg:"" help:"The file to import; - is standard input."`
	From   string     `placeholder:"SOURCE" help:"What the file is: csv, tsv, xlsx, kotus or conllu. Detected when left out."`
	To     string     `placeholder:"FILE" help:"The .lex file to add to. Default: the one with the most entries in the grammar's own folder."`
	Column columnFlag `placeholder:"NAME=AS" help:"Read a column, given by its name or number, as form, lemma, paradigm, properties, frame, an attribute or a feature. NAME= leaves it out."`
	editFlags
}

type jsonImport struct {
	Saved   bool              `json:"saved"`
	Added   int               `json:"added"`
	File    string            `json:"file,omitempty"`
	Skipped []lexedit.Skipped `json:"skipped"`
	Headers []table.Header    `json:"headers,omitempty"`
}

func (c *lexImportCommand) Run(env *environment, lexicon *lexedit.Lexicon) error {
	data, err := env.readWhole(c.File)
	if err != nil {
		return err
	}
	imported, err := lexicon.ImportColumns(inputName(c.File), data, lexedit.ImportOptions{From: c.From}, c.Column.meanings)
	if err != nil {
		return err
	}
	changes := imported.Changes
	result := jsonImport{Saved: !c.DryRun, Added: len(changes), Skipped: append([]lexedit.Skipped{}, imported.Skipped...), Headers: imported.Headers}
	if !c.DryRun && len(changes) > 0 {
		for i := range changes {
			changes[i].New.At.File = c.To
		}
		edit, err := lexicon.Save(changes...)
		if err != nil {
			return c.refuse(env, changes, err)
		}
		result.File = edit.Changes[0].New.At.File
	}
	if c.Format == "json" {
		return writeJSON(env.stdout, result)
	}
	printHeaders(env.stdout, inputName(c.File), result.Headers)
	if c.DryRun {
		for _, change := range changes {
			printEntry(env.stdout, "+", change.New)
		}
	}
	result.print(env.stdout, inputName(c.File))
	return nil
}

func (r jsonImport) print(w io.Writer, name string) {
	for _, s := range r.Skipped {
		if s.Word != "" {
			s.Word = " " + s.Word
		}
		fmt.Fprintln(w, text.Printable(fmt.Sprintf("%s:%d: skipped%s: %s", inSheet(name, s.Sheet), s.Line, s.Word, s.Reason)))
	}
	added := "Added " + text.Count(r.Added, "entry")
	if !r.Saved {
		added = "Would add " + text.Count(r.Added, "entry")
	} else if r.File != "" {
		added += " to " + text.Printable(r.File)
	}
	fmt.Fprintf(w, "%s; skipped %s.\n", added, text.Count(len(r.Skipped), "row"))
}
