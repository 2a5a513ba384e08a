package main

import (
	"errors"
	"fmt"

	"github.com/regent/regent/corpus"
)

type evalCommand struct {
	Gold   string `arg:"" help:"The CoNLL-U file with the right trees."`
	System string `arg:"" help:"The CoNLL-U file to score; - is standard input."`
	Format string `enum:"text,json" default:"text" help:"Output: ${enum}."`
}

type jsonEval struct {
	Scores []corpus.Score `json:"scores"`
}

func (c *evalCommand) Run(env *environment) error {
	if c.Gold == "-" && c.System == "-" {
		return errors.New("only one of the two files can be standard input")
	}
	gold, goldName, err := env.open(c.Gold)
	if err != nil {
		return err
	}
	defer gold.Close()
	system, systemName, err := env.open(c.System)
	if err != nil {
		return err
	}
	defer system.Close()
	scores, err := corpus.Evaluate(goldName, gold, systemName, system)
	if err != nil {
		return err
	}
	if c.Format == "json" {
		return writeJSON(env.stdout, jsonEval{scores})
	}
	// The official scorer's table, which other people's scripts read.
	fmt.Fprintln(env.stdout, "Metric     | Precision |    Recall |  F1 Score | AligndAcc")
	fmt.Fprintln(env.stdout, "-----------+-----------+-----------+-----------+-----------")
	for _, s := range scores {
		fmt.Fprintf(env.stdout, "%-11s|%10.2f |%10.2f |%10.2f |", s.Metric, s.Precision, s.Recall, s.F1)
		if s.AlignedAccuracy != nil {
			fmt.Fprintf(env.stdout, "%10.2f", *s.AlignedAccuracy)
		}
		fmt.Fprintln(env.stdout)
	}
	return nil
}
