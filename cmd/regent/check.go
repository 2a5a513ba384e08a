package main

import (
	"errors"
	"fmt"

	"github.com/regent/regent/engine/source"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/grammars"
)

type checkCommand struct {
	Trees  string `placeholder:"FILE" help:"Check the trees of a CoNLL-U file against Robinson's axioms, and not the grammar."`
	Format string `enum:"text, json" default:"text" help:"Output: ${enum}."`
}

type jsonCheck struct {
	Errors      int                `json:"errors"`
	Warnings    int                `json:"warnings"`
	Diagnostics source.Diagnostics `json:"diagnostics"`
}

func (c *checkCommand) Run(env *environment) error {
	if c.Trees != "" {
		return c.checkTrees(env)
	}
	from, err := grammars.Find(env.line.Grammar)
	if err != nil {
		return err
	}
	g, err := from.Load()
	found, hasMistakes := errors.AsType[source.Diagnostics](err)
	switch {
	case err == nil:
		found = append(source.Diagnostics{}, g.Warnings()...)
	case !hasMistakes:
		return err
	}
	result := jsonCheck{found.Errors(), len(found) - found.Errors(), found}
	if c.Format == "json" {
		if err := writeJSON(env.stdout, result); err != nil {
			return err
		}
	} else {
		for _, d := range found {
			fmt.Fprintln(env.stdout, d)
		}
		fmt.Fprintf(env.stdout, "%s: %s, %s\n", text.Printable(from.Title()), text.Count(result.Errors, "error"), text.Count(result.Warnings, "warning"))
	}
	if hasMistakes {
		return errNegative
	}
	return nil
}
