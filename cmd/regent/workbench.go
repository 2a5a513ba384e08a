package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/regent/regent/corpus"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/tui"
)

type workbenchCommand struct {
	inputFlags
}

func (c *workbenchCommand) Run(env *environment) error {
	from, g, err := env.loadGrammar()
	if err != nil {
		return err
	}
	options := tui.Options{Source: from, Grammar: g}
	if c.File != "" {
		if options.Sentences, options.FileName, err = c.readAll(env, g); err != nil {
			return err
		}
	}
	if !isTerminal(os.Stdout) {
		return errors.New("the workbench needs a terminal; in a pipe or a script, use regent parse")
	}
	return tui.Run(options)
}

func (c *workbenchCommand) readAll(env *environment, g *engine.Grammar) (sentences []*corpus.Sentence, name string, err error) {
	input, name, err := env.open(c.File)
	if err != nil {
		return nil, "", err
	}
	defer input.Close()
	for reader := corpus.NewReader(name, input, corpus.Format(c.Input), g); ; {
		s, err := reader.Next()
		switch {
		case errors.Is(err, io.EOF) && len(sentences) == 0:
			return nil, "", fmt.Errorf("%s has no sentences", name)
		case errors.Is(err, io.EOF):
			return sentences, name, nil
		case err != nil:
			return nil, "", err
		}
		sentences = append(sentences, s)
	}
}
