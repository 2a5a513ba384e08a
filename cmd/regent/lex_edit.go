package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/source"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/lexedit"
)

// editFlags are those of every command that changes entries.
type editFlags struct {
	DryRun bool   `help:"Show what would change, and change nothing."`
	Format string `enum:"text, json" default:"text" help:"Output: ${enum}."`
}

type lexAddCommand struct {
	Statements []string `arg:"" name:"statement" help:"Such as '(WORD: dogs Lemma=dog [Noun Plur])'; - reads them from standard input."`
	To         string   `placeholder:"FILE" help:"The .lex file to add to. Default: the one with the most entries in the grammar's own folder."`
	editFlags
}

func (c *lexAddCommand) Run(env *environment, g *engine.Grammar, lexicon *lexedit.Lexicon) error {
	statements := strings.Join(c.Statements, "\n")
	if statements == "-" {
		data, err := env.readWhole("-")
		if err != nil {
			return err
		}
		if statements, _, err = text.Decode(inputName("-"), data); err != nil {
			return err
		}
	}
	entries, err := g.ReadEntries(statements)
	if err == nil && len(entries) == 0 {
		err = errors.New("found no statement to add")
	}
	if err != nil {
		return c.refuse(env, nil, err)
	}
	changes := make([]lexedit.Change, len(entries))
	for i, e := range entries {
		changes[i].New = e
		changes[i].New.At.File = c.To
	}
	return c.apply(env, lexicon, changes)
}

// selection is the entries that a command is about.
type selection struct {
	All bool `help:"Go ahead if the filter finds more than one entry."`
}

func (s selection) in(lexicon *lexedit.Lexicon, filter string, preview bool) ([]int, error) {
	switch found := lexicon.Select(filter); {
	case strings.TrimSpace(filter) == "":
		return nil, errors.New(`the filter is empty; write "*" for every entry`)
	case len(found) == 0:
		return nil, fmt.Errorf("no entry matches %q; regent lex show finds near ones", filter)
	case len(found) > 1 && !s.All && !preview:
		return nil, fmt.Errorf("%s match %q; narrow the filter, or see them with --dry-run and add --all", text.Count(len(found), "entry"), filter)
	default:
		return found, nil
	}
}

type lexSetCommand struct {
	Filter string   `arg:"" help:"One argument, such as 'Lemma=dog Plur'."`
	Change []string `arg:"" help:"Properties to give, a whole [list], Form=, Lemma= or Paradigm=; after --, also -Property to take away."`
	selection
	editFlags
}

func (c *lexSetCommand) Run(env *environment, lexicon *lexedit.Lexicon) error {
	found, err := c.in(lexicon, c.Filter, c.DryRun)
	if err != nil {
		return c.refuse(env, nil, err)
	}
	changes, err := lexicon.Amend(found, strings.Join(c.Change, " "))
	if err != nil {
		return c.refuse(env, nil, err)
	}
	return c.apply(env, lexicon, changes)
}

type lexRemoveCommand struct {
	Filter []string `arg:"" help:"Words, properties, Form=, Lemma= or Paradigm=; all must hold."`
	selection
	editFlags
}

func (c *lexRemoveCommand) Run(env *environment, lexicon *lexedit.Lexicon) error {
	found, err := c.in(lexicon, strings.Join(c.Filter, " "), c.DryRun)
	if err != nil {
		return c.refuse(env, nil, err)
	}
	changes := make([]lexedit.Change, len(found))
	for i, index := range found {
		changes[i].Old = lexicon.Entry(index)
	}
	return c.apply(env, lexicon, changes)
}

type jsonEdit struct {
	Saved    bool             `json:"saved"`
	Changes  []lexedit.Change `json:"changes"`
	Problems lexedit.Problems `json:"problems"`
}

func (f editFlags) apply(env *environment, lexicon *lexedit.Lexicon, changes []lexedit.Change) error {
	problems := lexicon.Check(changes...)
	if problems.Refuse() {
		return f.refuse(env, changes, problems)
	}
	if !f.DryRun && len(changes) > 0 {
		edit, err := lexicon.Save(changes...)
		if err != nil {
			return f.refuse(env, changes, err)
		}
		changes = edit.Changes
	}
	if f.Format == "json" {
		return writeJSON(env.stdout, jsonEdit{!f.DryRun, append([]lexedit.Change{}, changes...), append(lexedit.Problems{}, problems...)})
	}
	for _, c := range changes {
		printEntry(env.stdout, "-", c.Old)
		printEntry(env.stdout, "+", c.New)
	}
	printProblems(env, changes, problems)
	if len(changes) == 0 {
		env.warn("nothing to change")
	}
	return nil
}

func printEntry(w io.Writer, sign string, e engine.Entry) {
	switch {
	case e == engine.Entry{}:
	case e.At.File == "":
		fmt.Fprintln(w, sign, text.Printable(e.String()))
	default:
		fmt.Fprintln(w, sign, text.Printable(e.At.String()+": "+e.String()))
	}
}

func printProblems(env *environment, changes []lexedit.Change, problems lexedit.Problems) {
	for _, p := range problems {
		if p.Warning {
			p.Message = "warning: " + p.Message
		}
		if e := changes[p.Change].New; e != (engine.Entry{}) {
			p.Message = e.String() + ": " + p.Message
		}
		env.warn(p.Message)
	}
}

// refuse reports why nothing was changed.
func (f editFlags) refuse(env *environment, changes []lexedit.Change, cause error) error {
	cause = withRemedy(env, cause)
	problems, ofChanges := errors.AsType[lexedit.Problems](cause)
	mistakes, inText := errors.AsType[source.Diagnostics](cause)
	switch {
	case f.Format == "json":
		for _, d := range mistakes {
			problems = append(problems, lexedit.Problem{Warning: d.Warning, Message: d.Message})
		}
		if problems == nil {
			problems = lexedit.Problems{{Message: cause.Error()}}
		}
		if err := writeJSON(env.stdout, jsonEdit{false, append([]lexedit.Change{}, changes...), problems}); err != nil {
			return err
		}
		return errNegative
	case ofChanges:
		printProblems(env, changes, problems)
	case inText:
		fmt.Fprintln(env.stderr, mistakes)
	default:
		env.warn(cause.Error())
	}
	env.warn("nothing was changed")
	return errNegative
}

// withRemedy says what to do instead, if the cause is that a bundled grammar cannot be changed.
func withRemedy(env *environment, cause error) error {
	if !errors.Is(cause, lexedit.ErrBundled) {
		return cause
	}
	if env.source.Bundled {
		return fmt.Errorf("%w; run regent init DIR --from %s for a copy of your own, and name it with -g DIR", cause, env.source.Name)
	}
	return fmt.Errorf("%w; regent init DIR --from NAME copies a grammar with its parts, and a part's folder beside your INCLUDE takes its place", cause)
}
