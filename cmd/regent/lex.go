package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/lexedit"
)

type lexCommand struct {
	Show    lexShowCommand    `cmd:"" help:"List the entries that a filter finds."`
	Add     lexAddCommand     `cmd:"" help:"Add entries, written as statements."`
	Set     lexSetCommand     `cmd:"" help:"Change the entry, or all the entries, of a filter."`
	Remove  lexRemoveCommand  `cmd:"" help:"Remove the entry, or all the entries, of a filter."`
	Import  lexImportCommand  `cmd:"" help:"Add the entries of a table, a word list or a CoNLL-U file."`
	Export  lexExportCommand  `cmd:"" help:"Write entries as TSV."`
	Analyse lexAnalyseCommand `cmd:"" aliases:"analyze" help:"Print the readings of words, a line each."`
	Forms   lexFormsCommand   `cmd:"" help:"Print the forms of lemmas."`
}

// loadLexicon loads the grammar that -g names, for its entries.
func (e *environment) loadLexicon() (*engine.Grammar, *lexedit.Lexicon, error) {
	from, g, err := e.loadGrammar()
	if err != nil {
		return nil, nil, err
	}
	return g, lexedit.New(from, g), nil
}

type lexShowCommand struct {
	Filter []string `arg:"" optional:"" help:"Words, properties, Form=, Lemma= or Paradigm=; all must hold."`
	Format string   `enum:"text, json" default:"text" help:"Output: ${enum}."`
}

type jsonEntries struct {
	Entries []engine.Entry `json:"entries"`
}

func (c *lexShowCommand) Run(env *environment) error {
	_, lexicon, err := env.loadLexicon()
	if err != nil {
		return err
	}
	filter := strings.Join(c.Filter, " ")
	entries := []engine.Entry{}
	for _, i := range lexicon.Search(filter) {
		entries = append(entries, lexicon.Entry(i))
	}
	if c.Format == "json" {
		err = writeJSON(env.stdout, jsonEntries{entries})
	} else {
		for _, e := range entries {
			fmt.Fprintln(env.stdout, text.Printable(e.At.String()+": "+e.String()))
		}
	}
	if len(entries) == 0 && filter != "" {
		env.warn(fmt.Sprintf("no entry matches %q", filter))
		return errors.Join(err, errNegative)
	}
	return err
}

type lexExportCommand struct {
	Filter []string `arg:"" optional:"" help:"Words, properties, Form=, Lemma= or Paradigm=; all must hold."`
}

func (c *lexExportCommand) Run(env *environment) error {
	_, lexicon, err := env.loadLexicon()
	if err != nil {
		return err
	}
	return lexicon.Export(env.stdout, lexicon.Select(strings.Join(c.Filter, " ")))
}

func countEntries(count int) string {
	if count == 1 {
		return "1 entry"
	}
	return fmt.Sprintf("%d entries", count)
}
